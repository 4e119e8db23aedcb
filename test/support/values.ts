// Addresses from EIP-55 and ERC-1191, and the order of secp256k1 from SEC 2.
export const CHECKSUMMED = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed";
export const ON_CHAIN_30 = "0x5aaEB6053f3e94c9b9a09f33669435E7ef1bEAeD";
export const ON_CHAIN_31 = "0x5aAeb6053F3e94c9b9A09F33669435E7EF1BEaEd";
export const OTHER = "0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359";
export const LOWER = CHECKSUMMED.toLowerCase();
export const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

export const KEY = "0x7c3e91d4a85b26f0c1d9e47b3a6f58020de4b79c51a3f86e2b07d5c94e18a63f";
export const PHRASE = "test test test test test test test test test test test junk";
export const HELLO_HASH = "0x1c8aff950685c2ed4bc3174f3472287b56d9517b9c948127319a09a7a36deac8";
export const MIB = 1024 * 1024;

export const word = (value) => `0x${BigInt(value).toString(16).padStart(64, "0")}`;
export const nested = (depth, leaf = 1n) => (depth === 0 ? leaf : [nested(depth - 1, leaf)]);

const windows = (text, size) => Array.from({ length: text.length - size + 1 }, (_, at) => text.slice(at, at + size));
const keyBytes = [...Buffer.from(KEY.slice(2), "hex")];

/** Parts of KEY and PHRASE, in each form that a message could give them. */
export const SECRET_PARTS = [
  ...windows(KEY.slice(2), 8),
  ...windows(KEY.slice(2).toUpperCase(), 8),
  ...windows(BigInt(KEY).toString(), 10),
  keyBytes.slice(0, 3).join(", "),
  keyBytes.slice(0, 3).join(","),
  "test test",
  "junk",
];
export const SECRET = { hides: SECRET_PARTS };
