// Quotes what a client library or a node said. URLs are left out, because a node's URL may contain an API key.
import { innermostMessage } from "../clients/error";
import { HIDDEN, hasSeedPhrase, withoutUrls } from "./secrets";
import { escapeUnseen, uncutRange } from "./text";

const MAX_ERROR_TEXT = 240;
/** The path of a URL on its own, as in a server's "Cannot POST /v2/key". */
const URL_PATH = /(?<![\w/<])\/[^\s'"<\\]{2,}/g;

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
