// What a transaction changed, from the node's `prestateTracer`.
import { innermostMessage } from "../../clients/error";
import { quantityOf } from "../../clients/receipt";
import type { Hex } from "../../core/hex";
import { hasOnlyDefaultTracer } from "../../core/node-messages";
import { isRecord, type Members } from "../../core/objects";
import { toQuantity } from "../../core/word";
import type { Mined } from "../block";
import { type ChainNode, malformedAnswer } from "../node";
import { WITHOUT_STACK } from "../trace-options";
import { type AccountState, type State, type StateDiff, toWord } from "./state";

const PRESTATE = { ...WITHOUT_STACK, tracer: "prestateTracer" };
const DIFF_MODE = { ...PRESTATE, tracerConfig: { diffMode: true } };
const EMPTY_ACCOUNT = { code: "0x" };

/** The providers of Hardhat 2 and Ganache, which need not be asked again. Any other refusal may be temporary. */
const providersWithoutTracers = new WeakSet<object>();

function accountsIn(side: Members): Map<string, Members> {
  const isAccount = (account: unknown): account is Members =>
    isRecord(account) && quantityOf(account.balance ?? 0) !== undefined && isRecord(account.storage ?? {});
  return new Map(
    Object.entries(side).map(([address, account]) => {
      if (!isAccount(account)) throw malformedAnswer("debug_traceTransaction", side, "a state diff");
      return [address.toLowerCase(), account];
    }),
  );
}

/** The tracer leaves out zeros. So a slot that only the `otherSide` of the diff has is zero on this side. */
function stateOf(account: Members, otherSide: Members): AccountState {
  const zeros = Object.keys(otherSide.storage ?? {}).map((slot) => [slot, toWord(0n)]);
  return {
    balance: toQuantity(quantityOf(account.balance) ?? 0n),
    ...(account.code !== otherSide.code && { code: account.code }),
    stateDiff: { ...Object.fromEntries(zeros), ...(account.storage as Members | undefined) },
  };
}

function toStateDiff(trace: unknown): StateDiff | undefined {
  if (!isRecord(trace) || !isRecord(trace.pre) || !isRecord(trace.post)) return undefined;
  const [pre, post] = [accountsIn(trace.pre), accountsIn(trace.post)];
  const diff: StateDiff = { before: {}, after: {} };
  for (const address of new Set([...pre.keys(), ...post.keys()])) {
    const old: Members = { ...EMPTY_ACCOUNT, ...pre.get(address) };
    // `post` leaves out the fields that did not change, and an account that was destroyed.
    const changed = post.get(address);
    const now: Members = changed ? { balance: old.balance, code: old.code, ...changed } : EMPTY_ACCOUNT;
    diff.before[address] = stateOf(old, now);
    diff.after[address] = stateOf(now, old);
  }
  return diff;
}

/** Gives nothing if the node has no such tracer. */
export async function fetchStateDiff(node: ChainNode, hash: Hex): Promise<StateDiff | undefined> {
  if (providersWithoutTracers.has(node.provider)) return undefined;
  const answer = await node.attempt("debug_traceTransaction", hash, DIFF_MODE);
  const hasNoTracers =
    "error" in answer
      ? hasOnlyDefaultTracer(innermostMessage(answer.error))
      : isRecord(answer.result) && "structLogs" in answer.result;
  if (hasNoTracers) providersWithoutTracers.add(node.provider);
  return "result" in answer ? toStateDiff(answer.result) : undefined;
}

/** Every storage slot that the transaction read or wrote, with the value that it had just before the transaction. */
export async function fetchTouchedSlots({ node, hash }: Mined): Promise<State> {
  const accounts = accountsIn(await node.askObject("debug_traceTransaction", hash, PRESTATE));
  return Object.fromEntries(
    [...accounts].map(([address, { storage }]) => [address, { stateDiff: { ...(storage as Members | undefined) } }]),
  );
}
