// JSON-RPC requests to a node, with a timeout, and with retries for temporary errors such as a rate limit.
import { temporaryErrorKind } from "../clients/error";
import type { Send } from "../clients/library";
import { quantityOf } from "../clients/receipt";
import { isRecord, type Members } from "../core/objects";
import { Backoff, within } from "../core/timers";
import { Misuse } from "../inputs/misuse";
import { quoteError } from "../report/error-text";
import { kindOf } from "../report/text";

/** Every request that this package makes. None of them changes the chain. */
type Method =
  | "eth_call"
  | "eth_getBalance"
  | "eth_getBlockByHash"
  | "eth_getBlockByNumber"
  | "eth_getCode"
  | "eth_getProof"
  | "eth_getStorageAt"
  | "eth_getTransactionByHash"
  | "eth_getTransactionCount"
  | "eth_getTransactionReceipt"
  | "debug_traceCall"
  | "debug_traceTransaction"
  | "trace_replayBlockTransactions"
  | "web3_clientVersion";

export type Answer = { readonly result: unknown } | { readonly error: unknown };

export const PASS_A_CLIENT = "Pass { client }: a provider, a signer, a viem client, a Web3 or an EIP-1193 provider.";

const DEVELOPMENT_NODE = /^(anvil|hardhat|ganache)/i;
/** In ms. A development node has no replicas, but it can miss a transaction that is moving from its pool into a block. */
const DEVELOPMENT_NODE_LAG = 1000;
/** In ms, for a node that does not answer `web3_clientVersion`. */
const UNNAMED_NODE_LAG = 3000;

/** The error for an answer that does not have the shape that JSON-RPC specifies. */
export function malformedAnswer(method: Method, answer: unknown, wanted: string): Misuse {
  return new Misuse(`the node's answer to ${method}, ${kindOf(answer)}, is not ${wanted}`);
}

/** The result, if the node gave one and it is an object. */
export function objectIn(answer: Answer): Members | undefined {
  return "result" in answer && isRecord(answer.result) ? answer.result : undefined;
}

/** The objects in a list that the node gave, such as a block's withdrawals. A missing list has none. */
export const recordsIn = (list: unknown): Members[] => (Array.isArray(list) ? list.filter(isRecord) : []);

export class ChainNode {
  private longestLag?: Promise<number>;
  /** The temporary error that the node last gave, while that request is being retried. */
  private temporaryError?: unknown;

  constructor(
    private readonly send: Send,
    readonly timeout: number,
  ) {}

  /** The same object for every outcome that goes through one provider. A key for remembering what its node supports. */
  get provider(): object {
    return this.send;
  }

  get isSlowOnLargeAnswers(): boolean {
    return this.send.isSlowOnLargeAnswers === true;
  }

  /** Gives the result, or the error with which the node refuses. Throws only if the node stays silent or busy. */
  attempt(method: Method, ...params: unknown[]): Promise<Answer> {
    let hasTimedOut = false;

    const sendUntilAnswered = async (): Promise<Answer | undefined> => {
      for (const backoff = new Backoff(); !hasTimedOut; await backoff.pause()) {
        try {
          const result = await this.send(method, params);
          this.temporaryError = undefined;
          return { result };
        } catch (error) {
          const kind = temporaryErrorKind(error);
          const shouldRetry = kind === "busy" || (kind === "lagging" && (await this.mayStillLag(backoff.waited)));
          this.temporaryError = shouldRetry ? error : undefined;
          if (!shouldRetry) return { error };
        }
      }
      return undefined;
    };

    return within(this.timeout, sendUntilAnswered() as Promise<Answer>, () => {
      hasTimedOut = true;
      return new Misuse(`the node did not answer ${method} within ${this.timeout} ms`, this.whyBusy());
    });
  }

  /** The lines to add to a time-out, if the node has been refusing requests. */
  whyBusy(): string[] {
    return this.temporaryError ? [`The node kept refusing the request. ${quoteError(this.temporaryError)}`] : [];
  }

  /** Gives the result, and throws if the node refuses. */
  async ask(method: Method, ...params: unknown[]): Promise<unknown> {
    const answer = await this.attempt(method, ...params);
    // The client's error is not kept as a cause, because runners would print it with the node's URL.
    if ("error" in answer) throw new Misuse(`the request ${method} met an error`, [quoteError(answer.error)]);
    return answer.result;
  }

  /** Asks for a block or a transaction that is known to exist. Asks again after a `null`, while the node may be lagging. */
  async askExisting(method: Method, ...params: unknown[]): Promise<unknown> {
    for (const backoff = new Backoff(); ; await backoff.pause()) {
      const result = await this.ask(method, ...params);
      if (result !== null || !(await this.mayStillLag(backoff.waited))) return result;
    }
  }

  async askObject(method: Method, ...params: unknown[]): Promise<Members> {
    const result = await this.ask(method, ...params);
    if (isRecord(result)) return result;
    throw malformedAnswer(method, result, "an object");
  }

  async askQuantity(method: Method, ...params: unknown[]): Promise<bigint> {
    const result = await this.ask(method, ...params);
    const quantity = quantityOf(result);
    if (quantity !== undefined && quantity >= 0n) return quantity;
    throw malformedAnswer(method, result, "a quantity");
  }

  /**
   * Whether something that has been missing for `waited` ms may still appear.
   * A hosted node spreads requests over replicas, and some of them can be blocks behind.
   */
  async mayStillLag(waited: number): Promise<boolean> {
    if (waited >= this.timeout) return false;
    if (waited < DEVELOPMENT_NODE_LAG) return true;
    this.longestLag ??= this.fetchLongestLag();
    return waited < (await this.longestLag);
  }

  private async fetchLongestLag(): Promise<number> {
    const answer = await this.attempt("web3_clientVersion");
    if ("error" in answer) return UNNAMED_NODE_LAG;
    return DEVELOPMENT_NODE.test(String(answer.result)) ? DEVELOPMENT_NODE_LAG : this.timeout;
  }
}
