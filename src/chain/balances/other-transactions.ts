// What the other transactions of a shared block changed. Each answer is fetched once, when it is first needed.
import type { Hex } from "../../core/hex";
import type { Mined } from "../block";
import { replayEarlierTransactions } from "./block-replay";
import { mergeStates, type State, type StateDiff } from "./state";
import { fetchStateDiff, fetchTouchedSlots } from "./state-diff";
import { sharedBlockMisuse } from "./two-blocks";

export interface OtherTransactions {
  /** Overrides that turn the state of the block before into the state just before the transaction. */
  applyEarlier(): Promise<State>;
  /** The same from a single request, on a node that can replay a block. */
  replayEarlier(): Promise<State | undefined>;
  /** Overrides that turn the state of the transaction's block into the state just after the transaction. */
  undoLater(): Promise<State>;
  /** What the earlier transactions left in the slots that this one touched. This takes a single trace. */
  touchedSlots(): Promise<State>;
}

export function once<Value>(fetch: () => Promise<Value>): () => Promise<Value> {
  let fetched: Promise<Value> | undefined;
  return () => (fetched ??= fetch());
}

async function fetchDiffs(mined: Mined, hashes: readonly Hex[]): Promise<StateDiff[]> {
  const diffs: StateDiff[] = [];
  for (const hash of hashes) {
    const diff = await fetchStateDiff(mined.node, hash);
    if (!diff) throw sharedBlockMisuse(mined);
    diffs.push(diff);
  }
  return diffs;
}

export function otherTransactionsOf(mined: Mined): OtherTransactions {
  const { earlier, later } = mined;
  return {
    applyEarlier: once(async () => mergeStates((await fetchDiffs(mined, earlier)).map(({ after }) => after))),
    replayEarlier: once(() => replayEarlierTransactions(mined)),
    undoLater: once(async () => mergeStates((await fetchDiffs(mined, later.toReversed())).map(({ before }) => before))),
    touchedSlots: once(() => fetchTouchedSlots(mined)),
  };
}
