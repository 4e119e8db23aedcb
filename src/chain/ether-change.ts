import { quantityOf } from "../clients/receipt";
import { checksummed } from "../core/address";
import type { Hex } from "../core/hex";
import { isRecord } from "../core/objects";
import { Misuse } from "../inputs/misuse";
import { type Block, fetchBlock, type Mined, refuseSharedBlock } from "./block";
import { fetchStateDiff, type State } from "./state-diff";

/** A withdrawal, and the reward for proof of work, come from the block and not from a transaction. */
function refusePayee({ fields }: Block, account: Hex): void {
  const withdrawals = Array.isArray(fields.withdrawals) ? fields.withdrawals.filter(isRecord) : [];
  const payees = [
    ...withdrawals.map(({ address }) => address),
    quantityOf(fields.difficulty) ? fields.miner : undefined,
  ];
  if (payees.some((payee) => String(payee).toLowerCase() === account)) {
    throw new Misuse(`the block itself pays ${checksummed(account)}, and the node has no state diff`);
  }
}

async function changesWithFee(mined: Mined, accounts: readonly Hex[]): Promise<bigint[]> {
  const { node, hash, at, before } = mined;
  const diff = await fetchStateDiff(node, hash);
  const balanceIn = (state: State, account: Hex): bigint => BigInt(state[account]?.balance ?? 0);
  if (diff) return accounts.map((account) => balanceIn(diff.after, account) - balanceIn(diff.before, account));

  const block = await fetchBlock(mined);
  refuseSharedBlock(block);
  for (const account of accounts) refusePayee(block, account);
  return Promise.all(
    accounts.map(async (account) => {
      const [old, now] = await Promise.all([before, at].map((tag) => node.askQuantity("eth_getBalance", account, tag)));
      return now - old;
    }),
  );
}

export async function etherChanges(mined: Mined, accounts: readonly Hex[], includeFee: boolean): Promise<bigint[]> {
  const { from, fee } = mined.receipt;
  const changes = await changesWithFee(mined, accounts);
  return changes.map((change, index) => {
    if (includeFee || accounts[index] !== from) return change;
    if (fee !== undefined) return change + fee;
    throw new Misuse("the receipt does not tell the sender's whole fee", [
      "With { includeFee: true }, none is needed.",
    ]);
  });
}
