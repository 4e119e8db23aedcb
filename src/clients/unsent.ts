// Transactions that were prepared or signed, but not sent. All the clients give these in nearly the same forms.
import { ADDRESS_SIZE } from "../core/address";
import { WORD_SIZE } from "../core/bytes";
import { toBytes } from "../core/hex";
import { isRecord, type Members } from "../core/objects";
import { decodeTransaction } from "../core/transaction";

/** Fields that a client fills in before it sends. A bare `{ to, data, value }` has none, and may be a struct. */
const FILLED_IN_FIELDS = ["nonce", "gas", "gasLimit", "gasPrice", "maxFeePerGas", "maxPriorityFeePerGas", "chainId"];
const CALL_FIELDS = ["to", "data", "input"];
const OTHER_FIELDS = [
  ...["from", "value", "type", "accessList", "authorizationList", "hash", "r", "s", "v", "yParity"],
  ...["blobs", "blobVersionedHashes", "maxFeePerBlobGas", "sidecars", "kzg", "customData", "ccipReadEnabled"],
  ...["chain", "hardfork", "common", "networkId"],
];
const TRANSACTION_FIELDS = new Set([...FILLED_IN_FIELDS, ...CALL_FIELDS, ...OTHER_FIELDS]);
const USER_OPERATION_FIELDS = ["sender", "callData", "callGasLimit"];

const has = (value: Members, field: string): boolean => value[field] !== undefined && value[field] !== null;

function serializedTransactionIn(value: unknown): ReturnType<typeof decodeTransaction> {
  const bytes = toBytes(value);
  // A read can return thousands of addresses or words, and a failed decoding is slow.
  if (!bytes || bytes.length === ADDRESS_SIZE || bytes.length === WORD_SIZE) return undefined;
  return decodeTransaction(bytes);
}

/** True for the serialized bytes of a signed transaction, and for web3.js's objects around them. */
export function isSignedTransaction(value: unknown): boolean {
  const serialized = isRecord(value) ? (value.rawTransaction ?? value.raw) : value;
  return typeof serializedTransactionIn(serialized) === "object";
}

/** True for an unsigned serialized transaction, and for a request or user operation with its nonce, gas or fees. */
export function isPreparedTransaction(value: unknown): boolean {
  if (!isRecord(value)) return serializedTransactionIn(value) === "unsigned";
  if (USER_OPERATION_FIELDS.every((field) => has(value, field))) return true;
  if (!FILLED_IN_FIELDS.some((field) => has(value, field))) return false;
  // viem copies any option into its request, with the account object. A struct has only an address there.
  if (isRecord(value.account) && has(value.account, "type")) return true;
  // A struct such as `{ to, nonce, deadline }` has a member that no transaction has.
  const hasOnlyTransactionFields = Object.keys(value).every((key) => TRANSACTION_FIELDS.has(key) || !has(value, key));
  return hasOnlyTransactionFields && CALL_FIELDS.some((field) => has(value, field));
}
