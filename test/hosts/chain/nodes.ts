// Starts real nodes on loopback. Hardhat and Anvil come from the examples' installs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { installed, TOOLS } from "../installs";
import { node22 } from "../node22";
import { runFolder } from "../run-folder";

const HOST = "127.0.0.1";

/** The binary itself: the package's launcher would outlive a signal. */
function anvilBinary() {
  const scope = join(installed("examples/anvil"), "@foundry-rs");
  const platform = readdirSync(scope).find((name) => name.startsWith("anvil-"));
  return join(scope, platform, "bin/anvil");
}

/** A Hardhat project with the example's Hardhat, the default settings and no plugin. */
function bareProject(example, type, config) {
  const folder = mkdtempSync(join(runFolder(), "node-"));
  symlinkSync(installed(example), join(folder, "node_modules"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
  writeFileSync(join(folder, "hardhat.config.js"), config);
  return folder;
}

const hardhat = ["node_modules/.bin/hardhat", "node", "--hostname", HOST];
/** For each node: the folder to start it in, the program and its arguments. */
const COMMANDS = {
  "Hardhat 2": () => [bareProject("examples/hardhat2", "commonjs", "module.exports = {};"), process.execPath, hardhat],
  "Hardhat 3": () => [bareProject("examples/hardhat3", "module", "export default {};"), node22(), hardhat],
  Anvil: () => [runFolder(), anvilBinary(), ["--host", HOST]],
  Ganache: () => [runFolder(), process.execPath, [join(installed(TOOLS), ".bin/ganache"), "--host", HOST]],
};

export const NODES = Object.keys(COMMANDS);

export async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startNode(name, flags = []) {
  const [cwd, command, args] = COMMANDS[name]();
  const port = await freePort();
  const url = `http://${HOST}:${port}`;
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, CI: "true" };
  const child = spawn(command, [...args, ...flags, "--port", `${port}`], { cwd, env, stdio: "ignore" });
  const exited = once(child, "exit");

  async function rpc(method, ...params) {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const response = await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body });
    const { result, error } = await response.json();
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }
  const stop = () => child.kill("SIGKILL") && exited;

  for (let attempt = 0; attempt < 600 && child.exitCode === null; attempt++) {
    if (await rpc("eth_chainId").catch(() => undefined)) return { url, rpc, stop };
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  await stop();
  throw new Error(`${name} did not start.`);
}
