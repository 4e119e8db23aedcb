import { expect as imported } from "@jest/globals";
import { ethMatch, outcomeOf } from "eth-matchers";
import { createEthMatchers } from "eth-matchers/jest";

// Only type-checked.
export function uses(): void {
  expect.extend(createEthMatchers());
  imported.extend(createEthMatchers({ dialect: "hardhat" }));
  // @ts-expect-error a length is a number
  expect("0x01").toBeProperHex("4");
  // @ts-expect-error a length is a number
  imported("0x01").toBeProperHex("4");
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
  expect(sale).toEmitEvent(market, "Sold", { prise: 1 });
  // @ts-expect-error
  expect(sale).toEmitEvent(market, "Sold", { price: true });
  // @ts-expect-error
  expect(sale).toEmitEvents([[market, "Sold", { buyer: 1n }]]);
  // @ts-expect-error
  expect(sale).toRevertWith(market, "Short", { need: 1 });
  // @ts-expect-error
  sale.event(market, "Sold", { prise: 1 });
  // @ts-expect-error
  sale.events(market, "Sold", [1, 1]);

  // A predicate's parameter is inferred, and an annotated one compiles too.
  expect(sale).toEmitEvent(market, "Sold", { price: (price) => price > 0n, buyer: (buyer: string) => buyer !== "" });
  // @ts-expect-error a price is a bigint
  expect(sale).toEmitEvent(market, "Sold", { price: (price) => price.startsWith("1") });

  // A value compiles wherever it runs.
  expect(sale).toEmitEvent(market, "Sold", [alice, 1]);
  expect(sale).toEmitEvent(market, "Sold", { price: "1 ether", buyer: ethMatch.not.addressEqual(market) });
  expect(sale).toEmitEvent(market, "Sold", [expect.anything(), expect.toWeiEqual("1 ether")]);
  imported(sale).toEmitEvent(market, "Sold", [imported.stringMatching(/^0x/), imported.not.toWeiEqual(0)]);
  imported(sale).toEmitEvent(market, "Sold", { price: (price) => price > 0n });
  await expect(Promise.reject()).rejects.toRevertWith(market, "Short", { needs: (needs) => needs > 0n });
  await imported(Promise.reject()).rejects.toRevertWith(market, "Short", { needs: (needs) => needs > 0n });
  // @ts-expect-error a misspelt name
  imported(sale).not.toEmitEvent(market, "Sold", { prise: 1 });

  // So do wide variables, and anything with an untyped source.
  expect(sale).toEmitEvent(market, "Sold", list);
  expect(sale).toEmitEvents([[market, "Sold", object]]);
  expect(sale).toRevertWith(market, "Short", record);
  expect(sale).toEmitEvent(object, "Any", { any: true });

  // `event()` has typed arguments.
  // @ts-expect-error a buyer is no bigint
  sale.event(market, "Sold").buyer satisfies bigint;
  return sale.event(market, "Sold").price;
}
