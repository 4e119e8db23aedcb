import { isObject } from "../core/objects";
import { contractOf, rpcSenderOf } from ".";
import type { Send } from "./library";

interface Eip1193Provider {
  request(request: { method: string; params: readonly unknown[] }): PromiseLike<unknown>;
}

/** The way to the node of a library's client, or of an EIP-1193 provider. */
export function sendThrough(client: unknown): Send | undefined {
  const known = rpcSenderOf(client);
  // A contract's `request` would be one of its functions.
  if (known || !isObject(client) || contractOf(client) || typeof client.request !== "function") return known;
  return (method, params) => (client as unknown as Eip1193Provider).request({ method, params });
}
