import { sha256 as sha2 } from "@noble/hashes/sha2.js";
import { keccak_224, keccak_256, keccak_384, keccak_512, sha3_256 } from "@noble/hashes/sha3.js";
import { encode as encodePersonalMessage } from "ox/PersonalMessage";
import { decodeHex } from "./hex";

export type Hash = (data: Uint8Array) => Uint8Array;

export const keccak256: Hash = keccak_256;
export const sha3: Hash = sha3_256;
export const sha256: Hash = sha2;

export const KECCAK_BY_BITS = { 224: keccak_224, 256: keccak_256, 384: keccak_384, 512: keccak_512 };

/** The bytes that `personal_sign` hashes for a message (EIP-191, version 0x45). */
export function withMessagePrefix(message: Uint8Array): Uint8Array {
  return decodeHex(encodePersonalMessage(message));
}
