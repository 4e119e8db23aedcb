import { sha256 } from "@noble/hashes/sha2.js";
import { sha3_256 } from "@noble/hashes/sha3.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

const HASHES = { sha256, "sha3-256": sha3_256 };

export const createHash = (algorithm) => ({
  update: (text) => ({ digest: () => bytesToHex(HASHES[algorithm](utf8ToBytes(text))) }),
});
