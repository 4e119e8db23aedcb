export interface Options {
  /** `"hardhat"` makes `properHex(n)` count digits, and makes hex need its `0x`, as Hardhat's matchers do. */
  dialect?: Dialect | undefined;
}

export type Dialect = "hardhat";

/** A `Uint8Array`, a `Buffer`, or hex with an even number of digits. */
export type Bytes = string | Uint8Array | Typed;

/** An ethers `Typed`, which stands for its value. */
export interface Typed {
  readonly _typedSymbol: unknown;
}

/** A type as in Solidity, a parameter of a JSON ABI, or an ethers `ParamType`. */
export type AbiType = string | { readonly type: string };

/** A signature as in Solidity, an item of a JSON ABI, or an ethers `Fragment`. */
export type AbiItem = string | { readonly type: string; readonly inputs?: readonly unknown[] | undefined };

/** A `bigint`, a safe-integer `number`, an ethers 5 `BigNumber`, a `BN` or a whole bignumber.js value. */
export type Integer =
  | bigint
  | number
  | { readonly _hex: string }
  | { isNeg(): boolean; bitLength(): number }
  | { isInteger(): boolean; shiftedBy(places: number): unknown }
  | Typed;

/** An address, an address padded to 32 bytes, or a signer or contract of ethers, viem or web3.js. */
export type Account =
  | Bytes
  | { readonly address: string }
  | { readonly target: unknown }
  // ethers types a `Signer` with only this method, although each has an `address` too.
  | { getAddress(): Promise<string> }
  | { readonly account: { readonly address: string } | undefined }
  | { readonly options: { readonly address?: string | undefined } };

/** Wei as an integer, a decimal string or a `0x` string, or a number with a unit, such as `"1.5 ether"`. */
export type Amount = Integer | string;

/** EIP-712 data. `types` needs no `EIP712Domain`. */
export interface TypedData {
  domain?: object | undefined;
  types: Readonly<Record<string, readonly { readonly name: string; readonly type: string }[]>>;
  /** May be left out if exactly one struct in `types` is not a member of another. */
  primaryType?: string | undefined;
  message: object;
}

/** A matcher from `ethMatch`. The value that it stands for in an expected value becomes its subject. */
export type EthPredicate = (value: unknown) => boolean;

/** A matcher from `ethMatch` that takes no argument, and so works with or without `()`. */
export interface BareEthPredicate {
  (): EthPredicate;
  (value: unknown): boolean;
}

/** What `expect.extend()` takes. */
// biome-ignore lint/suspicious/noExplicitAny: each runner, and each of its versions, types these differently
export type ExtendMatchers = Record<string, (this: any, ...args: any[]) => { pass: boolean; message(): string }>;
