// Decodes ABI data strictly: only the layout that `abi.encode` writes is accepted.
// ox's own decoder accepts dirty padding, any offset and leftover bytes, and is slow on deeply nested types. So this
// file finds each word and checks it, and ox decodes the word. Each byte is read once, whatever a length claims.
import { type AbiValue, decodeWord } from "../core/abi/coding";
import { type AbiType, type ArrayType, childType, headSize, type LeafType, type TupleType } from "../core/abi/type";
import { ADDRESS_SIZE } from "../core/address";
import { isZero, textOf, WORD_SIZE } from "../core/bytes";
import { toHex } from "../core/hex";
import { bytesToInteger } from "../core/integer";
import { Path } from "../report/path";
import { count } from "../report/text";
import { pathInto } from "./abi-path";

// Not an Error: a search through logs meets many faults, and a stack trace would be most of the cost.
class LayoutFault {
  constructor(readonly reasons: string[]) {}
}

function hasCleanPadding(type: LeafType, word: Uint8Array): boolean {
  if (type.kind === "fixedBytes") return isZero(word.subarray(type.size));
  if (type.kind === "bool") return bytesToInteger(word) <= 1n;
  if (type.kind !== "integer") return isZero(word.subarray(0, WORD_SIZE - ADDRESS_SIZE));
  const padding = word.subarray(0, WORD_SIZE - type.bits / 8);
  const isNegative = type.signed && word[padding.length] >= 0x80;
  return padding.every((byte) => byte === (isNegative ? 0xff : 0));
}

/** Each `decode…` method reads the value that starts at byte `at`, adds it to `into`, and returns where it ends. */
class StrictDecoder {
  constructor(
    private readonly data: Uint8Array,
    private readonly mayLackFinalPadding: boolean,
  ) {}

  decodeItems(type: ArrayType | TupleType, length: number, at: number, path: Path, into: AbiValue[]): number {
    const items: AbiValue[] = [];
    into.push(items);
    const headLength =
      type.kind === "array"
        ? length * headSize(type.element)
        : type.members.reduce((sum, member) => sum + headSize(member.type), 0);
    // Each item has a place in the head. A dynamic item has only its offset there, and its content in the tail.
    let head = at;
    let tail = at + headLength;
    for (let index = 0; index < length; index++) {
      const [child, place] = [childType(type, index), pathInto(type, index, path)];
      if (child.staticSize === undefined) {
        const offset = bytesToInteger(this.wordAt(head, place));
        if (Number(offset) !== tail - at) {
          throw new LayoutFault([
            `The offset of ${place}, at byte ${head}, is ${offset}; abi.encode writes ${tail - at}.`,
          ]);
        }
        tail = this.decodeValue(child, tail, place, items);
      } else {
        this.decodeValue(child, head, place, items);
      }
      head += headSize(child);
    }
    return tail;
  }

  private decodeValue(type: AbiType, at: number, path: Path, into: AbiValue[]): number {
    if (type.kind === "tuple") return this.decodeItems(type, type.members.length, at, path, into);
    if (type.kind === "array") {
      if (type.length) return this.decodeItems(type, type.length, at, path, into);
      return this.decodeItems(type, this.lengthAt(at, headSize(type.element), path), at + WORD_SIZE, path, into);
    }
    if (type.staticSize === undefined) return this.decodeBytesOrString(type, at, path, into);
    const word = this.wordAt(at, path);
    if (hasCleanPadding(type, word)) {
      into.push(decodeWord(type, word));
      return at + WORD_SIZE;
    }
    const shown = path.isSecret() ? [] : [`  ${toHex(word)}`];
    throw new LayoutFault([
      `The word of ${path}, at byte ${at}, is no ${type.canonical}: it has dirty padding.`,
      ...shown,
    ]);
  }

  private decodeBytesOrString(type: LeafType, at: number, path: Path, into: AbiValue[]): number {
    const length = this.lengthAt(at, 1, path);
    const paddedEnd = at + WORD_SIZE + Math.ceil(length / WORD_SIZE) * WORD_SIZE;
    const end = this.mayLackFinalPadding ? Math.min(paddedEnd, this.data.length) : paddedEnd;
    this.requireBytesUpTo(end, path);
    const bytes = this.data.subarray(at + WORD_SIZE, at + WORD_SIZE + length);
    into.push(type.kind === "string" ? (textOf(bytes) ?? bytes) : toHex(bytes));
    if (isZero(this.data.subarray(at + WORD_SIZE + length, end))) return end;
    throw new LayoutFault([`The padding after ${path}, from byte ${at + WORD_SIZE + length}, is dirty.`]);
  }

  /** Reads the length of an array, `bytes` or `string`, and checks that the rest of the data can hold it. */
  private lengthAt(at: number, itemSize: number, path: Path): number {
    const length = bytesToInteger(this.wordAt(at, path));
    const left = this.data.length - at - WORD_SIZE;
    if (Number(length) * itemSize > left) {
      throw new LayoutFault([
        `The length of ${path}, at byte ${at}, is ${length}: too long for the ${count(left, "byte")} left.`,
      ]);
    }
    return Number(length);
  }

  private wordAt(at: number, path: Path): Uint8Array {
    this.requireBytesUpTo(at + WORD_SIZE, path);
    return this.data.subarray(at, at + WORD_SIZE);
  }

  private requireBytesUpTo(end: number, path: Path): void {
    if (end > this.data.length) {
      throw new LayoutFault([`Bytes are missing: the data has ${this.data.length}, and ${path} needs ${end}.`]);
    }
  }
}

export type Decoded = { values: AbiValue[]; fault?: undefined } | { values?: undefined; fault: string[] };

/** How data may end: right after the content of its last `string` or `bytes`, or with further bytes. */
type LooseEnd = "unpadded" | "suffixed";

/** The values in `data` from byte `start` on, or why the data is not an encoding of these types. */
export function readAbiData(type: TupleType, data: Uint8Array, start: number, mayBe?: LooseEnd): Decoded {
  try {
    const found: AbiValue[][] = [];
    const decoder = new StrictDecoder(data, mayBe === "unpadded");
    const end = decoder.decodeItems(type, type.members.length, start, Path.ROOT, found);
    if (end === data.length || mayBe === "suffixed") return { values: found[0] };
    return { fault: [`It has ${count(data.length - end, "byte")} left over, from byte ${end}.`] };
  } catch (thrown) {
    if (thrown instanceof LayoutFault) return { fault: thrown.reasons };
    throw thrown;
  }
}
