// Each function tries a value with the reader of each library, and returns the first result. `library.ts` documents them.
// ethers 6 always comes first. Its contracts and results have a member for each name in their ABI, so they could be
// mistaken for the objects of another library.
import { isObject, type Members } from "../core/objects";
import { bigNumbers } from "./big-numbers";
import { ethers5 } from "./ethers5";
import { ethers6 } from "./ethers6";
import type { Contract, ErrorLayer, Send, Signer, Tuple, UserOperation } from "./library";
import { merkletreejs } from "./merkletreejs";
import { viem } from "./viem";
import { web3 } from "./web3";

const hasMembers = (value: unknown): value is Members => isObject(value) || typeof value === "function";

export function bigNumberValueOf(value: Members): bigint | undefined {
  return ethers5.integer(value) ?? bigNumbers.integer(value);
}

export function wrappedValueOf(value: Members): { readonly value: unknown } | undefined {
  return ethers6.wrapped(value);
}

export function librarySignerOf(value: Members): Signer | undefined {
  return ethers6.signer(value) ?? ethers5.signer(value) ?? viem.signer(value) ?? web3.signer(value);
}

export function libraryTupleOf(value: Members): Tuple | undefined {
  return ethers6.tuple(value) ?? ethers5.tuple(value) ?? web3.tuple(value);
}

export function indexedHashOf(value: Members): { readonly hash: unknown } | undefined {
  return ethers6.indexed(value);
}

export function librarySignatureOf(value: Members): Members | undefined {
  return ethers6.signature(value);
}

export function tupleComponentsOf(parameter: Members): unknown {
  return ethers6.components(parameter);
}

export function isAbiFragment(value: unknown): value is object {
  return isObject(value) && ethers6.isFragment(value);
}

export function isRpcClient(value: Members): boolean {
  return viem.isClient(value);
}

export function isContractMethod(value: unknown): boolean {
  return hasMembers(value) && ethers6.isMethod(value);
}

export function proofAdviceFor(step: unknown): string | undefined {
  return hasMembers(step) ? merkletreejs.proofAdvice(step) : undefined;
}

export function contractOf(value: unknown): Contract | undefined {
  if (!hasMembers(value)) return undefined;
  return ethers6.contract(value) ?? ethers5.contract(value) ?? viem.contract(value) ?? web3.contract(value);
}

export function librarySenderOf(value: Members): Send | undefined {
  return ethers6.rpcSender(value) ?? ethers5.rpcSender(value) ?? viem.rpcSender(value) ?? web3.rpcSender(value);
}

export function backendsOf(value: Members): ReturnType<typeof ethers6.backends> {
  return ethers6.backends(value);
}

export function deploymentOf(value: Members): Members | undefined {
  return ethers6.deployment(value) ?? ethers5.deployment(value) ?? viem.deployment(value);
}

export function isUnsentCall(value: unknown): boolean {
  return isObject(value) && (ethers6.isUnsent(value) || viem.isUnsent(value) || web3.isUnsent(value));
}

export function isDecodedValue(value: unknown): boolean {
  if (!isObject(value)) return false;
  return ethers6.isDecoded(value) || ethers5.isDecoded(value) || viem.isDecoded(value) || web3.isDecoded(value);
}

export function batchOf(value: unknown): "id" | "status" | undefined {
  return isObject(value) ? viem.batch(value) : undefined;
}

export function watchForHash(pending: unknown): { hash?: unknown } | undefined {
  return hasMembers(pending) ? web3.watch(pending) : undefined;
}

export function userOperationOf(value: unknown): UserOperation | undefined {
  return isObject(value) ? viem.userOperation(value) : undefined;
}

export function libraryErrorOf(error: Members): ErrorLayer | undefined {
  return ethers6.error(error) ?? ethers5.error(error) ?? viem.error(error) ?? web3.error(error);
}

export function errorAbiOf(error: Members): readonly unknown[] | undefined {
  return ethers6.errorAbi(error) ?? ethers5.errorAbi(error) ?? viem.errorAbi(error) ?? web3.errorAbi(error);
}
