import { toInteger } from "../clients/values";
import { type AmountFault, parseAmount, UNIT_DECIMALS } from "../core/amount";
import { MAX_DECIMAL_LENGTH } from "../core/integer";
import { NOT_TRIMMED, whyNotHex, whyNotInteger } from "../report/hex-faults";
import { show } from "../report/show";
import { count, oneOf, quote } from "../report/text";
import { refuseOversize } from "./limits";
import { refuse } from "./misuse";

const IS_BARE = /^-?[\d.]+$/;

function whyNotAmount(text: string, fault: AmountFault, decimals: number | undefined): string[] {
  if (/^0x./i.test(text)) return whyNotHex(text);
  if (text !== text.trim()) return [NOT_TRIMMED];
  const number = quote(text.replace(/ ?[a-z]+$/i, ""));
  switch (fault) {
    case "tooLong":
      return [`It is past the limit of ${MAX_DECIMAL_LENGTH} characters.`];
    case "malformed":
      return [
        decimals === undefined
          ? "Write wei as '1500' or '0x5dc', or give a unit, as in '1.5 ether'."
          : "Write a plain decimal, with no separators.",
      ];
    case "unknownUnit": {
      const forToken = /[A-Z]{2}/.test(text) ? [`For a token, expect ${number} and pass its { decimals }.`] : [];
      return [`Its unit is not ${oneOf([...UNIT_DECIMALS.keys()])}.`, ...forToken];
    }
    case "anyUnit":
      return [`With decimals, an amount has no unit: write ${number}.`];
    case "fraction":
      if (decimals) return [`It has more than the token's ${count(decimals, "decimal place")}.`];
      if (decimals === 0)
        return [
          "It is read in the token's smallest unit, which has no fraction. Pass the amount as it was before formatUnits.",
        ];
      if (!IS_BARE.test(text)) return ["It has a fraction of a wei."];
      return [
        "With no unit it is read as wei, of which it has a fraction.",
        `If it comes from formatEther, write ${quote(`${text} ether`)}. For a token, pass its { decimals }.`,
      ];
  }
}

/** With `decimals`, a decimal string is in whole tokens. */
export function readAmount(value: unknown, role: string, decimals?: number): bigint {
  refuseOversize(value, role);
  if (typeof value !== "string")
    return toInteger(value) ?? refuse(value, role, "an amount", whyNotInteger(value), show);
  const amount = parseAmount(value, decimals);
  return typeof amount === "bigint"
    ? amount
    : refuse(value, role, "an amount", whyNotAmount(value, amount, decimals), show);
}
