// What a transaction changed, worked out from its opcodes. This serves nodes without `prestateTracer`: Hardhat 2 and
// Ganache. The transaction must be alone in its block, because the old values are read from the block before.
import { quantityOf } from "../../clients/receipt";
import { type Hex, toBytes } from "../../core/hex";
import type { Members } from "../../core/objects";
import { toQuantity } from "../../core/word";
import type { Mined } from "../block";
import { objectIn } from "../node";
import { WITH_STACK } from "../trace-options";
import { addressOperandOf, DELEGATING_CALLS, ORDINARY_CALLS, operandOf, type Step, stepsIn } from "./opcodes";
import { accountIn, fetchStorage, type StateDiff, toWord } from "./state";

/** A trace has the whole stack at every step. For more gas than this, it can take the node many seconds. */
const MAX_TRACED_GAS = 1_000_000n;

/** The address of a contract that is being created is known only when its constructor has returned. */
interface Account {
  address?: Hex;
}

type Effect =
  | { readonly kind: "transfer"; readonly from: Account; readonly to: Account; readonly value: bigint }
  | { readonly kind: "write"; readonly account: Account; readonly slot: Hex; readonly value: Hex }
  | { readonly kind: "deploy"; readonly account: Account; readonly codeSize: bigint };

/** A call that has not returned yet. Its effects count only if it succeeds. */
interface Frame {
  /** The depth of the opcode that made the call. */
  readonly callerDepth: number;
  /** The account whose storage and ether the call uses. */
  readonly account: Account;
  readonly isCreation: boolean;
  readonly effects: Effect[];
}

function startFrame(callerDepth: number, from: Account, to: Hex | undefined, value: bigint): Frame {
  const account = { address: to };
  const effects: Effect[] = value > 0n ? [{ kind: "transfer", from, to: account, value }] : [];
  return { callerDepth, account, isCreation: to === undefined, effects };
}

function frameStartedBy(step: Step, caller: Account): Frame | undefined {
  const { op, depth } = step;
  if (op === "CREATE" || op === "CREATE2") return startFrame(depth, caller, undefined, operandOf(step, 0));
  if (DELEGATING_CALLS.includes(op)) return { callerDepth: depth, account: caller, isCreation: false, effects: [] };
  if (!ORDINARY_CALLS.includes(op)) return undefined;
  return startFrame(depth, caller, addressOperandOf(step, 1), op === "CALL" ? operandOf(step, 2) : 0n);
}

/** Adds the effects of a successful transaction's steps to its outermost frame. */
function collectEffects(steps: readonly Step[], outermost: Frame): void {
  const callers: Frame[] = [];
  let frame = outermost;
  for (const step of steps) {
    while (step.depth <= frame.callerDepth) {
      // The call has returned. The top of the stack is 0 if it failed, and the new address after a creation.
      const ended = frame;
      frame = callers.pop() as Frame;
      if (operandOf(step, 0) === 0n) continue;
      ended.account.address ??= ended.isCreation ? addressOperandOf(step, 0) : undefined;
      frame.effects.push(...ended.effects);
    }
    const { account, effects } = frame;
    if (step.op === "SSTORE") {
      effects.push({ kind: "write", account, slot: toWord(operandOf(step, 0)), value: toWord(operandOf(step, 1)) });
    } else if (step.op === "RETURN" && frame.isCreation) {
      effects.push({ kind: "deploy", account, codeSize: operandOf(step, 1) });
    }
    const started = frameStartedBy(step, account);
    if (started) {
      callers.push(frame);
      frame = started;
    }
  }
}

async function fetchEffects(mined: Mined, transaction: Members): Promise<Effect[] | undefined> {
  const { node, hash, receipt, parentTag } = mined;
  if (!receipt.isSuccess) return [];
  const steps = stepsIn(await node.attempt("debug_traceTransaction", hash, WITH_STACK));
  // What SELFDESTRUCT does depends on the hard fork, which the node does not name.
  if (!steps || steps.some(({ op }) => op === "SELFDESTRUCT")) return undefined;
  const to = typeof transaction.to === "string" ? (transaction.to.toLowerCase() as Hex) : undefined;
  // Only a transaction to an account without code has no steps. Anvil gives none unless it runs with --steps-tracing.
  if (steps.length === 0 && (!to || (await node.ask("eth_getCode", to, parentTag)) !== "0x")) return undefined;

  // No opcode made the outermost call, so its `callerDepth` is below that of any step.
  const outermost = startFrame(-1, { address: receipt.from }, to, quantityOf(transaction.value) ?? 0n);
  outermost.account.address ??= receipt.contractAddress?.toLowerCase() as Hex;
  collectEffects(steps, outermost);
  return outermost.effects;
}

/** The sender pays the whole fee. The base fee is burnt, and the block's fee recipient gets the rest. */
function etherChangesOf({ receipt, block }: Mined, fee: bigint, effects: readonly Effect[]): Map<string, bigint> {
  const changes = new Map<string, bigint>();
  const add = (address: unknown, amount: bigint): void => {
    const key = String(address).toLowerCase();
    changes.set(key, (changes.get(key) ?? 0n) + amount);
  };
  add(receipt.from, -fee);
  add(block.miner, fee - (receipt.gasUsed as bigint) * (quantityOf(block.baseFeePerGas) ?? 0n));
  for (const effect of effects) {
    if (effect.kind !== "transfer") continue;
    add(effect.from.address, -effect.value);
    add(effect.to.address, effect.value);
  }
  return changes;
}

/** Gives nothing if the node has no opcode trace, or if the trace cannot tell all that the transaction changed. */
export async function rebuildStateDiff(mined: Mined): Promise<StateDiff | undefined> {
  const { node, hash, receipt, blockTag, parentTag } = mined;
  if (receipt.fee === undefined || (receipt.gasUsed as bigint) > MAX_TRACED_GAS) return undefined;
  const transaction = objectIn(await node.attempt("eth_getTransactionByHash", hash));
  // An EIP-7702 authorization changes an account's code without any opcode.
  if (!transaction || transaction.authorizationList) return undefined;
  const effects = await fetchEffects(mined, transaction);
  if (!effects) return undefined;

  const { before, after }: StateDiff = { before: {}, after: {} };
  for (const [address, change] of etherChangesOf(mined, receipt.fee, effects)) {
    const balance = await node.askQuantity("eth_getBalance", address, parentTag);
    accountIn(before, address).balance = toQuantity(balance);
    accountIn(after, address).balance = toQuantity(balance + change);
  }
  for (const effect of effects) {
    if (effect.kind === "write") {
      const address = effect.account.address as Hex;
      accountIn(before, address).stateDiff[effect.slot] ??= await fetchStorage(node, address, effect.slot, parentTag);
      accountIn(after, address).stateDiff[effect.slot] = effect.value;
    } else if (effect.kind === "deploy") {
      const address = effect.account.address as Hex;
      // The trace has the size of the new code, but not its bytes. Code of another size was set by the test.
      const code = await node.ask("eth_getCode", address, blockTag);
      if (toBytes(code)?.length !== Number(effect.codeSize)) return undefined;
      accountIn(before, address).code = "0x";
      accountIn(after, address).code = code;
    }
  }
  return { before, after };
}
