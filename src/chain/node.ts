import type { Send } from "../clients/library";
import { quantityOf } from "../clients/receipt";
import { isRecord, type Members } from "../core/objects";
import { Misuse } from "../inputs/misuse";
import { quoteError } from "../report/error-text";
import { kindOf } from "../report/secrets";
import { within } from "./timers";

/** Every request that this package makes. None of them changes the chain. */
type Method =
  | "eth_getTransactionReceipt"
  | "eth_getTransactionByHash"
  | "eth_getBlockByHash"
  | "eth_getBlockByNumber"
  | "eth_getBalance"
  | "eth_getProof"
  | "eth_getTransactionCount"
  | "eth_call"
  | "debug_traceTransaction";

export type Answer = { readonly result: unknown } | { readonly error: unknown };

export const PASS_A_CLIENT = "Pass { client }: a provider, a signer, a viem client, a Web3 or an EIP-1193 provider.";

export function nonsense(method: Method, answer: unknown, wanted: string): Misuse {
  return new Misuse(`the node's answer to ${method}, ${kindOf(answer)}, is not ${wanted}`);
}

export class ChainNode {
  constructor(
    private readonly send: Send,
    readonly timeout: number,
  ) {}

  /** For a request that a node may refuse. Only silence is an error. */
  attempt(method: Method, ...params: unknown[]): Promise<Answer> {
    const answer = async (): Promise<Answer> => {
      try {
        return { result: await this.send(method, params) };
      } catch (error) {
        return { error };
      }
    };
    return within(
      this.timeout,
      answer(),
      () => new Misuse(`the node did not answer ${method} within ${this.timeout} ms`),
    );
  }

  async ask(method: Method, ...params: unknown[]): Promise<unknown> {
    const answer = await this.attempt(method, ...params);
    // The client's error is not kept as a cause: runners print that too, with the node's URL in it.
    if ("error" in answer) throw new Misuse(`the request ${method} met an error`, [quoteError(answer.error)]);
    return answer.result;
  }

  async askObject(method: Method, ...params: unknown[]): Promise<Members> {
    const result = await this.ask(method, ...params);
    if (isRecord(result)) return result;
    throw nonsense(method, result, "an object");
  }

  async askQuantity(method: Method, ...params: unknown[]): Promise<bigint> {
    const result = await this.ask(method, ...params);
    const quantity = quantityOf(result);
    if (quantity !== undefined && quantity >= 0n) return quantity;
    throw nonsense(method, result, "a quantity");
  }
}
