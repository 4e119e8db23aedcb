// Reads the errors that clients throw. Each client wraps the node's error in its own, viem in up to six layers.
import { SELECTOR_SIZE, WORD_SIZE } from "../core/bytes";
import { type Failure, NO_BYTES, type Receipt } from "../core/execution";
import { type Hex, prefixLength, toBytes } from "../core/hex";
import { isOverlong } from "../core/limits";
import { isBusyMessage, isLagMessage, meaningOf, nethermindError, remarkIn } from "../core/node-messages";
import { isObject, isRecord, type Members, tagOf } from "../core/objects";
import { isHash } from "../core/word";
import { libraryErrorOf } from ".";
import { ignitionError } from "./ignition";
import type { ErrorLayer } from "./library";
import { hashOf, receiptOf } from "./receipt";

/** What a caught error says about an execution. `failure` is missing if the error is neither a revert nor a halt. */
export interface Findings {
  readonly failure?: Failure;
  /** The receipt of a transaction that was mined and failed. */
  readonly receipt?: Receipt;
  readonly hash?: Hex;
  /** A call whose error does not show whether it reverted. Sending the call to the node again will show that. */
  readonly callToRetry?: unknown;
  /** The client's own object for `receipt`, which may have a provider. */
  readonly clientReceipt?: unknown;
}

/** One error in the chain of causes. `hash` is the transaction's hash, if that error has it. */
interface Layer extends ErrorLayer {
  readonly hash?: unknown;
  /** The failure, if neither the message nor the data has it in a node's form. */
  readonly failure?: Failure;
}

/** The keys under which clients keep an inner error. */
const INNER_ERROR_KEYS = ["cause", "innerError", "error", "originalError", "info", "data"];
const MAX_LAYERS = 256;
/** The JSON-RPC error code of a revert. */
const REVERT_CODE = 3;
/** The HTTP statuses of a rate limit and of an overloaded gateway. Some nodes use them as JSON-RPC error codes. */
const BUSY_STATUSES: readonly unknown[] = [429, 502, 503, 504];

/** True for an `Error` of any realm, and for a JSON-RPC error object. */
export function isError(value: unknown): value is Members {
  if (!isObject(value)) return false;
  return tagOf(value) === "Error" || (typeof value.message === "string" && ("code" in value || "stack" in value));
}

/** True for an error that was thrown and caught. A struct with a `code` and a `message` has no stack. */
export const isCaughtError = (value: unknown): boolean => isError(value) && "stack" in value;

function layerOf(error: Members): Layer {
  const known = libraryErrorOf(error) ?? nethermindError(error.message, error.data) ?? ignitionError(error.message);
  if (known) return known;
  const { message, receipt, result } = error;
  // Reth leaves `data` out of a revert that has none. web3.js copies that error into one that always has the key.
  const nodeGaveNoData = error.name === "Eip838ExecutionError" ? error.data === undefined : !("data" in error);
  if (error.code === REVERT_CODE && message === "execution reverted" && nodeGaveNoData) return { message, data: "0x" };
  // Ganache's `result` is the revert data for a call, and the hash for a transaction.
  if (isHash(result) && result === error.hash) return { message, hash: result };
  return { message, receipt, data: error.data ?? result, hash: error.txHash ?? error.transactionHash };
}

/** The error and all that it wraps, from the outermost to the innermost. */
export function causesOf(error: unknown): Members[] {
  // A loop over a Set also visits what is added during it, and visits a cycle only once.
  const errors = new Set(isObject(error) ? [error] : []);
  for (const outer of errors) {
    if (errors.size >= MAX_LAYERS) break;
    for (const inner of INNER_ERROR_KEYS.map((key) => outer[key])) {
      if (isRecord(inner) || isError(inner)) errors.add(inner);
    }
  }
  return [...errors];
}

const layersOf = (error: unknown): Layer[] => causesOf(error).map(layerOf);

const messagesOf = (layers: readonly Layer[]): string[] =>
  layers.flatMap(({ message }) => (typeof message === "string" && message !== "" ? [message] : []));

/** The message of the innermost error, which is the node's own if the node answered. */
export function innermostMessage(error: unknown): string | undefined {
  return typeof error === "string" ? error : messagesOf(layersOf(error)).at(-1);
}

function bytesIn({ data }: Layer): Uint8Array[] {
  const bytes = typeof data === "string" && prefixLength(data) > 0 && !isOverlong(data) && toBytes(data);
  return bytes ? [bytes] : [];
}

/**
 * Revert data is trusted first, because a revert's reason can be any text, even "out of gas".
 * Without data, only the innermost message counts, because clients call every failure a revert.
 */
function failureIn(layers: readonly Layer[]): Failure | undefined {
  const messages = messagesOf(layers);
  const meanings = messages.map(meaningOf);
  const remark = messages.map(remarkIn).findLast(Boolean);
  const candidates = layers.flatMap(bytesIn);
  const isCalledRevert = meanings.includes("revert") || meanings.includes("bareRevert");
  const isRevertData = ({ length }: Uint8Array): boolean =>
    length > 0 && (isCalledRevert || length % WORD_SIZE === SELECTOR_SIZE);
  const data = candidates.findLast(isRevertData);
  if (data) return { status: "reverted", data, remark };
  const described = layers.find(({ failure }) => failure);
  if (described) return described.failure;

  const meaning = meanings.at(-1);
  if (meaning === "revert") return { status: "reverted" };
  // The revert data is known to be empty only if some layer has it as "0x". Otherwise the client may have dropped it.
  if (meaning === "bareRevert")
    return { status: "reverted", data: candidates.length > 0 ? NO_BYTES : undefined, remark };
  return meaning && { status: "halted", halt: meaning };
}

export function findingsIn(error: unknown): Findings {
  const layers = layersOf(error);
  const failedReceipt = layers.find((layer) => receiptOf(layer.receipt)?.isSuccess === false)?.receipt;
  const receipt = receiptOf(failedReceipt);
  return {
    failure: failureIn(layers),
    receipt,
    hash: receipt?.hash ?? hashOf(layers.map(({ hash }) => hash).find(isHash)),
    callToRetry: layers.find(({ callToRetry }) => callToRetry)?.callToRetry,
    clientReceipt: failedReceipt,
  };
}

function httpStatusesOf({ code, status, statusCode, responseStatus }: Members): unknown[] {
  // ethers 6 has text, such as "503 Service Unavailable".
  return [code, status, statusCode, Number.parseInt(String(responseStatus), 10)];
}

/** Recognises an error that a retry can cure: the node is busy, or a replica does not have a recent block yet. */
export function temporaryErrorKind(error: unknown): "busy" | "lagging" | undefined {
  const causes = causesOf(error);
  const layers = causes.map(layerOf);
  // A contract can revert with the reason "rate limit exceeded".
  if (failureIn(layers)) return undefined;
  const messages = messagesOf(layers);
  const statuses = causes.flatMap(httpStatusesOf);
  if (statuses.some((status) => BUSY_STATUSES.includes(status)) || messages.some(isBusyMessage)) return "busy";
  return messages.some(isLagMessage) ? "lagging" : undefined;
}
