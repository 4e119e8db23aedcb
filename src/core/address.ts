import { isZero, utf8, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { type Hex, isPrefixedHex, toHex } from "./hex";

export const ADDRESS_SIZE = 20;
export const ADDRESS_DIGITS = 2 * ADDRESS_SIZE;
export const ERC_1191_CHAINS: readonly bigint[] = [30n, 31n];

const LOWER_A = "a".charCodeAt(0);
const CASE_BIT = 0x20;

/** `0x` and 40 hex digits, in any case. */
export function isAddress(value: unknown): value is Hex {
  return typeof value === "string" && value.length === 2 + ADDRESS_DIGITS && isPrefixedHex(value);
}

/** The ERC-1191 spelling on the chains that adopted it, and the EIP-55 spelling everywhere else. */
export function checksummed(address: Hex, chainId?: bigint): Hex {
  const digits = address.slice(2).toLowerCase();
  const salted = chainId !== undefined && ERC_1191_CHAINS.includes(chainId);
  const hash = keccak256(utf8(salted ? `${chainId}0x${digits}` : digits));
  const codes: number[] = [];
  for (let index = 0; index < ADDRESS_DIGITS; index++) {
    const code = digits.charCodeAt(index);
    const nibbleIsHigh = hash[index >> 1] & (index % 2 === 0 ? 0x80 : 0x08);
    codes.push(nibbleIsHigh && code >= LOWER_A ? code ^ CASE_BIT : code);
  }
  return `0x${String.fromCharCode(...codes)}`;
}

/** The address in a 32-byte word whose first 12 bytes are zero, as in a log topic or a storage slot. */
export function addressInWord(bytes: Uint8Array): Hex | undefined {
  const padding = WORD_SIZE - ADDRESS_SIZE;
  return bytes.length === WORD_SIZE && isZero(bytes.subarray(0, padding)) ? toHex(bytes.subarray(padding)) : undefined;
}

/** The lower-case address of 20 bytes, or of a word that pads one. */
export function addressInBytes(bytes: Uint8Array): Hex | undefined {
  return bytes.length === ADDRESS_SIZE ? toHex(bytes) : addressInWord(bytes);
}
