// The Hardhat entry and the guard, on a scripted node. The host tests compare them with Hardhat's real matchers.
import chaiAsPromised from "chai-as-promised";
import { ethers, Interface } from "ethers";
import { outcomeOf } from "../../src";
import { chaiPlugin } from "../../src/hardhat/chai-plugin";
import { createEthMatchers } from "../../src/runners/chai";
import { HASH, PAYEE, RECEIPT, scripted } from "../chain/scripted-node";
import { messageOf } from "../support/cases";
import { chaiWith } from "../support/chai";
import { errorData, log, mint, receipt, thrown, token } from "../support/transactions";
import { OTHER } from "../support/values";

async function errorOf(assertion) {
  try {
    await assertion;
  } catch (error) {
    return error;
  }
  return new Error("(it passed)");
}

const linesOf = async (assertion) => (await errorOf(assertion)).message.split("\n");
const minted = receipt([mint(1)]);
const reverting = (data) => Promise.reject(thrown(data));
const ethersOn = (answers) => ({ provider: scripted(answers), getSigners() {} });

describe.each([
  ["chai4", "alone", [chaiPlugin]],
  ["chai4", "after chai-as-promised", [chaiAsPromised, chaiPlugin]],
  ["chai", "before chai-as-promised", [chaiPlugin, chaiAsPromised]],
])("the Hardhat entry on %s, %s", (name, _order, plugins) => {
  const chai = chaiWith(name, plugins);

  test("checks every call of a chain", async () => {
    const emitsMint = (value) =>
      chai.expect(minted).to.emit(token, "Transfer").withArgs(expect.anything(), OTHER, value);
    await emitsMint(1).and.not.to.emit(token, "Plain");
    expect((await linesOf(emitsMint(2).and.not.to.emit(token, "Plain")))[1]).toContain("The closest Transfer");
    expect((await linesOf(emitsMint(1).and.to.emit(token, "Plain")))[1]).toContain("There is no Plain");
  });

  test("gives a predicate the methods of an ethers Result", async () => {
    const placed = log("Placed", [[OTHER, [1, 2]]]);
    const read = (order) => [order.toObject().maker, order.ids.toArray(), order.getValue("maker"), order.toArray(true)];
    const seen = [];
    await chai
      .expect(receipt([placed]))
      .to.emit(token, "Placed")
      .withArgs((order) => seen.push(read(order)) > 0);
    expect(seen).toEqual([read(token.interface.parseLog(placed).args.order)]);
  });

  test("gives an error's predicate those methods too", async () => {
    const abi = ["error Refused((address maker, uint256[] ids) order)"];
    const data = new Interface(abi).encodeErrorResult("Refused", [[OTHER, [1, 2]]]);
    const seen = [];
    await chai
      .expect(reverting(data))
      .to.be.revertedWithCustomError(abi, "Refused")
      .withArgs((order) => seen.push(order.toObject(true), order.getValue("maker")) > 0);
    expect(seen).toEqual([{ maker: OTHER, ids: [1n, 2n] }, OTHER]);
  });

  test("takes a read of odd hex under revertedWith, and null as the options", async () => {
    await chai.expect(Promise.resolve("0x123")).not.to.be.revertedWith("a");
    await chai.expect(HASH).to.changeEtherBalance(ethersOn({ eth_getBalance: "0x4" }), PAYEE, 0, null);
  });

  test("does not take a copy of a reverted outcome for a read", async () => {
    const copy = { ...(await outcomeOf(reverting("0x"))) };
    expect((await linesOf(chai.expect(copy).not.to.be.reverted))[0]).toContain("a copy of an outcome");
  });

  test("puts the user's message first, and starts the stack at the user's line", async () => {
    const error = await errorOf(chai.expect(minted, "minting").to.be.reverted);
    expect(error).toBeInstanceOf(chai.AssertionError);
    expect(error.stack.split("\n").slice(0, 3)).toEqual([
      "AssertionError: minting: Expected the transaction to revert",
      "It succeeded.",
      expect.stringContaining(__filename),
    ]);
  });

  test("throws an error that is not a revert again, with the user's line", async () => {
    const error = Object.assign(new Error("no network"), { stack: "Error: no network" });
    expect(await errorOf(chai.expect(Promise.reject(error)).not.to.be.reverted)).toBe(error);
    expect(error.stack.split("\n").slice(0, 2)).toEqual(["Error: no network", expect.stringContaining(__filename)]);
  });

  test.each([
    [(to) => to.be.revertedWith(1), "revertedWith: the reason, 1, is not a string or a RegExp"],
    [(to) => to.be.revertedWith("a", 1), "revertedWith: it takes 1 argument, but got 2"],
    [
      (to) => to.emit(token, "Plain", 1),
      "emit: it takes 2 arguments, but got 3\nPass the expected arguments to withArgs.",
    ],
    [(to) => to.be.revertedWithCustomError("Short"), "revertedWithCustomError: its first argument is a string"],
    [(to) => to.be.revertedWithCustomError(token, "Long"), "revertedWithCustomError: the ABI has no error named"],
    [(to) => to.be.revertedWithPanic("big"), "revertedWithPanic: the panic code, 'big', is not an integer"],
    [(to) => to.withArgs(1), "withArgs: it must follow emit or revertedWithCustomError"],
    [(to) => to.not.emit(token, "Plain").withArgs(1), "withArgs: it cannot be combined with .not"],
    [(to) => to.not.be.reverted.and.emit(token, "Plain"), "emit: the .not earlier in the chain would negate it too"],
    [(to) => to.changeEtherBalance(OTHER), "changeEtherBalance: an argument is missing"],
    [(to) => to.changeEtherBalances(OTHER, [1]), "changeEtherBalances: the list of accounts"],
    [(to) => to.changeEtherBalances([OTHER], 1), "changeEtherBalances: the list of changes, 1, is not an array"],
    [(to) => to.changeEtherBalances([OTHER], [1, 2]), "changeEtherBalances: it got 1 account, but 2 changes"],
    [(to) => to.changeTokenBalance(token, OTHER, 1), "has no balanceOf"],
  ])("refuses at once: %#", (call, message) => {
    expect(messageOf(() => call(chai.expect(reverting("0x")).to))).toContain(message);
  });

  test("asks the node of Hardhat 3's ethers whether 32 bytes are a transaction", async () => {
    await chai
      .expect(HASH)
      .not.to.revert(ethersOn({ eth_getTransactionReceipt: null, eth_getTransactionByHash: null }));
    await chai.expect(HASH).to.revert(ethersOn({ eth_getTransactionReceipt: { ...RECEIPT, status: "0x0" } }));
  });

  test("does not take a halt of unknown cause for a revert with no reason", async () => {
    const ethers = ethersOn({ eth_getTransactionReceipt: { ...RECEIPT, status: "0x0", gasUsed: "0x10000" } });
    expect((await linesOf(chai.expect(HASH).not.to.be.revertedWithoutReason(ethers)))[0]).toBe(
      "Cannot check revertedWithoutReason: the transaction may have run out of gas",
    );
  });

  test("names the account of a wrong balance", async () => {
    const ethers = ethersOn({ eth_getBalance: (_account, block) => (block === "0x10" ? "0x9" : "0x4") });
    await chai.expect(HASH).to.changeEtherBalance(ethers, PAYEE, "5");
    expect(await linesOf(chai.expect(HASH).to.changeEtherBalance(ethers, PAYEE, 6))).toEqual([
      `Expected the transaction to change the ether balance of ${PAYEE} by 6 wei`,
      `The balance of ${PAYEE} changed by 5 wei, not by 6 wei.`,
    ]);
  });

  test("keeps its dialect and its names from plugins that load later", async () => {
    chai.use(createEthMatchers());
    chai.Assertion.addMethod("emit", () => chai.assert.fail("the other plugin answered"));
    chai.expect("0x1234").to.be.properHex(4);
    await chai.expect(minted).to.emit(token, "Transfer");
  });
});

describe("advice fits the matcher that the test called", () => {
  const chai = chaiWith("chai4", [chaiPlugin]);
  const panic = ethers.concat([ethers.id("Panic(uint256)").slice(0, 10), ethers.toBeHex(1, 32)]);
  const paused = () => chai.expect(reverting(errorData("Paused"))).to.be;
  const ether = (amount) => chai.expect(HASH).to.changeEtherBalance(ethersOn({ eth_getBalance: "0x4" }), PAYEE, amount);
  const unsent = { to: OTHER, nonce: 1, gasLimit: 21_000 };

  test.each([
    [
      () => chai.expect(minted).to.emit(token, "Transfer").withArgs({ value: 1 }),
      "Pass one value for each, in this order. anyValue stands for one that is not checked.",
    ],
    [() => paused().revertedWith("Paused"), "For a custom error, write revertedWithCustomError(contract, 'Paused')."],
    [
      () => paused().revertedWith(errorData("Paused")),
      "For a custom error, write revertedWithCustomError(contract, name).",
    ],
    [
      () => paused().revertedWith("no"),
      "A custom error has no reason string. To check for one, write revertedWithCustomError.",
    ],
    [() => chai.expect(reverting(panic)).to.be.revertedWith(panic), "For a panic, write revertedWithPanic(code)."],
    [
      () => chai.expect(reverting("0x")).to.be.revertedWith(""),
      "For a revert with no reason, write revertedWithoutReason.",
    ],
    [
      () => paused().revertedWith(""),
      "An empty text does not stand for any reason. For any revert, write reverted, or revert(ethers) in Hardhat 3.",
    ],
    [async () => paused().revert(ethers, "Paused"), "To check the reason, write revertedWith(reason)."],
    [() => chai.expect(unsent).not.to.be.reverted, "If a read gave this value, check it with a comparison."],
    [() => ether("1.5"), "If it comes from formatEther, write '1.5 ether'. For a token, convert it with parseUnits."],
    [() => ether("5 USDC"), "For a token, convert it with parseUnits."],
  ])("case %#", async (assert, advice) => {
    expect((await linesOf(assert())).at(-1)).toBe(advice);
  });

  test("the library has no node to ask about a hash", async () => {
    expect(await linesOf(chai.expect(HASH).not.to.revert(ethers))).toEqual([
      "Cannot check revert: the action gave a hash, and only its node has the receipt",
      "Pass the transaction's response, which knows its node.",
      "If a read gave these 32 bytes, check them with a comparison.",
    ]);
  });
});

test("beside Waffle, an empty reason stands for a revert with no reason", async () => {
  const waffle = ({ Assertion }) => Assertion.addMethod("calledOnContract", () => {});
  const chai = chaiWith("chai4", [chaiPlugin, waffle]);
  await chai.expect(reverting("0x")).to.be.revertedWith("");
  expect(await linesOf(chai.expect(reverting("0x")).not.to.be.revertedWith(""))).toEqual([
    "Expected the call not to revert with no reason",
    "It reverted with no reason.",
  ]);
  expect(await linesOf(chai.expect(minted).to.be.revertedWith(""))).toEqual([
    "Expected the transaction to revert with the reason ''",
    "It succeeded.",
  ]);
});

/** Stands in for Hardhat's plugin, which takes an outcome for a value that did not revert. */
function otherPlugin({ Assertion }) {
  function answer() {
    const verdict = Promise.resolve(this._obj).then(() => `theirs, negated: ${this.__flags.negate}`);
    // biome-ignore lint/suspicious/noThenProperty: this is how Hardhat makes an assertion awaitable
    this.then = verdict.then.bind(verdict);
    return this;
  }
  for (const name of ["emit", "withArgs", "revertedWith", "changeEtherBalance"]) Assertion.addMethod(name, answer);
  Assertion.addProperty("reverted", answer);
}

describe.each([
  ["before", [createEthMatchers(), otherPlugin, chaiAsPromised]],
  ["after", [otherPlugin, chaiAsPromised, createEthMatchers()]],
])("the Chai plugin, loaded %s Hardhat's matchers", (_order, plugins) => {
  const chai = chaiWith("chai4", plugins);
  const paused = () => outcomeOf(reverting(errorData("Paused")));

  test("answers at once for an outcome", async () => {
    const outcome = await paused();
    await chai.expect(outcome).to.be.reverted;
    expect(messageOf(() => chai.expect(outcome).not.to.be.reverted)).toContain("not to revert");
    expect(messageOf(() => chai.expect(outcome).to.changeEtherBalance(OTHER, 0))).toContain("do not take an outcome");
    expect(messageOf(() => chai.expect(outcome).not.to.succeed.and.be.revertedWith("a"))).toContain("the .not earlier");
  });

  test("answers for a Promise of an outcome", async () => {
    await chai.expect(paused()).to.be.reverted;
    expect((await linesOf(chai.expect(paused()).not.to.be.reverted))[0]).toContain("not to revert");
    expect((await linesOf(chai.expect(paused()).to.eventually.not.be.reverted))[0]).toContain("not to revert");
  });

  test("awaits a Promise in withArgs", async () => {
    const outcome = await outcomeOf(minted);
    const mints = (value) =>
      chai.expect(outcome).to.emit(token, "Transfer").withArgs(expect.anything(), OTHER, Promise.resolve(value));
    await mints(1);
    expect((await linesOf(mints(2)))[1]).toContain("The closest Transfer");
  });

  test("leaves any other subject, and the .not flag, to them", async () => {
    expect(await chai.expect(minted).to.be.reverted).toBe("theirs, negated: undefined");
    expect(await chai.expect(Promise.resolve(minted)).not.to.be.revertedWith("a")).toBe("theirs, negated: true");
    expect((await linesOf(chai.expect(Promise.reject(new Error("theirs"))).to.be.reverted))[0]).toBe("theirs");
  });
});
