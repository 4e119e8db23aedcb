import { getBytes, hexlify, Interface, Transaction, Wallet } from "ethers";
import fc from "fast-check";
import { ethAssert } from "../../src";
import { anyKind, typedValues } from "../support/abi-arbitraries";
import { messageOf } from "../support/cases";
import { check, hexOf, orNothing, tally } from "../support/properties";
import { mint, token } from "../support/transactions";
import { KEY, LOWER } from "../support/values";

const PASSED = "(it passed)";

/** A copy with one bit changed. */
function flipped(hex, place) {
  const bytes = getBytes(hex);
  bytes[(place >> 3) % bytes.length] ^= 1 << (place % 8);
  return hexlify(bytes);
}

test("a log and a revert that ethers encodes match their values, and not with a bit changed", () => {
  const seen = tally();
  check(200, typedValues(anyKind), fc.nat(7), fc.boolean(), fc.nat(), ({ types, values }, mask, isAnonymous, place) => {
    // ethers hashes no array or struct for a topic. The host tests have those from a contract.
    const isIndexed = (type, index) => (mask >> index) & 1 && !/[[(]/.test(type);
    const parameters = types.map((type, index) => `${type}${isIndexed(type, index) ? " indexed" : ""}`);
    // ethers reads no `anonymous` in text.
    const abi = [`event E(${parameters})${isAnonymous ? " anonymous" : ""}`, `error F(${types})`];
    const coder = new Interface([`event E(${parameters})`, abi[1]]);
    const { topics: allTopics, data } = coder.encodeEventLog("E", values);
    const topics = allTopics.slice(isAnonymous ? 1 : 0);
    const verdictOn = (log) =>
      messageOf(() => ethAssert.emitEvent([{ address: LOWER, topics, data, ...log }], abi, "E", values));

    expect(verdictOn({})).toBe(PASSED);
    if (data !== "0x") expect(verdictOn({ data: flipped(data, place) })).toMatch(/^Expected the logs to have E/);
    for (const [index, topic] of topics.entries()) {
      expect(verdictOn({ topics: topics.with(index, flipped(topic, place)) })).toMatch(/^Expected the logs to have E/);
    }
    const revertData = coder.encodeErrorResult("F", values);
    ethAssert.revertWith(revertData, abi, "F", values);
    ethAssert.not.revertWith(flipped(revertData, place), abi, "F", values);

    seen.count("anonymous", isAnonymous);
    seen.count(
      "hashed",
      parameters.some((parameter) => /^(string|bytes) indexed/.test(parameter)),
    );
    seen.count("indexed after plain", /^[^ ]*,.* indexed/.test(`${parameters}`));
    seen.count(
      "struct",
      types.some((type) => type.includes("(")),
    );
  });
  seen.expectAtLeast(10, "anonymous", "hashed", "indexed after plain", "struct");
});

test("emitEvents agrees with a search through every choice of logs", () => {
  const seen = tally();
  const search = ([first, ...rest], values) =>
    first === undefined ||
    values.some((value, index) => first.includes(value) && search(rest, values.slice(index + 1)));
  const logged = fc.array(fc.nat(2), { maxLength: 5 });
  const accepted = fc.array(fc.subarray([0, 1, 2], { minLength: 1 }), { minLength: 1, maxLength: 3 });
  const logs = [0, 1, 2].map((value) => mint(value));
  check(500, logged, accepted, fc.boolean(), (values, wanted, only) => {
    const events = wanted.map((some) => [token, "Transfer", { value: (value) => some.includes(Number(value)) }]);
    const holds = search(wanted, values) && (!only || values.length === wanted.length);
    const message = messageOf(() =>
      ethAssert.emitEvents(
        values.map((value) => logs[value]),
        events,
        { only },
      ),
    );
    expect(message).toMatch(holds ? PASSED : /^Expected the logs to have /);
    seen.count(`${holds ? "holds" : "fails"}${only ? " with only" : ""}`);
    seen.count("order", message.includes("out of order"));
  });
  seen.expectAtLeast(10, "holds", "fails", "holds with only", "fails with only", "order");
});

test("a transaction that ethers signs is its signer's, and no longer with a bit changed", () => {
  const seen = tally();
  const wallet = new Wallet(KEY);
  const fields = fc.record({
    type: fc.nat(2),
    chainId: fc.bigInt(1n, 2n ** 40n),
    nonce: fc.nat(),
    to: fc.option(hexOf(20)),
    value: fc.bigInt(0n, 2n ** 256n - 1n),
    data: hexOf(0, 300),
  });
  check(150, fields, fc.nat(), (given, place) => {
    const transaction = Transaction.from(given);
    transaction.signature = wallet.signingKey.sign(transaction.unsignedHash);
    ethAssert.signedBy(transaction.serialized, wallet);

    const changed = flipped(transaction.serialized, place);
    const message = messageOf(() => ethAssert.signedBy(changed, wallet));
    const sender = orNothing(() => Transaction.from(changed).from);
    expect(message).toMatch(/^Expected|is not a serialized transaction/);
    if (sender && message.startsWith("Expected")) expect(message).toContain(`It recovers to ${sender}.`);
    seen.count(`type ${given.type}`);
    seen.count(message.startsWith("Expected") ? "another sender" : "no transaction");
  });
  seen.expectAtLeast(3, "type 0", "type 1", "type 2", "another sender", "no transaction");
});
