import { runInNewContext } from "node:vm";
import { concat, getBytes, id } from "ethers";
import { ethers as ethers5 } from "ethers5";
import { TransactionRevertInstructionError, Web3 } from "web3";
import { describeMatcher, fails, holds, misuse, thrownBy } from "../support/cases";
import {
  ABI,
  ASK_THE_NODE,
  errorData,
  JSON_ABI,
  receipt,
  thrown,
  token,
  USE_OUTCOME_OF,
} from "../support/transactions";
import { HELLO_HASH, LOWER, word } from "../support/values";

const FORMS = "Pass a reason, a RegExp, { panic }, { data }, or a contract and the name of its error.";
const DENIED = "It reverted with the reason 'not allowed'.";
const SHORT = "It reverted with Short(has: 1, needs: 5).";
const OVERFLOW = "It reverted with Panic(0x11): arithmetic overflow or underflow.";
const BARE = "It reverted with no reason.";
const selector = (signature) => id(signature).slice(0, 10);
const unknown = (signature) => `It reverted with a custom error, whose selector is ${selector(signature)}.`;

const deniedData = errorData("Error", "not allowed");
const shortData = errorData("Short", 1, 5);
const [denied, short, overflow] = [deniedData, shortData, errorData("Panic", 0x11)].map((data) => thrown(data));
const EXPECTATIONS = [["not allowed"], [/./], [{ panic: 0x11 }], [{ data: "0x" }], [token, "Paused"]];
const ethers5Error = (data) => thrownBy(() => new ethers5.utils.Interface(ABI).decodeFunctionResult("transfer", data));

describeMatcher({ chai: ["revertWith"], jest: ["toRevertWith"] }, [
  // Reasons.
  holds(denied, ["not allowed"], DENIED, { first: "Expected the call not to revert with the reason 'not allowed'" }),
  holds(getBytes(deniedData), ["not allowed"], DENIED, {
    first: "Expected the revert data not to be a revert with the reason 'not allowed'",
  }),
  holds(denied, ["not allowed", undefined, undefined], DENIED),
  holds(errorData("Error", ""), [""], "It reverted with the reason ''."),
  holds(errorData("Error", "0xAB"), ["0xAB"], "It reverted with the reason '0xAB'."),
  holds(errorData("Error", "#{this} $&\n"), ["#{this} $&\n"], "It reverted with the reason '#{this} $&\\n'."),
  fails(errorData("Error", "0xAB"), ["0xab"], "It reverted with the reason '0xAB'."),
  fails(denied, ["allowed"], DENIED, "The given text is only a part of it. A RegExp can match a part."),
  fails(denied, [""], DENIED),
  fails(denied, ["not allowed."], DENIED),
  fails(
    errorData("Error", "ERC20: amount exceeds balance"),
    ["ERC20: amount exceeds allowance"],
    "It reverted with the reason 'ERC20: amount exceeds balance'.",
    "First difference at index 22.",
  ),
  fails(thrown("0x"), [""], BARE),
  fails(overflow, ["not allowed"], OVERFLOW),
  fails(short, ["not allowed"], unknown("Short(uint256,uint256)")),
  fails(
    errorData("Paused"),
    ["Paused"],
    unknown("Paused()"),
    "That is the selector of Paused(): pass the contract before the error's name.",
  ),
  fails(errorData("Paused"), ["Stopped"], unknown("Paused()")),
  fails(
    short,
    ["Short(uint, uint)"],
    unknown("Short(uint256,uint256)"),
    "That is the selector of Short(uint256,uint256): pass the contract before the error's name.",
  ),
  fails(
    `${deniedData}00`,
    ["not allowed"],
    "It reverted with the selector of Error(string), but malformed data.",
    "It has 1 byte left over, from byte 100.",
  ),
  fails(
    concat([selector("Error(string)"), word(32), word(2n ** 255n)]),
    [/./],
    "It reverted with the selector of Error(string), but malformed data.",
    /too long for the 0 bytes left/,
  ),
  fails(
    concat([selector("Error(string)"), word(32), word(1), word(255n << 248n)]),
    [/./],
    "It reverted with the reason bytes(0xff).",
  ),
  ...[/allowed$/g, /not/y, runInNewContext("/^not/")].map((pattern) => holds(denied, [pattern], DENIED)),
  fails(denied, [/^allowed/], DENIED, { first: "Expected the call to revert with a reason that matches /^allowed/" }),
  fails(short, [/(?:)/], unknown("Short(uint256,uint256)")),

  // Panics and bytes.
  holds(overflow, [{ panic: 17n }], OVERFLOW, { first: "Expected the call not to revert with Panic(0x11)" }),
  holds(errorData("Panic", 0), [{ panic: 0 }], "It reverted with Panic(0x00): a generic compiler panic."),
  fails(overflow, [{ panic: 0x12 }], OVERFLOW),
  fails(denied, [{ panic: 0x11 }], DENIED),
  holds(thrown("0x"), [{ data: "0x" }], BARE, { first: "Expected the call not to revert with no reason" }),
  holds("0x", [{ data: new Uint8Array() }], BARE),
  holds(denied, [{ data: deniedData.toUpperCase() }], DENIED),
  fails(denied, [{ data: "0x" }], DENIED),
  fails(thrown("0x"), [{ data: "0x12345678" }], BARE, {
    first: "Expected the call to revert with the data '0x12345678'",
  }),
  fails(
    short,
    [{ data: errorData("Short", 1, 6) }],
    unknown("Short(uint256,uint256)"),
    "First difference at byte 67 of 68.",
  ),

  fails(
    short,
    [{ data: shortData.slice(0, 10) }],
    unknown("Short(uint256,uint256)"),
    "The given data is only the start of its 68 bytes. With a contract and a name, arguments may be left out.",
  ),
  holds("a1000100", [{ data: "0xa1000100" }], "It reverted with a custom error, whose selector is 0xa1000100."),

  // Custom errors.
  ...[token, JSON_ABI, new ethers5.Contract(LOWER, ABI), new new Web3().eth.Contract(JSON_ABI)].map((source) =>
    holds(short, [source, "Short"], SHORT),
  ),
  holds(shortData, [ABI, "Short", { needs: 5 }], SHORT, {
    first: "Expected the revert data not to be a revert with Short(needs: 5)",
  }),
  holds(short, [token, "Short(uint256,uint256)", [(has) => has < 5n, 5]], SHORT),
  holds(errorData("Paused"), [token, "Paused", []], "It reverted with Paused()."),
  fails(short, [token, "Short", [1, 6]], SHORT, "1 difference.", { says: [".needs\n", "6n"] }),
  fails(short, [token, "Paused"], SHORT),
  fails(denied, [token, "Paused"], DENIED),
  fails(
    short,
    [["error Paused()"], "Paused"],
    `It reverted with an error that the ABI lacks, whose selector is ${selector("Short(uint256,uint256)")}.`,
  ),
  fails(
    shortData.slice(0, 10),
    [token, "Short"],
    "It reverted with the selector of Short(uint256,uint256), but malformed data.",
    "Bytes are missing: the data has 4, and .has needs 36.",
  ),
  fails(
    shortData.slice(0, 8),
    [token, "Short"],
    `It reverted with '${shortData.slice(0, 8)}', which is too short for a selector.`,
  ),
  misuse(short, [token, "Shrot"], "the ABI has no error named 'Shrot'", "Its errors: Short, Paused."),
  misuse(
    receipt([]),
    [token, "Short", { need: 5 }],
    "Short has no argument named 'need'",
    "Its arguments: has, needs.",
  ),

  // What is no revert, and what is not known.
  ...EXPECTATIONS.flatMap((args) => [
    fails(receipt([]), args, "It succeeded."),
    fails(thrown("0x", "Transaction ran out of gas"), args, "It ran out of gas."),
    misuse(receipt([], 0), args, "the revert data of the transaction is unknown", "It failed.", ASK_THE_NODE),
    misuse(
      thrown(undefined),
      args,
      "the revert data of the call is unknown",
      "It reverted, but the client or the node did not keep the bytes.",
    ),
    misuse(
      new TypeError("token.burn is not a function"),
      args,
      "is no revert or halt",
      "It says 'token.burn is not a function'.",
    ),
  ]),
  holds(ethers5Error(shortData), [token, "Short"], SHORT),
  ...["0x", "0x1234"].map((data) =>
    misuse(
      ethers5Error(data),
      [{ data }],
      "the subject is an error that may be no revert",
      "ethers 5 gives the same one for a revert with no reason and for an address with no code.",
      "Pass it to outcomeOf(…, { client }), which asks the node.",
    ),
  ),
  holds(
    new TransactionRevertInstructionError("execution reverted", shortData.slice(0, 10), undefined, shortData.slice(10)),
    [token, "Short", [1, 5]],
    SHORT,
  ),
  fails(new TransactionRevertInstructionError("out of gas"), [{ data: "0x" }], "It ran out of gas."),
  misuse(
    new TransactionRevertInstructionError("execution reverted", "0x", receipt([], 0), ""),
    [{ data: "0x" }],
    "is unknown",
    "It failed.",
    ASK_THE_NODE,
  ),
  misuse(HELLO_HASH, [{ data: HELLO_HASH }], "the subject is a hash, with no receipt yet", USE_OUTCOME_OF),
  misuse(
    Promise.reject(denied).catch(() => {}),
    ["not allowed"],
    "the subject is a Promise",
    USE_OUTCOME_OF,
  ),
  ...["not allowed", [], undefined, "1000", LOWER].map((subject) =>
    misuse(subject, ["not allowed"], "is not an outcome, a receipt, a caught error or revert data", USE_OUTCOME_OF),
  ),

  // Nothing to compare.
  ...[[], [undefined]].map((args) =>
    misuse(denied, args, "it has nothing to compare", FORMS, "For any failure, negate succeed."),
  ),
  misuse(short, [token], "it has a source, but no error's name", FORMS),
  misuse(short, [token, undefined], "it has a source, but no error's name", FORMS),
  ...[17, null, {}, { reason: "not allowed" }, () => true].map((reason) =>
    misuse(denied, [reason], "is not a string", FORMS),
  ),
  misuse(denied, [{ panic: undefined }], "has no value", "Pass { panic } or { data }."),
  misuse(denied, [{ panic: 1, data: "0x" }], "has { panic, data }", "Pass { panic } or { data }."),
  misuse(denied, [{ panic: -1 }], "the panic code, -1, is not 0 or more"),
  misuse(denied, [{ data: 0 }], "the data, 0, is not bytes", "It is a number, not hex or a byte array."),
  misuse(denied, ["\ud800"], "is not valid Unicode", "It has half a surrogate pair at index 0."),
  misuse(
    denied,
    ["not allowed", "Short"],
    "is not a contract or an ABI",
    "Pass a contract, { address, abi }, or an ABI alone.",
  ),
]);
