// The hashes that typed data is built from: what a contract's developer compares first.
import { encodeStruct, encodeType, encodeTypedData, hashStruct, type TypedData } from "../../core/abi/typed-data";
import { toHex } from "../../core/hex";
import { cutMiddle, escapeUnseen } from "../../report/text";

export type TypedEncoding = "eip712" | "eip712Domain" | "eip712Struct";

interface Part {
  readonly name: string;
  preimage(data: TypedData): Uint8Array;
}

export const PARTS: Record<TypedEncoding, Part> = {
  eip712: { name: "digest", preimage: encodeTypedData },
  eip712Domain: { name: "domain separator", preimage: ({ domain }) => encodeStruct(domain) },
  eip712Struct: { name: "struct hash", preimage: ({ domain, message }) => encodeStruct(message ?? domain) },
};

export const isTypedEncoding = (encoding: string): encoding is TypedEncoding => Object.hasOwn(PARTS, encoding);

const MAX_TYPE_TEXT = 1200;

export function describeParts({ domain, message }: TypedData): string[] {
  const type = escapeUnseen(encodeType((message ?? domain).type));
  return [
    `Encoded type:     ${type.length > MAX_TYPE_TEXT ? cutMiddle(type, MAX_TYPE_TEXT, 100) : type}`,
    `Domain separator: ${toHex(hashStruct(domain))}`,
    ...(message ? [`Struct hash:      ${toHex(hashStruct(message))}`] : []),
  ];
}
