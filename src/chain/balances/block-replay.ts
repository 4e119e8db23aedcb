// What the earlier transactions of a block changed, from one request. Anvil has this method, and Hardhat does not.
// `debug_traceBlockByHash` is no substitute: on Anvil, it replays the block once for each transaction.
import { isRecord, type Members } from "../../core/objects";
import type { Mined } from "../block";
import { accountIn, type State, toWord } from "./state";

const fieldsOf = (value: unknown): Members => (isRecord(value) ? value : {});

/**
 * The value after a change in Parity's `stateDiff` format, or nothing if the value did not change.
 * A change is "=" (none), `{ "+": value }` (created), `{ "-": value }` (removed) or `{ "*": { from, to } }` (altered).
 */
function valueAfter(change: unknown, empty: string): unknown {
  const { "+": added, "-": removed, "*": altered } = fieldsOf(change);
  return removed ? empty : (added ?? fieldsOf(altered).to);
}

function applyChanges(state: State, stateDiff: Members): void {
  for (const [address, changes] of Object.entries(stateDiff)) {
    const account = accountIn(state, address.toLowerCase());
    const { balance, code, storage } = fieldsOf(changes);
    const fields = { balance: valueAfter(balance, "0x0"), code: valueAfter(code, "0x") };
    Object.assign(account, Object.fromEntries(Object.entries(fields).filter(([, value]) => value)));
    for (const [slot, change] of Object.entries(fieldsOf(storage))) {
      const value = valueAfter(change, toWord(0n));
      if (value) account.stateDiff[slot] = value;
    }
  }
}

/** Overrides that turn the state of the block before into the state just before the transaction, if the node has them. */
export async function replayEarlierTransactions({ node, blockTag, earlier }: Mined): Promise<State | undefined> {
  const answer = await node.attempt("trace_replayBlockTransactions", blockTag, ["stateDiff"]);
  if (!("result" in answer) || !Array.isArray(answer.result)) return undefined;
  const state: State = {};
  for (const [index, hash] of earlier.entries()) {
    const { transactionHash, stateDiff } = fieldsOf(answer.result[index]);
    if (transactionHash !== hash || !isRecord(stateDiff)) return undefined;
    applyChanges(state, stateDiff);
  }
  return state;
}
