import { concat, Signature, toBeHex } from "ethers";
import { CURVE_ORDER, word } from "./values";

export const joined = (r, s, v) => concat([word(r), word(s), toBeHex(v, 1)]);

/** One signature, in each form that still recovers to its signer. */
export function formsOf(serialized) {
  const { r, s, v, compactSerialized } = Signature.from(serialized);
  return {
    r,
    s,
    v,
    compact: compactSerialized,
    parityOnly: joined(r, s, v - 27),
    highS: joined(r, CURVE_ORDER - BigInt(s), 55 - v),
  };
}

/** 5³ + 7 has no square root modulo the field's prime. */
export const X_OFF_CURVE = 5n;
export const NO_KEY = "No key can be recovered from it";
