// ECDSA signatures: their encodings, what can be wrong with one, and who signed.
import { WORD_SIZE } from "./bytes";
import { isXOnCurve, prepareRecovery, recoverAddress } from "./curve";
import { type Hex, hexDigits } from "./hex";
import { bytesToInteger } from "./integer";
import { CURVE_ORDER, isScalar } from "./private-key";

/** r, s and v. */
export const SIGNATURE_SIZE = 65;
/** r and vs, as in ERC-2098. */
const COMPACT_SIZE = 64;
const ERC_6492_SUFFIX = "6492".repeat(16);

/** EIP-155 puts the chain id in v: 35 + 2 × chain id + y parity. */
export const FIRST_EIP_155_V = 35n;

export interface EcdsaSignature {
  readonly r: bigint;
  readonly s: bigint;
  readonly v: bigint;
  /** True if the signature was given as the 64 bytes of ERC-2098. */
  readonly isCompactBytes?: boolean;
}

/** A fault that leaves no signer to recover. */
export type RecoveryFault = "rOutOfRange" | "rOffCurve" | "sOutOfRange" | "unknownV";
/** A fault that still leaves a signer to recover, but that OpenZeppelin's `ECDSA.recover` rejects. */
export type EncodingFault = "compactBytes" | "highS" | "parityAsV" | "chainIdInV";

function yParityOf(v: bigint): number | undefined {
  if (v >= FIRST_EIP_155_V) return Number((v - FIRST_EIP_155_V) % 2n);
  if (v === 27n || v === 28n) return Number(v - 27n);
  return v === 0n || v === 1n ? Number(v) : undefined;
}

/** The chain id in a v of 35 or more. */
export function chainIdOfV(v: bigint): bigint {
  return (v - FIRST_EIP_155_V) / 2n;
}

/** Safe (the multisig) adds 4 to v when the signed message has the EIP-191 prefix. */
export function isSafeEthSignV(v: bigint): boolean {
  return v === 31n || v === 32n;
}

/** ERC-6492 wraps the signature of a contract account that is not deployed yet, and appends a fixed word. */
export function isErc6492Signature(bytes: Uint8Array): boolean {
  return bytes.length > WORD_SIZE && hexDigits(bytes.subarray(-WORD_SIZE)) === ERC_6492_SUFFIX;
}

/** ERC-2098 stores the y parity in the top bit of s. It calls that word `yParityAndS`, and OpenZeppelin calls it `vs`. */
export function splitVs(vs: bigint): { s: bigint; v: bigint } {
  return { s: BigInt.asUintN(255, vs), v: 27n + (vs >> 255n) };
}

/** Splits 65 or 64 bytes into r, s and v, without checking their values. Returns undefined for any other size. */
export function splitSignature(bytes: Uint8Array): EcdsaSignature | undefined {
  if (bytes.length !== SIGNATURE_SIZE && bytes.length !== COMPACT_SIZE) return undefined;
  const r = bytesToInteger(bytes.subarray(0, WORD_SIZE));
  const secondWord = bytesToInteger(bytes.subarray(WORD_SIZE, 2 * WORD_SIZE));
  if (bytes.length === COMPACT_SIZE) return { r, ...splitVs(secondWord), isCompactBytes: true };
  return { r, s: secondWord, v: BigInt(bytes[2 * WORD_SIZE]) };
}

export function recoveryFaults({ r, s, v }: EcdsaSignature): RecoveryFault[] {
  const faults: RecoveryFault[] = [];
  if (!isScalar(r)) faults.push("rOutOfRange");
  else if (!isXOnCurve(r)) faults.push("rOffCurve");
  if (!isScalar(s)) faults.push("sOutOfRange");
  if (yParityOf(v) === undefined) faults.push("unknownV");
  return faults;
}

export function encodingFaults({ s, v, isCompactBytes }: EcdsaSignature): EncodingFault[] {
  const faults: EncodingFault[] = [];
  if (isCompactBytes) faults.push("compactBytes");
  if (isScalar(s) && s > CURVE_ORDER / 2n) faults.push("highS");
  if (v === 0n || v === 1n) faults.push("parityAsV");
  if (v >= FIRST_EIP_155_V) faults.push("chainIdInV");
  return faults;
}

/** The address that signed the digest, or undefined if none can be recovered. */
export function recoverSigner(digest: Uint8Array, { r, s, v }: EcdsaSignature): Hex | undefined {
  const yParity = yParityOf(v);
  return yParity === undefined ? undefined : recoverAddress(digest, r, s, yParity);
}

/** Like `recoverSigner`, for trying one signature against many digests. The signature must have no recovery fault. */
export function prepareSignerRecovery({ r, s, v }: EcdsaSignature): (digest: Uint8Array) => Hex | undefined {
  return prepareRecovery(r, s, yParityOf(v) as number);
}
