import { Contract, computeAddress, getBytes, Wallet } from "ethers";
import {
  AWAIT,
  describeMatcher,
  fails,
  holds,
  LARGE,
  misuse,
  NOT_A_DIGIT,
  TOO_LARGE,
  WHITESPACE,
} from "../support/cases";
import { CHECKSUMMED, KEY, LOWER, MIB, PHRASE, SECRET, word } from "../support/values";

const NO_PREFIX = "It lacks the 0x prefix.";
const digits = (count) => `It has ${count} digits; an address has 40.`;
const object = (address) => `It is an object, not a string. Pass its address, ${address}.`;
const notString = (subject, kind, extras = {}) => fails(subject, [], `It is ${kind}, not a string.`, extras);

describeMatcher({ chai: ["properAddress"], jest: ["toBeProperAddress", "properAddress"], isProperty: true }, [
  holds(CHECKSUMMED, [], { first: `Expected '${CHECKSUMMED}' not to be a proper address` }),
  holds(LOWER),
  holds(`0x${"00".repeat(20)}`),
  holds("0xaBcDeF1234567890AbCdEf1234567890AbCdEf12"),

  fails("0x123", [], digits(3), { first: "Expected '0x123' to be a proper address" }),
  fails(LOWER.slice(0, -1), [], digits(39)),
  fails(`${LOWER}0`, [], digits(41)),
  fails(LOWER.slice(2), [], NO_PREFIX),
  fails(`00${LOWER.slice(2)}`, [], digits(42), NO_PREFIX),
  fails(`0X${LOWER.slice(2)}`, [], "Its prefix is 0X: write 0x."),
  fails(word(LOWER), [], digits(64), `It is a word that pads the address ${CHECKSUMMED}.`, { says: [word(LOWER)] }),
  fails(`0x01${word(LOWER).slice(4)}`, [], digits(64)),
  fails(`${word(LOWER)}00`, [], digits(66)),
  fails("", [], "It is empty. No bytes are written '0x'."),
  fails(`${LOWER}\n`, [], "It has '\\n' (a line feed) at index 42.", WHITESPACE),
  fails(`${LOWER}\u200b`, [], "It has '\\u200b' (an invisible space) at index 42.", NOT_A_DIGIT, { hides: ["\u200b"] }),
  fails(`0x${"-".repeat(40)}`, [], "It has '-' at index 2.", NOT_A_DIGIT),
  fails("\u001b[2J", [], "It has '\\u001b' at index 0.", NOT_A_DIGIT, { says: ["'\\u001b[2J'"] }),
  fails("#{this} #{exp} $&", [], "It has '#' at index 0.", NOT_A_DIGIT, { says: ["'#{this} #{exp} $&'"] }),
  fails("\u0007".repeat(MIB), [], "It has '\\u0007' at index 0.", NOT_A_DIGIT),
  fails(new Contract(CHECKSUMMED, []), [], object(CHECKSUMMED)),
  fails(new Wallet(KEY), [], object(computeAddress(KEY)), SECRET),
  fails({ address: LOWER, privateKey: KEY }, [], object(CHECKSUMMED), SECRET),
  notString({ address: "nowhere" }, "an object"),
  notString([LOWER], "an array"),
  notString(getBytes(LOWER), "a byte array"),
  notString(null, "null"),
  notString(undefined, "undefined"),
  notString(1n, "a bigint"),
  notString(Symbol("x"), "a symbol"),
  notString(Object.create(null), "an object"),
  notString(Array(100_000).fill(1n), "an array"),

  // Two variables of a .env file are easily exchanged.
  fails(KEY, [], digits(64), SECRET),
  fails(`${KEY}\r`, [], "It has '\\r' (a carriage return) at index 66.", WHITESPACE, SECRET),
  fails(PHRASE, [], "It has 't' at index 0.", NOT_A_DIGIT, SECRET),
  notString([KEY], "an array", SECRET),
  notString(BigInt(KEY), "a bigint", SECRET),

  misuse(Promise.resolve(LOWER), [], ...AWAIT),
  misuse("é".repeat(16 * MIB + 1), [], TOO_LARGE, LARGE),
]);
