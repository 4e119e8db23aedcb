// Reads a signature that is given as an object, in the shapes that ethers, viem, web3.js and JSON-RPC use.
import { WORD_SIZE } from "../core/bytes";
import { toBytes } from "../core/hex";
import { bytesToInteger, parseInteger } from "../core/integer";
import type { Members } from "../core/objects";
import { splitVs } from "../core/signature";
import { librarySignatureOf } from ".";
import { toInteger } from "./values";

/** JSON-RPC writes a number with no leading zeros, so an r or an s may have fewer than 64 digits. */
const QUANTITY = /^0x[0-9a-fA-F]{1,64}$/;
/** The second word of a compact signature, as ERC-2098 and ethers 6, OpenZeppelin, and ethers 5 name it. */
const VS_NAMES = ["yParityAndS", "vs", "_vs"];

/** A member that cannot be read is undefined. */
type SignatureMembers = Record<"r" | "s" | "v", bigint | undefined>;

function integerOf(value: unknown): bigint | undefined {
  return typeof value === "string" && QUANTITY.test(value) ? parseInteger(value) : toInteger(value);
}

/** The value of an integer or of 32 bytes. */
function wordOf(value: unknown): bigint | undefined {
  const bytes = toBytes(value);
  return bytes?.length === WORD_SIZE ? bytesToInteger(bytes) : integerOf(value);
}

/** The name of the second word, if the object is a compact signature such as `{ r, vs }`. */
export function vsNameOf(value: Members): string | undefined {
  // ethers puts the compact word beside s and v. Those are what a contract is given, so they decide.
  if (value.s !== undefined || value.v !== undefined || value.yParity !== undefined) return undefined;
  return VS_NAMES.find((name) => value[name] !== undefined);
}

function compactMembers(r: unknown, givenVs: unknown): SignatureMembers {
  const vs = wordOf(givenVs);
  const isWord = vs !== undefined && BigInt.asUintN(256, vs) === vs;
  return { r: wordOf(r), ...(isWord ? splitVs(vs) : { s: undefined, v: undefined }) };
}

/** Reads `{ r, s, v }`, `{ r, s, yParity }` or a compact `{ r, vs }`. */
export function signatureMembers(value: Members): SignatureMembers {
  const members = librarySignatureOf(value) ?? value;
  const vsName = vsNameOf(members);
  if (vsName) return compactMembers(members.r, members[vsName]);
  return { r: wordOf(members.r), s: wordOf(members.s), v: integerOf(members.v ?? members.yParity) };
}
