// Where a message cuts decoded values and errors short, and the refusals that only a rare input reaches.
import { getAddress, getBytes, Interface, toBeHex } from "ethers";
import { ethAssert } from "../../src";
import { readTypes } from "../../src/inputs/abi-types";
import { showAbiValue } from "../../src/matchers/abi/show";
import { describeInnerFailures } from "../../src/matchers/transaction/inner-failures";
import { KnownErrors } from "../../src/matchers/transaction/known-errors";
import { describeRevertData } from "../../src/matchers/transaction/revert-data";
import { messageOf } from "../support/cases";
import { ABI, errorData, PASS_LABELS, thrown } from "../support/transactions";
import { HELLO_HASH, LOWER, OTHER } from "../support/values";

const linesOf = (run) => messageOf(run).split("\n");
const known = () => new KnownErrors([{ abi: ABI }], undefined);

test.each([
  ["uint8[]", [10n, 20n, 30n], 10, "[10, 20, 30]"],
  ["uint8[]", [10n, 20n, 30n], 9, "[10, 20, …]"],
  ["(uint8[] ids)", [[10n, 20n, 30n]], 20, "{ids: [10, 20, 30]}"],
  ["(uint8[] ids)", [[10n, 20n, 30n, 40n]], 19, "{ids: [10, 20, …]}"],
])("%s is cut to its room, case %#", (text, value, room, shown) => {
  expect(showAbiValue(readTypes([text]).members[0].type, value, { room })).toBe(shown);
});

test("an error's name takes room from its arguments", () => {
  const data = getBytes(errorData("Short", 1, 5));
  const room = "Short".length + "has: 1, needs: 5".length;
  expect(known().show(data, 0, room)).toBe("Short(has: 1, needs: 5)");
  expect(known().show(data, 0, room - 1)).toBe("Short(has: 1, …)");
});

describe("a custom error that only Hardhat names", () => {
  const describeWith = (remark) => describeRevertData(getBytes("0x12345678"), known(), remark);

  test("is read only from the start of Hardhat's remark", () => {
    expect(describeWith("not a custom error 'Late()'")).toEqual([
      "a custom error, whose selector is 0x12345678",
      PASS_LABELS,
    ]);
  });

  test("is unknown with no remark", () => {
    expect(describeWith(undefined)[0]).toBe("a custom error, whose selector is 0x12345678");
  });

  test("has bytes only where the text starts with 0x", () => {
    const data = errorData("Paused");
    expect(describeWith(`custom error 'Both("${data}", "${data.slice(2)}")'`)).toEqual([
      `Both(Paused(), '${data.slice(2)}')`,
    ]);
  });

  test("may be cut inside a string", () => {
    expect(describeWith(`custom error 'Said("too la`)).toEqual(["Said('too la'…"]);
  });
});

test("a long Solidity frame keeps its last 160 characters", () => {
  const frame = `Vault.withdraw (${"folder/".repeat(30)}Vault.sol:12)`;
  const error = thrown(errorData("Error", "no"));
  error.cause.stack = `Error: execution reverted\n    at ${frame}`;
  expect(linesOf(() => ethAssert.succeed(error)).at(-1)).toBe(`    at ${frame.slice(-160)}`);
});

test("at most three Safes with a failed call are named", () => {
  const safe = new Interface(["event ExecutionFailure(bytes32 txHash, uint256 payment)"]);
  const addresses = [1, 2, 3, 4].map((number) => getAddress(toBeHex(number, 20)));
  const logs = addresses.map((address) => ({ address, ...safe.encodeEventLog("ExecutionFailure", [HELLO_HASH, 0]) }));
  expect(describeInnerFailures({ ending: { status: "success" }, logs }, [])).toEqual(
    addresses.slice(0, 3).map((at) => `In the transaction, a call by the Safe ${at} failed. A Safe logs no reason.`),
  );
});

describe("an expected reason", () => {
  test.each([" Paused", "Paused "])("%j is text, and not the name of an error", (text) => {
    expect(linesOf(() => ethAssert.revertWith(errorData("Paused"), text))[0]).toBe(
      `Expected the revert data to be a revert with the reason '${text}'`,
    );
  });

  test.each([
    [11, []],
    [12, ["First difference at index 12."]],
  ])("that starts with %i equal characters", (length, hints) => {
    const start = "a".repeat(length);
    expect(linesOf(() => ethAssert.revertWith(errorData("Error", `${start}b`), `${start}c`)).slice(2)).toEqual(hints);
  });

  test.each([4, 36, 67])("is not found in the first %i bytes of an empty Error(string)", (size) => {
    const data = getBytes(errorData("Error", "")).subarray(0, size);
    expect(linesOf(() => ethAssert.revertWith(data, ""))[1]).toBe(
      "It reverted with the selector of Error(string), but malformed data.",
    );
  });
});

test("a salt of several decimal digits is not read as hex", () => {
  expect(linesOf(() => ethAssert.createdBy(LOWER, OTHER, { salt: "12", initCode: "0x00" }))).toEqual([
    "Cannot check createdBy: the salt, '12', is not 32 bytes or an integer",
    "Write a number as a bigint, not as a string.",
  ]);
});

test.each([
  [HELLO_HASH, 5, undefined, "the hash, 5, is not a Keccak-256 hash"],
  [[2], HELLO_HASH, { encoding: "packed", types: ["bool"] }, "the subject at [0], 2, is not a bool"],
])("keccakTo names the argument that is wrong, case %#", (subject, hash, options, problem) => {
  expect(linesOf(() => ethAssert.keccakTo(subject, hash, options))[0]).toBe(`Cannot check keccakTo: ${problem}`);
});
