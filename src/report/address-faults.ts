// The sentences and diffs that say what is wrong with an address.
import { addressOfObject } from "../clients/values";
import { ADDRESS_DIGITS, addressInWord, checksummed, ERC_1191_CHAINS } from "../core/address";
import { decodeHex, digitCount, type Hex, isHex, prefixLength, toBytes, toHex } from "../core/hex";
import { lineDiff, marksUnder, whereBytesDiffer } from "./bytes-diff";
import { whyNotHex } from "./hex-faults";
import { labelSuffix } from "./labels";
import { DIFF_LEGEND } from "./message";
import { count } from "./text";

/** Why a value is not `0x` and 40 hex digits. */
export function whyNotAddress(value: unknown): string[] {
  const ownAddress = addressOfObject(value);
  if (ownAddress) return [`It is an object, not a string. Pass its address, ${checksummed(ownAddress)}.`];
  if (!isHex(value)) return whyNotHex(value);

  const reasons: string[] = [];
  const digits = digitCount(value);
  if (digits !== ADDRESS_DIGITS) reasons.push(`It has ${count(digits, "digit")}; an address has ${ADDRESS_DIGITS}.`);
  if (prefixLength(value) === 0) reasons.push("It lacks the 0x prefix.");
  if (value.startsWith("0X")) reasons.push("Its prefix is 0X: write 0x.");
  const bytes = toBytes(value);
  const padded = bytes && addressInWord(bytes);
  if (padded) reasons.push(`It is a word that pads the address ${checksummed(padded)}.`);
  return reasons;
}

function whyWrongChecksum(address: Hex): string[] {
  const digits = address.slice(2);
  if (digits === digits.toLowerCase()) return ["It is all lower case, so it carries no checksum."];
  if (digits === digits.toUpperCase()) return ["It is all upper case, so it carries no checksum."];
  const chain = ERC_1191_CHAINS.find((id) => checksummed(address, id) === address);
  if (chain) return [`It has the ERC-1191 checksum of chain ${chain}: use properChecksumAddressOn(${chain}).`];
  if (checksummed(address) === address) return ["It has the EIP-55 checksum, but this chain uses ERC-1191."];
  return [
    "Its checksum is wrong, so a digit may be mistyped.",
    "Check it against its source: pasting the spelling below would hide a wrong digit.",
  ];
}

/** Why an address lacks the checksum that `correct` has, and a diff that marks the letters in the wrong case. */
export function explainChecksum(address: Hex, correct: Hex): string[] {
  return [
    ...whyWrongChecksum(address),
    ...DIFF_LEGEND,
    `- ${correct}`,
    `+ ${address}`,
    `  ${marksUnder(address, correct, 1)}`,
  ];
}

/** The checksummed address in quotes, and then its label if it has one. */
export function showAccount(address: Hex): string {
  return `'${checksummed(address)}'${labelSuffix(address)}`;
}

/** The diff of two lower-case addresses that differ. */
export function addressDiff(received: Hex, expected: Hex): string[] {
  const [receivedBytes, expectedBytes] = [received, expected].map(decodeHex);
  return [
    ...whereBytesDiffer(receivedBytes, expectedBytes),
    ...lineDiff(receivedBytes, expectedBytes, (bytes) => checksummed(toHex(bytes))),
  ];
}
