// Calls a token's `balanceOf`.
import { SELECTOR_SIZE, WORD_SIZE } from "../../core/bytes";
import { type Hex, toBytes } from "../../core/hex";
import { bytesToInteger } from "../../core/integer";
import { Misuse } from "../../inputs/misuse";
import { quoteError } from "../../report/error-text";
import { type Mined, nameOf } from "../block";
import type { ChainNode } from "../node";
import { type State, toWord } from "./state";

/** One balance to read. An ERC-1155 balance has an `id`. */
export interface BalanceQuery {
  readonly token: Hex;
  readonly account: Hex;
  readonly id?: bigint;
  /** The `msg.sender` of the call. Without one, the node chooses. */
  readonly caller?: Hex;
}

/** The parameters of `eth_call` that follow the call. They choose the state and the time that the call sees. */
export type CallContext = readonly [blockTag: string, stateOverrides?: State, blockOverrides?: object];

/** The selectors of `balanceOf(address)` and `balanceOf(address,uint256)`. */
const ERC20_BALANCE_OF = "0x70a08231";
const ERC1155_BALANCE_OF = "0x00fdd58e";

/** Creation code that reverts with the four bytes of the marker: PUSH4 marker, PUSH1 0, MSTORE, PUSH1 4, PUSH1 28, REVERT. */
const MARKER = "0xdeadc0de";
const REVERT_WITH_MARKER = `0x63${MARKER.slice(2)}6000526004601cfd`;

/** By provider, whether its `eth_call` gives revert data as a result. Hardhat's does under `throwOnCallFailures: false`. */
const revertsAsResults = new WeakMap<object, Promise<boolean>>();

export function balanceOfCall({ token, account, id, caller }: BalanceQuery): { from?: Hex; to: Hex; data: string } {
  const owner = toWord(BigInt(account)).slice(2);
  const data = id === undefined ? ERC20_BALANCE_OF + owner : ERC1155_BALANCE_OF + owner + toWord(id).slice(2);
  return { ...(caller && { from: caller }), to: token, data };
}

function givesRevertsAsResults(node: ChainNode): Promise<boolean> {
  const known = revertsAsResults.get(node.provider);
  if (known) return known;
  const asked = node.attempt("eth_call", { data: REVERT_WITH_MARKER }, "latest").then(
    (answer) => "result" in answer && answer.result === MARKER,
    (timeout) => {
      // A node that did not answer in time is asked again by the next read.
      revertsAsResults.delete(node.provider);
      throw timeout;
    },
  );
  revertsAsResults.set(node.provider, asked);
  return asked;
}

/**
 * For a node whose `eth_call` gives revert data as a result. The call is made from a few bytes of creation code, which
 * return the call's success flag.
 */
async function callSucceeds(node: ChainNode, query: BalanceQuery, context: CallContext): Promise<boolean> {
  const calldata = balanceOfCall(query).data.slice(2);
  const size = (calldata.length / 2).toString(16);
  const code = [
    `0x60${size}60${size}3803600039`, // Copy the calldata from the end of this code to memory.
    `6000600060${size}6000600073${query.token.slice(2)}5af1`, // CALL the token with it.
    "60005260206000f3", // RETURN the success flag.
    calldata,
  ];
  return (await node.ask("eth_call", { data: code.join("") }, ...context)) === toWord(1n);
}

async function erc1155Hint(node: ChainNode, query: BalanceQuery, context: CallContext): Promise<string[]> {
  if (query.id !== undefined) return [];
  const answer = await node.attempt("eth_call", balanceOfCall({ ...query, id: 0n }), ...context);
  const takesId = "result" in answer && toBytes(answer.result)?.length === WORD_SIZE;
  return takesId ? ["The token's balanceOf takes an id, as in ERC-1155: tokenChange(token, account, { id })."] : [];
}

function describeCall({ token, account, id }: BalanceQuery, { labels }: Mined): string {
  return `balanceOf(${nameOf(account, labels)}${id === undefined ? "" : `, ${id}`}) of ${nameOf(token, labels)}`;
}

/** Gives nothing if the call returns nothing, as it does where the token has no code. */
async function fetchBalance(mined: Mined, query: BalanceQuery, context: CallContext): Promise<bigint | undefined> {
  const { node } = mined;
  if (context[1]?.[query.token]?.code === "0x") return undefined;
  const answer = await node.attempt("eth_call", balanceOfCall(query), ...context);
  if ("error" in answer) {
    const hints = await erc1155Hint(node, query, context);
    throw new Misuse(`${describeCall(query, mined)} met an error`, [quoteError(answer.error), ...hints]);
  }
  const bytes = toBytes(answer.result);
  if (!bytes) throw new Misuse(`${describeCall(query, mined)} gave no bytes`);
  // A selector followed by whole words is an encoded error. Other revert data looks like any result.
  const isEncodedError = bytes.length % WORD_SIZE === SELECTOR_SIZE;
  if (isEncodedError || ((await givesRevertsAsResults(node)) && !(await callSucceeds(node, query, context)))) {
    throw new Misuse(`${describeCall(query, mined)} reverted`, [
      "The node gave the revert data as the call's result, as Hardhat does under throwOnCallFailures: false.",
    ]);
  }
  if (bytes.length === 0) return undefined;
  // Proxies made by early Vyper versions return more than the one word.
  if (bytes.length >= WORD_SIZE) return bytesToInteger(bytes.subarray(0, WORD_SIZE));
  throw new Misuse(`${describeCall(query, mined)} gave no uint256`);
}

/** The balance in the context `after`, less the balance in the context `before`. */
export async function balanceDifference(
  mined: Mined,
  query: BalanceQuery,
  before: CallContext,
  after: CallContext,
): Promise<bigint> {
  const [now, old] = await Promise.all([fetchBalance(mined, query, after), fetchBalance(mined, query, before)]);
  if (now === undefined) throw new Misuse(`${nameOf(query.token, mined.labels)} has no code, or no balanceOf`);
  // A token that the transaction deployed had no balances before.
  return now - (old ?? 0n);
}
