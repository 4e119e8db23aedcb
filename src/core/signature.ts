import { WORD_SIZE } from "./bytes";
import { isXOfPoint, recoverAddress } from "./curve";
import { decodeHex, type Hex, isPrefixedHex, toBytes } from "./hex";
import { bytesToInteger, toInteger } from "./integer";
import { isRecord, type Members } from "./objects";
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
export type FormFault = "compact" | "highS" | "parityAsV";

const Y_PARITY_BY_V: ReadonlyMap<bigint, number> = new Map([
  [0n, 0],
  [1n, 1],
  [27n, 0],
  [28n, 1],
]);

function fromBytes(bytes: Uint8Array): EcdsaSignature | undefined {
  if (bytes.length !== SIGNATURE_SIZE && bytes.length !== COMPACT_SIZE) return undefined;
  const r = bytesToInteger(bytes.subarray(0, WORD_SIZE));
  const s = bytesToInteger(bytes.subarray(WORD_SIZE, COMPACT_SIZE));
  if (bytes.length === SIGNATURE_SIZE) return { r, s, v: BigInt(bytes[COMPACT_SIZE]), isCompact: false };
  return { r, s: BigInt.asUintN(255, s), v: 27n + (s >> 255n), isCompact: true };
}

function wordValue(value: unknown): bigint | undefined {
  const bytes = toBytes(value);
  return bytes?.length === WORD_SIZE ? bytesToInteger(bytes) : toInteger(value);
}

/** The members of `{ r, s, v }`, each undefined if it cannot be read. */
export function signatureMembers(value: Members): Record<"r" | "s" | "v", bigint | undefined> {
  // viem may give only yParity, and web3.js gives v in hex.
  const v = value.v ?? value.yParity;
  return {
    r: wordValue(value.r),
    // On an ethers Signature, `s` throws when it is high, and `_s` does not.
    s: wordValue(value._s ?? value.s),
    v: isPrefixedHex(v) ? bytesToInteger(decodeHex(v)) : toInteger(v),
  };
}

/** Splits 65 bytes, 64 bytes or `{ r, s, v }`, whatever the values are. */
export function toSignature(value: unknown): EcdsaSignature | undefined {
  const bytes = toBytes(value);
  if (bytes) return fromBytes(bytes);
  if (!isRecord(value)) return undefined;
  const { r, s, v } = signatureMembers(value);
  return r === undefined || s === undefined || v === undefined ? undefined : { r, s, v, isCompact: false };
}

export function fatalFaults({ r, s, v }: EcdsaSignature): FatalFault[] {
  const faults: FatalFault[] = [];
  if (!isScalar(r)) faults.push("rOutOfRange");
  else if (!isXOfPoint(r)) faults.push("rOffCurve");
  if (!isScalar(s)) faults.push("sOutOfRange");
  if (!Y_PARITY_BY_V.has(v)) faults.push("unknownV");
  return faults;
}

export function formFaults({ s, v, isCompact }: EcdsaSignature): FormFault[] {
  const faults: FormFault[] = [];
  if (isCompact) faults.push("compact");
  if (isScalar(s) && s > CURVE_ORDER / 2n) faults.push("highS");
  if (v === 0n || v === 1n) faults.push("parityAsV");
  return faults;
}

export function recoverSigner(digest: Uint8Array, { r, s, v }: EcdsaSignature): Hex | undefined {
  const yParity = Y_PARITY_BY_V.get(v);
  return yParity !== undefined && isScalar(r) && isScalar(s) ? recoverAddress(digest, r, s, yParity) : undefined;
}
