// The encodings in src/core, against ethers and the standards that define them.
import { concat, encodeRlp, getBytes, hexlify, keccak256, TypedDataEncoder, toBeHex } from "ethers";
import { encodePacked } from "../../src/core/abi/coding";
import { arrayType, leafType, tupleType } from "../../src/core/abi/type";
import { encodeType, hashStruct } from "../../src/core/abi/typed-data";
import { withoutMetadata } from "../../src/core/bytecode";
import { calldataGasOf } from "../../src/core/calldata-gas";
import { decodeTransaction } from "../../src/core/transaction";
import { readTypedData } from "../../src/inputs/typed-data";
import { LOWER } from "../support/values";

describe("EIP-712", () => {
  const structOf = (types, message) =>
    readTypedData({ domain: { name: "App" }, types, primaryType: "Order", message }, "the data").message;

  test("lists the structs that a type refers to by name", () => {
    const names = ["Fee", "Party", "Asset", "Route"];
    const types = {
      Order: names.map((type) => ({ name: type, type })),
      ...Object.fromEntries(names.map((name) => [name, [{ name: "id", type: "uint8" }]])),
    };
    const { type } = structOf(types, Object.fromEntries(names.map((name) => [name, { id: 1 }])));
    expect(encodeType(type)).toBe(TypedDataEncoder.from(types).encodeType("Order"));
  });

  test.each([
    ["uint8[]", [1, 2]],
    ["uint8[]", []],
    ["bytes2[2]", ["0x0102", "0x0304"]],
    ["uint8[1][]", [[1], [2]]],
    ["string[]", ["a", "b"]],
  ])("hashes the %s %j as ethers does", (type, items) => {
    const types = { Order: [{ name: "items", type }] };
    expect(hexlify(hashStruct(structOf(types, { items })))).toBe(
      TypedDataEncoder.hashStruct("Order", types, { items }),
    );
  });

  test("hashes a message only once", () => {
    const struct = structOf({ Order: [{ name: "id", type: "uint8" }] }, { id: 1 });
    expect(hashStruct(struct)).toBe(hashStruct(struct));
  });
});

test("an array with more items than a function can take as arguments is packed", () => {
  const length = 150_000;
  const packed = encodePacked(tupleType([{ type: arrayType(leafType("bool")) }]), [Array(length).fill(true)]);
  expect(Buffer.alloc(32 * length, getBytes(toBeHex(1, 32))).equals(packed)).toBe(true);
});

test("calldata costs 4 gas for a zero byte and 16 for another, with a floor of 10 and 40 (EIP-7623)", () => {
  expect(calldataGasOf(Uint8Array.of(0, 0, 7))).toMatchObject({ intrinsic: 21_024n, floor: 21_060n });
});

test("a v of 35 signs for chain id 0, which RLP writes as no bytes (EIP-155)", () => {
  const fields = ["0x01", "0x01", "0x5208", LOWER, "0x", "0x"];
  const { digest } = decodeTransaction(getBytes(encodeRlp([...fields, toBeHex(35), "0x01", "0x01"])));
  expect(hexlify(digest)).toBe(keccak256(encodeRlp([...fields, "0x", "0x", "0x"])));
});

describe("solc's metadata trailer", () => {
  const PROGRAM = "0x6001fe";
  // CBOR, by RFC 8949.
  const text = (value) => concat([toBeHex(0x60 + value.length), Buffer.from(value)]);
  const filler = (size) => new Uint8Array(size).fill(0x60);
  const VERSION = concat([text("solc"), "0x43000827"]);
  function codeWith(...parts) {
    const map = getBytes(concat(parts));
    return concat([PROGRAM, map, toBeHex(map.length, 2)]);
  }
  const stripped = (code) => hexlify(withoutMetadata(getBytes(code)));

  test("may be longer than 255 bytes", () => {
    expect(stripped(codeWith("0xa1", text("solc"), "0x78ff", filler(255)))).toBe(PROGRAM);
  });

  // Each map has the size of two entries, so only the place of the entry shows that this is not a trailer.
  test.each([
    ["a source hash", [filler(9), text("ipfs"), "0x58221220", filler(23), VERSION]],
    ["the experimental flag", [filler(14), text("experimental"), "0xf5"]],
    ["a release", [filler(9), VERSION]],
    ["a pre-release", [filler(6), text("solc"), text("0.8.40-dev")]],
  ])("has no other bytes in front of %s", (_, parts) => {
    const code = codeWith("0xa2", ...parts);
    expect(stripped(code)).toBe(code);
  });
});
