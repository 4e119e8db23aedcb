import { FRAME_START } from "./message";

const LAST_FRAMES = new RegExp(`(\n${FRAME_START}.*)+$`);

/**
 * A message ends with its Solidity frames, and so they are in the error's stack too. Hardhat's reporter for node:test
 * would print both. So under `hardhat test`, where Mocha also prints the stack, they are kept only there.
 */
export function withFramesOnce(error: Error): Error {
  // Deno needs a permission to read the environment.
  if ("Deno" in globalThis || !globalThis.process?.env?.HH_TEST) return error;
  // The stack is read first, because it may be written from the message at its first read.
  const { stack, message } = error;
  return Object.assign(error, { stack, message: message.replace(LAST_FRAMES, "") });
}
