// Puts revert data into words.
import { checksummed, isAddress } from "../../core/address";
import { SELECTOR_SIZE } from "../../core/bytes";
import { toBytes, toHex } from "../../core/hex";
import { decodeRevert } from "../../inputs/decoded";
import { quoteMessage } from "../../report/error-text";
import { show, showReason } from "../../report/show";
import { escapeUnseen, excerpt } from "../../report/text";
import { reasonIn } from "../abi/built-in-errors";
import type { KnownErrors } from "./known-errors";

const PASS_LABELS = "To decode it, name the contract that declares it in outcomeOf(…, { labels }).";

/** Hardhat writes `custom error 'Short("0x…", 5)'`. A long one may have been cut before its closing quote. */
const NAMED_BY_HARDHAT = /^custom error '(.*?)('?)$/s;

/** Hardhat's text for a custom error, with its addresses, bytes and strings shown as this package shows them. */
function showHardhatsError(remark: string | undefined, known: KnownErrors): string | undefined {
  const match = remark?.match(NAMED_BY_HARDHAT);
  if (!match) return undefined;
  const [, call, closingQuote] = match;
  // These bytes are an argument of the outermost error.
  const nesting = 1;
  const showQuoted = (_quoted: string, text: string): string => {
    if (isAddress(text)) return show(checksummed(text));
    const bytes = text.startsWith("0x") ? toBytes(text) : undefined;
    return (bytes && known.show(bytes, nesting)) ?? show(text);
  };
  return escapeUnseen(call.replace(/"([^"]*)"?/g, showQuoted)) + (closingQuote ? "" : "…");
}

/**
 * Words that follow "reverted with", and then any further lines.
 * `remark` is what Hardhat adds from its knowledge of the sources.
 */
export function describeRevertData(data: Uint8Array, known: KnownErrors, remark?: string): [string, ...string[]] {
  if (data.length === 0) return remark ? ["no reason", `The node says ${quoteMessage(remark)}.`] : ["no reason"];
  if (data.length < SELECTOR_SIZE) return [`${show(toHex(data))}, which is too short for a selector`];
  const reason = reasonIn(data);
  if (reason !== undefined) return [`the reason ${showReason(reason)}`];
  const shown = known.show(data);
  if (shown) return [shown];
  const error = known.withSelectorOf(data);
  if (error) {
    const fault = decodeRevert(data, error)?.fault as string[];
    return [`the selector of ${excerpt(error.canonical)}, but malformed data`, ...fault];
  }
  const named = showHardhatsError(remark, known);
  if (named) return [named];
  return [`a custom error, whose selector is ${toHex(data.subarray(0, SELECTOR_SIZE))}`, PASS_LABELS];
}
