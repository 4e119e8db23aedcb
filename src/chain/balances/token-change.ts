// The change that one transaction made to token balances.
//
// The change is `balanceOf` on the state just after the transaction, less `balanceOf` on the state just before it.
// Both calls must see the time of the transaction's block, or a token that earns interest would seem to change for
// every holder. `eth_call` can start from two blocks, and each has a flaw:
// - The block before has the right state, once the transaction's diff is applied as overrides. Its time is too early.
// - The transaction's block has the right time. Its state also has later transactions, and edits such as `setStorageAt`.
import type { Hex } from "../../core/hex";
import { Misuse } from "../../inputs/misuse";
import { type Mined, nameOf } from "../block";
import { ignoreMisuse } from "../rejection";
import { fetchOldInputs, oldBalanceIgnoresBlock, oldBalanceUsesBlock, traceBalanceInputs } from "./balance-inputs";
import { type BalanceQuery, balanceDifference, type CallContext, isErc721 } from "./balance-of";
import { type OtherTransactions, once, otherTransactionsOf } from "./other-transactions";
import { rebuildStateDiff } from "./rebuilt-diff";
import { mergeStates, type State, type StateDiff } from "./state";
import { fetchStateDiff } from "./state-diff";
import { checkBlockState, editedBlockMisuse, isAlone, refuseSharedBlock } from "./two-blocks";

/** Up to this many earlier transactions are traced one by one. With more, the shortcuts save requests. */
const FEW_TRANSACTIONS = 3;
const FEW_ACCOUNTS = 8;

/** A transaction whose state diff is known. */
interface Traced {
  readonly mined: Mined;
  readonly diff: StateDiff;
  readonly others: OtherTransactions;
}

/** The change, with both calls made at the block `tag`. `overrides` go under those of the transaction's own diff. */
function changeAt({ mined, diff }: Traced, query: BalanceQuery, tag: Hex, overrides: State): Promise<bigint> {
  const [before, after] = [diff.before, diff.after].map((state): CallContext => [tag, mergeStates([overrides, state])]);
  return balanceDifference(mined, query, before, after);
}

/** If the two blocks give the same change, then neither one's flaw affects it. */
async function agreedChange(traced: Traced, query: BalanceQuery, overrides: State): Promise<bigint | undefined> {
  const { parentTag, blockTag } = traced.mined;
  const [atParent, atBlock] = await Promise.all(
    [parentTag, blockTag].map((tag) => changeAt(traced, query, tag, overrides).catch(ignoreMisuse)),
  );
  return atParent === atBlock ? atParent : undefined;
}

/**
 * A shortcut that does not trace the earlier transactions. Their changes are not needed in two cases:
 * - This transaction touched every slot that `balanceOf` reads, so its own trace has the old values.
 * - This transaction wrote none of those slots.
 */
async function changeFromOwnTrace(traced: Traced, query: BalanceQuery): Promise<bigint | undefined> {
  const inputs = await traceBalanceInputs(traced.mined, query);
  if (!inputs) return undefined;
  const touched = await traced.others.touchedSlots();
  const slots = [...inputs.slots].flatMap(([address, slotsRead]) => [...slotsRead].map((slot) => ({ address, slot })));
  const touchedAll = slots.every(({ address, slot }) => touched[address]?.stateDiff[slot]);
  const wroteAny = slots.some(({ address, slot }) => traced.diff.after[address]?.stateDiff[slot]);
  return touchedAll || !wroteAny ? agreedChange(traced, query, touched) : undefined;
}

async function changeFromDiff(traced: Traced, query: BalanceQuery): Promise<bigint> {
  const { mined, others } = traced;
  const withLaterUndone = async (): Promise<bigint> =>
    changeAt(traced, query, mined.blockTag, await others.undoLater());

  const hasManyEarlier = mined.earlier.length > FEW_TRANSACTIONS;
  const replayed = hasManyEarlier && (await others.replayEarlier());
  if (hasManyEarlier && !replayed) {
    const change = await changeFromOwnTrace(traced, query);
    if (change !== undefined) return change;
    const hasFewerLater = mined.later.length < mined.earlier.length;
    if (hasFewerLater && (await checkBlockState(mined)) === "asMined") return withLaterUndone();
  }

  const earlier = replayed || (await others.applyEarlier());
  const agreed = await agreedChange(traced, query, earlier);
  if (agreed !== undefined) return agreed;

  // The two blocks disagree. A trace of `balanceOf` tells which slots to put back in the transaction's block.
  const inputs = await traceBalanceInputs(mined, query);
  if (inputs) {
    const restored = mergeStates([await fetchOldInputs(mined, inputs), earlier]);
    const change = await changeAt(traced, query, mined.blockTag, restored);
    // A later write can keep both traces off the path that reads the time, as when it zeroes a balance that is then
    // returned early. So if no trace read the time, the block before must give the same change.
    if (inputs.usesBlock || change === (await changeAt(traced, query, mined.parentTag, earlier))) return change;
  }
  const blockState = await checkBlockState(mined);
  if (blockState === "edited" || (inputs && blockState === "unknown")) throw editedBlockMisuse();
  return withLaterUndone();
}

/** Compares the transaction's block with the block before. `usesBlock` is undefined if the node cannot tell. */
async function changeBetweenBlocks(mined: Mined, query: BalanceQuery, usesBlock: boolean | undefined): Promise<bigint> {
  const { block, blockTag, parentTag } = mined;
  const changeFrom = (before: CallContext): Promise<bigint> => balanceDifference(mined, query, before, [blockTag]);
  if (usesBlock === false) return changeFrom([parentTag]);

  const inputs = usesBlock && (await traceBalanceInputs(mined, query));
  if (inputs) return changeFrom([blockTag, await fetchOldInputs(mined, inputs)]);
  // A hosted node has no traces, but most take the time as a block override.
  const blockOverrides = { time: block.timestamp, number: blockTag };
  const atBlockTime = await changeFrom([parentTag, {}, blockOverrides]).catch(ignoreMisuse);
  if (atBlockTime !== undefined) return atBlockTime;

  // Without either, a balance that grows with time can still be noticed: it differs in the pending block.
  if (usesBlock || (await balanceDifference(mined, query, ["latest"], ["pending"]).catch(ignoreMisuse))) {
    throw new Misuse(`the balance of ${nameOf(query.account, mined.labels)} changes from block to block`, [
      "Without traces or block overrides, the node cannot tell that change from the transaction's.",
    ]);
  }
  return changeFrom([parentTag]);
}

type ChangeOf = (query: BalanceQuery) => Promise<bigint>;

async function readerWithoutTracer(mined: Mined): Promise<ChangeOf> {
  refuseSharedBlock(mined);
  const blockState = await checkBlockState(mined);
  const rebuiltDiff = once(() => rebuildStateDiff(mined));
  return async (query) => {
    const usesBlock = await oldBalanceUsesBlock(mined, query);
    const diff = (blockState !== "asMined" || usesBlock === undefined) && (await rebuiltDiff());
    if (diff) return changeFromDiff({ mined, diff, others: otherTransactionsOf(mined) }, query);
    if (blockState === "edited") throw editedBlockMisuse();
    return changeBetweenBlocks(mined, query, usesBlock);
  };
}

async function readerOf(mined: Mined, accountCount: number): Promise<ChangeOf> {
  const diff = await fetchStateDiff(mined.node, mined.hash);
  if (!diff) return readerWithoutTracer(mined);
  const traced = { mined, diff, others: otherTransactionsOf(mined) };
  // Each account takes four calls that carry the whole diff. For many accounts, one proof and plain calls are faster.
  const comparesBlocks = accountCount > FEW_ACCOUNTS && isAlone(mined) && (await checkBlockState(mined)) === "asMined";
  return async (query) =>
    comparesBlocks && (await oldBalanceIgnoresBlock(mined, query))
      ? changeBetweenBlocks(mined, query, false)
      : changeFromDiff(traced, query);
}

export async function tokenChanges(mined: Mined, queries: readonly BalanceQuery[]): Promise<bigint[]> {
  const isNft = queries.length > 0 && (await isErc721(mined, queries[0]));
  const changeOf = await readerOf(mined, queries.length);
  return Promise.all(queries.map((query) => changeOf({ ...query, isErc721: isNft })));
}
