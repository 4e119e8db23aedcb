// Turns the client that a test passes into a function that sends JSON-RPC requests.
import { isObject } from "../core/objects";
import { backendsOf, contractOf, librarySenderOf } from ".";
import { sendToAny } from "./fallback";
import { type Send, senderFor } from "./library";

interface Eip1193Provider {
  request(request: { method: string; params: readonly unknown[] }): PromiseLike<unknown>;
}

/** Sends requests to the node behind a library's client, or behind a contract, response or receipt that it made. */
export function rpcSenderOf(value: unknown): Send | undefined {
  if (!isObject(value)) return undefined;
  const send = librarySenderOf(value);
  const fallback = send ? undefined : backendsOf(value);
  const senders = fallback?.backends.flatMap((backend) => rpcSenderOf(backend) ?? []) ?? [];
  return fallback && senders.length > 0 ? senderFor(fallback.provider, sendToAny(senders)) : send;
}

/** Sends requests through a library's client, or through an EIP-1193 provider. */
export function sendThrough(client: unknown): Send | undefined {
  const send = rpcSenderOf(client);
  if (send) return send;
  // A contract's `request` would be one of its functions.
  if (!isObject(client) || contractOf(client) || typeof client.request !== "function") return undefined;
  return senderFor(client, (method, params) => (client as unknown as Eip1193Provider).request({ method, params }));
}
