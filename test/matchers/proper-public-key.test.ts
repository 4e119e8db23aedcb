import { getBytes, SigningKey } from "ethers";
import { describeMatcher, fails, holds, WHITESPACE } from "../support/cases";
import { X_OFF_CURVE } from "../support/signatures";
import { KEY, SECRET, word } from "../support/values";

const { publicKey, compressedPublicKey } = new SigningKey(KEY);
const OFF_CURVE = "It is not a point on secp256k1.";
const PRIVATE = "It has 32 bytes, as a private key does: derive the public key from it.";

describeMatcher({ chai: ["properPublicKey"], jest: ["toBeProperPublicKey"], isProperty: true }, [
  holds(compressedPublicKey, [], { first: `Expected '${compressedPublicKey}' not to be a proper public key` }),
  holds(publicKey),
  holds(publicKey.slice(4)),
  holds(Buffer.from(getBytes(publicKey))),

  fails(`0x04${"11".repeat(64)}`, [], OFF_CURVE),
  fails(new Uint8Array(64), [], OFF_CURVE),
  fails(`0x02${word(X_OFF_CURVE).slice(2)}`, [], OFF_CURVE),
  fails(`0x03${"ff".repeat(32)}`, [], OFF_CURVE),
  fails(`0x06${publicKey.slice(4)}`, [], "A key of 65 bytes starts with 0x04."),
  fails(`0x00${KEY.slice(2)}`, [], "A key of 33 bytes starts with 0x02 or 0x03.", SECRET),
  fails("0x00", [], "It has 2 digits; a public key has 66, 128 or 130 (33, 64 or 65 bytes).", {
    first: "Expected '0x00' to be a proper public key",
  }),
  fails(KEY, [], PRIVATE, SECRET),
  fails(getBytes(KEY), [], PRIVATE, SECRET),
  fails(`${KEY}\n`, [], "It has '\\n' (a line feed) at index 66.", WHITESPACE, SECRET),
  fails([KEY], [], "It is an array, not hex or a byte array.", SECRET),
]);
