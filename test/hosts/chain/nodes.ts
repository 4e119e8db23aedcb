// Starts real nodes on loopback. They come from npm, into test/hosts/nodes.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { ROOT, succeed } from "../../support/processes";
import { node22, pathWithNode22 } from "../node22";

const FOLDER = join(ROOT, "test/hosts/nodes");
const HOST = "127.0.0.1";
const inModules = (path) => join(FOLDER, "node_modules", path);

function install(cwd, PATH) {
  if (!existsSync(join(cwd, "node_modules")))
    succeed("npm", ["ci", "--prefer-offline"], { cwd, env: { ...process.env, PATH } });
}

/** The binary itself: the package's launcher would outlive a signal. */
function anvilBinary() {
  const platform = readdirSync(inModules("@foundry-rs")).find((name) => name.startsWith("anvil-"));
  return inModules(`@foundry-rs/${platform}/bin/anvil`);
}

const hardhat = ["node_modules/.bin/hardhat", "node", "--hostname", HOST];
const COMMANDS = {
  "Hardhat 2": () => [FOLDER, process.execPath, hardhat],
  "Hardhat 3": () => [join(FOLDER, "hardhat3"), node22(), hardhat],
  Anvil: () => [FOLDER, anvilBinary(), ["--host", HOST]],
  Ganache: () => [FOLDER, process.execPath, ["node_modules/.bin/ganache", "--host", HOST]],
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
  install(FOLDER, process.env.PATH);
  install(join(FOLDER, "hardhat3"), pathWithNode22());
  const port = await freePort();
  const url = `http://${HOST}:${port}`;
  const [cwd, command, args] = COMMANDS[name]();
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
