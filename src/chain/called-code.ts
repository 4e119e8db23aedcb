// A call to an address with no code succeeds, and does nothing. This finds out if a transaction with no logs was one.
import { isLog, lowerCaseAddress, quantityOf } from "../clients/receipt";
import { isPrecompile } from "../core/address";
import { type Authorization, authorityOf, codeSetBy } from "../core/authorization";
import { BASE_GAS } from "../core/calldata-gas";
import type { Receipt, SkippedAuthorization, Success } from "../core/execution";
import { type Hex, toBytes } from "../core/hex";
import type { Members } from "../core/objects";
import { toQuantity } from "../core/word";
import { isSystemLog } from "../matchers/transaction/expected-event";
import { type ChainNode, recordsIn } from "./node";
import { ignoreMisuse } from "./rejection";

const SUCCESS: Success = { status: "success" };

/** The state after one block. */
interface Chain {
  readonly node: ChainNode;
  readonly blockNumber: bigint;
}

async function fetchCode({ node, blockNumber }: Chain, address: Hex): Promise<string> {
  return String(await node.ask("eth_getCode", address, toQuantity(blockNumber))).toLowerCase();
}

/** The authorizations of a transaction as a node gives it, in order, by the account that signed them. */
function authorizationsIn(transaction: Members): Map<Hex, Authorization[]> {
  const byAccount = new Map<Hex, Authorization[]>();
  for (const fields of recordsIn(transaction.authorizationList)) {
    const integers = [fields.chainId, fields.nonce, fields.r, fields.s, fields.yParity ?? fields.v];
    const [chainId, nonce, r, s, v] = integers.map((value) => quantityOf(value) ?? 0n);
    const delegate = lowerCaseAddress(fields.address);
    const authorization = delegate && { chainId, delegate, nonce, signature: { r, s, v } };
    const account = authorization && authorityOf(authorization);
    if (account) byAccount.set(account, [...(byAccount.get(account) ?? []), authorization]);
  }
  return byAccount;
}

/** The account's nonce when the authorizations are applied. An earlier transaction in the block can hide it. */
async function fetchNonce(
  { node, blockNumber }: Chain,
  transaction: Members,
  account: Hex,
): Promise<bigint | undefined> {
  if (account === lowerCaseAddress(transaction.from)) return (quantityOf(transaction.nonce) ?? 0n) + 1n;
  if (quantityOf(transaction.transactionIndex) !== 0n) return undefined;
  return node.askQuantity("eth_getTransactionCount", account, toQuantity(blockNumber - 1n)).catch(ignoreMisuse);
}

async function findSkipped(chain: Chain, transaction: Members): Promise<SkippedAuthorization[]> {
  const skipped: SkippedAuthorization[] = [];
  for (const [account, authorizations] of authorizationsIn(transaction)) {
    const last = authorizations.at(-1) as Authorization;
    // A skipped authorization does no harm if the account had that delegation already.
    if ((await fetchCode(chain, account)) === codeSetBy(last)) continue;
    const firstNonce = await fetchNonce(chain, transaction, account);
    const neededNonce = firstNonce === undefined ? undefined : firstNonce + BigInt(authorizations.length - 1);
    const isOtherChain = last.chainId !== 0n && last.chainId !== quantityOf(transaction.chainId);
    // This one was applied, and then replaced by a later transaction in the block, or by `setCode`.
    if (last.nonce === neededNonce && !isOtherChain) continue;
    skipped.push({
      account,
      isSender: account === lowerCaseAddress(transaction.from),
      isCalled: account === lowerCaseAddress(transaction.to),
      nonce: last.nonce,
      neededNonce,
      otherChainId: isOtherChain ? last.chainId : undefined,
    });
  }
  return skipped;
}

async function inspect(chain: Chain, hash: Hex, to: Hex, hasAuthorizations?: boolean): Promise<Success> {
  const hasNoCode = !isPrecompile(to) && (await fetchCode(chain, to)) === "0x";
  if (!hasNoCode && !hasAuthorizations) return SUCCESS;
  const transaction = await chain.node.askObject("eth_getTransactionByHash", hash);
  // Before the Cancun fork, a contract that destroys itself has no code afterwards.
  const hadNoCode = async (): Promise<boolean> =>
    hasAuthorizations || (await fetchCode({ ...chain, blockNumber: chain.blockNumber - 1n }, to)) === "0x";
  const isLostCall = hasNoCode && Boolean(toBytes(transaction.input)?.length) && (await hadNoCode());
  return { ...SUCCESS, noCodeAt: isLostCall ? to : undefined, skipped: await findSkipped(chain, transaction) };
}

/**
 * Asks nothing if a contract emitted a log, or for a plain transfer of ether. Otherwise it usually takes one request.
 * The transaction has succeeded, so a node that does not answer is no reason to reject.
 */
export async function successOf(receipt: Receipt, node: ChainNode | undefined): Promise<Success> {
  const { hash, to, blockNumber, gasUsed, logs, hasAuthorizations } = receipt;
  if (!node || !hash || !to || !blockNumber || gasUsed === BASE_GAS) return SUCCESS;
  if (!logs.every((log) => isLog(log) && isSystemLog(log))) return SUCCESS;
  return (await inspect({ node, blockNumber }, hash, to, hasAuthorizations).catch(ignoreMisuse)) ?? SUCCESS;
}
