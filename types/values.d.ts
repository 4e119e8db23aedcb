export type { ErrorName, EventName, OptionalAfterRejects, Source } from "./sources.js";
export type { ErrorArguments, EventArguments, EventOptions, Events, EventsOptions, Revert } from "./transactions.js";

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

export type KeccakBits = 224 | 256 | 384 | 512;

export type KeccakEncoding = NonNullable<KeccakOptions["encoding"]>;

export type KeccakOptions = {
  /** The size of the hash in bits; 256 by default. */
  bits?: KeccakBits | undefined;
} & (
  | {
      /**
       * How the subject becomes the bytes to hash:
       * - `"text"`: as UTF-8;
       * - `"hex"`: as bytes;
       * - `"eip191"`: as a `personal_sign` message;
       * - `"eip712"`: as typed data, for its digest;
       * - `"eip712Domain"`: as a domain, for its separator;
       * - `"eip712Struct"`: as typed data, for its struct hash.
       */
      encoding?: "text" | "hex" | "eip191" | "eip712" | "eip712Domain" | "eip712Struct" | undefined;
      types?: undefined;
    }
  | {
      /** Encode the subject's values as `abi.encodePacked` or `abi.encode` does. */
      encoding: "packed" | "abi";
      /** The Solidity type of each value. */
      types: readonly AbiType[];
    }
);

export interface BytesOptions {
  /** Ignore the CBOR metadata that solc appends to bytecode. */
  ignoreMetadata?: boolean | undefined;
}

export interface IncludeOptions {
  /** The byte offset at which the part must start. A negative offset counts from the end. */
  at?: Integer | undefined;
}

export interface WeiOptions {
  /** The largest difference that still passes: an amount, or a percentage of the expected amount, such as `"0.5%"`. */
  within?: Amount | undefined;
  /** A token's decimals. An amount or a tolerance that is a decimal string is then in whole tokens. */
  decimals?: Integer | undefined;
}

export interface EthEqualOptions {
  /** Ignore members that the expected value leaves out, at any depth. Arrays still need all their items. */
  partial?: boolean | undefined;
}

/** EIP-712 data. `types` needs no `EIP712Domain`. */
export interface TypedData {
  domain?: object | undefined;
  types: Readonly<Record<string, readonly { readonly name: string; readonly type: string }[]>>;
  /** May be left out if exactly one struct in `types` is not a member of another. */
  primaryType?: string | undefined;
  message: object;
}

/** What was signed: a `personal_sign` message (a string is always text), a raw 32-byte hash, or EIP-712 data. */
export type Signed =
  | { message: string | Uint8Array | { raw: Bytes }; hash?: undefined; typedData?: undefined }
  | { hash: Bytes; message?: undefined; typedData?: undefined }
  | { typedData: TypedData; message?: undefined; hash?: undefined };

export interface MerkleTree {
  root: Bytes;
  /** The Solidity types of the leaf's values, which are then hashed as `StandardMerkleTree` does. */
  types?: readonly AbiType[] | undefined;
  /** Hash the values once, after `abi.encodePacked` or `abi.encode`. `StandardMerkleTree` hashes them twice. */
  encoding?: LeafEncoding | undefined;
}

export type LeafEncoding = "packed" | "abi";

/** A nonce for CREATE, or a salt (32 bytes or an integer) and the creation code or its hash for CREATE2. */
export type Creation =
  | { nonce: Integer | string; salt?: undefined; initCode?: undefined; initCodeHash?: undefined }
  | { salt: Bytes | Integer; initCode: Bytes; nonce?: undefined; initCodeHash?: undefined }
  | { salt: Bytes | Integer; initCodeHash: Bytes; nonce?: undefined; initCode?: undefined };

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
