import { innermostMessage } from "../clients/error";
import { isObject } from "../core/objects";
import { HIDDEN, hasSeedPhrase } from "./secrets";
import { show } from "./show";
import { escapeUnseen, kindOf, uncutRange } from "./text";

const MAX_ERROR_TEXT = 240;
const URL_OR_HOST = /\b(https?|wss?):\/\/[^\s'"]*|(?<=\b(ENOTFOUND|EAI_AGAIN) )[^\s'"]+/gi;
/** As in a server's "Cannot POST /v2/key". */
const PATH = /(?<![\w/<])\/[^\s'"<\\]{2,}/g;

/** A node's URL may hold an API key. */
export function withoutUrls(text: string): string {
  return text.replace(URL_OR_HOST, "[url]");
}

/** Quotes what a client or a node said, without any URL in it. */
export function quoteMessage(message: string): string {
  if (hasSeedPhrase(message)) return HIDDEN;
  const text = withoutUrls(message.slice(0, 10 * MAX_ERROR_TEXT)).replace(PATH, "[url]");
  const [, end] = uncutRange(text, MAX_ERROR_TEXT);
  return `'${escapeUnseen(text.slice(0, end))}${text.length > end ? "…" : ""}'`;
}

/** A sentence with the message at the root of a client's error. */
export function quoteError(error: unknown): string {
  const message = innermostMessage(error);
  return message === undefined ? "It has no message." : `It says ${quoteMessage(message)}.`;
}

/** For places where a client may be given by mistake. */
export function showUnlessClient(value: unknown): string {
  return isObject(value) ? kindOf(value) : show(typeof value === "string" ? withoutUrls(value) : value);
}
