// Turns whatever Hardhat's matchers take as a subject into an outcome.
import type { Outcome } from "../../../types/transactions";
import { resultOf } from "../../chain/action";
import { ChainNode } from "../../chain/node";
import { toOutcome } from "../../chain/outcome";
import { actionsInside } from "../../chain/read-value";
import { contractOf } from "../../clients";
import { findingsIn } from "../../clients/error";
import { hardhat2Context, isWaitable } from "../../clients/hardhat-ethers";
import type { Send } from "../../clients/library";
import { rpcSenderOf, sendThrough } from "../../clients/node";
import { hashOf, receiptOf, responseOf } from "../../clients/receipt";
import { isOutcome } from "../../core/execution";
import { isRecord } from "../../core/objects";
import { refuseData } from "../../inputs/misuse";
import { type HardhatCall, isRevertName } from "./calls";

/** How long to wait for a receipt. Hardhat gives a test 40 s, and our failure should come before that. */
const TIMEOUT = 35_000;
const ODD_HEX = /^0x[0-9a-f]([0-9a-f]{2})*$/i;

/** The node for a subject that has no provider of its own, such as a bare hash. Hardhat 3 has no default network. */
function defaultSender({ client, args }: HardhatCall): Send | undefined {
  const hardhat2 = hardhat2Context()?.environment;
  return sendThrough(client) ?? rpcSenderOf(args[0]) ?? sendThrough(hardhat2?.network.provider);
}

async function outcomeWith(action: unknown, send: Send | undefined, unknownHashIsRead = false): Promise<Outcome> {
  const node = send && new ChainNode(send, TIMEOUT);
  return toOutcome(await resultOf(action, { node, timeout: TIMEOUT, unknownHashIsRead }), []);
}

const outcomeOfRead = (value: unknown): Outcome => toOutcome({ ending: { status: "returned" }, value }, []);

/** A receipt, a response, or a contract that is being deployed. */
const isTransaction = (value: unknown): boolean => Boolean(receiptOf(value) ?? responseOf(value)?.isSent);

/**
 * The revert matchers also take what a read or a helper function gives: a number, nothing, a contract, or several
 * transactions. Such a value has reverted only if a transaction inside it has.
 */
async function outcomeOfAnyValue(value: unknown, call: HardhatCall): Promise<Outcome> {
  if (contractOf(value)) return outcomeOfRead(value);
  // Hardhat's `reverted` takes a string for a hash, and so refuses one that was cut short.
  const takesHash = call.name === "reverted" || call.name === "revert";
  if (takesHash && typeof value === "string" && ODD_HEX.test(value)) {
    refuseData(value, "the subject", "a transaction hash");
  }
  // Hardhat's Chai plugin takes any object with such a status for a receipt.
  if (takesHash && call.plugin && isRecord(value) && value.status === 0)
    return toOutcome({ ending: { status: "reverted" } });
  const actions = actionsInside(value);
  if (actions) {
    const parts = await Promise.all(actions.map((action) => outcomeOfSubject(action, call)));
    return parts.find(({ status }) => status === "reverted" || status === "halted") ?? outcomeOfRead(value);
  }
  const send = defaultSender(call);
  // `revert` is meant to be given a node, so without one it cannot tell.
  return hashOf(value) && !send && call.name !== "revert" ? outcomeOfRead(value) : outcomeWith(value, send, true);
}

function outcomeOfValue(value: unknown, call: HardhatCall): Outcome | Promise<Outcome> {
  if (isOutcome(value)) return value as Outcome;
  if (isTransaction(value)) return outcomeWith(value, rpcSenderOf(value) ?? defaultSender(call));
  // Hardhat's balance matchers ask only for a `wait` that gives the receipt.
  if (isWaitable(value) && call.name.startsWith("change")) return outcomeOfSubject(() => value.wait(), call);
  // Hardhat takes any object that has a `hash` for the transaction with that hash.
  const action = (isRecord(value) && hashOf(value.hash)) || value;
  return isRevertName(call.name) ? outcomeOfAnyValue(action, call) : outcomeWith(action, defaultSender(call));
}

/** Most errors tell all that a matcher needs, which saves a request for the receipt. */
function outcomeOfError(error: unknown, call: HardhatCall): Outcome | Promise<Outcome> {
  const { failure } = findingsIn(error);
  const data = failure?.status === "reverted" ? failure.data : undefined;
  // A proxy turns an inner out-of-gas into a revert with no reason. Only the node can tell the two apart.
  const mayBeHalt = data?.length === 0 && call.name === "revertedWithoutReason";
  const isKnown = failure?.status === "halted" || (data !== undefined && !mayBeHalt);
  if (failure && isKnown) return toOutcome({ ending: failure, error });
  return outcomeWith(Promise.reject(error), defaultSender(call));
}

/** A function is called at once. The action itself has no time limit, because a forked network can be slow. */
export async function outcomeOfSubject(subject: unknown, call: HardhatCall): Promise<Outcome> {
  let action: unknown;
  let value: unknown;
  try {
    action = typeof subject === "function" ? subject() : subject;
    value = await action;
  } catch (error) {
    return outcomeOfError(error, call);
  }
  // A Promise of nothing would have rejected on a revert. A bare `undefined` shows nothing, and `resultOf` refuses it.
  return action === undefined || action === null ? outcomeWith(action, undefined) : outcomeOfValue(value, call);
}
