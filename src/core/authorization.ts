// EIP-7702's authorizations, with which an account delegates to the code at another address.
import { fromHex as encodeRlp } from "ox/Rlp";
import { concatBytes } from "./bytes";
import { keccak256 } from "./hash";
import { decodeHex, type Hex, toHex } from "./hex";
import { integerToBytes } from "./integer";
import { type EcdsaSignature, recoverSigner } from "./signature";

const MAGIC = 0x05;

export interface Authorization {
  /** Zero stands for every chain. */
  readonly chainId: bigint;
  /** In lower case. The zero address clears the delegation. */
  readonly delegate: Hex;
  readonly nonce: bigint;
  readonly signature: EcdsaSignature;
}

/** The account that signed. ox's `Authorization` is not used, because it would bring a second copy of secp256k1. */
export function authorityOf({ chainId, delegate, nonce, signature }: Authorization): Hex | undefined {
  const item = (integer: bigint): Hex => (integer === 0n ? "0x" : toHex(integerToBytes(integer)));
  const fields = decodeHex(encodeRlp([item(chainId), delegate, item(nonce)]));
  return recoverSigner(keccak256(concatBytes([Uint8Array.of(MAGIC), fields])), signature);
}

/** The code that the account has once the authorization is applied. */
export function codeSetBy({ delegate }: Authorization): Hex {
  return BigInt(delegate) === 0n ? "0x" : `0xef0100${delegate.slice(2)}`;
}
