import { isLog, receiptOf } from "../clients/receipt";
import type { Receipt } from "../core/execution";
import type { Hex } from "../core/hex";
import { isRecord } from "../core/objects";
import { Misuse } from "../inputs/misuse";
import { type ChainNode, nonsense } from "./node";
import { sleep, within } from "./timers";

const FIRST_PAUSE = 4;
const LONGEST_PAUSE = 250;
/** A node can be unaware of a transaction for a moment, while it moves from the pool into a block. */
const GRACE = 500;

export const MINE_IT = "If the node does not mine by itself, mine a block first. Otherwise, pass a longer { timeout }.";

/** The node's own receipt, which has the fees that clients drop. */
export async function fetchReceipt(node: ChainNode, hash: Hex): Promise<Receipt | undefined> {
  const answer = await node.ask("eth_getTransactionReceipt", hash);
  if (answer === null) return undefined;
  const receipt = receiptOf(answer);
  if (receipt?.hash === hash && receipt.logs.every(isLog)) return receipt;
  throw nonsense("eth_getTransactionReceipt", answer, "this transaction's receipt");
}

async function isKnown(node: ChainNode, hash: Hex): Promise<boolean> {
  const answer = await node.ask("eth_getTransactionByHash", hash);
  if (answer !== null && !isRecord(answer)) throw nonsense("eth_getTransactionByHash", answer, "a transaction");
  return answer !== null;
}

/** With `wasSent`, a client has said that this is a transaction, so a node that lags behind gets all the time. */
export function waitForReceipt(node: ChainNode, hash: Hex, wasSent: boolean): Promise<Receipt> {
  let state: "silent" | "unknown" | "pending" = "silent";
  let isLate = false;

  // A hash that is no transaction's may be a private key, so it is not shown.
  const unknown = (): Misuse =>
    new Misuse("the node does not know a transaction with this hash", [
      "It may be on another node, undone by a snapshot, or 32 bytes that a read returned.",
    ]);

  async function poll(): Promise<Receipt> {
    for (let pause = FIRST_PAUSE, waited = 0; !isLate; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      const receipt = await fetchReceipt(node, hash);
      if (receipt) return receipt;
      if (state !== "pending") state = (await isKnown(node, hash)) ? "pending" : "unknown";
      if (state === "unknown" && !wasSent && waited >= GRACE) break;
      await sleep(pause);
      waited += pause;
    }
    throw unknown();
  }

  function late(): Misuse {
    isLate = true;
    if (state === "silent") return new Misuse(`the node did not answer within the timeout of ${node.timeout} ms`);
    if (state === "unknown") return unknown();
    return new Misuse(`${hash} was not mined within the timeout of ${node.timeout} ms`, [MINE_IT]);
  }

  return within(node.timeout, Promise.resolve().then(poll), late);
}
