import type { Hex } from "./hex";
import { loadOx } from "./lazy/load";

/** From EIP-2681. */
export const MAX_NONCE = 2n ** 64n - 1n;

export function createAddress(deployer: Hex, nonce: bigint): Hex {
  return loadOx().fromCreate({ from: deployer, nonce }).toLowerCase() as Hex;
}

export function create2Address(deployer: Hex, salt: Uint8Array, initCodeHash: Uint8Array): Hex {
  return loadOx().fromCreate2({ from: deployer, salt, bytecodeHash: initCodeHash }).toLowerCase() as Hex;
}
