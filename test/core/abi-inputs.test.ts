// How ABI types, signatures, items and values are read: the rare forms, and the limits at their exact bounds.
import { AbiCoder, EventFragment, FunctionFragment, getBytes, Interface, id } from "ethers";
import { ethers as ethers5 } from "ethers5";
import { hashTypedData } from "viem";
import { ethAssert } from "../../src";
import { readAbiData } from "../../src/inputs/abi-data";
import { readItem } from "../../src/inputs/abi-item";
import { readSignature, readTypes } from "../../src/inputs/abi-types";
import { readExpectedValues, readValues } from "../../src/inputs/abi-values";
import { decodeLog, hasSelector } from "../../src/inputs/decoded";
import { readExecution } from "../../src/inputs/execution";
import { countKeysJudged, reportKeyJudged } from "../../src/inputs/nesting";
import { findItem, itemsIn } from "../../src/inputs/source";
import { readTypedData } from "../../src/inputs/typed-data";
import { table } from "../../src/matchers";
import { thrownBy } from "../support/cases";
import { coder, errorData, mint, thrown } from "../support/transactions";
import { HELLO_HASH, MIB, word } from "../support/values";

const LIMIT = 32 * MIB;
const TOO_LARGE = "is past the limit of 32 MiB of data in one value";
const TOO_DEEP = "is past the limit of 64 levels of nesting";
const problemOf = (run) => thrownBy(run)?.message;
const signatureOf = (value) => readSignature(value, "it");
const padded = (text, length) => `${text}/*${" ".repeat(length - text.length - 4)}*/`;

describe("a signature as text", () => {
  test.each(["payable", "virtual", "override", "returns ()"])("may end in %s", (ending) => {
    expect(signatureOf(`f(uint a) ${ending}`).canonical).toBe("f(uint256)");
  });

  test("has a keyword only if it starts with one", () => {
    const keywords = ["error E()", "error()", "constructor()"].map((text) => signatureOf(text).keyword);
    expect(keywords).toEqual(["error", undefined, "constructor"]);
  });

  test("gives a parameter list only to the type function", () => {
    expect(signatureOf("f(function(bool) external g)").canonical).toBe("f(function)");
    expect(thrownBy(() => signatureOf("f(uint8(bool))")).reasons).toEqual([
      "At index 7 it has '(', where ')' belongs.",
    ]);
  });

  test.each(["function(", "function() returns ("])("nests %s 64 levels deep, and no deeper", (opening) => {
    const nested = (levels) => `f(${opening.repeat(levels)}bool${")".repeat(levels)})`;
    expect(signatureOf(nested(64)).canonical).toBe("f(function)");
    expect(problemOf(() => signatureOf(nested(65)))).toBe(`it ${TOO_DEEP}`);
  });

  test("is not read past the array that is too deep", () => {
    expect(problemOf(() => signatureOf(`f(bool${"[]".repeat(65)}[oops)`))).toBe(`it ${TOO_DEEP}`);
  });
});

describe("a JSON parameter", () => {
  const components = [{ type: "uint8" }, { type: "bool" }];

  test.each([{ type: "tuple(uint8,bool)[2]" }, { type: "tuple[2]", components }, { type: "tuple[2][]", components }])(
    "%j has ethers' canonical form",
    (parameter) => {
      const input = parameter.components ? parameter : parameter.type;
      expect(`f${readTypes([parameter]).canonical}`).toBe(
        FunctionFragment.from({ type: "function", name: "f", inputs: [input], stateMutability: "view" }).format(),
      );
    },
  );

  test.each([
    [{ type: "tuple[2]" }, "is not a tuple with components"],
    [{ type: "tuple", components: [] }, "is not a tuple with components"],
    [{ type: "mytuple" }, "names 'mytuple', which is not an ABI type"],
    [{ type: "mytuple", components }, "names 'mytuple', which is not an ABI type"],
    [{ type: "tuples" }, "names 'tuples', which is not an ABI type"],
    [{ type: "tuples", components }, "names 'tuples', which is not an ABI type"],
    [{ type: 8 }, "types[0], {type: 8}, is not a type"],
    [null, "types[0], null, is not a type"],
  ])("%j is refused", (parameter, problem) => {
    expect(problemOf(() => readTypes([parameter]))).toContain(problem);
  });

  test("has a name only if that is a string with something in it", () => {
    const { members } = readTypes(["a", "", 5, null].map((name) => ({ type: "bool", name })));
    expect(members.map(({ name }) => name)).toEqual(["a", undefined, undefined, undefined]);
  });

  test("counts its tuple and its arrays towards one limit of nesting", () => {
    const read = (arrays) => readTypes([{ type: `tuple${"[]".repeat(arrays)}`, components }]);
    expect(read(63).canonical).toBe(`((uint8,bool)${"[]".repeat(63)})`);
    expect(problemOf(() => read(64))).toBe(`types[0] ${TOO_DEEP}`);
  });

  test("counts its text, and 8 bytes for each entry, towards the size of the list", () => {
    const tuple = { type: "tuple[2]", components: ["bool"] };
    const rest = LIMIT - 3 * 8 - "[2]".length - "bool".length;
    const quarters = Array(3).fill(padded("bool", 8 * MIB - 8));
    const read = (extra) => readTypes([...quarters, padded("bool", rest - 24 * MIB + extra), tuple]);
    expect(read(0).canonical).toBe("(bool,bool,bool,bool,(bool)[2])");
    expect(problemOf(() => read(1))).toBe(`the list of types ${TOO_LARGE}`);
  });
});

describe("a JSON item", () => {
  test("may leave out its inputs, and may be anonymous", () => {
    expect(signatureOf({ type: "error", name: "Paused" })).toMatchObject({ canonical: "Paused()", isAnonymous: false });
    expect(signatureOf({ type: "event", name: "Note", anonymous: true }).isAnonymous).toBe(true);
  });

  test.each([{ type: "fallback", name: "f" }, { type: "function" }, { type: "function", name: 5 }])(
    "%j is refused",
    (item) => expect(problemOf(() => signatureOf(item))).toMatch(/is not a string or an item of an ABI$/),
  );

  test("needs an array of inputs", () => {
    expect(problemOf(() => signatureOf({ type: "error", name: "E", inputs: "bool" }))).toBe(
      "the list of inputs, 'bool', is not an array",
    );
  });
});

describe("the cache of items", () => {
  test("goes by an item's content", () => {
    const entry = { type: "event", name: "Before", inputs: [] };
    expect(readItem(entry)).toBe(readItem({ ...entry }));
    entry.name = "After";
    expect(readItem(entry).hash).toBe(id("After()"));
  });

  test("reads an ethers fragment only once", () => {
    const fragment = EventFragment.from("event Once(uint256 n)");
    const item = readItem(fragment);
    const toJSON = jest.fn();
    expect(readItem(Object.assign(fragment, { toJSON }))).toBe(item);
    expect([item.hash, toJSON.mock.calls]).toEqual([fragment.topicHash, []]);
  });

  test.each([new (class Item {})(), { format() {} }])("sees a change in %p, which is no fragment", (entry) => {
    readItem(Object.assign(entry, { type: "event", name: "Before" }));
    expect(readItem(Object.assign(entry, { name: "After" })).hash).toBe(id("After()"));
  });

  test("keeps text of up to 50,000 characters", () => {
    const isKept = (text) => Object.is(readItem(text), readItem(text));
    expect([50_000, 50_001].map((length) => isKept(padded("event Long()", length)))).toEqual([true, false]);
  });

  test("is emptied each time that it has 2000 items", () => {
    let added = 0;
    function addUntilEmptied() {
      const [start, marker] = [added, readItem("event Marker()")];
      do readItem(`event E${added++}()`);
      while (readItem("event Marker()") === marker && added - start < 3000);
      return added - start;
    }
    // Other tests have left items in the cache, so the first round only empties it.
    addUntilEmptied();
    // The cache now has the marker and the item that emptied it. 1998 more fill it, and the next empties it.
    expect(addUntilEmptied()).toBe(1999);
  });

  test("does not hide a bad signature", () => {
    expect(problemOf(() => readItem("event ("))).toBe("the signature, 'event (', is not valid Solidity");
  });
});

describe("an ABI", () => {
  test.each([["// event Gone()"], [["event Gone()"]], [{ type: "event", name: 5 }]])("has no event in %j", (entry) => {
    expect(thrownBy(() => findItem({ abi: [entry] }, "event", "Gone"))).toMatchObject({
      message: "the ABI has no event named 'Gone'",
      reasons: ["It has no events."],
    });
  });

  test("may have a malformed item, unless the test asks for that one", () => {
    const source = { abi: ["event Bad(Order order)", "event Good()"] };
    expect(itemsIn(source, "event").map(({ name }) => name)).toEqual(["Good"]);
    expect(problemOf(() => findItem(source, "event", "Bad"))).toBe(
      "the event Bad names 'Order', which is not an ABI type",
    );
  });

  test("has two events if only one of them is anonymous", () => {
    const abi = ["event Note(uint256 n)", "event Note(uint256 n) anonymous"];
    expect(problemOf(() => findItem({ abi }, "event", "Note"))).toBe("the event Note is overloaded");
  });
});

describe("the size of a list of values", () => {
  // The list takes 8 bytes, and every value at least a word.
  const SMALL_TYPES = ["address", "uint256", "bytes", "string"];
  const SMALL_VALUES = [`0x${"11".repeat(20)}`, 1, "0x01", "a"];
  const room = LIMIT - 8 - 4 * 32;

  test.each([
    ["bytes", (size) => new Uint8Array(size)],
    ["string", (size) => "z".repeat(size)],
  ])("counts %s by its content", (type, make) => {
    const read = (size) => readValues(readTypes([...SMALL_TYPES, type]), [...SMALL_VALUES, make(size)], "it");
    expect(problemOf(() => read(room))).toBeUndefined();
    expect(problemOf(() => read(room + 1))).toBe(`it ${TOO_LARGE}`);
  });

  test("counts a predicate as a word", () => {
    const read = (size) => readExpectedValues(readTypes(["bool", "string"]), [() => true, "z".repeat(size)]);
    expect(problemOf(() => read(LIMIT - 8 - 31))).toBe(`the list of values ${TOO_LARGE}`);
  });
});

/** Checks the EIP-712 digest of `message` against viem's digest of `plainMessage`. */
function expectDigest(types, message, plainMessage) {
  const [primaryType] = Object.keys(types);
  const digest = hashTypedData({ domain: { name: "a" }, types, primaryType, message: plainMessage });
  ethAssert.keccakTo({ domain: { name: "a" }, types, message }, digest, { encoding: "eip712" });
}

describe("a decoded tuple", () => {
  const data = AbiCoder.defaultAbiCoder().encode(["uint8", "uint8"], [1, 2]);
  const pair = AbiCoder.defaultAbiCoder().decode(["uint8 b", "uint8 a"], data);

  const fields = (...names) => names.map((name) => ({ name, type: "uint8" }));

  test("is ABI-encoded by position", () => {
    expect(readValues(readTypes(["(uint8 a, uint8 b)"]), [pair], "it")).toEqual([[1n, 2n]]);
  });

  test("fills an EIP-712 struct by name, and an array by position", () => {
    expectDigest({ Pair: fields("a", "b") }, pair, { a: 2, b: 1 });
    expectDigest({ List: [{ name: "items", type: "uint8[]" }] }, { items: pair }, { items: [1, 2] });
  });

  test("of ethers 5 keeps a member named length", () => {
    const box = ethers5.utils.defaultAbiCoder.decode(["uint8 length", "uint8 width"], data);
    expectDigest({ Box: fields("width", "length") }, box, { length: 1, width: 2 });
  });
});

test("a struct that only refers to itself is the primary type", () => {
  const tree = { children: [{ children: [] }] };
  expectDigest({ Tree: [{ name: "children", type: "Tree[]" }] }, tree, tree);
});

test("an EIP-712 field needs a string for its type", () => {
  const types = { A: [{ name: "a", type: ["bool"] }] };
  expect(problemOf(() => readTypedData({ types, message: { a: true } }, "it"))).toMatch(
    /^types\.A\[0\], .* is not \{ name, type \}$/,
  );
});

describe("decoding", () => {
  const transfer = readItem(coder.getEvent("Transfer").format("full"));

  test("a log whose topics are byte arrays is of the event with that hash", () => {
    const log = { ...mint(5), topics: mint(5).topics.map((topic) => getBytes(topic)) };
    expect(decodeLog(log, transfer).values[2]).toBe(5n);
    expect(decodeLog({ ...log, topics: log.topics.with(0, getBytes(HELLO_HASH)) }, transfer)).toBeUndefined();
  });

  test("a topic that is not bytes is a fault", () => {
    const log = { ...mint(5), topics: mint(5).topics.with(1, null) };
    expect(decodeLog(log, transfer)).toEqual({ fault: ["A topic is not 32 bytes."] });
  });

  test("a log with another number of topics is not the anonymous event", () => {
    const note = readItem("event Note(uint256 indexed n) anonymous");
    expect(decodeLog({ topics: [word(1)], data: "0x" }, note)).toEqual({ values: [1n] });
    expect(decodeLog({ topics: [word(1), word(2)], data: "0x" }, note)).toBeUndefined();
  });

  test("a part of a selector is not the selector", () => {
    const selector = getBytes(new Interface(["error Paused()"]).getError("Paused").selector);
    const has = (size) => hasSelector(selector.subarray(0, size), readItem("error Paused()"));
    expect([0, 3, 4].map(has)).toEqual([false, false, true]);
  });

  test("an error from reading the data is not taken for a fault in its layout", () => {
    const data = Object.assign(new Uint8Array(32), {
      subarray() {
        throw new TypeError("detached");
      },
    });
    expect(problemOf(() => readAbiData(readTypes(["bool"]), data, 0))).toBe("detached");
  });
});

describe("the subject of a transaction matcher", () => {
  test.each([thrown(errorData("Paused")), errorData("Paused")])("%# has no logs if it is a revert", (subject) => {
    expect(readExecution(subject, "bytes")).toMatchObject({ ending: { status: "reverted" }, logs: [] });
  });

  test("is revert data if it is one byte, though that prints as a decimal number", () => {
    expect(readExecution(Uint8Array.of(5), "bytes").noun).toBe("the revert data");
  });
});

test("each private key that a matcher judges is counted", () => {
  const before = countKeysJudged();
  reportKeyJudged();
  expect(countKeysJudged()).toBe(before + 1);
});

test("the table marks the names that Hardhat's plugin defines too", () => {
  const names = table.filter(({ contested }) => contested).flatMap(({ chai }) => chai);
  expect(names).toEqual(["hexEqual", "properAddress", "properPrivateKey", "properHex"]);
});
