import { fromCreate, fromCreate2 } from "ox/ContractAddress";
import type { Hex } from "./hex";

/** From EIP-2681. */
export const MAX_NONCE = 2n ** 64n - 1n;

export function createAddress(deployer: Hex, nonce: bigint): Hex {
  return fromCreate({ from: deployer, nonce }).toLowerCase() as Hex;
}

export function create2Address(deployer: Hex, salt: Uint8Array, initCodeHash: Uint8Array): Hex {
  return fromCreate2({ from: deployer, salt, bytecodeHash: initCodeHash }).toLowerCase() as Hex;
}
