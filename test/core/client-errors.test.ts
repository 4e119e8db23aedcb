// What is read from the errors of clients and from the messages of nodes.
import { Interface } from "ethers";
import { utils as utils5 } from "ethers5";
import { ContractFunctionRevertedError } from "viem";
import { TransactionRevertInstructionError } from "web3";
import { errorAbiOf, libraryErrorOf } from "../../src/clients";
import { causesOf, findingsIn, innermostMessage, isError } from "../../src/clients/error";
import { solidityFramesIn } from "../../src/clients/solidity-frames";
import { meaningOf, nethermindError, remarkIn } from "../../src/core/node-messages";
import { thrownBy } from "../support/cases";
import { HELLO_HASH } from "../support/values";

test("an error is an Error, or has a message with a code or a stack", () => {
  const errors = [
    Object.assign(new Error(), { message: undefined }),
    { message: "failed", code: -32000 },
    { message: "failed", stack: "" },
  ];
  expect(errors.map(isError)).toEqual([true, true, true]);
  expect([{ message: "hello" }, { code: 1 }, { message: 1n, code: 1 }].map(isError)).toEqual([false, false, false]);
});

test("a chain of causes is followed for 256 errors", () => {
  const wrapped = (depth) => (depth === 0 ? {} : { cause: wrapped(depth - 1) });
  expect(causesOf(wrapped(300)).length).toBe(256);
});

test("a thrown string is its own message", () => {
  expect(innermostMessage("no connection")).toBe("no connection");
});

test("the result in Ganache's error for a transaction is its hash, and not revert data", () => {
  const error = { message: "VM Exception while processing transaction: revert", hash: HELLO_HASH, result: HELLO_HASH };
  expect(findingsIn(error)).toEqual({ hash: HELLO_HASH, failure: { status: "reverted" } });
});

describe("ethers 5's error for a result that it cannot decode", () => {
  const error = thrownBy(() => new utils5.Interface(["function f() returns (uint)"]).decodeFunctionResult("f", "0x"));

  test("asks for the call to be retried, with or without its data", () => {
    expect(findingsIn(error).callToRetry).toEqual({});
    expect(findingsIn({ ...error, data: undefined }).callToRetry).toEqual({});
  });

  test("is known by its code", () => {
    expect(findingsIn({ ...error, code: "SERVER_ERROR" }).callToRetry).toBeUndefined();
  });
});

describe("viem's ContractFunctionRevertedError", () => {
  const errorWith = (fields) => new ContractFunctionRevertedError({ abi: [], functionName: "f", ...fields });

  test.each([
    ["a reason", new Interface([]).encodeErrorResult("Error", ["out of gas"])],
    ["an error that is not in the ABI", "0x12345678"],
  ])("is a revert if it has %s", (_, data) => {
    expect(libraryErrorOf(errorWith({ data, message: "out of gas" }))).toEqual({ data, message: "execution reverted" });
  });

  test("has the node's message if it has no revert data", () => {
    expect(findingsIn(errorWith({ message: "out of gas" })).failure).toEqual({ status: "halted", halt: "outOfGas" });
  });
});

test.each([
  ["12345678", "ab", "12345678ab"],
  ["12345678", undefined, "12345678"],
  [undefined, "ab", undefined],
])("web3.js's selector %s and arguments %s are the revert data %s", (selector, rest, data) => {
  const error = new TransactionRevertInstructionError("execution reverted", selector, undefined, rest);
  expect(libraryErrorOf(error)).toEqual({ message: "execution reverted", data });
});

test("an error that no client decoded has no ABI", () => {
  expect(errorAbiOf(new Error("failed"))).toBeUndefined();
});

describe("Solidity frames", () => {
  const FRAME = "Vault.deposit (contracts/Vault.sol:37)";
  const errorWith = (...lines) => ({ message: "reverted", stack: ["Error: reverted", ...lines].join("\n") });

  test("are whole lines of the stack", () => {
    expect(solidityFramesIn(errorWith(`thrown at ${FRAME}`, `    at ${FRAME} and more`))).toEqual([]);
  });

  test("lose a column", () => {
    expect(solidityFramesIn(errorWith("    at Vault.deposit (contracts/Vault.sol:37:12)"))).toEqual([FRAME]);
  });

  test("come from the innermost error that has any", () => {
    const cause = errorWith("    at request (node_modules/hardhat/provider.js:1:1)");
    expect(solidityFramesIn({ ...errorWith(`    at ${FRAME}`), cause })).toEqual([FRAME]);
  });

  test("are read unchanged from an error with no message", () => {
    const frame = "Vault.undefinedRole (contracts/Vault.sol:5)";
    expect(solidityFramesIn({ stack: `Error\n    at ${frame}` })).toEqual([frame]);
  });
});

describe("a node's message", () => {
  test.each([
    ["EVM error: InvalidJump", "other"],
    ["invalid jump destination", "other"],
    ["Reverted", "bareRevert"],
    ["Reverted to snapshot 1", undefined],
    // A contract chooses its reason, which may read like a client's prefix or like a halt.
    ["execution reverted: Error: ", "revert"],
    ["execution reverted: Transaction reverted: trying to deploy a contract whose code is too large", "revert"],
  ])("'%s' means %s", (message, meaning) => expect(meaningOf(message)).toBe(meaning));

  test("has no remark of Hardhat's inside a reason", () => {
    expect(remarkIn("reverted with reason string 'Transaction reverted: paused'")).toBeUndefined();
  });

  test("is not rewritten for Nethermind if it comes without data", () => {
    expect(nethermindError("VM execution error", undefined)).toBeUndefined();
  });
});
