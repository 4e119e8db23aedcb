// The receipts, logs and responses of every client and of JSON-RPC. They differ only in a few names and forms.
import { isAddress } from "../core/address";
import { isByteArray } from "../core/bytes";
import type { Log, Receipt } from "../core/execution";
import { type Hex, toHex } from "../core/hex";
import { parseInteger } from "../core/integer";
import { isObject, isRecord, type Members } from "../core/objects";
import { isHash } from "../core/word";
import { contractOf, deploymentOf, userOperationOf } from ".";
import { toInteger } from "./values";

/** The account and nonce that a transaction uses. Only one transaction with them can be mined. */
export interface Sender {
  readonly from: Hex;
  readonly nonce: bigint;
}

/** A transaction whose receipt is still to be fetched. */
export interface Response {
  readonly hash: Hex;
  /** False for a bare hash, which may be any 32 bytes, and for a transaction object that may be only signed. */
  readonly isSent: boolean;
  readonly sender?: Sender;
  /** The client's own wait for the receipt. */
  wait?(): unknown;
}

const BLOB_TYPE = 3n;
const SET_CODE_TYPE = 4n;
const STATUSES = new Map<unknown, boolean>([
  [1n, true],
  [true, true],
  ["success", true],
  [0n, false],
  [false, false],
  ["reverted", false],
]);

/** An integer in any client's form, or as the hex or decimal string that JSON-RPC and web3.js may give. */
export function quantityOf(value: unknown): bigint | undefined {
  return typeof value === "string" ? parseInteger(value) : toInteger(value);
}

/** A 32-byte hash in lower case. web3.js can be set to give hashes as bytes. */
export function hashOf(value: unknown): Hex | undefined {
  const hex = isByteArray(value) ? toHex(value) : value;
  return isHash(hex) ? (hex.toLowerCase() as Hex) : undefined;
}

export const lowerCaseAddress = (value: unknown): Hex | undefined =>
  isAddress(value) ? (value.toLowerCase() as Hex) : undefined;

/** The whole fee that the sender paid in ether. Returns undefined if the receipt does not show all of it. */
function feeOf(receipt: Members, gasUsed: bigint | undefined, price: bigint | undefined): bigint | undefined {
  const part = (name: string): bigint => quantityOf(receipt[name]) ?? 0n;
  // The formula for an OP chain's operator fee depends on its fork, which the receipt does not name.
  const hasOperatorFee = part("operatorFeeScalar") > 0n || part("operatorFeeConstant") > 0n;
  // Hardhat's receipts leave out what was paid for blobs.
  const lacksBlobFee =
    (receipt.type === "eip4844" || quantityOf(receipt.type) === BLOB_TYPE) && part("blobGasPrice") === 0n;
  // On Tempo and Celo, the fee can be paid in a token, or by another account.
  const isPaidOtherwise = Boolean(receipt.feePayer ?? receipt.feeToken ?? receipt.feeCurrency);
  if (gasUsed === undefined || price === undefined) return undefined;
  if (hasOperatorFee || lacksBlobFee || isPaidOtherwise) return undefined;
  return gasUsed * price + part("blobGasUsed") * part("blobGasPrice") + part("l1Fee");
}

export function receiptOf(value: unknown): Receipt | undefined {
  if (!isRecord(value) || contractOf(value)) return undefined;
  const isSuccess = STATUSES.get(quantityOf(value.status) ?? value.status);
  if (isSuccess === undefined) return undefined;
  // Read once, because ethers decodes the logs again on each access.
  const { logs } = value;
  if (!Array.isArray(logs)) return undefined;
  const gasUsed = quantityOf(value.gasUsed);
  const gasPrice = quantityOf(value.effectiveGasPrice ?? value.gasPrice);
  return {
    isSuccess,
    logs,
    hash: hashOf(value.transactionHash ?? value.hash),
    from: lowerCaseAddress(value.from),
    to: lowerCaseAddress(value.to),
    hasAuthorizations: value.type === "eip7702" || quantityOf(value.type) === SET_CODE_TYPE,
    blockHash: hashOf(value.blockHash),
    blockNumber: quantityOf(value.blockNumber),
    // Nodes give an address for a failed deployment too, although no contract is there.
    contractAddress: isSuccess && isAddress(value.contractAddress) ? value.contractAddress : undefined,
    gasUsed,
    gasPrice,
    fee: feeOf(value, gasUsed, gasPrice),
  };
}

/** Wider than `receiptOf`: also a user operation's receipt, and one of web3.js 1, which has `events` for `logs`. */
export function isAnyReceipt(value: Members): boolean {
  return Boolean(receiptOf(value) ?? userOperationOf(value) ?? ("gasUsed" in value && hashOf(value.transactionHash)));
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

export function senderOf(transaction: Members): Sender | undefined {
  const from = lowerCaseAddress(transaction.from);
  const nonce = quantityOf(transaction.nonce);
  return from && nonce !== undefined ? { from, nonce } : undefined;
}

/** Reads a hash, a response, a transaction as a node gives it, or a contract that is being deployed. */
export function responseOf(value: unknown): Response | undefined {
  const transaction: Members = isRecord(value) ? (deploymentOf(value) ?? value) : { hash: value };
  const hash = hashOf(transaction.hash);
  if (!hash) return undefined;
  if (!isRecord(value)) return { hash, isSent: false };

  const sender = senderOf(transaction);
  const { wait } = transaction;
  if (typeof wait === "function") return { hash, isSent: true, sender, wait: () => wait.call(transaction) };
  // A node gives `blockNumber` with every transaction, as `null` while it is pending.
  return sender && { hash, isSent: "blockNumber" in transaction, sender };
}
