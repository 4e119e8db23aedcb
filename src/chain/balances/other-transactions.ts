// What the other transactions of a shared block changed. Each answer is fetched once, when it is first needed.
import type { Hex } from "../../core/hex";
import type { Mined } from "../block";
import { mergeStates, type State, type StateDiff } from "./state";
import { fetchBlockDiffs, fetchStateDiff } from "./state-diff";
import { sharedBlockMisuse } from "./two-blocks";

export interface OtherTransactions {
  /** Whether `applyEarlier` costs no more than one request, however large the block is. */
  isEarlierCheap(): Promise<boolean>;
  /** Overrides that turn the state of the block before into the state just before the transaction. */
  applyEarlier(): Promise<State>;
  /** Overrides that turn the state of the transaction's block into the state just after the transaction. */
  undoLater(): Promise<State>;
}

export function once<Value>(fetch: () => Promise<Value>): () => Promise<Value> {
  let fetched: Promise<Value> | undefined;
  return () => (fetched ??= fetch());
}

export function otherTransactionsOf(mined: Mined): OtherTransactions {
  const { node, earlier, later } = mined;
  const blockDiffs = once(() => fetchBlockDiffs(mined));

  async function diffsOf(hashes: readonly Hex[], firstIndex: number): Promise<StateDiff[]> {
    const all = hashes.length > 0 && (await blockDiffs());
    if (all) return all.slice(firstIndex, firstIndex + hashes.length);
    const diffs: StateDiff[] = [];
    for (const hash of hashes) {
      const diff = await fetchStateDiff(node, hash);
      if (!diff) throw sharedBlockMisuse(mined);
      diffs.push(diff);
    }
    return diffs;
  }

  return {
    isEarlierCheap: async () => earlier.length <= 1 || (await blockDiffs()) !== undefined,
    applyEarlier: once(async () => mergeStates((await diffsOf(earlier, 0)).map(({ after }) => after))),
    undoLater: once(async () => {
      const diffs = await diffsOf(later, earlier.length + 1);
      return mergeStates(diffs.map(({ before }) => before).reverse());
    }),
  };
}
