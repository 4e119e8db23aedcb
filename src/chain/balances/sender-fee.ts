// The fee that a transaction's sender paid in ether, which on some chains is not the one in the receipt.
import { quantityOf } from "../../clients/receipt";
import type { Hex } from "../../core/hex";
import { isRecord } from "../../core/objects";
import { Misuse } from "../../inputs/misuse";
import { type Mined, nameOf } from "../block";
import { objectIn } from "../node";
import type { StateDiff } from "./state";

/** A DELEGATECALL only repeats its caller's value, and a CALLCODE sends its value to the caller itself. */
const CALLS_THAT_MOVE_ETHER: readonly unknown[] = ["CALL", "CREATE", "CREATE2", "SELFDESTRUCT"];
/** The L1 fee vault and the operator fee vault of an OP chain. */
const OP_FEE_VAULTS = ["0x420000000000000000000000000000000000001a", "0x420000000000000000000000000000000000001b"];
const NO_FEE_NEEDED = "With { includeFee: true }, the fee need not be known.";

const isAddressOf = (account: Hex, value: unknown): boolean => String(value).toLowerCase() === account;

/** What an account received, less what it sent, in one call of a `callTracer` trace and in the calls inside it. */
function netReceived(call: unknown, account: Hex): bigint {
  if (!isRecord(call) || call.error) return 0n;
  const value = CALLS_THAT_MOVE_ETHER.includes(call.type) ? (quantityOf(call.value) ?? 0n) : 0n;
  let net = 0n;
  if (isAddressOf(account, call.to)) net += value;
  if (isAddressOf(account, call.from)) net -= value;
  if (Array.isArray(call.calls)) for (const inner of call.calls) net += netReceived(inner, account);
  return net;
}

export function feeInReceipt({ receipt }: Mined): bigint {
  if (receipt.fee !== undefined) return receipt.fee;
  throw new Misuse("the receipt does not tell the sender's whole fee", [NO_FEE_NEEDED]);
}

/** For a node with tracers. `change` is the sender's change in the `diff`, so what its calls do not explain is the fee. */
export async function feeInTraces(mined: Mined, diff: StateDiff, change: bigint): Promise<bigint> {
  const { node, hash, receipt, block, labels } = mined;
  const sender = receipt.from as Hex;
  // A sender that is also the block's fee recipient gets the tip back, which counts as income.
  if (isAddressOf(sender, block.miner)) return feeInReceipt(mined);
  const trace = objectIn(await node.attempt("debug_traceTransaction", hash, { tracer: "callTracer" }));
  if (!trace || !isAddressOf(sender, trace.from)) return feeInReceipt(mined);

  const paid = netReceived(trace, sender) - change;
  // An OP deposit pays no fee, and mints ether for its sender without any call.
  if (paid < 0n && receipt.fee === 0n) return 0n;
  if (receipt.fee === undefined || paid === receipt.fee) return paid;
  // On Tempo the fee is paid in a token. Anvil's OP mode charges fees that its receipts leave out.
  if (paid === 0n || OP_FEE_VAULTS.some((vault) => diff.after[vault])) return paid;
  throw new Misuse(`the fee of the sender, ${nameOf(sender, labels)}, is not certain`, [
    `The receipt has a fee of ${receipt.fee} wei, but the sender paid ${paid} wei besides what its calls moved.`,
    NO_FEE_NEEDED,
  ]);
}
