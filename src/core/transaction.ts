// Takes the signature and the signed digest out of a serialized transaction.
// ox does the RLP. Its transaction parsers are not used, because they normalise the fields and encode them again. The
// digest could then be of other bytes than the ones that the test passed.
import { toBytes as decodeRlp, fromBytes as encodeRlp } from "ox/Rlp";
import { ADDRESS_SIZE } from "./address";
import { concatBytes, sameBytes, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { bytesToInteger, integerToBytes } from "./integer";
import { chainIdOfV, type EcdsaSignature, FIRST_EIP_155_V } from "./signature";

type RlpItem = Uint8Array | readonly RlpItem[];
type FieldCheck = (item: RlpItem) => boolean;

export type Transaction = { readonly digest: Uint8Array; readonly signature: EcdsaSignature } | "unsigned";

const isBytes = (item: RlpItem): item is Uint8Array => !Array.isArray(item);
const isList: FieldCheck = (item) => !isBytes(item);
/** RLP writes a number with no leading zero byte. */
const isNumber: FieldCheck = (item) => isBytes(item) && item.length <= WORD_SIZE && item[0] !== 0;
const isAddress: FieldCheck = (item) => isBytes(item) && item.length === ADDRESS_SIZE;
/** `to` is empty in a deployment. */
const isAddressOrEmpty: FieldCheck = (item) => isBytes(item) && (item.length === ADDRESS_SIZE || item.length === 0);

/** chainId, nonce, maxPriorityFeePerGas, maxFeePerGas, gasLimit, to, value, data, accessList */
function eip1559Fields(to: FieldCheck): FieldCheck[] {
  return [isNumber, isNumber, isNumber, isNumber, isNumber, to, isNumber, isBytes, isList];
}

/** The fields before the signature, by transaction type. */
const FIELDS_BY_TYPE: readonly FieldCheck[][] = [
  // Legacy: nonce, gasPrice, gasLimit, to, value, data
  [isNumber, isNumber, isNumber, isAddressOrEmpty, isNumber, isBytes],
  // EIP-2930: chainId, nonce, gasPrice, gasLimit, to, value, data, accessList
  [isNumber, isNumber, isNumber, isNumber, isAddressOrEmpty, isNumber, isBytes, isList],
  eip1559Fields(isAddressOrEmpty),
  // EIP-4844 adds maxFeePerBlobGas and blobVersionedHashes.
  [...eip1559Fields(isAddress), isNumber, isList],
  // EIP-7702 adds authorizationList.
  [...eip1559Fields(isAddress), isList],
];
const LEGACY_TYPE = 0;
const BLOB_TYPE = 3;
const RLP_ZERO = new Uint8Array();

/** The items of an RLP list. Returns none for anything else, and for a list that is not in its shortest encoding. */
function decodeList(bytes: Uint8Array): readonly RlpItem[] {
  try {
    const item = decodeRlp(bytes);
    return !isBytes(item) && sameBytes(encodeRlp(item), bytes) ? item : [];
  } catch {
    return [];
  }
}

/** A blob transaction may be in its network form: a list of the transaction's own list, and then the blobs. */
function withoutBlobs(items: readonly RlpItem[]): readonly RlpItem[] {
  return items.length > 1 && !isBytes(items[0]) ? items[0] : items;
}

function legacyTransaction(fields: readonly RlpItem[], signature: EcdsaSignature): Transaction | undefined {
  const { r, s, v } = signature;
  // An unsigned EIP-155 transaction has the chain id and two zeros in place of v, r and s.
  if (r === 0n && s === 0n) return "unsigned";
  if (v === 27n || v === 28n) return { digest: keccak256(encodeRlp(fields)), signature };
  if (v < FIRST_EIP_155_V) return undefined;
  const chainId = chainIdOfV(v);
  const chainIdBytes = chainId === 0n ? RLP_ZERO : integerToBytes(chainId);
  return { digest: keccak256(encodeRlp([...fields, chainIdBytes, RLP_ZERO, RLP_ZERO])), signature };
}

/** Returns undefined unless the bytes are a transaction of type 0 to 4. */
export function decodeTransaction(bytes: Uint8Array): Transaction | undefined {
  // A legacy transaction has no type byte, and starts with its RLP list.
  const type = bytes[0] < FIELDS_BY_TYPE.length ? bytes[0] : LEGACY_TYPE;
  const list = decodeList(type === LEGACY_TYPE ? bytes : bytes.subarray(1));
  const items = type === BLOB_TYPE ? withoutBlobs(list) : list;

  const checks = FIELDS_BY_TYPE[type];
  if (items.length < checks.length || !checks.every((check, index) => check(items[index]))) return undefined;
  const fields = items.slice(0, checks.length);
  const signatureItems = items.slice(checks.length);
  if (signatureItems.length === 0) return "unsigned";
  if (signatureItems.length !== 3 || !signatureItems.every(isNumber)) return undefined;

  const [v, r, s] = (signatureItems as Uint8Array[]).map(bytesToInteger);
  if (type === LEGACY_TYPE) return legacyTransaction(fields, { r, s, v });
  // A typed transaction has only the y parity in place of v.
  if (v > 1n) return undefined;
  return { digest: keccak256(concatBytes([Uint8Array.of(type), encodeRlp(fields)])), signature: { r, s, v } };
}
