// Reads the integers of bn.js, which web3.js 1 uses, and of bignumber.js.
import { fromSignedHex, MAX_DECIMAL_LENGTH } from "../core/integer";
import type { Members } from "../core/objects";
import type { Library } from "./library";

interface Bn {
  toString(radix: number): string;
}

interface BigNumberJs {
  isInteger(): boolean;
  toFixed(): string;
}

/** `BN.wordSize`, by which bn.js itself recognises the numbers of its other copies. */
const BN_WORD_SIZE = 26;

function fromBn(value: Members): bigint | undefined {
  const isBn = (value.constructor as { wordSize?: unknown } | undefined)?.wordSize === BN_WORD_SIZE;
  return isBn ? fromSignedHex((value as Bn).toString(16)) : undefined;
}

function fromBigNumberJs(value: Members): bigint | undefined {
  if (!Object.hasOwn(value, "e") || value._isBigNumber !== true || typeof value.toFixed !== "function")
    return undefined;
  const number = value as unknown as BigNumberJs;
  // `e` is the decimal exponent. Without a limit on it, `toFixed` could build a string of a billion digits.
  return number.isInteger() && (value.e as number) < MAX_DECIMAL_LENGTH ? BigInt(number.toFixed()) : undefined;
}

export const bigNumbers = { integer: (value) => fromBn(value) ?? fromBigNumberJs(value) } satisfies Library;
