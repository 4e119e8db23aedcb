import { isAddress } from "../core/address";
import { isObject, type Members } from "../core/objects";
import type { Library } from "./library";

const ACCOUNT_TYPES: readonly unknown[] = ["local", "json-rpc", "smart"];
const ACCOUNT_KEY =
  /^(sign|(get|encode|decode|is)[A-Z])|^(type|source|publicKey|nonceManager|abi|client|entryPoint|factory|userOperation)$/;
const CONTRACT_KEY = /^(abi|read|write|simulate|estimateGas|createEventFilter|getEvents|watchEvent)$/;

const isClient = (value: Members): boolean =>
  Object.hasOwn(value, "uid") && typeof value.request === "function" && isObject(value.transport);

export const viem: Library = {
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

  isClient: (value) => isClient(value) || undefined,
};
