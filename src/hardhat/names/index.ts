// Gives messages the names and ABIs of a Hardhat project, by observing the requests on each of its connections.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { hardhat2Context } from "../../clients/hardhat-ethers";
import { shareProject } from "../../report/labels";
import type { Notes, Request } from "./notes";
import { HardhatProject } from "./project";
import { filesOnStack } from "./test-files";

interface Provider {
  request: Request;
}

/** In Hardhat 2, these two do not go through `request`. */
interface Hardhat2Provider extends Provider {
  send(method: string, params?: unknown): Promise<unknown>;
  sendAsync(payload: Parameters<Request>[0], done: (error: unknown, response?: { result?: unknown }) => void): void;
}

interface HasConfig {
  readonly config: { readonly paths: { readonly artifacts: string } };
}

export interface Connection {
  readonly provider: Provider;
  readonly networkName: string;
  readonly networkConfig: { readonly type: string };
}

type Next<Result> = (...args: unknown[]) => Promise<Result>;

/** Hardhat 3's runtime, or the context that its hooks get. */
export interface Hardhat3 extends HasConfig {
  readonly hooks: { registerHandlers(category: "network", handlers: object): void };
}

/** `hardhat node` runs no test, and would print the extra requests in its log. */
const isServing = (): boolean => process.argv[2] === "node";

/** Gives nothing if the provider is observed already. */
function observe(
  { config }: HasConfig,
  provider: Provider,
  maker?: string,
  network?: string,
): { notes: Notes; request: Request } | undefined {
  const project = shareProject(() => new HardhatProject(config.paths.artifacts));
  if (isServing() || project.providers.has(provider)) return undefined;
  project.providers.add(provider);
  const notes = project.addConnection(maker, network);
  const request = provider.request.bind(provider);
  provider.request = (args) => notes.observe(args?.method, args?.params, request(args), request);
  return { notes, request };
}

/** For each new connection of Hardhat 3. `maker` is the file that asked for it. */
export function nameConnection(hardhat: HasConfig, connection: Connection, maker = filesOnStack()[0]): void {
  const { provider, networkName, networkConfig } = connection;
  observe(hardhat, provider, maker, networkConfig.type === "http" ? networkName : undefined);
}

function observeHardhat2(hardhat: HasConfig & { network: { provider: Hardhat2Provider } }): void {
  const { provider } = hardhat.network;
  const observed = observe(hardhat, provider);
  if (!observed) return;
  const { notes, request } = observed;
  const send = provider.send.bind(provider);
  const sendAsync = provider.sendAsync.bind(provider);
  provider.send = (method, params) => notes.observe(method, params, send(method, params), request);
  provider.sendAsync = (payload, done) =>
    sendAsync(payload, (error, response) => {
      const noted = notes.observe(String(payload.method), payload.params, Promise.resolve(response?.result), request);
      noted.then(() => done(error, response));
    });
}

/** Does nothing outside Hardhat 2. The entry is loaded by the config, or later by a test. */
export function nameHardhat2(): void {
  const context = hardhat2Context();
  if (context?.environment) observeHardhat2(context.environment as never);
  else context?.environmentExtenders?.push(observeHardhat2);
}

/** Importing `hardhat` itself would start a second runtime while the first one loads the config. */
async function findHardhat3(): Promise<() => Hardhat3 | undefined> {
  const manifest = pathToFileURL(createRequire(resolve("package.json")).resolve("hardhat/package.json"));
  const { getGlobalHardhatRuntimeEnvironment } = await import(
    new URL("dist/src/internal/global-hre-instance.js", manifest).href
  );
  return getGlobalHardhatRuntimeEnvironment;
}

/**
 * For the bare import on Hardhat 3, which is given no hooks. Hardhat adds its Chai matchers at the first connection,
 * and by then it has a runtime that takes them. If that cannot be found, messages have no names.
 */
export function nameWithoutPlugin({ Assertion }: Chai.ChaiStatic): void {
  if (hardhat2Context()) return;
  const found = findHardhat3().catch(() => () => undefined);
  let isHooked = false;
  async function hook(firstMaker?: string): Promise<void> {
    const hardhat = (await found)?.();
    if (!hardhat || isHooked) return;
    isHooked = true;
    hardhat.hooks.registerHandlers("network", {
      async newConnection(context: unknown, next: Next<Connection>) {
        const connection = await next(context);
        nameConnection(hardhat, connection);
        return connection;
      },
      // A connection that had begun before this hook is met at its next request.
      onRequest(context: unknown, connection: Connection & { id: number }, request: unknown, next: Next<unknown>) {
        nameConnection(hardhat, connection, (connection.id === 0 && firstMaker) || "");
        return next(context, connection, request);
      },
    });
  }
  hook();
  const { addMethod } = Assertion;
  Assertion.addMethod = function (name, body): void {
    if (name === "emit") hook(filesOnStack()[0]);
    addMethod.call(this, name, body);
  };
}
