import { checksummed } from "../core/address";
import { WORD_SIZE } from "../core/bytes";
import { type Hex, toBytes } from "../core/hex";
import { bytesToInteger } from "../core/integer";
import { Misuse } from "../inputs/misuse";
import { quoteError } from "../report/error-text";
import { fetchBlock, type Mined, refuseSharedBlock } from "./block";
import { fetchStateDiff, overlay, type State } from "./state-diff";

/** A block, with overrides that turn its state into the one that is wanted. */
type View = readonly [block: Hex, overrides?: State];

/** The selector of `balanceOf(address)`, and the padding of its argument. */
const BALANCE_OF = `0x70a08231${"00".repeat(12)}`;

/** The states just before and just after the transaction. */
async function viewsAround(mined: Mined): Promise<[View, View]> {
  const { node, hash, at, before } = mined;
  const [diff, block] = await Promise.all([fetchStateDiff(node, hash), fetchBlock(mined)]);
  if (!diff) {
    refuseSharedBlock(block);
    return [[before], [at]];
  }
  // A balance may hang on a slot that only a later transaction changed, as a rebase does. So those are undone.
  let undone: State = {};
  for (const later of block.hashes.slice(block.hashes.indexOf(hash) + 1).reverse()) {
    const laterDiff = await fetchStateDiff(node, later);
    if (!laterDiff) refuseSharedBlock(block);
    else undone = overlay(undone, laterDiff.before);
  }
  return [
    [at, overlay(undone, diff.before)],
    [at, overlay(undone, diff.after)],
  ];
}

/** Gives nothing where the token has no code. */
async function balanceOf({ node }: Mined, token: Hex, account: Hex, view: View): Promise<bigint | undefined> {
  if (view[1]?.[token]?.code === "0x") return undefined;
  const answer = await node.attempt("eth_call", { to: token, data: BALANCE_OF + account.slice(2) }, ...view);
  const call = `balanceOf(${checksummed(account)}) of ${checksummed(token)}`;
  if ("error" in answer) throw new Misuse(`${call} met an error`, [quoteError(answer.error)]);
  const bytes = toBytes(answer.result);
  if (bytes?.length === 0) return undefined;
  // Proxies made by early Vyper versions give more than the one word.
  if (bytes && bytes.length >= WORD_SIZE) return bytesToInteger(bytes.subarray(0, WORD_SIZE));
  throw new Misuse(`${call} gave no uint256`);
}

export async function tokenChanges(mined: Mined, token: Hex, accounts: readonly Hex[]): Promise<bigint[]> {
  const views = await viewsAround(mined);
  return Promise.all(
    accounts.map(async (account) => {
      const [old, now] = await Promise.all(views.map((view) => balanceOf(mined, token, account, view)));
      if (now === undefined) throw new Misuse(`${checksummed(token)} has no code, or no balanceOf`);
      // The transaction may have deployed the token.
      return now - (old ?? 0n);
    }),
  );
}
