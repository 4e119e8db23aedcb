// The temporary folder that all workers of one run of the host tests share. global-setup.ts makes it.
import { mkdirSync, rmdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The folder lies outside the checkout, so that none of our development packages can be found from it. */
export const runFolder = () => process.env.HOSTS_RUN_FOLDER ?? tmpdir();

function tryToMake(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}

const sleep = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** Does the work while no other worker does work of the same name. */
export function withLock(name, work) {
  const lock = join(runFolder(), `${encodeURIComponent(name)}.lock`);
  const deadline = Date.now() + 900_000;
  while (!tryToMake(lock)) {
    if (Date.now() > deadline) throw new Error(`Another worker has held the lock on ${name} for 15 minutes.`);
    sleep(100);
  }
  try {
    return work();
  } finally {
    rmdirSync(lock);
  }
}
