// What one transaction changed, from `prestateTracer`.
import { quantityOf } from "../clients/receipt";
import { WORD_SIZE } from "../core/bytes";
import type { Hex } from "../core/hex";
import { isRecord, type Members } from "../core/objects";
import { toQuantity } from "../core/word";
import { type ChainNode, nonsense } from "./node";
import { BRIEF_STEPS, fetchTrace } from "./trace";

/** The parts of an account that differ. It has the form of an override in `eth_call`. */
interface AccountState {
  readonly balance?: Hex;
  readonly code?: unknown;
  readonly stateDiff: Members;
}

/** By lower-case address. */
export type State = Readonly<Record<string, AccountState>>;

export interface StateDiff {
  readonly before: State;
  readonly after: State;
}

const DIFF_MODE = { ...BRIEF_STEPS, tracer: "prestateTracer", tracerConfig: { diffMode: true } };
const ZERO_WORD = `0x${"00".repeat(WORD_SIZE)}`;
const EMPTY_ACCOUNT = { balance: "0x0", code: "0x" };

function accountsIn(side: Members): Map<string, Members> {
  const isAccount = (account: unknown): account is Members =>
    isRecord(account) && quantityOf(account.balance ?? 0) !== undefined && isRecord(account.storage ?? {});
  return new Map(
    Object.entries(side).map(([address, account]) => {
      if (!isAccount(account)) throw nonsense("debug_traceTransaction", side, "a state diff");
      return [address.toLowerCase(), account];
    }),
  );
}

/** A slot that only the other side has is zero on this one. */
function stateOf(account: Members, other: Members, changesCode: boolean): AccountState {
  const zeros = Object.keys(other.storage ?? {}).map((slot) => [slot, ZERO_WORD]);
  return {
    balance: toQuantity(quantityOf(account.balance) ?? 0n),
    ...(changesCode && { code: account.code }),
    stateDiff: { ...Object.fromEntries(zeros), ...(account.storage as Members | undefined) },
  };
}

/** Gives nothing if the node has no such tracer. */
export async function fetchStateDiff(node: ChainNode, hash: Hex): Promise<StateDiff | undefined> {
  const trace = await fetchTrace(node, hash, DIFF_MODE);
  if (!isRecord(trace?.pre) || !isRecord(trace.post)) return undefined;
  const [pre, post] = [accountsIn(trace.pre), accountsIn(trace.post)];
  const [before, after]: Record<string, AccountState>[] = [{}, {}];
  for (const address of new Set([...pre.keys(), ...post.keys()])) {
    const old: Members = { ...EMPTY_ACCOUNT, ...pre.get(address) };
    // `post` leaves out the parts that did not change, and an account that was destroyed.
    const changed = post.get(address);
    const now: Members = changed ? { balance: old.balance, code: old.code, ...changed } : EMPTY_ACCOUNT;
    before[address] = stateOf(old, now, old.code !== now.code);
    after[address] = stateOf(now, old, old.code !== now.code);
  }
  return { before, after };
}

/** `top` laid over `base`. */
export function overlay(base: State, top: State): State {
  const merged = Object.entries(top).map(([address, account]) => [
    address,
    { ...base[address], ...account, stateDiff: { ...base[address]?.stateDiff, ...account.stateDiff } },
  ]);
  return { ...base, ...Object.fromEntries(merged) };
}
