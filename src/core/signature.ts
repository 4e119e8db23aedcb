import { WORD_SIZE } from "./bytes";
import { isXOfPoint, recoverAddress, recovererFor } from "./curve";
import { type Hex, hexDigits } from "./hex";
import { bytesToInteger } from "./integer";
import { CURVE_ORDER, isScalar } from "./private-key";

export const SIGNATURE_SIZE = 65;
export const COMPACT_SIZE = 64;

export interface EcdsaSignature {
  readonly r: bigint;
  readonly s: bigint;
  readonly v: bigint;
  /** It came in the 64 bytes of ERC-2098. */
  readonly isCompact: boolean;
}

/** What leaves no key to recover. */
export type FatalFault = "rOutOfRange" | "rOffCurve" | "sOutOfRange" | "unknownV";
/** What `ecrecover` or a wallet may put up with, but OpenZeppelin's `ECDSA.recover` does not. */
export type FormFault = "compact" | "highS" | "parityAsV" | "chainInV";

/** EIP-155 puts the chain id in v: 35 + 2 × chain id + parity. */
export const FIRST_EIP_155_V = 35n;

function yParityOf(v: bigint): number | undefined {
  if (v >= FIRST_EIP_155_V) return Number((v - FIRST_EIP_155_V) % 2n);
  if (v === 27n || v === 28n) return Number(v - 27n);
  return v === 0n || v === 1n ? Number(v) : undefined;
}

/** Safe adds 4 to the v of a signature that has the EIP-191 prefix. */
export const isSafeV = (v: bigint): boolean => v === 31n || v === 32n;

/** ERC-6492 wraps the signature of a contract that is not deployed yet, and ends it with a word of 0x6492. */
export function isWrapped(bytes: Uint8Array): boolean {
  return bytes.length > WORD_SIZE && hexDigits(bytes.subarray(-WORD_SIZE)) === "6492".repeat(16);
}

/** Splits 65 or 64 bytes, whatever the values are. */
export function splitSignature(bytes: Uint8Array): EcdsaSignature | undefined {
  if (bytes.length !== SIGNATURE_SIZE && bytes.length !== COMPACT_SIZE) return undefined;
  const r = bytesToInteger(bytes.subarray(0, WORD_SIZE));
  const s = bytesToInteger(bytes.subarray(WORD_SIZE, COMPACT_SIZE));
  if (bytes.length === SIGNATURE_SIZE) return { r, s, v: BigInt(bytes[COMPACT_SIZE]), isCompact: false };
  return { r, s: BigInt.asUintN(255, s), v: 27n + (s >> 255n), isCompact: true };
}

export function fatalFaults({ r, s, v }: EcdsaSignature): FatalFault[] {
  const faults: FatalFault[] = [];
  if (!isScalar(r)) faults.push("rOutOfRange");
  else if (!isXOfPoint(r)) faults.push("rOffCurve");
  if (!isScalar(s)) faults.push("sOutOfRange");
  if (yParityOf(v) === undefined) faults.push("unknownV");
  return faults;
}

export function formFaults({ s, v, isCompact }: EcdsaSignature): FormFault[] {
  const faults: FormFault[] = [];
  if (isCompact) faults.push("compact");
  if (isScalar(s) && s > CURVE_ORDER / 2n) faults.push("highS");
  if (v === 0n || v === 1n) faults.push("parityAsV");
  if (v >= FIRST_EIP_155_V) faults.push("chainInV");
  return faults;
}

export function recoverSigner(digest: Uint8Array, { r, s, v }: EcdsaSignature): Hex | undefined {
  const yParity = yParityOf(v);
  return yParity !== undefined && isScalar(r) && isScalar(s) ? recoverAddress(digest, r, s, yParity) : undefined;
}

/** Who signed, for each of many digests. The signature has no fatal fault. */
export function signersOf({ r, s, v }: EcdsaSignature): (digest: Uint8Array) => Hex | undefined {
  return recovererFor(r, s, yParityOf(v) as number);
}
