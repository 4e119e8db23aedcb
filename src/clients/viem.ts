// The objects of viem and hardhat-viem. `library.ts` says what each method is for.
import { isAddress } from "../core/address";
import { isObject, type Members } from "../core/objects";
import { type Library, senderFor } from "./library";

interface Client {
  request(request: object, options: object): Promise<unknown>;
}

const ACCOUNT_TYPES: readonly unknown[] = ["local", "json-rpc", "smart"];
/** The members that viem puts in an account, besides `address` and the methods. */
const ACCOUNT_FIELD = /^(type|source|publicKey|nonceManager|abi|client|entryPoint|factory|userOperation)$/;
/** Such as `signMessage`, `getNonce`, `encodeCalls` and `isDeployed`. */
const ACCOUNT_METHOD = /^(sign|(get|encode|decode|is)[A-Z])/;
/** The members that `getContract` puts in a contract, besides `address`. */
const CONTRACT_KEY = /^(abi|read|write|simulate|estimateGas|createEventFilter|getEvents|watchEvent)$/;

/** False for the test's own data, even under a name such as `signature` or `isAdmin`. */
function isAccountMember(account: Members, key: string): boolean {
  // `toAccount` sets an optional method that it was not given to `undefined`.
  const canBeMethod = typeof account[key] === "function" || account[key] === undefined;
  return ACCOUNT_FIELD.test(key) || (ACCOUNT_METHOD.test(key) && canBeMethod);
}

const isClient = (value: Members): boolean =>
  Object.hasOwn(value, "uid") && typeof value.request === "function" && isObject(value.transport);

/** The `request` that `simulateContract` gives, to be passed on to `writeContract`. */
const isWriteRequest = (value: unknown): boolean =>
  isObject(value) && Array.isArray(value.abi) && typeof value.functionName === "string";

const isFailureInMulticall = (error: unknown): boolean =>
  isObject(error) && error.name === "RawContractError" && error.shortMessage === "" && typeof error.data === "string";

/** The call in a `CallExecutionError`, if viem had batched it. The error has the call only as text. */
function batchedCallIn({ cause, metaMessages }: Members): object | undefined {
  if (!isObject(cause) || !isFailureInMulticall(cause.cause ?? cause) || !Array.isArray(metaMessages)) return undefined;
  const [, to, data] = /^ +to: +(0x\w+)\n +data: +(0x\w+)$/.exec(metaMessages.at(-1)) ?? [];
  return to ? { to, data } : undefined;
}

export const viem = {
  signer(value) {
    if (isClient(value)) {
      const address = isObject(value.account) && value.account.address;
      return isAddress(address) ? { address } : undefined;
    }
    const { address } = value;
    if (!isAddress(address)) return undefined;
    // A struct can have `type: "local"` too, but only an account can sign.
    const isAccount = ACCOUNT_TYPES.includes(value.type) && (value.type !== "local" || "signTransaction" in value);
    if (isAccount) return { address, owns: (key) => isAccountMember(value, key) };
    return Array.isArray(value.abi) ? { address, owns: (key) => CONTRACT_KEY.test(key) } : undefined;
  },

  isClient,

  // The `{ result, request }` of `simulateContract`.
  isDecoded: (value) => "result" in value && isWriteRequest(value.request),

  // This also reads a compiler's artifact, and `{ address, abi }`.
  contract(value) {
    const { abi } = value;
    if (!Array.isArray(abi)) return undefined;
    return "address" in value || "target" in value ? { abi, address: value.address ?? value.target } : { abi };
  },

  // viem retries on a timer, which never fires under fake timers.
  rpcSender(value) {
    if (!isClient(value)) return undefined;
    const client = value as unknown as Client;
    return senderFor(client, (method, params) => client.request({ method, params }, { retryCount: 0 }));
  },

  // The `{ contract, deploymentTransaction }` of hardhat-viem's `sendDeploymentTransaction`.
  deployment: ({ deploymentTransaction }) => (isObject(deploymentTransaction) ? deploymentTransaction : undefined),

  isUnsent: isWriteRequest,

  // `sendCalls` gives `{ id, capabilities? }`. `getCallsStatus` and `sendCallsSync` give the status.
  batch(value) {
    if (typeof value.atomic === "boolean" && "version" in value && "status" in value) return "status";
    const hasOnlyId = Object.keys(value).every((key) => key === "id" || key === "capabilities");
    return hasOnlyId && typeof value.id === "string" ? "id" : undefined;
  },

  error(value) {
    // The `data` of a decoding error is what a successful call returned, and no revert data.
    if (typeof value.name === "string" && value.name.startsWith("AbiDecoding")) return { message: value.message };
    // A call that failed inside a multicall has its data, but no message from the node.
    if (isFailureInMulticall(value)) return { data: value.data, message: "execution reverted" };
    if (value.name === "CallExecutionError") return { message: value.message, callToRetry: batchedCallIn(value) };
    if (value.name !== "ContractFunctionRevertedError") return undefined;
    // viem gives this name to halts too. `data` is the decoded error. Without it, `reason` is the node's message.
    const nodeMessage = value.data === undefined ? value.reason : undefined;
    return { data: value.raw, message: nodeMessage ?? "execution reverted" };
  },

  errorAbi: ({ abi }) => (Array.isArray(abi) ? abi : undefined),

  userOperation(value) {
    if (!Object.hasOwn(value, "userOpHash") || typeof value.success !== "boolean") return undefined;
    const { success, reason, userOpHash, logs, receipt, actualGasUsed: gasUsed, actualGasCost: fee } = value;
    if (!Array.isArray(logs)) return undefined;
    return { isSuccess: success, reason, userOpHash, logs, bundleReceipt: receipt, gasUsed, fee };
  },
} satisfies Library;
