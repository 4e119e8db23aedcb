// The Hardhat 3 plugin, which is the default export of `eth-matchers/hardhat`.
// Hardhat is no dependency, so the few parts of it that the plugin uses are declared here.
import { createOutcomeOf } from "../chain";
import { type Hardhat3, type Connection as NamedConnection, nameConnection } from "./names";
import { replaceViemAssertions } from "./viem";

interface Connection extends NamedConnection {
  readonly viem?: { readonly assertions?: object };
  outcomeOf?: unknown;
}

const networkHooks = {
  async newConnection(context: Hardhat3, next: (context: Hardhat3) => Promise<Connection>): Promise<Connection> {
    const connection = await next(context);
    nameConnection(context, connection);
    connection.outcomeOf = createOutcomeOf({ client: connection.provider });
    if (connection.viem?.assertions) replaceViemAssertions(connection.viem.assertions, connection.provider);
    return connection;
  },
};

const hreHooks = {
  // Hardhat runs a handler that is registered this way around those of all plugins. So the toolbox has done its work
  // when `next` returns, wherever it stands in `plugins`.
  created: async ({ hooks }: Hardhat3): Promise<void> => hooks.registerHandlers("network", networkHooks),
};

export const plugin = {
  id: "eth-matchers",
  hookHandlers: { hre: async () => ({ default: async () => hreHooks }) },
};
