import { getBytes, HDNodeWallet, id, Mnemonic, Result, Typed, Wallet } from "ethers";
import { BigNumber, Wallet as Wallet5 } from "ethers5";
import { privateKeyToAccount } from "viem/accounts";
import { ethAssert, ethMatch } from "../../src";
import { quoteMessage } from "../../src/report/error-text";
import { show, showReason, showRefused, showThrown, withoutSecrets } from "../../src/report/show";
import { describeMatcher, fails, messageOf } from "../support/cases";
import { CHECKSUMMED, HELLO_HASH, KEY, LOWER, OTHER, PHRASE, SECRET, SECRET_PARTS, word } from "../support/values";

const leaked = (text) => SECRET_PARTS.filter((part) => text.includes(part));
const each = (values) => test.each(values.map((value) => [value]));
const wallet = new Wallet(KEY);

describe("24 to 40 bytes where an account belongs", () => {
  each([
    KEY.slice(0, -3),
    KEY.slice(0, 50),
    `${KEY}${"00".repeat(8)}`,
    `PRIVATE_KEY=${KEY}`,
    `${KEY.slice(0, 30)}O${KEY.slice(31)}`,
    `${KEY},${KEY},${KEY}`,
    `${"x".repeat(1000)}${KEY}`,
    getBytes(KEY),
    Buffer.from(getBytes(KEY)).toJSON(),
    { [KEY]: 1 },
    new Map([[KEY, 1]]),
    BigNumber.from(KEY),
    -BigInt(KEY),
  ])("are hidden in value %#", (value) => {
    expect(showRefused(value)).toContain("[hidden]");
    expect(leaked(showRefused(value))).toEqual([]);
  });

  each([
    `0x${"ab".repeat(23)}`,
    `0x${"ab".repeat(41)}`,
    `0x${"ab".repeat(65)}\n`,
    `${CHECKSUMMED}\n`,
    word(LOWER),
    BigInt(LOWER),
    1n << 320n,
    Array(31).fill(1),
    [...Array(31).fill(1), "a"],
    true,
  ])("are not in value %#", (value) => {
    expect(showRefused(value)).toBe(show(value));
  });

  test("are shown in any other place", () => {
    expect(show([HELLO_HASH])).toBe(`['${HELLO_HASH}']`);
    expect(showThrown(new Error(`no ${HELLO_HASH}`))).toBe(`'no ${HELLO_HASH}'`);
    expect(quoteMessage(`no receipt for ${HELLO_HASH}`)).toBe(`'no receipt for ${HELLO_HASH}'`);
  });
});

describe("a member's name", () => {
  each([
    ...["privateKey", "PRIVATE_KEY", "_privKey", "privateKeys", "deployerPrivateKey", "SECRET_KEY", "secret"],
    ...["_signingKey", "mnemonic", "seedPhrase", "passphrase", "phrase", "entropy", "password", "issuerPrivateKey"],
  ])("%s hides its value", (name) => {
    expect(show({ [name]: "0123456789abcdef01234567" })).toBe(`{${name}: [hidden]}`);
  });

  each([
    ...["vettedSigningKeysCount", "signingKeys", "oracleSigningKey", "privateKeyHash", "hasPrivateKey", "secretHash"],
    ...["mnemonicLength", "entropyFee", "publicKey", "key", "seed", "paraphrase"],
  ])("%s does not", (name) => {
    expect(show({ [name]: 41 })).toBe(`{${name}: 41}`);
  });

  each([
    [{ owner: { PRIVATE_KEY: KEY } }],
    { mnemonic: { words: PHRASE.split(" ") } },
    new Map([["privateKey", KEY]]),
    Result.fromItems([KEY], ["privateKey"]),
    Mnemonic.fromPhrase(PHRASE),
    HDNodeWallet.fromPhrase(PHRASE),
    wallet,
    new Wallet5(KEY),
    new Wallet5(KEY)._signingKey(),
    privateKeyToAccount(KEY),
  ])("keeps the secret of value %#", (value) => {
    expect(show(value)).toMatch(/\[hidden\]|^account\(0x/);
    expect(leaked(show(value))).toEqual([]);
  });
});

describe("a run of BIP-39 words", () => {
  // A test vector of BIP-39.
  const words = "legal winner thank year wave sausage worth useful legal winner thank yellow".split(" ");
  const phrase = words.join(" ");

  each([
    phrase,
    `L${phrase.slice(1)}`,
    phrase.toUpperCase(),
    words.slice(1).join(" "),
    words.toSpliced(5, 1).join(" "),
    phrase.replace("sausage", "sausgae"),
    words.map((one, index) => `${index + 1}. ${one}`).join("\n"),
    `${"the ".repeat(300)}"${phrase}"${" the".repeat(300)}`,
  ])("is hidden in text %#", (text) => {
    expect([show(text), show([text]), showReason(text), quoteMessage(text)]).toEqual([
      "[hidden]",
      "[[hidden]]",
      "[hidden]",
      "[hidden]",
    ]);
  });

  each([
    words.slice(2).join(" "),
    words.toSpliced(6, 0, "of", "the").join(" "),
    "caller must hold enough tokens before claiming rewards during active staking periods",
    "sender cannot withdraw tokens while vesting remains locked until cliff period expires",
  ])("is not in '%s'", (text) => {
    expect(showReason(text)).toBe(`'${text}'`);
  });
});

test("another library's message loses the lines that show a secret", () => {
  const lines = ["expected {", `  "privateKey": "${KEY}",`, `  hash: '${HELLO_HASH}'`];
  expect(withoutSecrets(lines, {})).toEqual([lines[0], "[hidden]", lines[2]]);
  expect(withoutSecrets([...lines, OTHER], OTHER)).toEqual([lines[0], "[hidden]", "[hidden]", OTHER]);
  expect(withoutSecrets(PHRASE.split(" "), {})).toEqual([]);
});

const differs = (subject, expected, ...says) => fails(subject, [expected], /^\d differences?\.$/, { says, ...SECRET });
const OTHER_HASH = id("other");

describeMatcher({ chai: ["ethEqual"], jest: ["toEthEqual"] }, [
  ...[wallet, OTHER, getBytes(OTHER), Typed.address(OTHER)].flatMap((account) => [
    differs([KEY, KEY], [account], "  [1]\n- (missing)\n+ [hidden]"),
    differs([account], [KEY, KEY], "  [1]\n- [hidden]\n+ (missing)"),
    differs({ owners: [account, KEY] }, { owners: [account] }, "  .owners[1]\n- (missing)\n+ [hidden]"),
  ]),
  differs([[KEY]], [wallet], "+ [[hidden]]"),
  differs(Result.fromItems([KEY], ["owner"]), [wallet], "Result {owner: [hidden]}"),
  differs(Result.fromItems([KEY], ["owner"]), { owner: wallet }, "Result {owner: [hidden]}"),
  differs({ owner: KEY }, Result.fromItems([OTHER], ["owner"]), "Expected {owner: [hidden]}"),
  differs(new Map([[1, KEY]]), new Map([[1, wallet]]), "Map {1 => [hidden]}"),
  differs({ [KEY]: 1 }, { [OTHER]: 1 }, "  [[hidden]]\n"),
  differs(new Map([[KEY, 1]]), new Map([[wallet, 1]]), "  [[hidden]]\n"),
  differs({ note: `${"the ".repeat(300)}${PHRASE}${" the".repeat(300)}` }, { note: "the ".repeat(700) }, "+ [hidden]"),

  // A hash beside an account is in no account's place.
  differs(
    { hash: HELLO_HASH, owner: KEY },
    { hash: OTHER_HASH, owner: wallet },
    `- '${OTHER_HASH}'\n+ '${HELLO_HASH}'`,
  ),
  differs([OTHER, 1, HELLO_HASH], [OTHER, 1], `+ '${HELLO_HASH}'`),
  differs([HELLO_HASH], [], `+ '${HELLO_HASH}'`),
  differs({ vettedSigningKeysCount: 41n }, { vettedSigningKeysCount: 42n }, "- 42n\n+ 41n"),
]);

describeMatcher({ chai: ["bytesEqual"], jest: ["toBytesEqual"] }, [
  fails(KEY.slice(0, -2), [OTHER], "Expected 20 bytes, received 31 bytes.", SECRET),
  fails(OTHER, [KEY], "Expected 32 bytes, received 20 bytes.", SECRET),
  fails(HELLO_HASH, [OTHER.slice(0, -2)], /^First difference/, { says: [HELLO_HASH] }),
  fails(`${OTHER}${"00".repeat(11)}01`, [OTHER], /^First difference at byte 20/, { says: [OTHER] }),
]);

test("a second key is hidden beside one that ethMatch.keyOf checks", () => {
  const message = messageOf(() => ethAssert.ethEqual([KEY, KEY], [ethMatch.keyOf(new Wallet(KEY))]));
  expect(message).toContain("[1]\n- (missing)\n+ [hidden]");
  expect(message).not.toContain(KEY.slice(2, 12));
});
