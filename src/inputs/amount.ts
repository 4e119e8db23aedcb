// Reads an amount of wei or of a token, and explains why a string is not one.
import { toInteger } from "../clients/values";
import { type AmountFault, parseAmount, UNIT_DECIMALS } from "../core/amount";
import { MAX_DECIMAL_LENGTH } from "../core/integer";
import { NOT_TRIMMED, whyNotHex, whyNotInteger } from "../report/hex-faults";
import { count, oneOf, quote } from "../report/text";
import { refuseOversize } from "./limits";
import { refuseData } from "./misuse";
import { refuseTransaction } from "./return-value";

function whyNotWhole(text: string, decimals: number | undefined): string[] {
  if (decimals === 0) {
    return [
      "It is read in the token's smallest unit, which has no fraction. Pass the amount as it was before formatUnits.",
    ];
  }
  if (decimals !== undefined) return [`It has more than the token's ${count(decimals, "decimal place")}.`];
  const hasUnitOrExponent = /[a-z]/i.test(text);
  if (hasUnitOrExponent) return ["It has a fraction of a wei."];
  return [
    "With no unit it is read as wei, and a wei has no fraction.",
    `If it comes from formatEther, write ${quote(`${text} ether`)}. For a token, pass its { decimals }.`,
  ];
}

function whyNotAmount(text: string, fault: AmountFault, decimals: number | undefined): string[] {
  if (/^0x./i.test(text)) return whyNotHex(text);
  if (text !== text.trim()) return [NOT_TRIMMED];
  const withoutUnit = (): string => quote(text.replace(/ ?[a-z]+$/i, ""));
  switch (fault) {
    case "tooLong":
      return [`It is past the limit of ${MAX_DECIMAL_LENGTH} characters.`];
    case "malformed":
      return decimals === undefined
        ? ["Write wei as '1500', '1_500', '1.5e3' or '0x5dc', or give a unit, as in '1.5 ether'."]
        : ["Write a decimal, such as '1500.25' or '1_500.25'."];
    case "unknownUnit": {
      const looksLikeTicker = /[A-Z]{2}/.test(text);
      const forToken = looksLikeTicker ? [`For a token, expect ${withoutUnit()} and pass its { decimals }.`] : [];
      return [`Its unit is not ${oneOf([...UNIT_DECIMALS.keys()])}.`, ...forToken];
    }
    case "unitWithDecimals":
      return [`With decimals, an amount has no unit: write ${withoutUnit()}.`];
    case "exponentWithDecimals":
      return ["With decimals, an exponent could mean whole tokens or the smallest unit: write the digits out."];
    case "exponentTooLarge":
      return [`Its exponent is not from -${MAX_DECIMAL_LENGTH} to ${MAX_DECIMAL_LENGTH}.`];
    case "fraction":
      return whyNotWhole(text, decimals);
  }
}

/** Reads an integer, or a string that `parseAmount` takes. With `decimals`, a decimal string is in whole tokens. */
export function readAmount(value: unknown, role: string, decimals?: number): bigint {
  refuseOversize(value, role);
  if (typeof value === "string") {
    const amount = parseAmount(value, decimals);
    if (typeof amount === "bigint") return amount;
    return refuseData(value, role, "an amount", whyNotAmount(value, amount, decimals));
  }
  const integer = toInteger(value);
  if (integer !== undefined) return integer;
  refuseTransaction(value, role);
  return refuseData(value, role, "an amount", whyNotInteger(value));
}
