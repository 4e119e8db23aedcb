import { innermostMessage } from "../clients/error";
import { isObject } from "../core/objects";
import { HIDDEN, isMnemonic, kindOf } from "./secrets";
import { showUnlessKey } from "./show";
import { escapeUnseen } from "./text";

const MAX_ERROR_TEXT = 240;
const URL_OR_HOST = /\b(https?|wss?):\/\/[^\s'"]*|(?<=\b(ENOTFOUND|EAI_AGAIN) )[^\s'"]+/gi;
/** As in a server's "Cannot POST /v2/key". */
const PATH = /(?<![\w/<])\/[^\s'"<\\]{2,}/g;
/** Longer than an address. */
const KEY_DIGITS = /(0x)?[0-9a-f]{48,}/gi;

/** A node's URL may hold an API key. */
export function withoutUrls(text: string): string {
  return text.replace(URL_OR_HOST, "[url]");
}

/** Quotes what a client or a node said, less any URL or key in it. */
export function quoteMessage(message: string): string {
  if (isMnemonic(message)) return HIDDEN;
  const text = withoutUrls(message.slice(0, 10 * MAX_ERROR_TEXT))
    .replace(PATH, "[url]")
    .replace(KEY_DIGITS, HIDDEN);
  return `'${escapeUnseen(text.slice(0, MAX_ERROR_TEXT))}${text.length > MAX_ERROR_TEXT ? "…" : ""}'`;
}

/** A sentence with the message at the root of a client's error. */
export function quoteError(error: unknown): string {
  const message = innermostMessage(error);
  return message === undefined ? "It has no message." : `It says ${quoteMessage(message)}.`;
}

/** For places where a client may be given by mistake. */
export function showUnlessClient(value: unknown): string {
  return isObject(value) ? kindOf(value) : showUnlessKey(typeof value === "string" ? withoutUrls(value) : value);
}
