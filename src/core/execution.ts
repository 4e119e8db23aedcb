// The results of calls and transactions: logs, receipts, reverts and halts.
import type { Hex } from "./hex";
import { isObject } from "./objects";

/** A log as the client or the test gave it. Its fields have not been validated. */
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
  /** Missing for a deployment. */
  readonly to?: Hex;
  /** True for an EIP-7702 transaction. */
  readonly hasAuthorizations?: boolean;
  readonly blockHash?: Hex;
  readonly blockNumber?: bigint;
  /** The contract that a successful deployment created, in the client's letter case. */
  readonly contractAddress?: Hex;
  readonly gasUsed?: bigint;
  readonly gasPrice?: bigint;
  /** The whole fee, with any blob and L1 fee. Missing if the receipt lacks a part of it. */
  readonly fee?: bigint;
}

/** Why the EVM stopped. `other` is any other EVM error, such as a bad jump. `unknown` means that the node does not say. */
export type Halt = "outOfGas" | "invalidOpcode" | "staticWrite" | "other" | "unknown";

export type Failure =
  | {
      readonly status: "reverted";
      /** The revert data. Missing if neither the client nor the node gave it. */
      readonly data?: Uint8Array;
      /** True if the data comes from an `eth_call` on the previous block, and not from the transaction itself. */
      readonly isReplay?: boolean;
      /** Hardhat's own explanation, such as "function selector was not recognized". */
      readonly remark?: string;
      /** What happened, if `data` is missing. A sentence that is safe to print. */
      readonly cause?: string;
      /** Why `data` is missing, in full sentences that are safe to print. */
      readonly whyUnknown?: string;
    }
  | {
      readonly status: "halted";
      readonly halt: Halt;
      /** Why `halt` is "unknown", in full sentences that are safe to print. */
      readonly whyUnknown?: string;
    };

/** An EIP-7702 authorization whose delegation the account did not get. */
export interface SkippedAuthorization {
  readonly account: Hex;
  readonly isSender: boolean;
  /** True if the transaction calls this account. */
  readonly isCalled: boolean;
  readonly nonce: bigint;
  /** Missing if the node cannot tell. */
  readonly neededNonce?: bigint;
  /** The chain that it was signed for, if that is not the transaction's. */
  readonly otherChainId?: bigint;
}

/** The members besides `status` come from the node, which is asked only if the transaction has no logs. */
export interface Success {
  readonly status: "success";
  /** The address that the calldata went to, if it has no code. */
  readonly noCodeAt?: Hex;
  readonly skipped?: readonly SkippedAuthorization[];
}

/** How a call or a transaction ended. `failed` comes from a receipt alone, which cannot tell a revert from a halt. */
export type Ending = Failure | Success | { readonly status: "returned" | "failed" };

/** The key of an outcome's `Ending`. An imported and a required copy of this package share it. */
export const ENDING: unique symbol = Symbol.for("eth-matchers.ending");

/** True for what `outcomeOf` gives. */
export const isOutcome = (value: unknown): boolean => isObject(value) && Object.hasOwn(value, ENDING);

/** True for `{ ...outcome }` of a failure. The copy has the status, but none of the hidden members that matchers read. */
export function isCopyOfFailedOutcome(value: unknown): boolean {
  if (!isObject(value) || isOutcome(value) || (value.status !== "reverted" && value.status !== "halted")) return false;
  return Object.keys(value).every((key) => key === "status" || key === "revertData");
}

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
