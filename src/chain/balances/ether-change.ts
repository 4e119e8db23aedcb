// The change that one transaction made to the ether of some accounts.
import { quantityOf } from "../../clients/receipt";
import type { Hex } from "../../core/hex";
import { Misuse } from "../../inputs/misuse";
import { type Mined, nameOf } from "../block";
import { recordsIn } from "../node";
import { rebuildStateDiff } from "./rebuilt-diff";
import { feeInReceipt, feeInTraces } from "./sender-fee";
import type { StateDiff } from "./state";
import { fetchStateDiff } from "./state-diff";
import { checkBlockState, editedBlockMisuse, refuseSharedBlock } from "./two-blocks";

function changesIn({ before, after }: StateDiff, accounts: readonly Hex[]): bigint[] {
  return accounts.map((account) => BigInt(after[account]?.balance ?? 0) - BigInt(before[account]?.balance ?? 0));
}

/** A withdrawal, and the reward for proof of work, come from the block and not from a transaction. */
function refuseAccountPaidByBlock({ block, labels }: Mined, account: Hex): void {
  const payees = recordsIn(block.withdrawals).map(({ address }) => address);
  const isProofOfWork = Boolean(quantityOf(block.difficulty));
  if (isProofOfWork) payees.push(block.miner);
  if (payees.some((payee) => String(payee).toLowerCase() === account)) {
    throw new Misuse(`the block itself pays ${nameOf(account, labels)}, and the node has no state diff`);
  }
}

async function changeBetweenBlocks(mined: Mined, account: Hex): Promise<bigint> {
  refuseAccountPaidByBlock(mined, account);
  const balanceAt = (tag: Hex): Promise<bigint> => mined.node.askQuantity("eth_getBalance", account, tag);
  const [before, after] = await Promise.all([balanceAt(mined.parentTag), balanceAt(mined.blockTag)]);
  return after - before;
}

async function changesWithoutTracer(mined: Mined, accounts: readonly Hex[]): Promise<bigint[]> {
  refuseSharedBlock(mined);
  const blockState = await checkBlockState(mined);
  const rebuilt = blockState !== "asMined" && (await rebuildStateDiff(mined));
  if (rebuilt) return changesIn(rebuilt, accounts);
  if (blockState === "edited") throw editedBlockMisuse();
  return Promise.all(accounts.map((account) => changeBetweenBlocks(mined, account)));
}

export async function etherChanges(mined: Mined, accounts: readonly Hex[], includeFee: boolean): Promise<bigint[]> {
  const diff = await fetchStateDiff(mined.node, mined.hash);
  const changes = diff ? changesIn(diff, accounts) : await changesWithoutTracer(mined, accounts);
  const sender = mined.receipt.from as Hex;
  if (includeFee || !accounts.includes(sender)) return changes;

  const fee = diff ? await feeInTraces(mined, diff, changes[accounts.indexOf(sender)]) : feeInReceipt(mined);
  return changes.map((change, index) => (accounts[index] === sender ? change + fee : change));
}
