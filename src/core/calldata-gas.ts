// What a transaction pays for its calldata. Under EIP-7623 it pays at least a floor, however little it executes.

export const BASE_GAS = 21_000n;
const GAS_PER_TOKEN = 4n;
const FLOOR_PER_TOKEN = 10n;
/** EIP-7623 charges at most 40 for a byte. This bound leaves room for a fork that raises the floor. */
const HIGHEST_FLOOR_PER_BYTE = 64n;

export interface CalldataGas {
  /** What is charged before the execution starts, for a call without an access list. */
  readonly intrinsic: bigint;
  /** The least that the transaction pays under EIP-7623. */
  readonly floor: bigint;
  /** An upper bound for the floor, on this fork or a later one. */
  readonly highestFloor: bigint;
}

export function calldataGasOf(calldata: Uint8Array): CalldataGas {
  // A zero byte is one token, and any other byte is four.
  const tokens = BigInt(calldata.reduce((sum, byte) => sum + (byte === 0 ? 1 : 4), 0));
  return {
    intrinsic: BASE_GAS + GAS_PER_TOKEN * tokens,
    floor: BASE_GAS + FLOOR_PER_TOKEN * tokens,
    highestFloor: BASE_GAS + HIGHEST_FLOOR_PER_BYTE * BigInt(calldata.length),
  };
}
