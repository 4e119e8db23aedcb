// The three hashes of EIP-712. When a signature does not verify, a developer compares these with the contract's.
import { encodeStruct, encodeType, encodeTypedData, hashStruct, type TypedData } from "../../core/abi/typed-data";
import { toHex } from "../../core/hex";
import { cutMiddle, escapeUnseen } from "../../report/text";

export type Eip712Encoding = "eip712" | "eip712Domain" | "eip712Struct";

interface Eip712Hash {
  readonly name: string;
  /** The bytes that are hashed. */
  preimage(data: TypedData): Uint8Array;
}

/** By the `encoding` of `toKeccakTo` that selects each hash. */
export const EIP712_HASHES: Record<Eip712Encoding, Eip712Hash> = {
  eip712: { name: "digest", preimage: encodeTypedData },
  eip712Domain: { name: "domain separator", preimage: ({ domain }) => encodeStruct(domain) },
  eip712Struct: { name: "struct hash", preimage: ({ domain, message }) => encodeStruct(message ?? domain) },
};

export function isEip712Encoding(encoding: string): encoding is Eip712Encoding {
  return Object.hasOwn(EIP712_HASHES, encoding);
}

const MAX_TYPE_TEXT = 1200;

export function describeHashes({ domain, message }: TypedData): string[] {
  const type = escapeUnseen(encodeType((message ?? domain).type));
  return [
    `Encoded type:     ${type.length > MAX_TYPE_TEXT ? cutMiddle(type, MAX_TYPE_TEXT, 100) : type}`,
    `Domain separator: ${toHex(hashStruct(domain))}`,
    ...(message ? [`Struct hash:      ${toHex(hashStruct(message))}`] : []),
  ];
}
