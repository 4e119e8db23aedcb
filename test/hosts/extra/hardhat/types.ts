import { expect } from "chai";
import { ethMatch, outcomeOf } from "eth-matchers";

// Only type-checked, beside Hardhat's own declarations.
export function uses(): void {
  expect("0x01").to.hexEqual(1n).and.properHex();
  expect("0x01").to.be.properChecksumAddress.and.properAddress;
  // @ts-expect-error a length is a number
  expect("0x01").to.be.properHex("4");
  // @ts-expect-error the packed encoding needs types
  expect([]).to.keccakTo("0x", { encoding: "packed" });
}

const abi = [
  {
    type: "event",
    name: "Sold",
    inputs: [
      { name: "buyer", type: "address", indexed: true },
      { name: "price", type: "uint256" },
    ],
  },
  { type: "error", name: "Short", inputs: [{ name: "needs", type: "uint256" }] },
] as const;
const market = { address: "0x5FbDB2315678afecb367f032d93F642f64180aa3", abi };
const alice = { address: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8" };

export async function typedArguments(
  list: unknown[],
  object: object,
  record: Record<string, unknown>,
): Promise<bigint> {
  const sale = await outcomeOf(1);

  // A misspelt name, or a value of the wrong kind, does not compile.
  // @ts-expect-error
  expect(sale).to.emitEvent(market, "Sold", { prise: 1 });
  // @ts-expect-error
  expect(sale).to.emitEvent(market, "Sold", { price: true });
  // @ts-expect-error
  expect(sale).to.emitEvents([[market, "Sold", { buyer: 1n }]]);
  // @ts-expect-error
  expect(sale).to.revertWith(market, "Short", { need: 1 });
  // @ts-expect-error
  sale.event(market, "Sold", { prise: 1 });
  // @ts-expect-error
  sale.events(market, "Sold", [1, 1]);

  // A predicate's parameter is inferred, and an annotated one compiles too.
  expect(sale).to.emitEvent(market, "Sold", { price: (price) => price > 0n, buyer: (buyer: string) => buyer !== "" });
  // @ts-expect-error a price is a bigint
  expect(sale).to.emitEvent(market, "Sold", { price: (price) => price.startsWith("1") });

  // A value compiles wherever it runs.
  expect(sale).to.emitEvent(market, "Sold", [alice, 1]);
  expect(sale).to.emitEvent(market, "Sold", { price: "1 ether", buyer: ethMatch.not.addressEqual(market) });
  // Hardhat's `anyValue` and `anyUint` have these types.
  expect(sale).to.emitEvent(market, "Sold", [(): boolean => true, (value: unknown): boolean => value !== 0n]);

  // So do wide variables, and anything with an untyped source.
  expect(sale).to.emitEvent(market, "Sold", list);
  expect(sale).to.emitEvents([[market, "Sold", object]]);
  expect(sale).to.revertWith(market, "Short", record);
  expect(sale).to.emitEvent(object, "Any", { any: true });

  // `event()` has typed arguments.
  // @ts-expect-error a buyer is no bigint
  sale.event(market, "Sold").buyer satisfies bigint;
  return sale.event(market, "Sold").price;
}
