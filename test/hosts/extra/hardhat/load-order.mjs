// Runs in a Hardhat example, under a config that does not register our matchers. ORDER and DIALECT pick the case.
import assert from "node:assert/strict";
import { expect, use } from "chai";
import { createEthMatchers } from "eth-matchers/chai";
import { loadHardhatsMatchers } from "./hardhats-matchers.mjs";

const { ORDER, DIALECT } = process.env;
const hash = `0x${"ab".repeat(32)}`;

function assertOursAnswer() {
  expect(hash).to.be.properHex(DIALECT ? 64 : 32);
  assert.throws(() => expect(hash).to.be.properHex(DIALECT ? 32 : 64), /to be proper hex of length/);
  assert.throws(() => expect("0x01").to.hexEqual("0x02"), /First difference at byte 0/);
  assert.throws(() => expect("0x123").to.be.properAddress, /It has 3 digits/);
  assert.throws(() => expect(`0x${"00".repeat(32)}`).to.be.properPrivateKey, /It is zero/);
}

if (ORDER === "theirs first") await loadHardhatsMatchers();
use(createEthMatchers({ dialect: DIALECT || undefined }));
assertOursAnswer();
await loadHardhatsMatchers();
assertOursAnswer();

expect(1n).to.equal(1);
await expect(Promise.resolve(hash)).to.eventually.hexEqual(hash);
await assert.rejects(async () => await expect(Promise.resolve("0x1")).to.eventually.be.properAddress, /It has 1 digit/);
console.log("ours answered throughout");
