// Starts Anvil on a free port for the whole run.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    nodeUrl: string;
  }
}

export default async function startAnvil(project: TestProject) {
  // In a process group of its own, since the command from npm starts the real one as its child.
  const anvil = spawn("anvil", ["--host", "127.0.0.1", "--port", "0"], {
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const host = await new Promise((resolve, reject) => {
    createInterface(anvil.stdout).on("line", (line) => line.startsWith("Listening on ") && resolve(line.split(" ")[2]));
    anvil.on("error", reject).on("exit", () => reject(new Error("Anvil did not start.")));
  });
  project.provide("nodeUrl", `http://${host}`);
  return () => void process.kill(-(anvil.pid as number));
}
