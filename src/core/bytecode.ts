// What the Solidity compiler puts into bytecode besides the program.
import { isZero, sameBytes, WORD_SIZE } from "./bytes";
import { hexDigits } from "./hex";

const LENGTH_SIZE = 2;
const [PUSH1, PUSH32] = [0x60, 0x7f];
const CBOR_MAP = 0xa0;
const SHORT_TEXT = 0x60;
const LONGER_TEXT = 0x78;

/** The entries that solc writes in its CBOR map, as hex. The last has a pre-release's version, whose text follows. */
const ENTRIES = {
  hash: /^(646970667358221220|65627a7a723[01]5820).{64}/,
  experimental: /^6c6578706572696d656e74616cf5/,
  release: /^64736f6c6343.{6}/,
  preRelease: /^64736f6c63(?=6|7[0-8])/,
};
const INNER_HASH = /(?<=646970667358221220|65627a7a723[01]5820).{64}(?=64736f6c63|0029)/g;

function entrySize(cbor: Uint8Array): number | undefined {
  const digits = hexDigits(cbor.subarray(0, 2 * WORD_SIZE));
  const whole = ENTRIES.hash.exec(digits) ?? ENTRIES.experimental.exec(digits) ?? ENTRIES.release.exec(digits);
  if (whole) return whole[0].length / 2;
  const key = ENTRIES.preRelease.exec(digits)?.[0].length;
  if (key === undefined) return undefined;
  const [head, length] = cbor.subarray(key / 2);
  return key / 2 + (head === LONGER_TEXT ? 2 + length : 1 + head - SHORT_TEXT);
}

/** The code before its trailer: a CBOR map of solc's entries and nothing else, then the map's length. */
export function withoutMetadata(code: Uint8Array): Uint8Array {
  const end = code.length - LENGTH_SIZE;
  const start = end - (code[end] * 256 + code[end + 1]);
  const entries = code[start] - CBOR_MAP;
  if (!(entries >= 1 && entries <= 3)) return code;
  let at = start + 1;
  for (let entry = 0; entry < entries; entry++) at += entrySize(code.subarray(at, end)) ?? Infinity;
  return at === end ? code.subarray(0, start) : code;
}

/** Whether two codes differ only in the metadata hashes inside them, as those of the contracts that a factory creates. */
export function differInInnerMetadata(left: Uint8Array, right: Uint8Array): boolean {
  const masked = (code: Uint8Array): string => hexDigits(code).replace(INNER_HASH, "");
  return left.length === right.length && !sameBytes(left, right) && masked(left) === masked(right);
}

/** In how many `PUSH32` operands `deployed` has a value where `compiled` has zeros, if the two differ in no other way. */
export function countImmutables(deployed: Uint8Array, compiled: Uint8Array): number {
  if (deployed.length !== compiled.length) return 0;
  let immutables = 0;
  for (let at = 0; at < compiled.length; ) {
    const opcode = compiled[at];
    if (deployed[at++] !== opcode) return 0;
    if (opcode < PUSH1 || opcode > PUSH32) continue;
    const end = at + opcode - PUSH1 + 1;
    if (!sameBytes(deployed.subarray(at, end), compiled.subarray(at, end))) {
      if (opcode !== PUSH32 || end > compiled.length || !isZero(compiled.subarray(at, end))) return 0;
      immutables++;
    }
    at = end;
  }
  return immutables;
}
