// Quotes what a client library or a node said. URLs are left out, because a node's URL may contain an API key.
import { innermostMessage } from "../clients/error";
import { isObject } from "../core/objects";
import { HIDDEN, hasSeedPhrase } from "./secrets";
import { showAsAccount } from "./show";
import { escapeUnseen, kindOf, uncutRange } from "./text";

const MAX_ERROR_TEXT = 240;
const URL_OR_HOST = /\b(https?|wss?):\/\/[^\s'"]*|(?<=\b(ENOTFOUND|EAI_AGAIN) )[^\s'"]+/gi;
/** The path of a URL on its own, as in a server's "Cannot POST /v2/key". */
const URL_PATH = /(?<![\w/<])\/[^\s'"<\\]{2,}/g;

export function withoutUrls(text: string): string {
  return text.replace(URL_OR_HOST, "[url]");
}

export function quoteMessage(message: string): string {
  if (hasSeedPhrase(message)) return HIDDEN;
  // Only the start is printed. The rest of this slice makes up for the URLs that are taken out.
  const text = withoutUrls(message.slice(0, 10 * MAX_ERROR_TEXT)).replace(URL_PATH, "[url]");
  const [, end] = uncutRange(text, MAX_ERROR_TEXT);
  return `'${escapeUnseen(text.slice(0, end))}${text.length > end ? "…" : ""}'`;
}

/** A sentence with the message at the root of a client's error. */
export function quoteError(error: unknown): string {
  const message = innermostMessage(error);
  return message === undefined ? "It has no message." : `It says ${quoteMessage(message)}.`;
}

/** For an argument where a client, its URL or its key may be passed by mistake. An object is shown only by its type. */
export function showUnlessClient(value: unknown): string {
  return isObject(value) ? kindOf(value) : showAsAccount(typeof value === "string" ? withoutUrls(value) : value);
}
