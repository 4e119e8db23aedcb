// The objects of web3.js 4, and the decoded values of web3.js 1. `library.ts` says what each method is for.
import { isAddress } from "../core/address";
import { isObject, isPlain, isRecord, isThenable, type Members } from "../core/objects";
import { type Library, type Send, senderFor } from "./library";

interface Requester {
  send(request: object): Promise<unknown>;
  request(request: object): Promise<Members>;
}

interface PromiEvent {
  on(event: string, listener: (value: unknown) => void): unknown;
}

const LENGTH = "__length__";

const isContract = (value: Members): boolean =>
  !isPlain(value) && isObject(value.options) && Array.isArray(value.options.jsonInterface);

function lengthOfResult(value: Members): number | undefined {
  if (Object.hasOwn(value, LENGTH)) return Number.isSafeInteger(value[LENGTH]) ? (value[LENGTH] as number) : undefined;
  // web3.js 1 deletes the length from what a call returns and from an event's values.
  if (isPlain(value) || value.constructor?.name !== "Result") return undefined;
  let length = 0;
  while (Object.hasOwn(value, length)) length++;
  return length || undefined;
}

/** The providers of web3.js take and give the whole JSON-RPC envelope. */
const throughProvider =
  (provider: Requester): Send =>
  async (method, params) => {
    const { result, error } = await provider.request({ jsonrpc: "2.0", id: 1, method, params });
    if (error) throw error;
    return result;
  };

export const web3 = {
  signer(value) {
    const address = isContract(value) && (value.options as Members).address;
    return isAddress(address) ? { address } : undefined;
  },

  tuple(value) {
    const length = isRecord(value) ? lengthOfResult(value) : undefined;
    if (length === undefined) return undefined;
    return {
      items: { ...value, length },
      // A result has its positions as keys too. They count as names only if the caller looks for the name "0".
      members: (isWanted) =>
        new Map(Object.entries(value).filter(([key]) => key !== LENGTH && (isWanted?.("0") || !/^\d/.test(key)))),
    };
  },

  isDecoded: (value) => lengthOfResult(value) !== undefined,

  // web3.js keeps a contract's errors apart from the rest of its ABI.
  contract(value) {
    if (!isContract(value)) return undefined;
    const { jsonInterface, address } = value.options as { jsonInterface: unknown[]; address: unknown };
    return { abi: jsonInterface.concat(value._errorsInterface ?? []), address };
  },

  rpcSender(value) {
    const manager = value.requestManager;
    if (isObject(manager)) {
      return senderFor(manager, (method, params) => (manager as unknown as Requester).send({ method, params }));
    }
    const isProvider = typeof value.supportsSubscriptions === "function" && typeof value.request === "function";
    return isProvider ? senderFor(value, throughProvider(value as unknown as Requester)) : undefined;
  },

  // A method or a deployment before its `call` or `send`, and a transaction of web3-eth-accounts.
  isUnsent: (value) => typeof value.encodeABI === "function" || typeof value.getMessageToSign === "function",

  // The result of a write does not always have the hash. A deployment resolves to the contract alone, and web3.js
  // throws while it decodes a receipt that has an indexed struct.
  watch(value) {
    if (!isThenable(value) || typeof value.on !== "function") return undefined;
    const seen: { hash?: unknown } = {};
    (value as unknown as PromiEvent).on("transactionHash", (hash) => {
      seen.hash = hash;
    });
    return seen;
  },

  // In these errors, `reason` is the node's message, `signature` is the selector, and `data` is what follows it.
  error(value) {
    if (value.name !== "TransactionRevertInstructionError" && value.name !== "TransactionRevertWithCustomError") {
      return undefined;
    }
    const data = typeof value.signature === "string" ? `${value.signature}${value.data ?? ""}` : undefined;
    // For a mined transaction, web3.js takes those three from a replay on the latest block, which may differ.
    return value.receipt ? { message: value.message, receipt: value.receipt } : { message: value.reason, data };
  },

  errorAbi: ({ customErrorDecodedSignature: signature }) =>
    typeof signature === "string" ? [`error ${signature}`] : undefined,
} satisfies Library;
