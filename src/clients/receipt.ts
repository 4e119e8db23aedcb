// The receipts, logs and responses of every client and of JSON-RPC. They differ only in a few names and forms.
import { isAddress } from "../core/address";
import { isByteArray } from "../core/bytes";
import type { Log, Receipt } from "../core/execution";
import { type Hex, toHex } from "../core/hex";
import { parseInteger } from "../core/integer";
import { isObject, isRecord, type Members } from "../core/objects";
import { isHash } from "../core/word";
import { contractOf, deploymentOf } from ".";
import { toInteger } from "./values";

/** A transaction that was sent. */
export interface Response {
  readonly hash: Hex;
  /** The client's own wait for the receipt. */
  wait?(): unknown;
}

const BLOB_TYPE = 3n;
const STATUSES = new Map<unknown, boolean>([
  [1n, true],
  [true, true],
  ["success", true],
  [0n, false],
  [false, false],
  ["reverted", false],
]);

export function quantityOf(value: unknown): bigint | undefined {
  return typeof value === "string" ? parseInteger(value) : toInteger(value);
}

/** In lower case. web3.js can be set to give bytes. */
export function hashOf(value: unknown): Hex | undefined {
  const hex = isByteArray(value) ? toHex(value) : value;
  return isHash(hex) ? (hex.toLowerCase() as Hex) : undefined;
}

function feeOf(receipt: Members, gasUsed: bigint | undefined): bigint | undefined {
  const price = quantityOf(receipt.effectiveGasPrice ?? receipt.gasPrice);
  const part = (name: string): bigint => quantityOf(receipt[name]) ?? 0n;
  // The formula for an OP chain's operator fee depends on its fork, which the receipt does not name.
  const hasOperatorFee = part("operatorFeeScalar") > 0n || part("operatorFeeConstant") > 0n;
  // Hardhat's receipts leave out what was paid for blobs.
  const lacksBlobFee =
    (receipt.type === "eip4844" || quantityOf(receipt.type) === BLOB_TYPE) && part("blobGasPrice") === 0n;
  if (gasUsed === undefined || price === undefined || hasOperatorFee || lacksBlobFee) return undefined;
  return gasUsed * price + part("blobGasUsed") * part("blobGasPrice") + part("l1Fee");
}

export function receiptOf(value: unknown): Receipt | undefined {
  if (!isRecord(value) || contractOf(value)) return undefined;
  const isSuccess = STATUSES.get(quantityOf(value.status) ?? value.status);
  // ethers decodes the logs again each time that they are read.
  const logs = isSuccess !== undefined && value.logs;
  if (isSuccess === undefined || !Array.isArray(logs)) return undefined;
  const gasUsed = quantityOf(value.gasUsed);
  return {
    isSuccess,
    logs,
    hash: hashOf(value.transactionHash ?? value.hash),
    from: isAddress(value.from) ? (value.from.toLowerCase() as Hex) : undefined,
    blockHash: hashOf(value.blockHash),
    blockNumber: quantityOf(value.blockNumber),
    // Nodes give an address for a failed deployment too, although no contract is there.
    contractAddress: isSuccess && isAddress(value.contractAddress) ? value.contractAddress : undefined,
    gasUsed,
    fee: feeOf(value, gasUsed),
  };
}

/** True for a receipt from before the Byzantium fork, which has a state root where later receipts have a status. */
export function isReceiptWithoutStatus(value: unknown): boolean {
  if (!isRecord(value) || contractOf(value)) return false;
  const hasStatus = value.status !== undefined && value.status !== null;
  return !hasStatus && hashOf(value.transactionHash ?? value.hash) !== undefined && Array.isArray(value.logs);
}

export function isLog(value: unknown): value is Log & Members {
  return isObject(value) && Array.isArray(value.topics) && "data" in value;
}

/** Reads a hash, a response, a transaction as a node gives it, or a contract that is being deployed. */
export function responseOf(value: unknown): Response | undefined {
  const sent: Members = isRecord(value) ? (deploymentOf(value) ?? value) : { hash: value };
  const hash = hashOf(sent.hash);
  if (hash && typeof sent.wait === "function") return { hash, wait: () => (sent as { wait(): unknown }).wait() };
  return hash && (!isRecord(value) || ("nonce" in sent && "from" in sent)) ? { hash } : undefined;
}
