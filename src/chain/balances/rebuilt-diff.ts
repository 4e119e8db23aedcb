// What a transaction changed, worked out from its opcodes. This serves nodes without `prestateTracer`: Hardhat 2 and
// Ganache. The transaction must be alone in its block, because the old values are read from the block before.
import { lowerCaseAddress, quantityOf } from "../../clients/receipt";
import { type Hex, toBytes } from "../../core/hex";
import type { Members } from "../../core/objects";
import { toQuantity } from "../../core/word";
import type { Mined } from "../block";
import { objectIn } from "../node";
import { accountOf, CREATIONS, type Frame, type OpcodeTrace, operandOf, readOpcodeTrace } from "../opcodes";
import { WITH_STACK } from "../trace-options";
import { accountIn, fetchStorage, type StateDiff, toWord } from "./state";

/** A trace has the whole stack at every step. For more gas than this, it can take the node many seconds. */
const MAX_TRACED_GAS = 1_000_000n;

type Effect =
  | { readonly kind: "transfer"; readonly from: Hex; readonly to: Hex; readonly value: bigint }
  | { readonly kind: "write"; readonly address: Hex; readonly slot: Hex; readonly value: Hex }
  | { readonly kind: "deploy"; readonly address: Hex; readonly codeSize: bigint };

/** What a call did is undone if it failed, or if a call around it did. */
const isUndone = ({ start, resumed }: Frame): boolean =>
  start !== undefined && ((resumed && operandOf(resumed, 0) === 0n) || isUndone(start.frame));

/** The effects of a successful transaction's steps. `outermost` is the account that it calls or deploys. */
function effectsOf({ frames, steps }: OpcodeTrace, outermost: Hex, isDeployment: boolean): Effect[] {
  const effects: Effect[] = [];
  for (const frame of frames.filter((frame) => !isUndone(frame))) {
    const { start, last } = frame;
    const address = accountOf(frame, outermost);
    const isCreation = start ? CREATIONS.includes(start.op) : isDeployment;
    if (start && (isCreation || start.op === "CALL")) {
      const value = operandOf(start, isCreation ? 0 : 2);
      effects.push({ kind: "transfer", from: accountOf(start.frame, outermost), to: address, value });
    }
    if (isCreation && last?.op === "RETURN") effects.push({ kind: "deploy", address, codeSize: operandOf(last, 1) });
  }
  for (const step of steps.filter(({ op, frame }) => op === "SSTORE" && !isUndone(frame))) {
    const [slot, value] = [toWord(operandOf(step, 0)), toWord(operandOf(step, 1))];
    effects.push({ kind: "write", address: accountOf(step.frame, outermost), slot, value });
  }
  return effects;
}

async function fetchEffects(mined: Mined, transaction: Members): Promise<Effect[] | undefined> {
  const { node, hash, receipt, parentTag } = mined;
  if (!receipt.isSuccess) return [];
  const trace = readOpcodeTrace(await node.attempt("debug_traceTransaction", hash, WITH_STACK));
  // What SELFDESTRUCT does depends on the hard fork, which the node does not name.
  if (!trace || trace.steps.some(({ op }) => op === "SELFDESTRUCT")) return undefined;
  const to = lowerCaseAddress(transaction.to);
  // Only a transaction to an account without code has no steps. Anvil gives none unless it runs with --steps-tracing.
  if (trace.steps.length === 0 && (!to || (await node.ask("eth_getCode", to, parentTag)) !== "0x")) return undefined;

  const outermost = to ?? (receipt.contractAddress?.toLowerCase() as Hex);
  const value = quantityOf(transaction.value) ?? 0n;
  return [{ kind: "transfer", from: receipt.from as Hex, to: outermost, value }, ...effectsOf(trace, outermost, !to)];
}

/** The sender pays the whole fee. The block's fee recipient gets only the tip, and none of the base or blob fee. */
function etherChangesOf({ receipt, block }: Mined, fee: bigint, effects: readonly Effect[]): Map<string, bigint> {
  const changes = new Map<string, bigint>();
  const add = (address: unknown, amount: bigint): void => {
    const key = String(address).toLowerCase();
    changes.set(key, (changes.get(key) ?? 0n) + amount);
  };
  add(receipt.from, -fee);
  const tipPerGas = (receipt.gasPrice as bigint) - (quantityOf(block.baseFeePerGas) ?? 0n);
  add(block.miner, (receipt.gasUsed as bigint) * tipPerGas);
  for (const effect of effects) {
    if (effect.kind !== "transfer" || effect.value === 0n) continue;
    add(effect.from, -effect.value);
    add(effect.to, effect.value);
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
      const { address, slot, value } = effect;
      accountIn(before, address).stateDiff[slot] ??= await fetchStorage(node, address, slot, parentTag);
      accountIn(after, address).stateDiff[slot] = value;
    } else if (effect.kind === "deploy") {
      const { address } = effect;
      // The trace has the size of the new code, but not its bytes. Code of another size was set by the test.
      const code = await node.ask("eth_getCode", address, blockTag);
      if (toBytes(code)?.length !== Number(effect.codeSize)) return undefined;
      accountIn(before, address).code = "0x";
      accountIn(after, address).code = code;
    }
  }
  return { before, after };
}
