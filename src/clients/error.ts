// Each client wraps the node's error in its own, some in six.
import { SELECTOR_SIZE, WORD_SIZE } from "../core/bytes";
import { type Failure, NO_BYTES, type Receipt } from "../core/execution";
import { type Hex, prefixLength, toBytes } from "../core/hex";
import { isOverlong } from "../core/limits";
import { meaningOf, remarkIn } from "../core/node-messages";
import { isObject, isRecord, type Members, tagOf } from "../core/objects";
import { isHash } from "../core/word";
import { libraryErrorOf, rpcSenderOf } from ".";
import type { ErrorLayer, Send } from "./library";
import { hashOf, receiptOf } from "./receipt";

/** What a caught error tells of an execution. An error that is no revert or halt tells nothing. */
export interface Findings {
  readonly failure?: Failure;
  /** That of a transaction that was mined, and failed. */
  readonly receipt?: Receipt;
  readonly hash?: Hex;
  readonly callToRetry?: unknown;
  /** The way to the node, where the receipt has one. */
  readonly send?: Send;
}

interface Layer extends ErrorLayer {
  readonly hash?: unknown;
}

const LINKS = ["cause", "innerError", "error", "originalError", "info", "data"];
const MAX_LAYERS = 256;

/** An `Error` of any realm, or the error object of JSON-RPC. */
export function isError(value: unknown): value is Members {
  if (!isObject(value)) return false;
  return tagOf(value) === "Error" || (typeof value.message === "string" && ("code" in value || "stack" in value));
}

function layerOf(error: Members): Layer {
  const known = libraryErrorOf(error);
  if (known) return known;
  const { message, receipt, result } = error;
  // Ganache's `result` is the bytes for a call, and the hash for a transaction.
  if (isHash(result) && result === error.hash) return { message, hash: result };
  return { message, receipt, data: error.data ?? result, hash: error.txHash ?? error.transactionHash };
}

/** The error and all that it wraps, from the outermost to the innermost. The set ends a cycle. */
export function causesOf(error: unknown): Members[] {
  const errors = new Set(isObject(error) ? [error] : []);
  for (const outer of errors) {
    if (errors.size >= MAX_LAYERS) break;
    for (const inner of LINKS.map((link) => outer[link])) {
      if (isRecord(inner) || isError(inner)) errors.add(inner);
    }
  }
  return [...errors];
}

const layersOf = (error: unknown): Layer[] => causesOf(error).map(layerOf);

const messagesOf = (layers: readonly Layer[]): string[] =>
  layers.flatMap(({ message }) => (typeof message === "string" && message !== "" ? [message] : []));

/** The node's own words, where it has spoken. */
export function innermostMessage(error: unknown): string | undefined {
  return typeof error === "string" ? error : messagesOf(layersOf(error)).at(-1);
}

function bytesIn({ data }: Layer): Uint8Array[] {
  const bytes = typeof data === "string" && prefixLength(data) > 0 && !isOverlong(data) && toBytes(data);
  return bytes ? [bytes] : [];
}

/** Bytes come first, since a reason can say anything. Then the innermost message, since clients call any failure a revert. */
function failureIn(layers: readonly Layer[]): Failure | undefined {
  const messages = messagesOf(layers);
  const meanings = messages.map(meaningOf);
  const remark = messages.map(remarkIn).findLast(Boolean);
  const found = layers.flatMap(bytesIn);
  const isCalledRevert = meanings.includes("revert") || meanings.includes("bareRevert");
  const data = found.findLast(({ length }) => length > 0 && (isCalledRevert || length % WORD_SIZE === SELECTOR_SIZE));
  if (data) return { status: "reverted", data, remark };

  const meaning = meanings.at(-1);
  if (meaning === "revert") return { status: "reverted" };
  // Without even a "0x", the client may have dropped the bytes.
  if (meaning === "bareRevert") return { status: "reverted", data: found.length > 0 ? NO_BYTES : undefined, remark };
  return meaning && { status: "halted", halt: meaning };
}

export function findingsIn(error: unknown): Findings {
  const layers = layersOf(error);
  const failed = layers.find((layer) => receiptOf(layer.receipt)?.isSuccess === false)?.receipt;
  const receipt = receiptOf(failed);
  return {
    failure: failureIn(layers),
    receipt,
    hash: receipt?.hash ?? hashOf(layers.map(({ hash }) => hash).find(isHash)),
    callToRetry: layers.find(({ callToRetry }) => callToRetry)?.callToRetry,
    send: rpcSenderOf(failed),
  };
}
