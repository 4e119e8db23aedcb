import { Contract, Wallet, ZeroAddress } from "ethers";
import { ethAssert, ethMatch } from "../../src";
import { table } from "../../src/matchers";
import { AWAIT, describeMatcher, fails, holds, messageOf, misuse } from "../support/cases";
import { CHECKSUMMED, HELLO_HASH, KEY, LOWER, OTHER, SECRET, word } from "../support/values";

const ONE = "1 difference.";
const MISUSE = "has a misuse in it";
const TYPO = ["Cannot check weiEqual: the expected value, '1 wie', is not an amount", /^Its unit is not/];
const uncalled = (name, path = name) => [`Cannot check ${name}: it was not called`, `Write ethMatch.${path}(…).`];
const wallet = new Wallet(KEY);

describeMatcher({ chai: ["ethEqual"], jest: ["toEthEqual"] }, [
  holds({ fee: 1009n }, [{ fee: ethMatch.weiEqual(1000, { within: "1%" }) }]),
  holds([OTHER], [[ethMatch.not.addressEqual(ZeroAddress)]]),
  ...[ethMatch.properAddress, ethMatch.properAddress()].flatMap((owner) => [
    holds({ owner: LOWER }, [{ owner }]),
    fails(
      { owner: undefined },
      [{ owner }],
      "At .owner, expected undefined to be a proper address",
      /^ {2}It is/,
      ONE,
      {
        says: ["  .owner\n- ethMatch.properAddress()\n+ undefined"],
      },
    ),
  ]),
  ...[ethMatch.not.properAddress, ethMatch.not.properAddress()].flatMap((predicate) => [
    holds("0x12", [predicate]),
    fails(LOWER, [predicate], `Expected '${LOWER}' not to be a proper address`, ONE, {
      says: ["- ethMatch.not.properAddress()\n"],
    }),
  ]),

  // The inner failure gives the cause and the diff.
  fails(
    { fee: 1009n },
    [{ fee: ethMatch.weiEqual(1000, { within: 5 }) }],
    "At .fee, expected 1009 to be within 5 of 1000",
    "  The actual value is 9 more than expected.",
    ONE,
    { says: ["\n\n  .fee\n- 1000\n+ 1009"] },
  ),
  fails(
    { order: { id: 7n, size: 1n } },
    [{ order: ethMatch.ethEqual({ id: 8 }, { partial: true }) }],
    "At .order, expected {id: 7n, size: 1n} to match {id: 8}",
    `  ${ONE}`,
    ONE,
    { says: ["  .order\n  .id\n- 8\n+ 7n"] },
  ),
  fails([5n], [[ethMatch.not.weiEqual(5, { within: 1 })]], "At [0], expected 5 not to be within 1 of 5", ONE, {
    says: ["- ethMatch.not.weiEqual(5, {within: 1})\n+ 5n"],
  }),

  ...[ethMatch, ethMatch.not].flatMap(({ weiEqual }) => [
    misuse({ fee: 1n }, [{ fee: weiEqual("1 wie") }], `the predicate at .fee ${MISUSE}`, ...TYPO),
    misuse(["x"], [[weiEqual(1)]], MISUSE, "Cannot check weiEqual: the subject, 'x', is not an amount", /^Write wei/),
    misuse([1n], [[(fee) => weiEqual("1 wie")(fee)]], MISUSE, ...TYPO),
  ]),
  misuse([1n], [[ethMatch.weiEqual]], MISUSE, ...uncalled("weiEqual")),
  misuse([1n], [[ethMatch.not.properHex]], MISUSE, ...uncalled("properHex", "not.properHex")),
  misuse([Promise.resolve(1n)], [[ethMatch.not.weiEqual(2)]], `the subject at [0] ${AWAIT[0]}`, AWAIT[1]),

  // A misuse in the arguments is found even if there is no value to judge.
  misuse({}, [{ fee: ethMatch.weiEqual("1 wie") }], `the predicate at .fee ${MISUSE}`, ...TYPO),
  misuse({}, [{ fee: ethMatch.weiEqual }], MISUSE, ...uncalled("weiEqual")),
  misuse({}, [{ key: ethMatch.keyOf(LOWER, 1) }], MISUSE, /^Cannot check keyOf: it takes 1 argument/),
  ...[
    ethMatch.hexEqual(1),
    ethMatch.bytesEqual("0x01"),
    ethMatch.includeBytes("0x01", { at: 100 }),
    ethMatch.addressEqual(wallet),
    ethMatch.weiEqual("1.5", { decimals: 6 }),
    ethMatch.properHex(4),
    ethMatch.createdBy(wallet, { nonce: 1 }),
    ethMatch.signedBy(wallet, { message: "hello" }),
    ethMatch.succeed,
  ].map((member) => fails({}, [{ member }], ONE)),

  // A key stays hidden under any name, in the first line too.
  holds({ signer: KEY }, [{ signer: ethMatch.properPrivateKey }], SECRET),
  holds([{ signer: KEY }], [[ethMatch.ethEqual({ signer: ethMatch.keyOf(wallet) })]], SECRET),
  fails({ signer: KEY, id: 1 }, [{ signer: ethMatch.properPrivateKey, id: 2 }], ONE, SECRET),
  fails([KEY], [[ethMatch.not.properPrivateKey]], /^At \[0\], expected \[hidden\] not to be/, ONE, SECRET),
  fails(
    { privateKey: KEY.slice(0, 30) },
    [{ privateKey: ethMatch.properPrivateKey }],
    /^At \.privateKey, expected/,
    /digits/,
    ONE,
    SECRET,
  ),
  fails({ password: "hunter2" }, [{ password: ethMatch.properAddress }], ONE, { hides: ["hunter2"] }),
  fails({ id: 1n }, [{ id: ethMatch.not.weiEqual(1) }], /^At \.id/, ONE, { says: ["Expected {id: 1n} to"] }),

  // An ethMatch is a predicate even under the name of a signer's method.
  holds({ address: LOWER, type: "smart", source: 5 }, [
    { address: LOWER, type: "smart", source: ethMatch.weiEqual(5) },
  ]),
]);

const market = new Contract(CHECKSUMMED, ["event Sold(uint256 fee, (uint256 id, address maker) order)"]);
const sold = [{ address: LOWER, ...market.interface.encodeEventLog("Sold", [1009n, [7, OTHER]]) }];

test("works in an event's arguments, and explains itself there", () => {
  const order = ethMatch.ethEqual({ id: 7 }, { partial: true });
  ethAssert.emitEvent(sold, market, "Sold", { fee: ethMatch.weiEqual(1000, { within: "1%" }), order });
  const fee = ethMatch.weiEqual(1000, { within: 5 });
  expect(messageOf(() => ethAssert.emitEvent(sold, market, "Sold", { fee }))).toContain(
    "At .fee, expected 1009 to be within 5 of 1000",
  );
});

test("works in decoded calldata", () => {
  ethAssert.abiDecodeTo(word(LOWER), ["address to"], [ethMatch.properChecksumAddress]);
  expect(messageOf(() => ethAssert.not.abiDecodeTo(word(1), ["uint fee"], [ethMatch.weiEqual("1 wie")]))).toContain(
    TYPO[0],
  );
});

test("has every matcher under each of its Chai names", () => {
  const names = table.flatMap(({ chai }) => chai);
  expect(Object.keys(ethMatch)).toEqual([...names, "not"]);
  expect(Object.keys(ethMatch.not)).toEqual(names);
});

test("is an ordinary function for other libraries, which throws on a misuse", () => {
  expect([1n, 2n].map(ethMatch.weiEqual(1))).toEqual([true, false]);
  expect([LOWER, undefined].map(ethMatch.properAddress)).toEqual([true, false]);
  expect(messageOf(() => ethMatch.not.weiEqual("1 wie")(1n))).toContain(TYPO[0]);
});

test("describes itself, without a key that was given as an account", () => {
  expect(`${ethMatch.not.weiEqual("1 ether", { within: "1%" })}`).toBe(
    "ethMatch.not.weiEqual('1 ether', {within: '1%'})",
  );
  expect(`${ethMatch.hexEqual(HELLO_HASH)}`).toBe(`ethMatch.hexEqual('${HELLO_HASH}')`);
  expect(`${ethMatch.signedBy(KEY, { hash: HELLO_HASH })}`).toBe("ethMatch.signedBy([hidden], {hash: [hidden]})");
  expect([ethMatch.weiEqual(1).inverse, ethMatch.not.weiEqual(1).inverse]).toEqual([false, true]);
});

test("hides a key where an address belongs", () => {
  const message = messageOf(() => ethAssert.ethEqual({ owner: KEY }, { owner: ethMatch.properAddress }));
  expect(message).toContain("At .owner, expected [hidden] to be a proper address");
  expect(message).not.toContain(KEY.slice(2, 12));
});
