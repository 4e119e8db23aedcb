import { UNIT_DECIMALS } from "../core/amount";
import { magnitudeOf } from "../core/integer";
import { showInteger } from "./show";

function readableUnit(magnitude: bigint): string {
  if (magnitude < 10n ** 6n || magnitude >> 256n > 0n) return "wei";
  return magnitude < 10n ** 15n ? "gwei" : "ether";
}

/** An exact amount, in the unit that people would use for it. */
export function showAmount(wei: bigint): string {
  const magnitude = magnitudeOf(wei);
  const unit = readableUnit(magnitude);
  if (unit === "wei") return `${showInteger(wei)} wei`;
  const decimals = UNIT_DECIMALS.get(unit) as number;
  const digits = magnitude.toString().padStart(decimals + 1, "0");
  const fraction = digits.slice(-decimals).replace(/0+$/, "");
  return `${wei < 0n ? "-" : ""}${digits.slice(0, -decimals)}${fraction && `.${fraction}`} ${unit}`;
}
