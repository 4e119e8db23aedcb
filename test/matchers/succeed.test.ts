import { Contract, JsonRpcProvider } from "ethers";
import { ethers as ethers5 } from "ethers5";
import * as viem from "viem";
import { describeMatcher, fails, holds, misuse } from "../support/cases";
import {
  ASK_THE_NODE,
  errorData,
  JSON_ABI,
  PASS_LABELS,
  receipt,
  thrown,
  USE_OUTCOME_OF,
} from "../support/transactions";
import { HELLO_HASH, KEY, LOWER, PHRASE, SECRET, word } from "../support/values";

const URL = "https://node.example/v3/api-key";
const NO_SUBJECT = ["is not an outcome, a receipt or a caught error", USE_OUTCOME_OF];
const NO_REVERT = "the subject is an error that is not a revert or a halt";
const LOST = "It reverted, but the client or the node did not keep the bytes.";
const denied = errorData("Error", "not allowed");
const error = (message, more = {}) => Object.assign(new Error(message), more);
const noRevert = (message, more) => misuse(error(message, more), [], NO_REVERT, `It says '${message}'.`);
const halts = (cause, messages) => messages.map((message) => fails(thrown("0x", message), [], cause));

const cyclic = error("went round");
cyclic.cause = { error: cyclic };
const endless = () => ({
  get cause() {
    return endless();
  },
});

describeMatcher({ chai: ["succeed"], jest: ["toSucceed"], isProperty: true }, [
  ...[1, 1n, "0x1", "0x01", true, "success"].map((status) => holds(receipt([], status), [], "It succeeded.")),
  holds(receipt([]), [], "It succeeded.", { first: "Expected the transaction not to succeed" }),
  ...[0, 0n, "0x0", false, "reverted"].map((status) => fails(receipt([], status), [], "It failed.", ASK_THE_NODE)),
  ...[2, "pending"].map((status) => misuse(receipt([], status), [], ...NO_SUBJECT)),
  misuse({ status: 1 }, [], ...NO_SUBJECT),
  misuse({ ...receipt([], null), root: HELLO_HASH }, [], "the receipt has no status", /before the Byzantium fork/),

  // Where clients keep the bytes.
  fails(thrown(denied), [], "It reverted with the reason 'not allowed'.", { first: "Expected the call to succeed" }),
  ...[
    { data: denied },
    { error: { data: { data: denied } } },
    { info: { error: { data: { result: denied } } } },
    { innerError: { data: { originalError: { data: denied } } } },
  ].map((more) => fails(error("it went wrong", more), [], "It reverted with the reason 'not allowed'.")),
  fails({ code: 3, message: "execution reverted", data: denied }, [], "It reverted with the reason 'not allowed'."),
  fails(error("x", { data: denied, transactionHash: HELLO_HASH }), [], "It reverted with the reason 'not allowed'.", {
    first: "Expected the transaction to succeed",
  }),
  fails(thrown(word(7)), [], "It reverted with a custom error, whose selector is 0x00000000.", PASS_LABELS),
  fails(
    thrown(word(7), "execution reverted: custom"),
    [],
    "It reverted with a custom error, whose selector is 0x00000000.",
    PASS_LABELS,
  ),
  fails(thrown("0x1234"), [], "It reverted with '0x1234', which is too short for a selector."),
  fails(thrown(errorData("Error", "out of gas"), "out of gas"), [], "It reverted with the reason 'out of gas'."),
  fails(thrown(errorData("Error", PHRASE)), [], "It reverted with the reason [hidden].", SECRET),
  fails(error("transaction failed", { receipt: receipt([], 0) }), [], "It failed.", ASK_THE_NODE),

  fails(
    error("VM Exception while processing transaction: revert", { data: { hash: HELLO_HASH, result: word(7) } }),
    [],
    "It reverted with a custom error, whose selector is 0x00000000.",
    PASS_LABELS,
  ),

  // Where there are none.
  fails(thrown("dead"), [], LOST),
  ...[
    "execution reverted",
    "Error: Transaction reverted without a reason string",
    "VM Exception while processing transaction: revert",
    "execution reverted (no data present; likely require(false) occurred",
  ].map((message) => fails(thrown("0x", message), [], "It reverted with no reason.")),
  fails(
    thrown("0x", "Error: Transaction reverted: function selector was not recognized"),
    [],
    "It reverted with no reason.",
    "The node says 'function selector was not recognized'.",
  ),
  fails(
    thrown("0x9e87fac8", "VM Exception while processing transaction: reverted with custom error 'Paused()'"),
    [],
    "It reverted with Paused().",
  ),
  fails(
    thrown("0x9e87fac8", "execution reverted: Transaction reverted: no"),
    [],
    "It reverted with a custom error, whose selector is 0x9e87fac8.",
    PASS_LABELS,
  ),
  fails(thrown(undefined), [], LOST),
  fails(thrown("0x", "execution reverted: not allowed"), [], LOST),
  fails(thrown(undefined, "VM Exception while processing transaction: revert out of gas"), [], LOST),
  fails(thrown(undefined, "VM Exception while processing transaction: reverted with reason string 'x'"), [], LOST),
  fails(
    error("VM Exception while processing transaction: revert", { data: { hash: HELLO_HASH, result: HELLO_HASH } }),
    [],
    LOST,
  ),
  ...halts("It ran out of gas.", [
    "out of gas",
    "Transaction ran out of gas",
    "Transaction reverted: contract call run out of gas and made the transaction revert",
    "Returned error: EVM error OutOfGas",
    "EVM error ReentrancySentryOOG",
    "gas required exceeds allowance (44956056)",
    "VM Exception while processing transaction: out of gas",
    "Out of gas: gas required exceeds allowance: 21000",
  ]),
  ...halts("It halted on an invalid opcode.", [
    "invalid opcode: INVALID",
    "EVM error InvalidFEOpcode",
    "EVM error: OpcodeNotFound",
  ]),
  ...halts("It halted on a fault of the EVM, such as a bad jump or code that is too large.", [
    "invalid jump destination",
    "EVM error StackUnderflow",
    "EVM error OutOfOffset",
    "Transaction reverted: trying to deploy a contract whose code is too large",
  ]),
  fails(error("execution reverted", { data: "0x", cause: new Error("out of gas") }), [], "It ran out of gas."),

  // Errors that are no revert.
  ...[
    "token.revert is not a function",
    "Expected the transaction reverted",
    "the car ran out of gas",
    "the Transaction ran out of gas, they say",
    "this is no invalid opcode",
    "an invalid jump",
    "EVM error OutOfFunds",
    "gas required exceeds allowance (0)",
    "Out of gas: gas required exceeds allowance: 20999",
    "Out of gas: gas required exceeds allowance: 30527",
    "gas required exceeds allowance (20000)",
    "revert is not a function",
    "Revert failed: unknown snapshot id",
    "Out of gas tokens in the faucet",
    "a revert",
    "the execution reverted",
    "a PrecompileError",
    "intrinsic gas too low",
  ].map((message) => noRevert(message, { data: "0x" })),
  ...["no EVM error out of gas", "no gas required exceeds allowance (30000000)"].map((message) => noRevert(message)),
  noRevert("cannot decode", { data: word(7) }),
  noRevert("replaced", { code: "TRANSACTION_REPLACED", receipt: receipt([], 0) }),
  noRevert("too few confirmations", { receipt: receipt([]) }),
  misuse(
    error("execution reverted", { cause: new Error("insufficient funds") }),
    [],
    NO_REVERT,
    "It says 'insufficient funds'.",
  ),
  misuse(
    new viem.AbiDecodingDataSizeTooSmallError({ data: "0x12345678", params: [], size: 4 }),
    [],
    NO_REVERT,
    /Data size of 4 bytes is too small/,
  ),
  misuse(cyclic, [], NO_REVERT, "It says 'went round'."),
  misuse(error("on and on", { cause: endless() }), [], NO_REVERT, "It says 'on and on'."),
  misuse(new Error(), [], NO_REVERT, "It has no message."),
  misuse(error(`no answer from ${URL} today`), [], NO_REVERT, "It says 'no answer from [url] today'."),
  misuse(error("getaddrinfo ENOTFOUND api-key.node.example"), [], NO_REVERT, "It says 'getaddrinfo ENOTFOUND [url]'."),
  misuse(error(`no receipt for ${HELLO_HASH}`), [], NO_REVERT, `It says 'no receipt for ${HELLO_HASH}'.`),
  misuse(
    error("<pre>Cannot POST /v2/api-key</pre>, 1/20"),
    [],
    NO_REVERT,
    "It says '<pre>Cannot POST [url]</pre>, 1/20'.",
  ),
  misuse(error(PHRASE), [], NO_REVERT, "It says [hidden].", SECRET),
  misuse(error(`a\n${"z".repeat(999)}`), [], NO_REVERT, `It says 'a\\n${"z".repeat(238)}…'.`),

  // viem names any failure a revert.
  ...[
    [{ data: denied }, "It reverted with the reason 'not allowed'."],
    [{ data: "0x", message: "Transaction ran out of gas" }, "It ran out of gas."],
    [{ data: "0x" }, "It reverted with no reason."],
  ].map(([more, cause]) =>
    fails(new viem.ContractFunctionRevertedError({ abi: JSON_ABI, functionName: "transfer", ...more }), [], cause),
  ),

  // Subjects that have not been waited for.
  misuse(Promise.resolve(receipt([])), [], "the subject is a Promise", USE_OUTCOME_OF),
  misuse(() => receipt([]), [], "the subject is a function", USE_OUTCOME_OF),
  misuse(KEY.slice(2), [], "the subject is a hash, with no receipt yet", USE_OUTCOME_OF, SECRET),
  misuse(KEY, [], "the subject is a hash, with no receipt yet", USE_OUTCOME_OF, SECRET),
  misuse({ hash: HELLO_HASH, wait() {} }, [], "the subject is a transaction, with no receipt yet", USE_OUTCOME_OF),
  ...[undefined, true, [], denied, { to: LOWER, data: denied }, { message: "execution reverted", data: denied }].map(
    (subject) => misuse(subject, [], ...NO_SUBJECT),
  ),
  ...[
    URL,
    new ethers5.providers.StaticJsonRpcProvider(URL, 1),
    new Contract(LOWER, ["function status()"], new JsonRpcProvider(URL)),
  ].map((subject) => misuse(subject, [], ...NO_SUBJECT, { hides: ["api-key"] })),
]);
