// A message is written without `await`, so what it needs from a node is noted while the tests run: the node's accounts,
// and the code of each contract that the tests deploy, call or get a log from. Each costs one request, once.
import { recordsIn } from "../../chain/node";
import { senderOf } from "../../clients/receipt";
import { isAddress } from "../../core/address";
import { createAddress } from "../../core/contract-address";
import { isObject } from "../../core/objects";

export type Request = (request: { method: string; params?: unknown }) => Promise<unknown>;

/** What was known of a node at one time. */
export interface Moment {
  readonly notes: Notes;
  readonly time: number;
}

const CALLS = new Set(["eth_call", "eth_estimateGas", "eth_sendTransaction"]);
/** These methods of Hardhat and Anvil can change the code at any address. */
const RESET = /_(revert|reset|loadState|rollback|reorg)$/;
/** The other requests whose answers or errors are noted. */
const ALSO_NOTED = /^(eth_getTransaction(Receipt|ByHash)|eth_sendRawTransaction|evm_snapshot|\w+_setCode)$/;
/** An outcome is nearly always checked soon after its receipt came. */
const MAX_BLOCKS = 1000;

/** When a node gave a receipt from the block with this hash. */
export const momentsOfBlocks = new Map<unknown, Moment>();
/** When a node threw this error. */
export const momentsOfErrors = new WeakMap<object, Moment>();

/** A suite deploys the same code many times, and one copy of it is enough. */
const codes = new Map<string, string>();
let clock = 0;

/** The addresses that a request and its result show to be contracts. */
function contractsIn(method: string, call: unknown, result: unknown): unknown[] {
  if (CALLS.has(method)) return isObject(call) && (call.data ?? call.input ?? "0x") !== "0x" ? [call.to] : [];
  if (!isObject(result)) return [];
  if (method === "eth_getTransactionReceipt") {
    return [result.contractAddress, ...recordsIn(result.logs).map(({ address }) => address)];
  }
  // ethers asks for the transaction of a deployment, and not for its receipt.
  const isDeployment = method === "eth_getTransactionByHash" && !result.to && result.blockHash;
  const deployer = isDeployment ? senderOf(result) : undefined;
  return deployer ? [createAddress(deployer.from, deployer.nonce)] : [];
}

/** What is known of one node. It holds no provider, so that Hardhat can free a connection that is no longer used. */
export class Notes {
  accounts: readonly string[] = [];
  /** By lower-case address, oldest first. */
  readonly contracts = new Map<string, { readonly code: string; readonly time: number }>();
  lastUse = 0;
  private hasAskedForAccounts = false;
  /** The time of each snapshot, by its id. */
  private readonly snapshots = new Map<unknown, number>();
  /** When code last changed other than by a transaction. */
  private lastEdit = 0;

  /** Gives the same answer, once the notes are taken. An `await` here would add a frame to the stack of each error. */
  observe(method: string, params: unknown, answer: Promise<unknown>, request: Request): Promise<unknown> {
    this.lastUse = ++clock;
    const isNoted = CALLS.has(method) || ALSO_NOTED.test(method) || RESET.test(method);
    // Each further Promise is slow under node:test, which follows them all.
    if (!isNoted && this.hasAskedForAccounts) return answer;
    const first: unknown = Array.isArray(params) ? params[0] : undefined;
    return answer.then(
      (result) => {
        this.noteEdit(method, first, result);
        const addresses = contractsIn(method, first, result)
          .filter(isAddress)
          .map((address) => address.toLowerCase())
          .filter((address) => !this.contracts.has(address));
        const finish = (): unknown => {
          if (method === "eth_getTransactionReceipt" && isObject(result)) this.noteBlock(result.blockHash);
          return result;
        };
        const hasQuestions = addresses.length > 0 || !this.hasAskedForAccounts;
        return hasQuestions ? this.ask(new Set(addresses), request).then(finish, finish) : finish();
      },
      (error) => {
        if (isObject(error)) momentsOfErrors.set(error, { notes: this, time: ++clock });
        throw error;
      },
    );
  }

  private noteEdit(method: string, first: unknown, result: unknown): void {
    if (method === "evm_snapshot") {
      this.snapshots.set(result, ++clock);
    } else if (method.endsWith("_setCode")) {
      this.lastEdit = ++clock;
      this.contracts.delete(String(first).toLowerCase());
    } else if (RESET.test(method) && result !== false) {
      this.lastEdit = ++clock;
      // Nothing is kept after a reset, or after a snapshot whose making was not seen.
      const keptUntil = (method === "evm_revert" && this.snapshots.get(first)) || 0;
      for (const [address, { time }] of this.contracts) if (time > keptUntil) this.contracts.delete(address);
      if (keptUntil === 0) this.snapshots.clear();
      this.snapshots.delete(first);
    }
  }

  private noteBlock(hash: unknown): void {
    momentsOfBlocks.set(hash, { notes: this, time: ++clock });
    if (momentsOfBlocks.size > MAX_BLOCKS) momentsOfBlocks.delete(momentsOfBlocks.keys().next().value);
  }

  private async ask(addresses: Iterable<string>, request: Request): Promise<void> {
    const askedAt = ++clock;
    if (!this.hasAskedForAccounts) {
      this.hasAskedForAccounts = true;
      const accounts = await request({ method: "eth_accounts" }).catch(() => []);
      if (Array.isArray(accounts)) this.accounts = accounts.map((account) => String(account).toLowerCase());
    }
    for (const address of addresses) {
      const code = await request({ method: "eth_getCode", params: [address, "latest"] });
      if (typeof code !== "string" || code === "0x" || this.lastEdit > askedAt) continue;
      if (!codes.has(code)) codes.set(code, code);
      if (!this.contracts.has(address)) this.contracts.set(address, { code: codes.get(code) as string, time: ++clock });
    }
  }
}
