// What a failure says about a revert that the test did not expect.
import { concat, Interface, ZeroAddress } from "ethers";
import { ethers as ethers5 } from "ethers5";
import * as viem from "viem";
import { Eip838ExecutionError, TransactionRevertWithCustomError } from "web3";
import { describeMatcher, fails, holds, misuse, thrownBy } from "../support/cases";
import { PASS_LABELS, receipt, thrown } from "../support/transactions";
import { CHECKSUMMED, HELLO_HASH, LOWER, OTHER, PHRASE, SECRET, word } from "../support/values";

const OWN = [
  "error Late(uint256 due)",
  "error CallFailed(uint256 index, bytes reason)",
  "error Many((bytes data)[] calls)",
];
const coder = new Interface([
  ...OWN,
  "function run()",
  "error ERC20InsufficientBalance(address, uint256, uint256)",
  "error WrappedError(address, bytes4, bytes, bytes)",
  "error FailedOpWithRevert(uint256, string, bytes)",
  "error PostOpReverted(bytes)",
  "event UserOperationPrefundTooLow(bytes32 indexed, address indexed, uint256)",
  "event UserOperationEvent(bytes32 indexed, address indexed, address indexed, uint256, bool, uint256, uint256)",
  "event UserOperationRevertReason(bytes32 indexed, address indexed, uint256, bytes)",
  "event PostOpRevertReason(bytes32 indexed, address indexed, uint256, bytes)",
  "event ExecutionFailure(bytes32 txHash, uint256)",
  "event ExecutionFromModuleFailure(address indexed)",
]);
const data = (name, ...values) => coder.encodeErrorResult(name, values);
const log = (name, ...values) => ({ address: LOWER, ...coder.encodeEventLog(name, values) });
const late = data("Late", 86400);
const limit = data("Error", "over the limit");
const wrapped = (inner, levels) => (levels === 0 ? inner : data("CallFailed", levels, wrapped(inner, levels - 1)));

const UNKNOWN = [`It reverted with a custom error, whose selector is ${late.slice(0, 10)}.`, PASS_LABELS];
const VM = "VM Exception while processing transaction:";
const named = (call, bytes = late) => thrown(bytes, `${VM} reverted with custom error '${call}'`);
const inside = (names) => `The expected error is inside ${names}. Only the outermost error is checked.`;

const FRAMES = [
  "    at Token.transfer (contracts/Token.sol:12)",
  `    at <UnrecognizedContract>.<unknown> (${LOWER})`,
  "    at <PrecompileContract 1>.<precompile>",
  "    at Vault.<unknown> (contracts/Vault.sol)",
];

/** An error as Hardhat throws it. The host tests have the real one. */
function withFrames(frames, message = `${VM} reverted with reason string 'over the limit'`, bytes = limit) {
  const stack = [`Error: ${message}`, ...frames, "    at Provider.request (node_modules/provider.ts:1:1)"].join("\n");
  return new Error("call failed", { cause: Object.assign(new Error(message), { data: bytes, stack }) });
}
const LIMIT = "It reverted with the reason 'over the limit'.";
const deep = Array.from({ length: 11 }, (_, line) => `    at A.f (A.sol:${line})`);

const operation = (hash, success) => log("UserOperationEvent", hash, OTHER, ZeroAddress, 0, success, 1, 1);
const reasonOf = (hash, bytes, name = "UserOperationRevertReason") => log(name, hash, OTHER, 0, bytes);
const bundle = receipt([reasonOf(HELLO_HASH, limit), operation(HELLO_HASH, false)]);
const OPERATION = `In the transaction, a user operation of ${OTHER}`;
const OPERATION_FAILED = `${OPERATION} reverted with the reason 'over the limit'.`;
const SILENT = `${OPERATION} failed, and logged no reason.`;
const SAFE = `In the transaction, a call by the Safe ${CHECKSUMMED} failed. A Safe logs no reason.`;
const safeFailure = log("ExecutionFailure", HELLO_HASH, 0);
const prefundTooLow = (hash) => log("UserOperationPrefundTooLow", hash, OTHER, 0);
const PREFUND = "failed because its prefund was too low for its gas (UserOperationPrefundTooLow)";
const operationReceipt = (more) => ({ userOpHash: HELLO_HASH, sender: OTHER, logs: [], receipt: bundle, ...more });

describeMatcher({ chai: ["succeed"], jest: ["toSucceed"], isProperty: true }, [
  fails(thrown(late), [], ...UNKNOWN),
  fails(
    thrown(data("ERC20InsufficientBalance", OTHER, 31, 47)),
    [],
    `It reverted with ERC20InsufficientBalance(sender: '${OTHER}', balance: 31, needed: 47).`,
  ),

  // The ABI in a client's error.
  fails(coder.makeError(late, { to: LOWER, data: "0x" }), [], "It reverted with Late(86400)."),
  fails(
    thrownBy(() => new ethers5.utils.Interface([...OWN, "function run()"]).decodeFunctionResult("run", late)),
    [],
    "It reverted with Late(86400).",
  ),
  fails(
    new viem.ContractFunctionExecutionError(thrown(late), {
      abi: viem.parseAbi([...OWN, "function run()"]),
      functionName: "run",
    }),
    [],
    "It reverted with Late(due: 86400).",
  ),
  fails(
    new TransactionRevertWithCustomError(
      "execution reverted",
      "Late",
      "Late(uint256)",
      {},
      late.slice(0, 10),
      undefined,
      late.slice(10),
    ),
    [],
    "It reverted with Late(86400).",
  ),
  fails(new Eip838ExecutionError({ code: 3, message: "execution reverted", data: late }), [], ...UNKNOWN),

  // An error that only Hardhat's message names.
  fails(named("Late(86400)"), [], "It reverted with Late(86400)."),
  fails(
    named(`Denied("${LOWER}", "${HELLO_HASH}", ["no\u001b", "abcd"], "${limit}")`),
    [],
    `It reverted with Denied('${CHECKSUMMED}', '${HELLO_HASH}', ['no\\u001b', 'abcd'], Error('over the limit')).`,
  ),
  fails(named(`Said("${PHRASE}")`), [], "It reverted with Said([hidden]).", SECRET),
  fails(named(`Long(${"1, ".repeat(3000)}1)`), [], /^It reverted with Long\(1, 1, .*…\.$/),
  fails(named("Mine(1)", data("ERC20InsufficientBalance", OTHER, 31, 47)), [], /with ERC20InsufficientBalance\(/),

  // Errors inside errors.
  fails(
    thrown(data("WrappedError", OTHER, "0x4e487b71", data("Panic", 0x11), "0x")),
    [],
    `It reverted with WrappedError(target: '${OTHER}', selector: '0x4e487b71', reason: Panic(0x11): arithmetic overflow or underflow, details: '0x').`,
  ),
  ...[`${limit}00`, limit.slice(0, 74), late].map((bytes) =>
    fails(
      thrown(data("FailedOpWithRevert", 0, "AA23", bytes)),
      [],
      /^It reverted with FailedOpWithRevert\(opIndex: 0, reason: 'AA23', inner: '0x[^(]*'\)\.$/,
    ),
  ),

  // Solidity frames.
  fails(withFrames(FRAMES), [], LIMIT, ...FRAMES),
  fails(withFrames([FRAMES[0].replace(":12", ":12:1")]), [], LIMIT, FRAMES[0]),
  fails(withFrames(FRAMES, "Transaction ran out of gas", "0x"), [], "It ran out of gas.", ...FRAMES),
  fails(withFrames([], `${VM} reverted with reason string '\n${FRAMES[0]}\n'`), [], LIMIT),
  fails(withFrames(deep.slice(0, 10)), [], LIMIT, ...deep.slice(0, 10)),
  fails(withFrames(deep), [], LIMIT, ...deep.slice(0, 8), "    at …", deep[10]),

  // Failures that a successful transaction only logs.
  holds(bundle, [], "It succeeded.", OPERATION_FAILED),
  holds(receipt([operation(HELLO_HASH, true), { not: "a log" }]), [], "It succeeded."),
  holds(receipt([reasonOf(word(1), limit), operation(HELLO_HASH, false)]), [], "It succeeded.", SILENT),
  holds(
    receipt([reasonOf(HELLO_HASH, limit, "PostOpRevertReason"), operation(HELLO_HASH, false)]),
    [],
    "It succeeded.",
    OPERATION_FAILED,
  ),
  holds(receipt(Array(3).fill(operation(word(1), false))), [], "It succeeded.", SILENT, SILENT, SILENT),
  holds(
    receipt(Array(5).fill(operation(word(1), false))),
    [],
    "It succeeded.",
    SILENT,
    SILENT,
    SILENT,
    "2 more user operations failed.",
  ),
  ...[
    safeFailure,
    { ...safeFailure, topics: [safeFailure.topics[0], HELLO_HASH], data: word(0) },
    log("ExecutionFromModuleFailure", OTHER),
  ].map((failure) => holds(receipt([failure, failure]), [], "It succeeded.", SAFE)),

  holds(
    receipt([prefundTooLow(HELLO_HASH), operation(HELLO_HASH, false)]),
    [],
    "It succeeded.",
    `${OPERATION} ${PREFUND}.`,
  ),
  holds(receipt([prefundTooLow(word(1)), operation(HELLO_HASH, false)]), [], "It succeeded.", SILENT),
  holds(
    receipt([
      log("PostOpRevertReason", HELLO_HASH, OTHER, 0, data("PostOpReverted", limit)),
      operation(HELLO_HASH, false),
    ]),
    [],
    "It succeeded.",
    `${OPERATION} reverted with PostOpReverted(returnData: Error('over the limit')).`,
  ),

  // viem's receipt of a user operation.
  ...[undefined, "0x"].map((reason) =>
    fails(
      operationReceipt({ success: false, reason, receipt: receipt([prefundTooLow(HELLO_HASH)]) }),
      [],
      `It ${PREFUND}, and has no revert data.`,
    ),
  ),
  fails(operationReceipt({ success: false, reason: limit }), [], LIMIT, {
    first: "Expected the user operation to succeed",
  }),
  holds(operationReceipt({ success: true }), [], "It succeeded."),
]);

describeMatcher({ chai: ["revertWith"], jest: ["toRevertWith"] }, [
  holds(
    wrapped(late, 1),
    [OWN, "CallFailed", { index: 1 }],
    "It reverted with CallFailed(index: 1, reason: Late(due: 86400)).",
  ),
  fails(wrapped(late, 1), [OWN, "Late"], /Late\(due: 86400\)/, inside("CallFailed")),
  fails(wrapped(late, 1), [OWN, "Late", [1]], /Late\(due: 86400\)/),
  fails(wrapped(late, 1), [OWN, "Late", [() => "yes"]], /Late\(due: 86400\)/),
  fails(
    wrapped(late, 4),
    [OWN, "Late"],
    /Late\(due: 86400\)\){4}\.$/,
    inside(Array(4).fill("CallFailed").join(", inside ")),
  ),
  fails(wrapped(late, 5), [OWN, "Late"], new RegExp(`index: 1, reason: '${late}'\\){5}\\.$`)),
  fails(
    data("Many", [["0x"], [wrapped(late, 1)]]),
    [OWN, "Late"],
    /^It reverted with Many\(calls: \[\{data: '0x'\}, \{data: CallFailed/,
    inside("CallFailed, inside Many"),
  ),
  fails(
    data("WrappedError", OTHER, "0x12345678", limit, "0x"),
    ["over the limit"],
    /reason: Error\('over the limit'\)/,
    inside("WrappedError"),
  ),
  fails(data("WrappedError", OTHER, "0x12345678", limit, "0x"), [{ data: "0x" }], /^It reverted with WrappedError/),
  fails(
    concat([late, "0x00"]),
    [OWN, "CallFailed"],
    /^It reverted with the selector of Late\(uint256\), but malformed/,
    /1 byte left over/,
  ),
  fails(named("Late(86400)", `${late}00`), [OWN, "Late"], /but malformed data/, /1 byte left over/),

  // The frames come last, after the diff, where a stack trace goes on.
  fails(
    withFrames(FRAMES, undefined, late),
    [OWN, "Late", [5]],
    "It reverted with Late(due: 86400).",
    "1 difference.",
    {
      says: [`86400n\n${FRAMES.join("\n")}`],
    },
  ),
  fails(bundle, ["over the limit"], "It succeeded.", OPERATION_FAILED),
  holds(operationReceipt({ success: false, reason: limit }), ["over the limit"], LIMIT),
  ...[{}, { reason: "0x" }, { reason: "failed" }, { logs: bundle.logs, receipt: undefined }].map((more) =>
    holds(operationReceipt({ success: false, ...more }), ["over the limit"], LIMIT),
  ),
  holds(operationReceipt({ success: false, reason: late }), [OWN, "Late"], "It reverted with Late(due: 86400)."),
  holds(
    operationReceipt({ success: false, reason: "0x", userOpHash: word(1) }),
    [{ data: "0x" }],
    "It reverted with no reason.",
  ),
  misuse(
    operationReceipt({ success: false, userOpHash: undefined }),
    [{ data: "0x" }],
    "is unknown",
    /did not keep the bytes/,
    /has no revert data/,
  ),
  fails(operationReceipt({ success: true }), ["over the limit"], "It succeeded."),
]);

const DONE = ["event Done()", ...OWN];
const done = { address: LOWER, ...new Interface(DONE).encodeEventLog("Done", []) };

describeMatcher({ chai: ["emitEvent"], jest: ["toEmitEvent"] }, [
  fails(bundle, [DONE, "Done"], OPERATION_FAILED, "There is no Done in the 2 logs.", { says: ["success: false"] }),
  fails(
    receipt([reasonOf(word(1), late), operation(word(1), false)]),
    [DONE, "Done"],
    `${OPERATION} reverted with Late(due: 86400).`,
    /^There is no Done/,
  ),
  fails([done, safeFailure], [DONE, "Done", {}, { count: 2 }], "It was emitted 1 time, not 2.", SAFE),
  misuse(withFrames(FRAMES), [DONE, "Done"], "the call failed, so it emitted nothing", LIMIT, ...FRAMES),
  holds(operationReceipt({ success: true, logs: [done] }), [DONE, "Done"], "It was emitted 1 time."),
  fails(operationReceipt({ success: true, receipt: receipt([done]) }), [DONE, "Done"], "There are no logs."),
  misuse(
    operationReceipt({ success: false, reason: limit }),
    [DONE, "Done"],
    "the user operation failed, so it emitted nothing",
    LIMIT,
  ),
]);
