// Says how a transaction or a call ended.
import type { Contract } from "../../clients/library";
import { solidityFramesIn } from "../../clients/solidity-frames";
import type { Failure, Halt } from "../../core/execution";
import { type Execution, readExecution } from "../../inputs/execution";
import { quoteMessage } from "../../report/error-text";
import { FRAME_START } from "../../report/message";
import { escapeUnseen } from "../../report/text";
import { describeInnerFailures } from "./inner-failures";
import { KnownErrors } from "./known-errors";
import { describeRevertData } from "./revert-data";

const HALTS: Record<Halt, string> = {
  outOfGas: "It ran out of gas.",
  invalidOpcode: "It halted on an invalid opcode.",
  staticWrite: "It halted on a write inside a static call.",
  other: "It halted on a fault of the EVM, such as a bad jump or code that is too large.",
  unknown:
    "It used all its gas, so it halted: out of gas, on an invalid opcode or on another fault. The node does not say.",
};

const ASK_THE_NODE = "A receipt does not say why: pass it to outcomeOf(…, { client }), which asks the node.";
const BYTES_LOST = "It reverted, but the client or the node did not keep the bytes.";
const REPLAYED = "The node gave no trace, so these bytes come from a replay on the block before, which may differ.";

const MAX_FRAMES = 10;
const MAX_FRAME_LENGTH = 160;

/** The Solidity stack frames in Hardhat's error. `composeMessage` moves these lines to the end of the message. */
function frameLines(error: unknown): string[] {
  const frames = solidityFramesIn(error);
  // Of a deep stack, the innermost frames say where it failed, and the last one is what the test called.
  const kept = frames.length > MAX_FRAMES ? [...frames.slice(0, MAX_FRAMES - 2), "…", ...frames.slice(-1)] : frames;
  return kept.map((frame) => FRAME_START + escapeUnseen(frame).slice(-MAX_FRAME_LENGTH));
}

function describeCause(failure: Failure, sources: readonly Contract[], error: unknown): string[] {
  const whyUnknown = failure.whyUnknown ? [failure.whyUnknown] : [];
  if (failure.status === "halted") return [HALTS[failure.halt], ...whyUnknown];
  if (!failure.data) {
    const remark = failure.remark ? [`The error says ${quoteMessage(failure.remark)}.`] : [];
    return [failure.cause ?? BYTES_LOST, ...remark, ...whyUnknown];
  }
  const [cause, ...more] = describeRevertData(failure.data, new KnownErrors(sources, error), failure.remark);
  return [`It reverted with ${cause}.`, ...more, ...(failure.isReplay ? [REPLAYED] : [])];
}

/** `sources` are the contracts that the test named. Revert data is decoded by them first. */
export function describeEnding(execution: Execution, sources: readonly Contract[] = []): string[] {
  const { ending, error } = execution;
  switch (ending.status) {
    case "success":
      return ["It succeeded.", ...describeInnerFailures(execution, sources)];
    case "returned":
      return ["It succeeded, and gave a value that is not a transaction."];
    case "failed":
      return ["It failed.", ASK_THE_NODE];
    default:
      return [...describeCause(ending, sources, error), ...frameLines(error)];
  }
}

/** `describeEnding` for an outcome. Call this inside `withLabels`, so that addresses get the outcome's labels. */
export function describeFailure(outcome: unknown, sources: readonly Contract[] = []): string[] {
  return describeEnding(readExecution(outcome), sources);
}
