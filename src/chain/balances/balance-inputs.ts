// What a `balanceOf` call depends on, from the node's trace of that call.
import type { Hex } from "../../core/hex";
import type { Mined } from "../block";
import { accountOf, addressOperandOf, CALLS, operandOf, readOpcodeTrace, type Step } from "../opcodes";
import { WITH_STACK, WITHOUT_STACK } from "../trace-options";
import { type BalanceQuery, balanceOfCall } from "./balance-of";
import { accountIn, fetchStorage, type State, toWord } from "./state";

export interface BalanceInputs {
  /** True if the call reads the time, the block number or another field of the block. */
  readonly usesBlock: boolean;
  /** Every account that the call reads, with the storage slots that it reads there. */
  readonly slots: ReadonlyMap<Hex, ReadonlySet<Hex>>;
}

const BLOCK_OPCODES = new Set([
  "TIMESTAMP",
  "NUMBER",
  "BLOCKHASH",
  "COINBASE",
  "PREVRANDAO",
  "DIFFICULTY",
  "GASLIMIT",
  "BASEFEE",
  "BLOBBASEFEE",
]);
/** These read the account whose address is on top of the stack. */
const ACCOUNT_OPCODE = /^(BALANCE|EXTCODE)/;

const usesBlock = (steps: readonly Step[]): boolean => steps.some(({ op }) => BLOCK_OPCODES.has(op));

async function traceCall({ node }: Mined, query: BalanceQuery, tag: Hex, options: object): Promise<Step[] | undefined> {
  return readOpcodeTrace(await node.attempt("debug_traceCall", balanceOfCall(query), tag, options))?.steps;
}

/** Whether the balance before the transaction depends on the block. Gives nothing if the node cannot trace a call. */
export async function oldBalanceUsesBlock(mined: Mined, query: BalanceQuery): Promise<boolean | undefined> {
  const steps = await traceCall(mined, query, mined.parentTag, WITHOUT_STACK);
  return steps && usesBlock(steps);
}

/** True only if a trace has steps, and none of them reads the block. Anvil can give a trace with no steps. */
export async function oldBalanceIgnoresBlock(mined: Mined, query: BalanceQuery): Promise<boolean> {
  const steps = (await traceCall(mined, query, mined.parentTag, WITHOUT_STACK)) ?? [];
  return steps.length > 0 && !usesBlock(steps);
}

/**
 * Traces the call at the transaction's block and at the block before, since the two calls may take different paths.
 * Gives nothing if the node cannot trace a call.
 */
export async function traceBalanceInputs(mined: Mined, query: BalanceQuery): Promise<BalanceInputs | undefined> {
  const [before, after] = await Promise.all(
    [mined.parentTag, mined.blockTag].map((tag) => traceCall(mined, query, tag, WITH_STACK)),
  );
  if (!before || !after) return undefined;

  const steps = [...before, ...after];
  const slots = new Map<Hex, Set<Hex>>();
  /** Notes that the call reads this account, and gives the slots that it has read there so far. */
  const addAccount = (address: Hex): Set<Hex> => {
    if (!slots.has(address)) slots.set(address, new Set());
    return slots.get(address) as Set<Hex>;
  };
  addAccount(query.token);
  for (const step of steps) {
    if (step.op === "SLOAD") addAccount(accountOf(step.frame, query.token)).add(toWord(operandOf(step, 0)));
    if (ACCOUNT_OPCODE.test(step.op)) addAccount(addressOperandOf(step, 0));
    if (CALLS.includes(step.op)) addAccount(addressOperandOf(step, 1));
  }
  return { usesBlock: usesBlock(steps), slots };
}

/** Overrides that put a call's inputs, in the transaction's block, back to what they were in the block before. */
export async function fetchOldInputs({ node, blockTag, parentTag }: Mined, { slots }: BalanceInputs): Promise<State> {
  const state: State = {};
  for (const [address, slotsRead] of slots) {
    for (const [field, method] of [
      ["code", "eth_getCode"],
      ["balance", "eth_getBalance"],
    ] as const) {
      const [old, now] = await Promise.all([parentTag, blockTag].map((tag) => node.ask(method, address, tag)));
      // A needless override is not harmless: Geth switches off a precompile that has one.
      if (old !== now) accountIn(state, address)[field] = old as Hex;
    }
    for (const slot of slotsRead) {
      accountIn(state, address).stateDiff[slot] = await fetchStorage(node, address, slot, parentTag);
    }
  }
  return state;
}
