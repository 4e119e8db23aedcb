import { toInteger } from "../clients/values";
import { type AmountFault, parseAmount, UNIT_DECIMALS } from "../core/amount";
import { MAX_DECIMAL_LENGTH } from "../core/integer";
import { NOT_TRIMMED, whyNotHex, whyNotInteger } from "../report/hex-faults";
import { show } from "../report/show";
import { oneOf } from "../report/text";
import { refuseOversize } from "./limits";
import { refuse } from "./misuse";

const REASONS: Record<AmountFault, string> = {
  tooLong: `It is past the limit of ${MAX_DECIMAL_LENGTH} characters.`,
  malformed: "Write wei as '1500' or '0x5dc', or give a unit, as in '1.5 ether'.",
  unknownUnit: `Its unit is not ${oneOf([...UNIT_DECIMALS.keys()])}.`,
  fractionOfWei: "It has a fraction of a wei.",
};

function whyNotAmount(text: string, fault: AmountFault): string[] {
  if (/^0x./i.test(text)) return whyNotHex(text);
  return text === text.trim() ? [REASONS[fault]] : [NOT_TRIMMED];
}

export function readAmount(value: unknown, role: string): bigint {
  refuseOversize(value, role);
  if (typeof value !== "string")
    return toInteger(value) ?? refuse(value, role, "an amount", whyNotInteger(value), show);
  const amount = parseAmount(value);
  return typeof amount === "bigint" ? amount : refuse(value, role, "an amount", whyNotAmount(value, amount), show);
}
