// The small functions that every verdict rests on, at their bounds.
import { runInNewContext } from "node:vm";
import { namehash as ethersNamehash, getAddress, getBytes, id } from "ethers";
import { arrayType, leafType, tupleType } from "../../src/core/abi/type";
import { addressInBytes, checksummed, isAddress } from "../../src/core/address";
import { firstDifference, isByteArray, isZero, leadingZeros, trailingZeros, utf8 } from "../../src/core/bytes";
import { erc1967Slot, erc7201Slot, namehash } from "../../src/core/derived-hashes";
import { isHex, isPrefixedHex, prefixLength, toBytes, toHex } from "../../src/core/hex";
import { fromSignedHex, isUnsafeInteger, magnitudeOf, parseInteger } from "../../src/core/integer";
import { isObject, isPlain, isRecord, isThenable } from "../../src/core/objects";
import { longestPrefixMatch } from "../../src/core/search";
import { isHash, toQuantity } from "../../src/core/word";
import { attempt, isMisuse, Misuse, refusePromise } from "../../src/inputs/misuse";
import { readTypedData } from "../../src/inputs/typed-data";
import { thrownBy } from "../support/cases";
import { HELLO_HASH, LOWER, word } from "../support/values";

/** Checks that `predicate` is true for all of `accepted`, and false for all of `rejected`. */
function splits(predicate, accepted, rejected) {
  test(predicate.name, () => {
    expect(accepted.map((value) => predicate(value))).toEqual(accepted.map(() => true));
    expect(rejected.map((value) => predicate(value))).toEqual(rejected.map(() => false));
  });
}

class Point {}
const digits = (hex) => hex.slice(2);

splits(isHex, ["0x", "0X1", "0", "aF"], ["", "x1", "1x1", "0y1", "0xg", 1, ["0x"], Object("0x")]);
splits(isPrefixedHex, ["0x", "0xAb1"], ["ab", "0Xab", "0xz", 1, undefined]);
splits(isAddress, [LOWER], [`${LOWER}0`, LOWER.slice(0, -1), `00${digits(LOWER)}`, Array(42), null]);
splits(isHash, [HELLO_HASH], [`${HELLO_HASH}0`, HELLO_HASH.slice(0, -1), `00${digits(HELLO_HASH)}`, Array(66), null]);
splits(isUnsafeInteger, [2 ** 53, -(2 ** 53)], [2 ** 53 - 1, 0.5, Infinity, 2n ** 53n]);
splits(isZero, [Uint8Array.of(), Uint8Array.of(0, 0)], [Uint8Array.of(0, 1), Uint8Array.of(1, 0)]);
splits(
  isByteArray,
  [Uint8Array.of(), Buffer.of(1), runInNewContext("Uint8Array.of(1)")],
  [Int8Array.of(1), new DataView(new ArrayBuffer(1)), { [Symbol.toStringTag]: "Uint8Array" }, [1], null],
);
splits(isObject, [{}, []], [null, undefined, () => {}, "a"]);
splits(
  isRecord,
  [{}, new Point(), Object.create(null)],
  [[], Object.assign([], { [Symbol.toStringTag]: "Object" }), new Map(), new Date(), null, "a"],
);
splits(
  isPlain,
  [{}, Object.create(null), runInNewContext("({})")],
  [new Point(), [], Object.create({}), Object.create(Object.assign(Object.create(null), { a: 1 }))],
);
// biome-ignore lint/suspicious/noThenProperty: these are the inputs under test
splits(isThenable, [Promise.resolve(), { then() {} }], [{ then: 1 }, {}, null]);

test("prefixLength", () => {
  expect(["0x", "0X1", "00", "1x", "x", ""].map(prefixLength)).toEqual([2, 2, 0, 0, 0, 0]);
});

test("toBytes takes only whole bytes", () => {
  expect(["0x0a", "0a", Buffer.of(10)].map(toBytes)).toEqual(Array(3).fill(Uint8Array.of(10)));
  expect(["0xa", "zz", [], 10, undefined].map(toBytes)).toEqual(Array(5).fill(undefined));
});

test.each([
  ["12", 12n],
  ["-12", -12n],
  ["0X0c", 12n],
  ["-0xc", -12n],
  ["0x5208", 21_000n],
  [`0x1${"0".repeat(64)}`, 2n ** 256n],
  ["0x1 ", undefined],
  ["1".repeat(1000), (10n ** 1000n - 1n) / 9n],
  ...["1".repeat(1001), "", "-", "0x", "0xg", "c", " 1", "1 ", "10x1", "--1", "1-"].map((text) => [text, undefined]),
])("parseInteger, case %#", (text, value) => {
  expect(parseInteger(text)).toBe(value);
});

test("signs", () => {
  expect(["-ff", "ff", "f-f", "ff-"].map(fromSignedHex)).toEqual([-255n, 255n, undefined, undefined]);
  expect([-1n, 0n, 1n].map(magnitudeOf)).toEqual([1n, 0n, 1n]);
  expect([0n, 256n].map(toQuantity)).toEqual(["0x0", "0x100"]);
});

test.each([
  ["0x", "0x", -1],
  ["0x0102", "0x0102", -1],
  ["0x0102", "0x0103", 1],
  ["0x01", "0x010203", 1],
  ["0x010203", "0x01", 1],
])("%s and %s first differ at %i", (left, right, index) => {
  expect(firstDifference(getBytes(left), getBytes(right))).toBe(index);
});

test.each([
  ["0x", 0, 0],
  ["0x0000", 2, 2],
  ["0x000100010000", 1, 2],
  ["0x010001", 0, 0],
])("%s has %i leading and %i trailing zeros", (hex, leading, trailing) => {
  expect([leadingZeros(getBytes(hex)), trailingZeros(getBytes(hex))]).toEqual([leading, trailing]);
});

test("an address is 20 bytes, or a word that starts with 12 zeros", () => {
  const read = (hex) => addressInBytes(getBytes(hex));
  expect([LOWER, word(LOWER)].map(read)).toEqual([LOWER, LOWER]);
  const others = [word(BigInt(LOWER) + (1n << 160n)), `${word(LOWER)}00`, word(LOWER).slice(0, -2)];
  expect(others.map(read)).toEqual([undefined, undefined, undefined]);
});

test("checksums agree with ethers", () => {
  const addresses = Array.from({ length: 50 }, (_, index) => id(`${index}`).slice(0, 42));
  expect(addresses.map((address) => checksummed(address))).toEqual(addresses.map((address) => getAddress(address)));
});

test("derived hashes agree with their standards' examples", () => {
  expect(toHex(namehash(""))).toBe(word(0));
  expect(toHex(namehash("foo.eth"))).toBe(ethersNamehash("foo.eth"));
  expect(toHex(erc1967Slot(utf8("eip1967.proxy.implementation")))).toBe(
    "0x360894a13ba1a3210667c828492db98dca3e2076cc3735a920a3ca505d382bbc",
  );
  expect(toHex(erc7201Slot(utf8("example.main")))).toBe(
    "0x183a6125c38840424c4a85fa12bab2ab606c4b6d0e7cc73c0c06ba5300eab500",
  );
});

test("the longest prefix match agrees with Buffer on every short pair of two-valued bytes", () => {
  // The bits of a number, after its leading one.
  const all = (maxLength) =>
    Array.from({ length: 2 ** (maxLength + 1) - 1 }, (_, index) => Buffer.from((index + 1).toString(2).slice(1)));
  const parts = all(5);
  const wrong = all(8).flatMap((data) =>
    parts.flatMap((part) => {
      let length = part.length;
      while (!data.includes(part.subarray(0, length))) length--;
      const found = longestPrefixMatch(data, part);
      const isRight = found.length === length && found.index === data.indexOf(part.subarray(0, length));
      return isRight ? [] : [`${part} in ${data}`];
    }),
  );
  expect(wrong.slice(0, 3)).toEqual([]);
});

test("a search reads no further than the first whole match", () => {
  const data = Object.defineProperty([0, 1, 2], 3, {
    get() {
      throw new Error("read past the match");
    },
  });
  expect(longestPrefixMatch(data, Uint8Array.of(1, 2))).toEqual({ index: 1, length: 2 });
});

test("a type is static only if all of its parts are", () => {
  const [uint, text] = [leafType("uint"), leafType("string")];
  const tuple = (...types) => tupleType(types.map((type) => ({ type })));
  const types = [
    arrayType(uint, 3),
    arrayType(uint),
    arrayType(text, 3),
    tuple(arrayType(uint, 2), leafType("int")),
    tuple(uint, text),
  ];
  expect(types.map(({ canonical, depth, staticSize }) => [canonical, depth, staticSize])).toStrictEqual([
    ["uint256[3]", 1, 96],
    ["uint256[]", 1, undefined],
    ["string[3]", 1, undefined],
    ["(uint256[2],int256)", 2, 96],
    ["(uint256,string)", 1, undefined],
  ]);
});

test("only a misuse is turned into undefined", () => {
  const throwing = (thrown) => () => {
    throw thrown;
  };
  const error = new Error("other");
  expect(attempt(throwing(new Misuse("bad")))).toBeUndefined();
  expect(thrownBy(() => attempt(throwing(error)))).toBe(error);
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(isMisuse(proxy)).toBe(false);
});

test("a refused Promise gets a rejection handler, and another thenable is not started", () => {
  const promise = Promise.resolve();
  const [promiseThen, otherThen] = [jest.spyOn(promise, "then"), jest.fn()];
  // biome-ignore lint/suspicious/noThenProperty: this is the input under test
  for (const value of [promise, { then: otherThen }]) {
    expect(thrownBy(() => refusePromise(value, "the value")).message).toBe("the value is a Promise");
  }
  expect(promiseThen).toHaveBeenCalledWith(undefined, expect.any(Function));
  expect(otherThen).not.toHaveBeenCalled();
});

test.each([
  [{ name: "Vault", chainId: 1 }, "the data is a domain, not typed data"],
  [{ name: "Bob", wallet: LOWER }, "the data has an unknown key, 'name'"],
  [{}, "the types member, undefined, is not an object of structs"],
])("an object is called a domain only if it has a domain's keys alone: %j", (value, problem) => {
  expect(thrownBy(() => readTypedData(value, "the data")).message).toBe(problem);
});
