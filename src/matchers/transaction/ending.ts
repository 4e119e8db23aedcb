// Says what did happen.
import { SELECTOR_SIZE } from "../../core/bytes";
import type { Ending, Halt } from "../../core/execution";
import { toHex } from "../../core/hex";
import type { AbiItem } from "../../inputs/abi-item";
import { decodeRevert } from "../../inputs/decoded";
import { quoteMessage } from "../../report/error-text";
import { show, showReason } from "../../report/show";
import { excerpt } from "../../report/text";
import { showDecoded } from "../abi/arguments";
import { builtInArguments, builtInErrors, explainPanic } from "../abi/built-in-errors";

const HALTS: Record<Halt, string> = {
  outOfGas: "It ran out of gas.",
  invalidOpcode: "It halted on an invalid opcode.",
  other: "It halted on a fault of the EVM, such as a bad jump or code that is too large.",
  unknown:
    "It used all its gas, so it halted: out of gas, on an invalid opcode or on another fault. The node does not say.",
};

const ASK_THE_NODE = "A receipt does not say why: pass it to outcomeOf(…, { client }), which asks the node.";
const REPLAYED = "The node gave no trace, so these bytes come from a replay on the block before, which may differ.";

function describeData(data: Uint8Array, errors: readonly AbiItem[], remark: string | undefined): string[] {
  const fromNode = remark ? [`The node says ${quoteMessage(remark)}.`] : [];
  if (data.length === 0) return ["It reverted with no reason.", ...fromNode];
  const { reason, panic } = builtInArguments(data);
  if (reason !== undefined) return [`It reverted with the reason ${showReason(reason)}.`];
  if (panic !== undefined) return [`It reverted with ${explainPanic(panic)}.`];
  for (const error of [...builtInErrors(), ...errors]) {
    const decoded = decodeRevert(data, error);
    if (decoded?.values) return [`It reverted with ${showDecoded(error, decoded.values)}.`];
    if (decoded)
      return [`It reverted with the selector of ${excerpt(error.canonical)}, but malformed data.`, ...decoded.fault];
  }
  if (data.length < SELECTOR_SIZE) return [`It reverted with ${show(toHex(data))}, which is too short for a selector.`];
  const selector = toHex(data.subarray(0, SELECTOR_SIZE));
  return [
    `It reverted with ${errors.length > 0 ? "an error that the ABI lacks" : "a custom error"}, whose selector is ${selector}.`,
    ...fromNode,
  ];
}

/** `errors` are those that revert data is decoded by, besides Solidity's own two. */
export function describeEnding(ending: Ending, errors: readonly AbiItem[] = []): string[] {
  switch (ending.status) {
    case "success":
      return ["It succeeded."];
    case "returned":
      return ["It succeeded, and gave a value that is no transaction."];
    case "failed":
      return ["It failed.", ASK_THE_NODE];
    case "halted":
      return [HALTS[ending.halt]];
    case "reverted":
      if (!ending.data) return ["It reverted, but the client or the node did not keep the bytes."];
      return [...describeData(ending.data, errors, ending.remark), ...(ending.isReplay ? [REPLAYED] : [])];
  }
}
