// Calls a token's `balanceOf`, or `ownerOf` for one token of an ERC-721.
import { findingsIn } from "../../clients/error";
import { isPrecompile } from "../../core/address";
import { SELECTOR_SIZE, WORD_SIZE } from "../../core/bytes";
import { type Hex, toBytes } from "../../core/hex";
import { bytesToInteger } from "../../core/integer";
import { Misuse } from "../../inputs/misuse";
import { quoteError } from "../../report/error-text";
import { type Mined, nameOf } from "../block";
import type { ChainNode } from "../node";
import { type AccountState, type State, toWord } from "./state";

/** One balance to read. An ERC-1155 or ERC-721 balance has an `id`. */
export interface BalanceQuery {
  readonly token: Hex;
  readonly account: Hex;
  readonly id?: bigint;
  /** If true, the balance is 1 while the account owns the token `id`, and otherwise 0. */
  readonly isErc721?: boolean;
  /** The `msg.sender` of the call. Without one, the node chooses. */
  readonly caller?: Hex;
}

/** The parameters of `eth_call` that follow the call. They choose the state and the time that the call sees. */
export type CallContext = readonly [blockTag: string, stateOverrides?: State, blockOverrides?: object];

/** The selectors of `balanceOf(address)`, `balanceOf(address,uint256)` and `ownerOf(uint256)`. */
const ERC20_BALANCE_OF = "0x70a08231";
const ERC1155_BALANCE_OF = "0x00fdd58e";
const OWNER_OF = "0x6352211e";
/** The calldata of ERC-165's `supportsInterface(0x80ac58cd)`. */
const SUPPORTS_ERC721 = `0x01ffc9a7${"80ac58cd".padEnd(2 * WORD_SIZE, "0")}`;

/** Creation code that reverts with the four bytes of the marker: PUSH4 marker, PUSH1 0, MSTORE, PUSH1 4, PUSH1 28, REVERT. */
const MARKER = "0xdeadc0de";
const REVERT_WITH_MARKER = `0x63${MARKER.slice(2)}6000526004601cfd`;

/** By provider, whether its `eth_call` gives revert data as a result. Hardhat's does under `throwOnCallFailures: false`. */
const revertsAsResults = new WeakMap<object, Promise<boolean>>();

function calldataOf({ account, id, isErc721 }: BalanceQuery): string {
  const owner = toWord(BigInt(account)).slice(2);
  if (id === undefined) return ERC20_BALANCE_OF + owner;
  return (isErc721 ? OWNER_OF : ERC1155_BALANCE_OF + owner) + toWord(id).slice(2);
}

export function balanceOfCall(query: BalanceQuery): object {
  return { ...(query.caller && { from: query.caller }), to: query.token, data: calldataOf(query) };
}

/** Gives nothing unless the call returns exactly one word. */
async function fetchWord(node: ChainNode, call: object, ...context: CallContext): Promise<bigint | undefined> {
  const answer = await node.attempt("eth_call", call, ...context);
  const bytes = "result" in answer ? toBytes(answer.result) : undefined;
  return bytes?.length === WORD_SIZE ? bytesToInteger(bytes) : undefined;
}

/**
 * Whether the `id` of a query is that of an ERC-721. `ownerOf` reverts before a mint and after a burn, so both blocks
 * are asked. ERC-165 answers for a token that exists in neither, but many tokens in tests leave ERC-165 out.
 */
export async function isErc721({ node, blockTag, parentTag }: Mined, query: BalanceQuery): Promise<boolean> {
  const answers = async (call: object, tag: Hex): Promise<boolean> => (await fetchWord(node, call, tag)) !== undefined;
  if (query.id === undefined || (await answers(balanceOfCall(query), blockTag))) return false;
  const ownerOf = balanceOfCall({ ...query, isErc721: true });
  if ((await answers(ownerOf, blockTag)) || (await answers(ownerOf, parentTag))) return true;
  return (await fetchWord(node, { to: query.token, data: SUPPORTS_ERC721 }, blockTag)) === 1n;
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
  const calldata = calldataOf(query).slice(2);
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
  const takesId = (await fetchWord(node, balanceOfCall({ ...query, id: 0n }), ...context)) !== undefined;
  return takesId ? ["The token's balanceOf takes an id, as in ERC-1155: tokenChange(token, account, { id })."] : [];
}

function describeCall({ token, account, id, isErc721 }: BalanceQuery, { labels }: Mined): string {
  const call = isErc721
    ? `ownerOf(${id})`
    : `balanceOf(${nameOf(account, labels)}${id === undefined ? "" : `, ${id}`})`;
  return `${call} of ${nameOf(token, labels)}`;
}

/**
 * Geth switches off a precompile that has an override, even an empty one, and its traces can list a precompile.
 * An override is kept if a test has put a contract at that address, or if the balance may be that address's own ether.
 */
function withoutPrecompiles(context: CallContext, account: Hex): CallContext {
  const [tag, overrides, ...blockOverrides] = context;
  if (!overrides) return context;
  const isNeeded = ([address, { code = "0x", stateDiff }]: [string, AccountState]): boolean =>
    !isPrecompile(address as Hex) || address === account || code !== "0x" || Object.keys(stateDiff).length > 0;
  return [tag, Object.fromEntries(Object.entries(overrides).filter(isNeeded)), ...blockOverrides];
}

/** Gives nothing if the call returns nothing, as it does where the token has no code. */
async function fetchBalance(mined: Mined, query: BalanceQuery, given: CallContext): Promise<bigint | undefined> {
  const { node } = mined;
  const context = withoutPrecompiles(given, query.account);
  if (context[1]?.[query.token]?.code === "0x") return undefined;
  const answer = await node.attempt("eth_call", balanceOfCall(query), ...context);
  if ("error" in answer) {
    // `ownerOf` reverts for a token that has no owner.
    if (query.isErc721 && findingsIn(answer.error).failure?.status === "reverted") return 0n;
    const hints = await erc1155Hint(node, query, context);
    throw new Misuse(`${describeCall(query, mined)} met an error`, [quoteError(answer.error), ...hints]);
  }
  const bytes = toBytes(answer.result);
  if (!bytes) throw new Misuse(`${describeCall(query, mined)} gave no bytes`);
  // A selector followed by whole words is an encoded error. Other revert data looks like any result.
  const isEncodedError = bytes.length % WORD_SIZE === SELECTOR_SIZE;
  if (isEncodedError || ((await givesRevertsAsResults(node)) && !(await callSucceeds(node, query, context)))) {
    if (query.isErc721) return 0n;
    throw new Misuse(`${describeCall(query, mined)} reverted`, [
      "The node gave the revert data as the call's result, as Hardhat does under throwOnCallFailures: false.",
    ]);
  }
  if (bytes.length === 0) return undefined;
  if (bytes.length < WORD_SIZE) throw new Misuse(`${describeCall(query, mined)} gave no uint256`);
  // Proxies made by early Vyper versions return more than the one word.
  const word = bytesToInteger(bytes.subarray(0, WORD_SIZE));
  // Some tokens give the zero address for no owner.
  return query.isErc721 ? BigInt(word !== 0n && word === BigInt(query.account)) : word;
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
