import { getBytes, Mnemonic, Wallet } from "ethers";
import { AWAIT, describeMatcher, fails, holds, misuse, NEEDS_PREFIX, NOT_A_DIGIT, WHITESPACE } from "../support/cases";
import { CURVE_ORDER, KEY, PHRASE, SECRET, word } from "../support/values";

const names = { chai: ["properPrivateKey"], jest: ["toBeProperPrivateKey", "properPrivateKey"], isProperty: true };
const MNEMONIC = "It looks like a mnemonic phrase: derive the key from it first.";
const NOT_A_PHRASE = ["It has 't' at index 0.", NOT_A_DIGIT, SECRET];
const digits = (count) => `It has ${count} digits; a private key has 64 (32 bytes).`;
const wrapped = (subject, kind) => fails(subject, [], `It is ${kind}, not hex or a byte array.`, SECRET);

describeMatcher(names, [
  holds(KEY, [], { ...SECRET, first: "Expected [hidden] not to be a proper private key" }),
  holds(KEY.slice(2), [], SECRET),
  holds(getBytes(KEY), [], SECRET),
  holds(word(1)),
  holds(word(CURVE_ORDER - 1n)),

  fails("0x123", [], digits(3), { first: "Expected '0x123' to be a proper private key" }),
  fails("0x11223344556677", [], digits(14), { says: ["'0x11223344556677'"] }),
  fails("0x112233445566778", [], digits(15), { hides: ["1122"] }),
  fails(null, [], "It is null, not hex or a byte array.", { says: ["Expected null to"] }),
  fails(undefined, [], "It is undefined, not hex or a byte array.", { says: ["Expected undefined to"] }),
  fails("", [], "It is empty. No bytes are written '0x'.", { says: ["Expected '' to"] }),
  fails(word(0), [], "It is zero; the smallest key is 1."),
  fails(word(CURVE_ORDER), [], "It is not below the curve order of secp256k1."),
  fails(KEY.slice(0, -2), [], digits(62), SECRET),
  fails(`0x00${KEY.slice(2)}`, [], digits(66), SECRET),
  fails(getBytes(KEY).subarray(1), [], "It has 31 bytes; a private key has 32.", SECRET),
  fails(`${KEY}g`, [], "It has 'g' at index 66.", NOT_A_DIGIT, SECRET),
  fails(`${KEY}\r`, [], "It has '\\r' (a carriage return) at index 66.", WHITESPACE, SECRET),
  fails(`0x${KEY}`, [], "It starts with 0x twice: drop one.", SECRET),
  ...[12, 15, 18, 21, 24].map((words) => fails(`${"test ".repeat(words - 1)}junk`, [], MNEMONIC, SECRET)),
  fails(`"${PHRASE}"\r\n`, [], MNEMONIC, SECRET),
  fails("あいこくしん\u3000".repeat(12), [], "It has 'あ' (U+3042) at index 0.", NOT_A_DIGIT, { hides: ["あい"] }),
  fails(`PHRASE=${PHRASE}`, [], MNEMONIC, SECRET),
  fails(PHRASE.replace("junk", "jnuk"), [], MNEMONIC, SECRET),
  fails(PHRASE + " ".repeat(1000), [], MNEMONIC, SECRET),
  fails(PHRASE.replace("test ", ""), [], MNEMONIC, SECRET),
  fails(PHRASE.replace("test junk", "tset jnuk"), [], ...NOT_A_PHRASE),
  fails(PHRASE.replace("junk", "Jnuk"), [], MNEMONIC, SECRET),
  fails(" ", [], "It has ' ' (a space) at index 0.", WHITESPACE),
  wrapped({ key: KEY }, "an object"),
  wrapped(new Wallet(KEY), "an object"),
  wrapped(Mnemonic.fromPhrase(PHRASE), "an object"),
  wrapped(Object(KEY), "an object"),
  wrapped([KEY], "an array"),
  wrapped([...getBytes(KEY)], "an array"),
  wrapped(BigInt(KEY), "a bigint"),
  wrapped(Symbol(KEY), "a symbol"),

  misuse(Promise.resolve(KEY), [], ...AWAIT, SECRET),
  misuse(new Proxy({}, { get: () => JSON.parse(KEY) }), [], "reading a value threw [hidden]", SECRET),
]);

describeMatcher(
  names,
  [
    holds(KEY, [], SECRET),
    holds(getBytes(KEY), [], SECRET),
    fails(KEY.slice(2), [], NEEDS_PREFIX, SECRET),
    fails(word(0), [], "It is zero; the smallest key is 1."),
  ],
  { dialect: "hardhat" },
);
