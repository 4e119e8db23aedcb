export interface Options {
  /** `"hardhat"` makes `properHex(n)` count digits, and makes hex need its `0x`, as Hardhat's matchers do. */
  dialect?: "hardhat" | undefined;
}

/** A `Uint8Array`, a `Buffer`, or hex with an even number of digits. */
export type Bytes = string | Uint8Array;

/** A `bigint`, a safe-integer `number`, an ethers 5 `BigNumber` or a `BN`. */
export type Integer = bigint | number | { readonly _hex: string } | { isNeg(): boolean; bitLength(): number };

export type KeccakOptions = {
  /** Hash the subject as UTF-8 text or as bytes, whatever it looks like. */
  encoding?: "text" | "hex" | undefined;
};

/** What `expect.extend()` takes. */
// biome-ignore lint/suspicious/noExplicitAny: each runner, and each of its versions, types these differently
export type ExtendMatchers = Record<string, (this: any, ...args: any[]) => { pass: boolean; message(): string }>;
