import { runInNewContext } from "node:vm";
import { concat, getBytes, id } from "ethers";
import { ethers as ethers5 } from "ethers5";
import * as viem from "viem";
import { TransactionRevertInstructionError, Web3 } from "web3";
import { describeMatcher, fails, holds, misuse, thrownBy } from "../support/cases";
import {
  ABI,
  ASK_THE_NODE,
  errorData,
  JSON_ABI,
  PASS_LABELS,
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
const unknown = (signature) => [
  `It reverted with a custom error, whose selector is ${selector(signature)}.`,
  PASS_LABELS,
];
const NO_REASON_STRING = "A custom error has no reason string. To expect one, pass the contract and its name.";
const NOT_A_REASON = "is the error's selector or data, not a reason string";
const MALFORMED_REASON = "It reverted with the selector of Error(string), but malformed data.";
const LEAVE_OUT = "To leave arguments out, pass the contract and the error's name.";
const passContract = (name) =>
  `For a custom error, pass the contract and the error's name: revertWith(contract, ${name}).`;

const deniedData = errorData("Error", "not allowed");
const unpadded = deniedData.slice(0, 2 + 2 * (4 + 64 + "not allowed".length));
const shortData = errorData("Short", 1, 5);
const [denied, short, overflow] = [deniedData, shortData, errorData("Panic", 0x11)].map((data) => thrown(data));
const EXPECTATIONS = [["not allowed"], [/./], [{ panic: 0x11 }], [{ data: "0x" }], [token, "Paused"]];
const ethers5Error = (data) => thrownBy(() => new ethers5.utils.Interface(ABI).decodeFunctionResult("transfer", data));

describeMatcher({ chai: ["revertWith"], jest: ["toRevertWith"] }, [
  // A diamond's merged ABI can have one error twice, with other argument names.
  ...[{ needs: 5 }, { wanted: 5 }].map((args) =>
    holds(short, [[...ABI, "error Short(uint256 held, uint256 wanted)"], "Short", args], SHORT),
  ),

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
  fails(short, ["not allowed"], ...unknown("Short(uint256,uint256)"), NO_REASON_STRING),
  fails(short, ["Short"], ...unknown("Short(uint256,uint256)"), NO_REASON_STRING),
  fails(errorData("Paused"), ["Stopped"], ...unknown("Paused()"), NO_REASON_STRING),
  fails(errorData("Paused"), ["is Paused"], ...unknown("Paused()"), NO_REASON_STRING),
  fails(errorData("Paused"), ["Paused now"], ...unknown("Paused()"), NO_REASON_STRING),
  fails("0xabcd", ["0xabcd"], "It reverted with '0xabcd', which is too short for a selector."),

  // A custom error that is given as a reason would pass under `.not`.
  ...["Paused", "Paused()", "error Paused()"].map((text) =>
    misuse(
      errorData("Paused"),
      [text],
      "names the error Paused(), which has no reason string",
      passContract("'Paused'"),
    ),
  ),
  misuse(short, ["Short(uint, uint)"], "Short(uint256,uint256), which has no reason string", passContract("'Short'")),
  ...[shortData, shortData.slice(0, 10), shortData.slice(0, 10).toUpperCase(), shortData.slice(2, 10)].map((text) =>
    misuse(short, [text], NOT_A_REASON, passContract("name"), "For exact bytes, pass { data }."),
  ),
  misuse(overflow, ["Panic(uint256)"], "which has no reason string", "For a panic, pass { panic: code }."),
  fails(denied, [selector("Error(string)")], DENIED),

  // Geth and viem read a reason whatever follows its text.
  ...[unpadded, `${unpadded}00`, `${deniedData}00`, `${deniedData.slice(0, -2)}ff`].flatMap((data) => [
    holds(data, [viem.decodeErrorResult({ data }).args[0]], DENIED),
    holds(data, [/allowed$/], DENIED),
    fails(data, ["denied"], DENIED),
  ]),
  holds(errorData("Error", "").slice(0, 2 + 2 * 68), [""], "It reverted with the reason ''."),
  fails(unpadded.slice(0, -2), ["not allowe"], MALFORMED_REASON, /is 11: too long for the 10 bytes left/),
  fails(errorData("Error", "").slice(0, -2), [""], MALFORMED_REASON, /^Bytes are missing/),
  fails(concat([selector("Error(string)"), word(64), word(0)]), [""], MALFORMED_REASON, /^The offset of .reason/),
  holds(
    concat([selector("Said(string)"), `0x${unpadded.slice(10)}`]),
    [["error Said(string text)"], "Said", ["not allowed"]],
    "It reverted with Said(text: 'not allowed').",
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
  fails(short, [/(?:)/], ...unknown("Short(uint256,uint256)"), NO_REASON_STRING),
  fails(overflow, [/(?:)/], OVERFLOW),

  // Panics and bytes.
  holds(overflow, [{ panic: 17n }], OVERFLOW, { first: "Expected the call not to revert with Panic(0x11)" }),
  holds(errorData("Panic", 0), [{ panic: 0 }], "It reverted with Panic(0x00): a generic compiler panic."),
  ...["0x11", "17"].map((panic) => holds(overflow, [{ panic }], OVERFLOW)),
  holds(errorData("Panic", 2n ** 256n - 1n), [{ panic: 2n ** 256n - 1n }], /a code that Solidity does not use/),
  misuse(overflow, [{ panic: 2n ** 256n }], "or less"),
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
    ...unknown("Short(uint256,uint256)"),
    "First difference at byte 67 of 68.",
  ),

  fails(
    short,
    [{ data: shortData.slice(0, 10) }],
    ...unknown("Short(uint256,uint256)"),
    "The given data is only the selector, and the error has arguments too: 64 more bytes.",
    LEAVE_OUT,
  ),
  fails(
    short,
    [{ data: shortData.slice(0, -2) }],
    ...unknown("Short(uint256,uint256)"),
    "The given data is only the start of the revert data, which has 1 more byte.",
    LEAVE_OUT,
  ),
  holds(
    "a1000100",
    [{ data: "0xa1000100" }],
    "It reverted with a custom error, whose selector is 0xa1000100.",
    PASS_LABELS,
  ),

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
  fails(short, [["error Paused()"], "Paused"], ...unknown("Short(uint256,uint256)")),
  fails(
    short,
    [[...ABI, "error Short()"], "Short()"],
    SHORT,
    "That is another overload: Short(uint256,uint256), not Short().",
  ),
  fails(denied, [[...ABI, "error Short()"], "Short()"], DENIED),
  holds(short, [{ contractAddress: LOWER, abi: token.interface }, "Short"], SHORT),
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
      "is not a revert or a halt",
      "It says 'token.burn is not a function'.",
    ),
  ]),
  holds(ethers5Error(shortData), [token, "Short"], SHORT),
  ...["0x", "0x1234"].map((data) =>
    misuse(
      ethers5Error(data),
      [{ data }],
      "the subject is an error that may not be a revert",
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
