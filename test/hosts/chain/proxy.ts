// An HTTP server on loopback in front of a node, which answers some requests as Geth or a hosted node would.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

/**
 * `proxy.intercept(method, params)` gives `{ result }`, `{ error }`, `{ status, text }` for an HTTP error,
 * or nothing to pass the request on to `rpc`.
 */
export async function startProxy(rpc) {
  const proxy = { intercept: () => undefined };
  const forward = (method, params) =>
    rpc(method, ...params).then(
      (result) => ({ result }),
      ({ code, message, data }) => ({ error: { code, message, data } }),
    );
  const server = createServer(async (request, response) => {
    const { id, method, params = [] } = await json(request);
    const { status = 200, text, ...answer } = proxy.intercept(method, params) ?? (await forward(method, params));
    response.writeHead(status, { "content-type": text ? "text/plain" : "application/json" });
    response.end(text ?? JSON.stringify({ jsonrpc: "2.0", id, ...answer }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  proxy.url = `http://127.0.0.1:${server.address().port}`;
  proxy.stop = () => {
    server.closeAllConnections();
    return once(server.close(), "close");
  };
  return proxy;
}
