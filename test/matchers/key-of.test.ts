import { getBytes, Wallet } from "ethers";
import { describeMatcher, fails, holds, misuse } from "../support/cases";
import { CURVE_ORDER, KEY, OTHER, PHRASE, SECRET, word } from "../support/values";

const wallet = new Wallet(KEY);
const { publicKey, compressedPublicKey } = wallet.signingKey;
const NO_KEY = "the subject, [hidden], is not a key";

describeMatcher({ chai: ["keyOf"], jest: ["toBeKeyOf"] }, [
  holds(KEY, [wallet], { ...SECRET, first: `Expected [hidden] not to be the key of '${wallet.address}'` }),
  holds(Buffer.from(getBytes(KEY)), [wallet.address.toLowerCase()], SECRET),
  ...[publicKey, compressedPublicKey, publicKey.slice(4)].map((key) =>
    holds(key, [wallet], { hides: [publicKey.slice(4, 14)] }),
  ),

  fails(KEY, [OTHER], `It is the key of ${wallet.address}.`, SECRET),
  fails(publicKey, [OTHER], `It is the key of ${wallet.address}.`),

  misuse(KEY.slice(0, -2), [wallet], NO_KEY, "It has 62 digits; a private key has 64 (32 bytes).", SECRET),
  misuse(word(CURVE_ORDER), [wallet], NO_KEY, "It is not below the curve order of secp256k1."),
  misuse(new Uint8Array(64), [wallet], NO_KEY, "It is not a point on secp256k1."),
  misuse(PHRASE, [wallet], NO_KEY, "It looks like a mnemonic phrase: derive the key from it first.", SECRET),
  misuse(BigInt(KEY), [wallet], NO_KEY, "It is a bigint, not hex or a byte array.", SECRET),
  misuse(wallet.address, [wallet], NO_KEY, "It has 40 digits; a private key has 64 (32 bytes).", SECRET),
  misuse(
    publicKey,
    [KEY],
    "the account, [hidden], is not an account",
    "It has 32 bytes, but the first 12 are not zero, so it pads no address.",
    SECRET,
  ),
]);
