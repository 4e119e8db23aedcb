// A part of the chain's state, in the form of `eth_call`'s state overrides.
import { quantityOf } from "../../clients/receipt";
import { WORD_SIZE } from "../../core/bytes";
import type { Hex } from "../../core/hex";
import type { Members } from "../../core/objects";
import { type ChainNode, malformedAnswer } from "../node";

export interface AccountState {
  balance?: Hex;
  code?: unknown;
  /** Storage values by slot, both as 32 bytes of lower-case hex. */
  stateDiff: Members;
}

/** By lower-case address. */
export type State = Record<string, AccountState>;

/** What one transaction changed: the old values, and the new ones. */
export interface StateDiff {
  readonly before: State;
  readonly after: State;
}

export const toWord = (value: bigint): Hex => `0x${value.toString(16).padStart(2 * WORD_SIZE, "0")}`;

/** The entry of an account, which is added if the state has none. */
export function accountIn(state: State, address: string): AccountState {
  state[address] ??= { stateDiff: {} };
  return state[address];
}

/** Where two states have a value for the same thing, the later state wins. */
export function mergeStates(states: readonly State[]): State {
  const merged: State = {};
  for (const [address, { stateDiff, ...fields }] of states.flatMap((state) => Object.entries(state))) {
    const account = Object.assign(accountIn(merged, address), fields);
    Object.assign(account.stateDiff, stateDiff);
  }
  return merged;
}

export async function fetchStorage(node: ChainNode, address: Hex, slot: Hex, blockTag: Hex): Promise<Hex> {
  const answer = await node.ask("eth_getStorageAt", address, slot, blockTag);
  // Ganache gives "0x" for zero.
  const value = answer === "0x" ? 0n : quantityOf(answer);
  if (value === undefined) throw malformedAnswer("eth_getStorageAt", answer, "a storage value");
  return toWord(value);
}
