import { isByteArray } from "../../core/bytes";
import { isPrefixedHex } from "../../core/hex";
import { readBytes, readText } from "../../inputs/bytes";
import { refuse } from "../../inputs/misuse";
import { whyNotBytes } from "../../report/hex-faults";
import { kindOf } from "../../report/secrets";
import { show } from "../../report/show";

interface Reading {
  /** Completes "The subject was read as …". */
  readonly description: string;
  /** The bytes that get hashed. */
  read(subject: unknown): Uint8Array;
}

export const READINGS = {
  text: { description: "UTF-8 text", read: (subject) => readText(subject, "the subject") },
  hex: { description: "raw bytes", read: (subject) => readBytes(subject, "the subject") },
} satisfies Record<string, Reading>;

export type Encoding = keyof typeof READINGS;

export function defaultEncoding(subject: unknown): Encoding {
  if (isByteArray(subject)) return "hex";
  if (typeof subject !== "string") {
    const reason = `It is ${kindOf(subject)}, whose bytes are unknown: give an encoding, with types for Solidity values.`;
    return refuse(subject, "the subject", "a string or a byte array", [reason], show);
  }
  if (!isPrefixedHex(subject)) return "text";
  if (subject.length % 2 === 0) return "hex";
  const advice = 'To hash its characters, pass { encoding: "text" }.';
  return refuse(subject, "the subject", "bytes", [...whyNotBytes(subject), advice], show);
}
