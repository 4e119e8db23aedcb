// The addresses that CREATE and CREATE2 deploy to, in lower case.
import { fromCreate, fromCreate2 } from "ox/ContractAddress";
import type { Hex } from "./hex";

/** EIP-2681 limits an account's nonce to 64 bits. */
export const MAX_NONCE = 2n ** 64n - 1n;

export function createAddress(deployer: Hex, nonce: bigint): Hex {
  return fromCreate({ from: deployer, nonce }).toLowerCase() as Hex;
}

export function create2Address(deployer: Hex, salt: Uint8Array, initCodeHash: Uint8Array): Hex {
  return fromCreate2({ from: deployer, salt, bytecodeHash: initCodeHash }).toLowerCase() as Hex;
}
