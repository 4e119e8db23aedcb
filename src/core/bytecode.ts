// Finds what solc puts into bytecode besides the program: the metadata trailer, and the slots for immutables.
// https://docs.soliditylang.org/en/latest/metadata.html#encoding-of-the-metadata-hash-in-the-bytecode
import { isZero, sameBytes, WORD_SIZE } from "./bytes";
import { hexDigits } from "./hex";

const PUSH1 = 0x60;
const PUSH32 = 0x7f;

/** The trailer is a CBOR map, and then the length of that map in two bytes. */
const TRAILER_LENGTH_SIZE = 2;
const MAX_TRAILER_ENTRIES = 3;
/** A CBOR map starts with this byte plus its number of entries. */
const CBOR_MAP = 0xa0;
/** A CBOR text of up to 23 bytes starts with this byte plus its length. */
const CBOR_SHORT_TEXT = 0x60;
/** A longer CBOR text starts with this byte, and its length is in the next byte. */
const CBOR_LONG_TEXT = 0x78;

// The entries of the map, as hex. Each key is CBOR text: 6469706673 is "ipfs", and 64736f6c63 is "solc".
const SOURCE_HASH_ENTRY = /^(646970667358221220|65627a7a723[01]5820).{64}/; // "ipfs", "bzzr0" or "bzzr1"
const EXPERIMENTAL_ENTRY = /^6c6578706572696d656e74616cf5/; // "experimental": true
const RELEASE_ENTRY = /^64736f6c6343.{6}/; // "solc": three bytes
const PRE_RELEASE_ENTRY = /^64736f6c63(6|7[0-8])/; // "solc": a text
const SOLC_KEY_SIZE = 5;

/** A source hash anywhere in the code. The "solc" key follows it, or the length of an old trailer. */
const EMBEDDED_SOURCE_HASH = /(?<=646970667358221220|65627a7a723[01]5820).{64}(?=64736f6c63|0029)/g;

/** `mstore(0x40, …)`, with which solc sets the free memory pointer. */
const SOLC_PREAMBLE = /^60..(80)?604052/;
const MAX_PREAMBLE_SIZE = 6;

/** The size of the map entry at the start of `cbor`, if it is one that solc writes. */
function entrySize(cbor: Uint8Array): number | undefined {
  const digits = hexDigits(cbor.subarray(0, 2 * WORD_SIZE));
  const fixedSize = SOURCE_HASH_ENTRY.exec(digits) ?? EXPERIMENTAL_ENTRY.exec(digits) ?? RELEASE_ENTRY.exec(digits);
  if (fixedSize) return fixedSize[0].length / 2;
  if (!PRE_RELEASE_ENTRY.test(digits)) return undefined;
  const [textHead, longLength] = cbor.subarray(SOLC_KEY_SIZE);
  const textSize = textHead === CBOR_LONG_TEXT ? 2 + longLength : 1 + (textHead - CBOR_SHORT_TEXT);
  return SOLC_KEY_SIZE + textSize;
}

/** The code without its metadata trailer. A trailer counts only if it has solc's entries and nothing else. */
export function withoutMetadata(code: Uint8Array): Uint8Array {
  const mapEnd = code.length - TRAILER_LENGTH_SIZE;
  const mapStart = mapEnd - (code[mapEnd] * 256 + code[mapEnd + 1]);
  // This is NaN if the length points outside the code.
  const entryCount = code[mapStart] - CBOR_MAP;
  const isMap = entryCount >= 1 && entryCount <= MAX_TRAILER_ENTRIES;
  if (!isMap) return code;
  let offset = mapStart + 1;
  for (let entry = 0; entry < entryCount; entry++) {
    const size = entrySize(code.subarray(offset, mapEnd));
    if (size === undefined) return code;
    offset += size;
  }
  return offset === mapEnd ? code.subarray(0, mapStart) : code;
}

/** True if the bytes start or end as solc's output does. */
export function isSolcBytecode(bytes: Uint8Array): boolean {
  const hasPreamble = SOLC_PREAMBLE.test(hexDigits(bytes.subarray(0, MAX_PREAMBLE_SIZE)));
  return hasPreamble || withoutMetadata(bytes).length < bytes.length;
}

/** True if two codes are equal but for source hashes inside them. A factory has one for each contract that it creates. */
export function equalButForSourceHashes(left: Uint8Array, right: Uint8Array): boolean {
  const withoutHashes = (code: Uint8Array): string => hexDigits(code).replace(EMBEDDED_SOURCE_HASH, "");
  return left.length === right.length && withoutHashes(left) === withoutHashes(right);
}

/**
 * Counts the `PUSH32` operands that are zero in `compiled` and have a value in `deployed`.
 * Returns 0 if the two codes differ in any other way.
 */
export function countImmutables(deployed: Uint8Array, compiled: Uint8Array): number {
  if (deployed.length !== compiled.length) return 0;
  let immutables = 0;
  let offset = 0;
  while (offset < compiled.length) {
    const opcode = compiled[offset];
    if (deployed[offset] !== opcode) return 0;
    const operandSize = opcode >= PUSH1 && opcode <= PUSH32 ? opcode - PUSH1 + 1 : 0;
    const [start, end] = [offset + 1, offset + 1 + operandSize];
    const operand = compiled.subarray(start, end);
    if (operandSize > 0 && !sameBytes(deployed.subarray(start, end), operand)) {
      if (operand.length !== WORD_SIZE || !isZero(operand)) return 0;
      immutables++;
    }
    offset = end;
  }
  return immutables;
}
