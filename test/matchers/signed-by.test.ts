import {
  getBytes,
  hashMessage,
  id,
  keccak256,
  recoverAddress,
  Signature,
  SigningKey,
  TypedDataEncoder,
  verifyMessage,
  Wallet,
} from "ethers";
import { utils as utils5 } from "ethers5";
import { parseSignature, serializeErc6492Signature, signatureToCompactSignature } from "viem";
import { AWAIT, describeMatcher, fails, holds, ifMeant, LARGE, misuse, TOO_LARGE } from "../support/cases";
import { formsOf, joined, NO_KEY, X_OFF_CURVE } from "../support/signatures";
import { CURVE_ORDER, HELLO_HASH, KEY, MIB, OTHER, SECRET, word } from "../support/values";

const wallet = new Wallet(KEY);
const personal = (message) => wallet.signMessageSync(message);
const raw = (hash) => wallet.signingKey.sign(hash).serialized;
const signature = personal("hello");
const { r, s, v } = formsOf(signature);
const HELLO = { message: "hello" };
const typedData = {
  domain: { name: "Vault" },
  types: { Claim: [{ name: "amount", type: "uint256" }] },
  primaryType: "Claim",
  message: { amount: 5n },
};
const typedHash = TypedDataEncoder.hash(typedData.domain, typedData.types, typedData.message);

function stranger(made, signed, ...hints) {
  const digest = signed.hash ?? hashMessage(signed.message);
  return fails(made, [wallet, signed], ...hints, `It recovers to ${recoverAddress(digest, made)}.`, SECRET);
}

const PREFIXED = "The account signed the hash with the EIP-191 prefix";
const BARE_HASH = ["The account signed the message's hash with no EIP-191 prefix.", ifMeant("pass { hash }")];
const BARE_WORD = ["The account signed these 32 bytes with no EIP-191 prefix.", ifMeant("pass { hash }")];
const FORMS = "Pass { message }, { hash } or { typedData }.";
// With R = G and s = z, the key (sR - zG) / r is the point at infinity.
const GENERATOR_X = BigInt(`0x${new SigningKey(word(1)).compressedPublicKey.slice(4)}`);

describeMatcher({ chai: ["signedBy"], jest: ["toBeSignedBy"] }, [
  holds(signature, [wallet, HELLO], { ...SECRET, says: [`not to be signed by '${wallet.address}'`] }),
  // These messages give both values of v.
  ...["a", "b", "c", "d"].flatMap((message) => {
    const { compact, parityOnly, highS } = formsOf(personal(message));
    return [compact, parityOnly, highS].map((form) => holds(form, [wallet.address, { message }]));
  }),
  ...["a", "b", "c", "d"].flatMap((message) => {
    const { r, yParityAndS } = Signature.from(personal(message));
    const { _vs } = utils5.splitSignature(personal(message));
    return [
      ...[
        { r, yParityAndS },
        { r, vs: getBytes(yParityAndS) },
        { r, _vs },
      ].map((form) => holds(form, [wallet, { message }])),
      holds(signatureToCompactSignature(parseSignature(personal(message))), [wallet, { message }]),
      fails({ r, vs: BigInt(yParityAndS) ^ (1n << 255n) }, [wallet, { message }], /^It recovers to/),
    ];
  }),
  // Each of these is the right r or s modulo the curve order, or modulo 2^256.
  ...[CURVE_ORDER, -CURVE_ORDER, 1n << 256n].flatMap((offset) => [
    fails({ r: BigInt(r) + offset, s, v }, [wallet, HELLO], `${NO_KEY}: r is not between 1 and the curve order.`),
    fails({ r, s: BigInt(s) + offset, v }, [wallet, HELLO], `${NO_KEY}: s is not between 1 and the curve order.`),
  ]),
  holds({ r, s, v }, [wallet, { ...HELLO, hash: undefined }]),
  holds(personal(""), [wallet, { message: "" }]),
  holds(personal(HELLO_HASH), [wallet, { message: HELLO_HASH }]),
  holds(personal(getBytes(HELLO_HASH)), [wallet, { message: Buffer.from(getBytes(HELLO_HASH)) }]),
  holds(raw(HELLO_HASH), [wallet, { hash: HELLO_HASH }]),
  holds(raw(typedHash), [wallet, { typedData }]),

  fails(signature, [OTHER, HELLO], `It recovers to ${verifyMessage("hello", signature)}.`),
  stranger(signature, { message: "Hello" }),
  stranger(signature, { message: "0x01" }),
  stranger(signature, { hash: id("other") }),
  stranger(personal(getBytes(HELLO_HASH)), { hash: HELLO_HASH }, `${PREFIXED}, as signMessage does.`),
  stranger(personal(HELLO_HASH), { hash: HELLO_HASH }, `${PREFIXED}, and as text: signMessage got its hex string.`),
  stranger(
    personal(getBytes("0x01")),
    { message: "0x01" },
    "The account signed the message's hex as bytes.",
    ifMeant("pass a Uint8Array"),
  ),
  stranger(
    personal("0x01"),
    { message: getBytes("0x01") },
    "The account signed the message's hex as text.",
    ifMeant("pass the string"),
  ),
  stranger(raw(HELLO_HASH), HELLO, ...BARE_HASH),
  stranger(raw(keccak256("0x01")), { message: "0x01" }, ...BARE_HASH),
  stranger(raw(HELLO_HASH), { message: HELLO_HASH }, ...BARE_WORD),
  stranger(raw(HELLO_HASH), { message: getBytes(HELLO_HASH) }, ...BARE_WORD),
  stranger(raw(word(1)), { message: "0x01" }),
  // Digests that a diagnosis tries: zero, and one that leads to the point at infinity.
  stranger(signature, { message: word(0) }),
  stranger(joined(GENERATOR_X, 1, 27), { message: word(1) }),
  stranger(
    personal(getBytes(HELLO_HASH)),
    HELLO,
    "The account signed the message's hash as its message.",
    ifMeant("pass those 32 bytes"),
  ),
  fails(joined(0, s, v), [`0x${"00".repeat(20)}`, HELLO], `${NO_KEY}: r is not between 1 and the curve order.`),
  fails(joined(X_OFF_CURVE, s, v), [wallet, HELLO], `${NO_KEY}: r is the x of no point on the curve.`),
  fails({ r, s: -BigInt(s), v }, [wallet, HELLO], `${NO_KEY}: s is not between 1 and the curve order.`),
  fails(joined(r, s, v + 2), [wallet, HELLO], `${NO_KEY}: v is ${v + 2}, not 27 or 28.`),
  ...[31, 32].map((safe) =>
    fails(
      joined(r, s, safe),
      [wallet, HELLO],
      `Its v is ${safe}, as Safe marks a signature with the EIP-191 prefix. ecrecover takes ${safe - 4}.`,
    ),
  ),
  fails(joined(r, s, 33), [wallet, HELLO], `${NO_KEY}: v is 33, not 27 or 28.`),
  ...[[wallet, HELLO], [wallet]].map((args) =>
    misuse(
      serializeErc6492Signature({ address: OTHER, data: "0x12", signature }),
      args,
      args[1] ? "a signature" : "transaction",
      "It is wrapped as in ERC-6492, for a contract account. Only a chain can check it.",
    ),
  ),
  fails(joined(GENERATOR_X, 1, 27), [wallet, { hash: word(1) }], `${NO_KEY}: it leads to the point at infinity.`),

  misuse(
    "0x1234",
    [wallet, HELLO],
    "the subject, '0x1234', is not a signature",
    "It has 4 digits; a signature has 130 (65 bytes).",
  ),
  misuse(
    signature,
    [KEY, HELLO],
    "the signer, [hidden], is not an account",
    "It has 32 bytes, but the first 12 are not zero, so it pads no address.",
    SECRET,
  ),
  misuse(signature, [wallet, { ...HELLO, hash: HELLO_HASH }], "the options argument has { message, hash }", FORMS),
  misuse(signature, [wallet, { message: undefined }], "the options argument has no value", FORMS),
  misuse(
    signature,
    [wallet, "hello"],
    "the options argument, 'hello', is not an object",
    "It takes message, hash or typedData.",
  ),
  misuse(
    signature,
    [wallet, { hash: "0x01" }],
    "the hash, '0x01', is not a hash",
    "It has 2 digits; a hash has 64 (32 bytes).",
  ),
  misuse(
    signature,
    [wallet, { message: 1 }],
    "the message, 1, is not a string, a byte array or { raw }",
    "It is a number.",
  ),
  misuse(
    signature,
    [wallet, { typedData: 1 }],
    "the typed data, 1, is not an object",
    "It takes domain, types, primaryType or message.",
  ),
  misuse(wallet.signMessage("hello"), [wallet, HELLO], ...AWAIT),
  misuse(signature, [wallet, { message: new Uint8Array(32 * MIB + 1) }], TOO_LARGE, LARGE),
  misuse(signature, [wallet, { hash: new Uint8Array(32 * MIB + 1) }], TOO_LARGE, LARGE),
]);
