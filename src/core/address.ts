import { isZero, utf8, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { type Hex, isPrefixedHex, toHex } from "./hex";

export const ADDRESS_SIZE = 20;
export const ADDRESS_DIGITS = 2 * ADDRESS_SIZE;
export const ZERO_ADDRESS: Hex = `0x${"0".repeat(ADDRESS_DIGITS)}`;
/** Rootstock and its testnet. */
export const ERC_1191_CHAINS: readonly bigint[] = [30n, 31n];

const LAST_PRECOMPILE = 0x1ffn;
const LOWER_A = "a".charCodeAt(0);
const UPPER_A = "A".charCodeAt(0);

/** `0x` and 40 hex digits, in any case. */
export function isAddress(value: unknown): value is Hex {
  return typeof value === "string" && value.length === 2 + ADDRESS_DIGITS && isPrefixedHex(value);
}

/**
 * The address with its checksum: ERC-1191's on the chains that adopted it, and EIP-55's everywhere else.
 * ox's `checksum` is not used. It has no ERC-1191, and its cache makes it several times slower on many addresses.
 */
export function checksummed(address: Hex, chainId?: bigint): Hex {
  const digits = address.slice(2).toLowerCase();
  const usesErc1191 = ERC_1191_CHAINS.some((id) => id === chainId);
  const hash = keccak256(utf8(usesErc1191 ? `${chainId}0x${digits}` : digits));
  const characterCodes: number[] = [];
  for (let index = 0; index < ADDRESS_DIGITS; index++) {
    // A letter is upper case if the hash's hex digit at the same index is 8 or more.
    const hashByte = hash[Math.floor(index / 2)];
    const hashDigit = index % 2 === 0 ? hashByte >> 4 : hashByte & 0x0f;
    const code = digits.charCodeAt(index);
    characterCodes.push(hashDigit >= 8 && code >= LOWER_A ? code - LOWER_A + UPPER_A : code);
  }
  return `0x${String.fromCharCode(...characterCodes)}`;
}

/** The address in a 32-byte word whose first 12 bytes are zero, as in a log topic or a storage slot. */
export function addressInWord(bytes: Uint8Array): Hex | undefined {
  const padding = WORD_SIZE - ADDRESS_SIZE;
  return bytes.length === WORD_SIZE && isZero(bytes.subarray(0, padding)) ? toHex(bytes.subarray(padding)) : undefined;
}

/** The lower-case address in 20 bytes, or in a word that pads an address with zeros. */
export function addressInBytes(bytes: Uint8Array): Hex | undefined {
  return bytes.length === ADDRESS_SIZE ? toHex(bytes) : addressInWord(bytes);
}

/** Precompiles have no code. Ethereum's start at address 1, and EIP-7587 reserves 0x100 to 0x1ff for those of rollups. */
export function isPrecompile(address: Hex): boolean {
  return BigInt(address) > 0n && BigInt(address) <= LAST_PRECOMPILE;
}
