import { isAddress } from "../core/address";
import { isObject, type Members } from "../core/objects";
import type { Library } from "./library";

interface Client {
  request(request: object, options: object): Promise<unknown>;
}

const ACCOUNT_TYPES: readonly unknown[] = ["local", "json-rpc", "smart"];
const ACCOUNT_KEY =
  /^(sign|(get|encode|decode|is)[A-Z])|^(type|source|publicKey|nonceManager|abi|client|entryPoint|factory|userOperation)$/;
const CONTRACT_KEY = /^(abi|read|write|simulate|estimateGas|createEventFilter|getEvents|watchEvent)$/;

const isClient = (value: Members): boolean =>
  Object.hasOwn(value, "uid") && typeof value.request === "function" && isObject(value.transport);

export const viem = {
  signer(value) {
    if (isClient(value)) {
      const address = isObject(value.account) && value.account.address;
      return isAddress(address) ? { address } : undefined;
    }
    const { address } = value;
    if (!isAddress(address)) return undefined;
    // A local account can sign. Without that, `type: "local"` is only a struct's member.
    const isAccount = ACCOUNT_TYPES.includes(value.type) && (value.type !== "local" || "signTransaction" in value);
    if (isAccount) return { address, owns: (key) => ACCOUNT_KEY.test(key) };
    return Array.isArray(value.abi) ? { address, owns: (key) => CONTRACT_KEY.test(key) } : undefined;
  },

  isClient,

  // Also an artifact, and `{ address, abi }`.
  contract(value) {
    const { abi } = value;
    if (!Array.isArray(abi)) return undefined;
    return "address" in value || "target" in value ? { abi, address: value.address ?? value.target } : { abi };
  },

  // viem retries on a timer, which never fires under fake timers.
  rpcSender: (value) =>
    isClient(value)
      ? (method, params) => (value as unknown as Client).request({ method, params }, { retryCount: 0 })
      : undefined,

  error(value) {
    // The `data` of these is what a call returned.
    if (typeof value.name === "string" && value.name.startsWith("AbiDecoding")) return { message: value.message };
    if (value.name !== "ContractFunctionRevertedError") return undefined;
    // It gives this name to any failure, with the node's message as the reason where it found no error data.
    const hasErrorData = value.data !== undefined || value.signature !== undefined;
    return { data: value.raw, message: (hasErrorData ? undefined : value.reason) ?? "execution reverted" };
  },

  errorAbi: ({ abi }) => (Array.isArray(abi) ? abi : undefined),

  userOperation(value) {
    if (!Object.hasOwn(value, "userOpHash") || typeof value.success !== "boolean") return undefined;
    const { success, reason, userOpHash, logs, receipt } = value;
    return Array.isArray(logs) ? { isSuccess: success, reason, userOpHash, logs, bundleReceipt: receipt } : undefined;
  },
} satisfies Library;
