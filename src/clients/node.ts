// Turns the client that a test passes into a function that sends JSON-RPC requests.
import { isObject } from "../core/objects";
import { contractOf, rpcSenderOf } from ".";
import { type Send, senderFor } from "./library";

interface Eip1193Provider {
  request(request: { method: string; params: readonly unknown[] }): PromiseLike<unknown>;
}

/** Sends requests through a library's client, or through an EIP-1193 provider. */
export function sendThrough(client: unknown): Send | undefined {
  const send = rpcSenderOf(client);
  if (send) return send;
  // A contract's `request` would be one of its functions.
  if (!isObject(client) || contractOf(client) || typeof client.request !== "function") return undefined;
  return senderFor(client, (method, params) => (client as unknown as Eip1193Provider).request({ method, params }));
}
