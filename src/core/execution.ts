import type { Hex } from "./hex";

/** A log as it was handed over. Its parts are not known to be well formed. */
export interface Log {
  readonly address: unknown;
  readonly topics: readonly unknown[];
  readonly data: unknown;
}

export interface Receipt {
  readonly isSuccess: boolean;
  readonly logs: readonly unknown[];
  readonly hash?: Hex;
  readonly from?: Hex;
  readonly blockHash?: Hex;
  readonly blockNumber?: bigint;
  readonly contractAddress?: Hex;
  readonly gasUsed?: bigint;
  /** All that the sender paid, if the receipt tells. */
  readonly fee?: bigint;
}

/** `other` is any further fault of the EVM, and `unknown` one that the node does not name. */
export type Halt = "outOfGas" | "invalidOpcode" | "other" | "unknown";

export type Failure =
  | { readonly status: "reverted"; readonly data?: Uint8Array; readonly isReplay?: boolean; readonly remark?: string }
  | { readonly status: "halted"; readonly halt: Halt };

/** How a call or a transaction ended. `failed` is all that a receipt says of a revert or a halt. */
export type Ending = Failure | { readonly status: "success" | "returned" | "failed" };

/** The key of an outcome's `Ending`. An imported and a required copy of this package share it. */
export const ENDING: unique symbol = Symbol.for("eth-matchers.ending");

/** A name that the test gave to an account, a contract or an ABI. Labels serve messages, and never decide a verdict. */
export interface Label {
  readonly name: string;
  /** In lower case. */
  readonly address?: Hex;
  readonly abi?: readonly unknown[];
}

/** The key of an outcome's labels. */
export const LABELS: unique symbol = Symbol.for("eth-matchers.labels");

export const NO_BYTES: Uint8Array = new Uint8Array();
