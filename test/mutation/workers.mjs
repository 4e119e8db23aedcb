// Starts the processes of worker.ts, and replaces one that a mutant hangs or crashes.
import { fork } from "node:child_process";

const FLAGS = ["--max-old-space-size=2048", "--max-semi-space-size=64"];

export class Worker {
  #script;
  #child;
  /** What a new process is told first. */
  baseline;

  constructor(script) {
    this.#script = script;
  }

  #send(name, argument, milliseconds) {
    const child = this.#child;
    return new Promise((resolve) => {
      const timer = setTimeout(() => child.kill("SIGKILL"), milliseconds);
      const finish = (reply) => {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("exit");
        resolve(reply);
      };
      child.once("message", finish).once("exit", () => finish(undefined));
      child.send({ name, argument }, () => {});
    });
  }

  async #start() {
    this.#child = fork(this.#script, { execArgv: FLAGS, stdio: ["ignore", "ignore", "inherit", "ipc"] });
    if (!(await this.#send("setBaseline", this.baseline, 300_000))) throw new Error("The tests did not load.");
  }

  /** Gives undefined if the process crashed or ran out of time. */
  async ask(name, argument, milliseconds = 300_000) {
    if (!this.#child) await this.#start();
    const reply = await this.#send(name, argument, milliseconds);
    if (!reply) this.stop();
    return reply?.answer;
  }

  stop() {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }
}

/** Hands the items out to the workers, each as soon as one is free. */
export async function shareOut(workers, items, work) {
  const queue = items.values();
  await Promise.all(
    workers.map(async (worker) => {
      for (const item of queue) await work(worker, item);
    }),
  );
}
