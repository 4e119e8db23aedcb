// The assertions that run under Hardhat's plugin and under ours. Each row is a subject, an assertion, and maybe `.not`.
import { expect } from "chai";
import { ethMatch } from "eth-matchers";
import { ethers as library } from "ethers";
import { alice, anyUint, anyValue, bob, ethers, isHardhat3, lead, pay, probe, reverted } from "./probe.mjs";

const { provider, Typed } = ethers;
const other = await ethers.deployContract("Probe");
const accruing = await ethers.deployContract("Accruing");
const secretive = await ethers.deployContract("Private");
const factory = await ethers.getContractFactory("Probe");
const addressable = (account) => ({ getAddress: async () => account.address });
const encode = (name, ...args) => probe.interface.encodeFunctionData(name, args);
const GAS = { gasLimit: 200_000 };

/** Mines the transactions in one block, so that no client throws for a failed one. Gives the first. */
async function inOneBlock(...sends) {
  await provider.send("evm_setAutomine", [false]);
  const sent = [];
  for (const send of sends) sent.push(await send());
  await provider.send("evm_mine", []);
  await provider.send("evm_setAutomine", [true]);
  return sent[0];
}

async function thenEdit(method, ...params) {
  const sent = await pay();
  await provider.send(method, params);
  return sent;
}

// Each gives its subject in an array, so that a Promise is not awaited.
const SUBJECTS = {
  "a payment": () => [pay()],
  "an empty transaction": () => [alice.sendTransaction({ to: bob })],
  "a response": async () => [await pay()],
  "a receipt": async () => [await (await pay()).wait()],
  "a hash": async () => [(await pay()).hash],
  "a Promise of a hash": () => [pay().then(({ hash }) => hash)],
  "an object with a hash": async () => [{ hash: (await pay()).hash }],
  "a function that pays": () => [pay],
  "a function that reverts": () => [() => probe.failWithReason()],
  "a reason": () => [probe.failWithReason()],
  "a reason from a read": () => [probe.failWithReason.staticCall()],
  "a reason from an estimate": () => [probe.failWithReason.estimateGas()],
  "a custom error": () => [probe.failWithError()],
  "an error with no arguments": () => [probe.failWithData(ethers.id("Paused()").slice(0, 10))],
  "a selector without its arguments": () => [probe.failWithData(probe.interface.getError("Short").selector)],
  "an error with bytes after it": () => [
    probe.failWithData(`${probe.interface.encodeErrorResult("Short", [1, alice.address])}ff`),
  ],
  "one byte of revert data": () => [probe.failWithData("0x01")],
  "a panic": () => [probe.failWithPanic(0)],
  "a bare revert": () => [probe.failWithData("0x")],
  "a call that cannot take ether": () => [alice.sendTransaction({ to: probe, data: encode("id"), value: 1 })],
  "an invalid opcode": () => [probe.failWithInvalidOpcode(GAS)],
  "an invalid opcode behind a proxy": () => [probe.forward(encode("failWithInvalidOpcode"), GAS)],
  "out of gas": () => [probe.burnGas(GAS)],
  "out of gas behind a proxy": () => [probe.forward(encode("burnGas"), GAS)],
  "a mined revert": async () => [await inOneBlock(() => probe.failWithReason(GAS))],
  "too little ether": () => [probe.pay(bob, { value: 10n ** 30n })],
  "an unrelated error": () => [Promise.reject(new Error("no network"))],
  "a read of a number": () => [probe.balanceOf(alice)],
  "a read of a list": () => [probe.ids()],
  "a read of text": () => [probe.symbol()],
  "a read of nothing": () => [probe.pay.staticCall(bob)],
  "an awaited read": async () => [await probe.balanceOf(alice)],
  "a helper that gives nothing": () => [pay().then(() => {})],
  "a helper that gives a fixture": () => [pay().then((sent) => ({ probe: probe.connect(bob), alice, sent }))],
  "a helper that gives a contract": () => [ethers.getContractAt("Probe", probe.target)],
  "a deployment": () => [factory.deploy()],
  "several payments": () => [Promise.all([pay(), pay()])],
  "an array with a rejection": () => [[silenced(probe.failWithReason())]],
  "a prepared transaction": () => [alice.populateTransaction({ to: bob, nonce: 0, gasLimit: 21_000 })],
  "a bare status of 0": () => [{ status: 0 }],
  "a bare status of 1": () => [{ status: 1 }],
  "a cut hash": () => ["0x123"],
  undefined: () => [undefined],
};

function silenced(promise) {
  promise.catch(() => {});
  return promise;
}

/** Each runs on every subject above. */
const MATCHERS = {
  emit: (to) => to.emit(probe, "Paid"),
  "emit another": (to) => to.emit(probe, "Never"),
  reverted,
  revertedWith: (to) => to.be.revertedWith("too late"),
  "revertedWith another": (to) => to.be.revertedWith("too early"),
  "revertedWith a RegExp": (to) => to.be.revertedWith(/late$/),
  "revertedWith an error's name": (to) => to.be.revertedWith("Paused"),
  revertedWithCustomError: (to) => to.be.revertedWithCustomError(probe, "Short"),
  "revertedWithCustomError another": (to) => to.be.revertedWithCustomError(probe, "Paused"),
  revertedWithPanic: (to) => to.be.revertedWithPanic(0x12),
  "revertedWithPanic another": (to) => to.be.revertedWithPanic(0x11),
  "revertedWithPanic any": (to) => to.be.revertedWithPanic(),
  revertedWithoutReason: (to) => to.be.revertedWithoutReason(...lead),
  changeEtherBalance: (to) => to.changeEtherBalance(...lead, probe, 100),
  "changeEtherBalance by 0": (to) => to.changeEtherBalance(...lead, probe, 0),
  changeEtherBalances: (to) => to.changeEtherBalances(...lead, [alice, probe], [-100, 100]),
  changeTokenBalance: (to) => to.changeTokenBalance(...lead, probe, bob, 5),
  changeTokenBalances: (to) => to.changeTokenBalances(...lead, probe, [alice, bob], [-5, 5]),
};

const emits =
  (name, ...args) =>
  (to) =>
    to.emit(probe, name).withArgs(...args);
const values = (changed) =>
  emits(
    "Values",
    ...Object.values({ delta: -7, flag: true, text: "12", data: "0x6869", id: ethers.toBeHex(10, 32), ...changed }),
  );
const short =
  (...args) =>
  (to) =>
    to.be.revertedWithCustomError(probe, "Short").withArgs(...args);
const ether =
  (...args) =>
  (to) =>
    to.changeEtherBalance(...lead, ...args);
const ethersOf =
  (...args) =>
  (to) =>
    to.changeEtherBalances(...lead, ...args);
const token =
  (...args) =>
  (to) =>
    to.changeTokenBalance(...lead, ...args);
const tokens =
  (...args) =>
  (to) =>
    to.changeTokenBalances(...lead, ...args);
const topicOf = (name) => probe.interface.getEvent(name).topicHash;

const isA = (kind) => (value) => value instanceof kind;

async function storesItsValue(to) {
  let stored;
  await emits("Paid", alice, (amount) => {
    stored = amount;
    return true;
  })(to);
  expect(stored).to.equal(1n);
}

function throwsOnFirstLog(amount) {
  if (amount === 1n) throw new TypeError("not this one");
  return true;
}

/** The forms of the arguments, each on one subject. */
const FORMS = [
  [
    "logs",
    () => [probe.log("12", "0x6869")],
    {
      "plain values": values({}),
      "a decimal string": values({ delta: "-7" }),
      "a bigint": values({ delta: -7n }),
      "a wrong number": values({ delta: 7 }),
      "a wrong flag": values({ flag: false }),
      "a number for a flag": values({ flag: 1 }),
      "wrong text": values({ text: "13" }),
      "a bigint for text": values({ text: 12n }),
      "a number for text": values({ text: 12 }),
      "a Uint8Array": values({ data: Uint8Array.of(0x68, 0x69) }),
      "wrong bytes": values({ data: "0x68" }),
      "text for bytes": values({ data: "hi" }),
      "a bigint for bytes": values({ data: 0x6869n }),
      "a bigint for a bytes32": values({ id: 10n }),
      "a wrong bigint for a bytes32": values({ id: 11n }),
      "upper-case hex": values({ id: ethers.toBeHex(10, 32).replace("a", "A") }),
      "a Promise": values({ delta: Promise.resolve(-7) }),
      "a Promise of a wrong value": values({ delta: Promise.resolve(8) }),
      undefined: values({ delta: undefined }),
      anyValue: values({ delta: anyValue, text: anyValue }),
      "anyUint on a negative number": values({ delta: anyUint }),
      "anyUint on text": values({ text: anyUint }),
      "a predicate that gives nothing": values({ delta: () => {} }),
      "a predicate that gives a truthy value": values({ delta: () => 1 }),
      "an async predicate": values({ delta: async () => true }),
      "too few values": emits("Paid", alice),
      "too many values": emits("Paid", alice, 1, 1),
      "a signer": emits("Paid", alice, anyUint),
      "a contract": emits("Paid", probe, 2),
      "the values of two logs": emits("Paid", probe, 1),
      "a hex amount": emits("Paid", alice.address, "0x01"),
      "bytes for an amount": emits("Paid", alice, Uint8Array.of(1)),
      "an amount with a unit": emits("Paid", alice, "1 wei"),
      "an Addressable": emits("Paid", addressable(alice), 1),
      "a wrong Addressable": emits("Paid", addressable(bob), 1),
      "a Promise of a signer": emits("Paid", Promise.resolve(alice), 1),
      "a Typed address": emits("Paid", Typed.address(alice.address), 1),
      "a bigint for an address": emits("Paid", BigInt(alice.address), 1),
      "a lower-case address": emits("Paid", alice.address.toLowerCase(), 1),
      "a predicate that throws on another log": emits("Paid", anyValue, throwsOnFirstLog),
      "a predicate that stores its value": storesItsValue,
      "nested arrays": emits("Nested", [1, alice], ["0", 3n]),
      "a short array": emits("Nested", [1, alice], [0]),
      "nested predicates": emits("Nested", [anyUint, anyValue], [anyValue, (size) => size === 3n]),
      "a predicate on a struct": emits("Nested", (pair) => pair.id === 1n && pair[1] === alice.address, anyValue),
      "a predicate that wants a Result": emits("Nested", isA(ethers.Result), isA(ethers.Result)),
      "a predicate that wants an Indexed": emits("Hashed", isA(ethers.Indexed), isA(ethers.Indexed)),
      "the arguments in an object": emits("Paid", { amount: 1 }),
      "a struct by names": emits("Nested", { id: 1, who: alice }, [0, 3]),
      "indexed text and bytes": emits("Hashed", "12", "0x6869"),
      "indexed bytes as text": emits("Hashed", "12", "hi"),
      "indexed text as bytes": emits("Hashed", "0x3132", "hi"),
      "wrong indexed text": emits("Hashed", "13", "hi"),
      "wrong indexed bytes": emits("Hashed", "12", "ho"),
      "the hash of indexed text": emits("Hashed", ethers.id("12"), "hi"),
      "a predicate on a hash": emits("Hashed", ({ hash }) => hash === ethers.id("12"), anyValue),
      "an indexed struct": emits("HashedPair", [1, alice]),
      "an indexed struct as its encoding": emits(
        "HashedPair",
        ethers.concat([1, alice.address].map((word) => ethers.toBeHex(word, 32))),
      ),
      "an overloaded name": (to) => to.emit(probe, "Over"),
      "a signature": emits("Over(address)", alice),
      "a signature with names": emits("Over(uint n)", 1),
      "a topic": emits(topicOf("Paid"), alice, 1),
      "an unknown event": (to) => to.emit(probe, "Missing"),
      "a topic that is only an argument": (to) => to.emit(probe, "Never"),
      "an anonymous event": (to) => to.emit(probe, "Quiet"),
      "another contract": (to) => to.emit(other, "Paid"),
      "an object like a contract": (to) =>
        to.emit({ interface: probe.interface, target: probe.target, runner: alice, getAddress() {} }, "Paid"),
      "a factory": (to) => to.emit(factory, "Paid"),
      "a surplus argument": (to) => to.emit(probe, "Paid", alice),
      "withArgs alone": (to) => to.withArgs(1),
      "withArgs twice": (to) => emits("Paid", alice, 1)(to).withArgs(probe, 2),
      "withArgs twice, wrong first": (to) => emits("Paid", alice, 9)(to).withArgs(probe, 2),
    },
  ],
  ["a read of a short string in 32 bytes", () => [probe.word()], { reverted, revertedWith: MATCHERS.revertedWith }],
  // Hardhat 3's `revert` waits for ever for the receipt of this value.
  ["a read of a hash", () => [probe.id()], { ...(!isHardhat3 && { reverted }), revertedWith: MATCHERS.revertedWith }],
  ["the hash of a mined revert", async () => [(await inOneBlock(() => probe.failWithReason(GAS))).hash], { reverted }],
  ["an error with bytes after it", SUBJECTS["an error with bytes after it"], { "its arguments": short(1, alice) }],
  [
    "text that is not UTF-8",
    () => [alice.sendTransaction({ to: probe, data: encode("log", "~~", "0x").replace("7e7e", "ffff") })],
    { emit: (to) => to.emit(probe, "Values") },
  ],
  ["an indexed string of hex", () => [probe.log("0x12", "0x")], { "as text": emits("Hashed", "0x12", "0x") }],
  [
    "a payment",
    () => [pay()],
    {
      "two emits": (to) => emits("Paid", alice, 100)(to).and.to.emit(probe, "Done"),
      "two emits with no and": (to) => to.emit(probe, "Done").to.emit(probe, "Paid").withArgs(alice, 100),
      "two emits, wrong first": (to) => emits("Paid", alice, 1)(to).and.to.emit(probe, "Done"),
      "two emits, wrong second": (to) => to.emit(probe, "Done").and.to.emit(probe, "Paid").withArgs(alice, 1),
      "two absent events": (to) => to.emit(probe, "Never").and.to.emit(probe, "Values"),
      "emit, then not emit": (to) => to.emit(probe, "Done").and.not.to.emit(probe, "Never"),
      "ethMatch within a tolerance": emits("Paid", alice, ethMatch.weiEqual(101, { within: "1%" })),
      "ethMatch with a wrong amount": emits("Paid", alice, ethMatch.weiEqual(110, { within: "1%" })),
      "ethMatch uncalled": emits("Paid", alice, ethMatch.weiEqual),
      "ethMatch misused": emits("Paid", alice, ethMatch.weiEqual("1 wie")),
      "ethMatch on ether": ether(probe, ethMatch.weiEqual(101, { within: "1%" })),
      "ethMatch on wrong ether": ether(probe, ethMatch.weiEqual(110, { within: "1%" })),
      "empty withArgs": emits("Done"),
      "fulfilled, then emit": (to) => to.be.fulfilled.and.to.emit(probe, "Done"),
      "emit, then fulfilled": (to) => to.emit(probe, "Never").and.to.be.fulfilled,
      "eventually emit": (to) => to.eventually.emit(probe, "Done"),
      "eventually emit another": (to) => to.eventually.emit(probe, "Never"),
      "emit, then a balance": (to) => ether(probe, 100)(to.emit(probe, "Done").and),
      "emit, then a wrong balance": (to) => ether(probe, 1)(to.emit(probe, "Done").and),
      "reverted, then emit another": (to) => reverted(to).and.to.emit(probe, "Never"),
      "the other major's reverted": (to) => (isHardhat3 ? to.be.reverted : to.revert(ethers)),
      "ether as a string": ether(alice.address, "-100"),
      "ether as hex": ether(probe, "0x64"),
      "ether as a bigint": ether(addressable(alice), -100n),
      "wrong ether": ether(alice, -99),
      "ether of a bystander": ether(bob, 0),
      "ether of a lower-case sender": ether(alice.address.toLowerCase(), -100),
      "ether without the fee": ether(alice, -100, { includeFee: false }),
      "ether with the fee": ether(alice, (change) => change < -100n, { includeFee: true }),
      "ether with a forgotten fee": ether(alice, -100, { includeFee: true }),
      "ether with a message": ether(alice, -100, "the payment"),
      "ether with options and a message": ether(alice, -100, {}, "the payment"),
      "ether with an unrelated option": ether(alice, -100, { errorMargin: 1, includeFee: null }),
      "ether of nobody": ethersOf([], []),
      "tokens with the options of ether": token(probe, bob, 5, { includeFee: false }),
      "tokens in a list with a message": tokens(probe, [bob], [5], "the payment"),
      ...(isHardhat3 && {
        "ether with only a provider": (to) => to.changeEtherBalance({ provider }, probe, 100),
        "tokens with the library and a provider": (to) =>
          to.changeTokenBalance({ ...library, provider }, probe, bob, 5),
      }),
      "a misspelt option": ether(alice, -100, { includeFees: true }),
      "an ether predicate": ether(probe, (change) => change === 100n),
      "a truthy ether predicate": ether(probe, (change) => expect(change).to.equal(100)),
      "a falsy ether predicate": ether(bob, (change) => change),
      "an ether predicate that gives nothing": ether(probe, () => {}),
      "an async ether predicate": ether(probe, async () => false),
      "an ether predicate that throws": ether(probe, () => JSON.parse("{")),
      "an ether predicate with a failing expect": ether(probe, (change) => expect(change).to.equal(1)),
      "ether as a fraction": ether(probe, 0.5),
      "ether of no account": ether("alice", 0),
      "ether in a mixed list": ethersOf([alice.address, probe, addressable(bob)], ["-100", 100n, 0]),
      "ether in a list with one wrong": ethersOf([alice, probe], [-100, 99]),
      "ether in a short list": ethersOf([alice, probe], [-100]),
      "ether in a list with the fee": ethersOf([alice, probe], ([sent, got]) => sent < -got, { includeFee: true }),
      "a wrong predicate on a list": ethersOf([alice, probe], ([sent, got]) => sent === got),
      "one account twice": ethersOf([probe, probe], [100, 100]),
      "tokens as a string": token(probe, alice.address, "-5"),
      "wrong tokens": token(probe, addressable(bob), 4n),
      "another token": token(other, bob, 0),
      "a token predicate": token(probe, bob, (change) => change > 4n),
      "no token": token(alice, bob, 5),
      "a missing token": token(bob, 5),
      "tokens in a mixed list": tokens(probe, [alice, bob.address, probe], ["-5", 5n, 0]),
      "tokens in a list with one wrong": tokens(probe, [alice, bob], [-5, 6]),
      "a predicate on a list of tokens": tokens(probe, [alice, bob], ([sent, got]) => sent === -got),
    },
  ],
  [
    "an object with only a wait",
    async () => {
      const sent = await pay();
      return [{ wait: () => sent.wait() }];
    },
    { ether: ether(probe, 100), tokens: token(probe, bob, 5) },
  ],
  [
    "a token that minds who asks",
    () => [secretive.give(bob)],
    {
      "asked by the holder": token(secretive.connect(bob), bob, 5),
      "asked by another": token(secretive, bob, 0),
      "asked by a provider": token(secretive.connect(provider), bob, 0),
      "asked by a signer in a wrapper": token(secretive.connect(new ethers.NonceManager(bob)), bob, 5),
    },
  ],
  ...["a bare revert", "a read of a number"].map((subject) => [
    subject,
    SUBJECTS[subject],
    {
      "no reason, with the library": (to) => to.be.revertedWithoutReason(library),
      "no reason, with a message": (to) => to.be.revertedWithoutReason(...lead, "it is closed"),
      "an empty reason": (to) => to.be.revertedWith(""),
      ...(isHardhat3 && {
        "revert with the library": (to) => to.revert(library),
        "revert with a provider": (to) => to.revert(provider),
        "revert with undefined": (to) => to.revert(undefined),
        "revert with a reason": (to) => to.revert(ethers, "too late"),
      }),
    },
  ]),
  [
    "a deployment's response",
    async () => [(await factory.deploy()).deploymentTransaction()],
    {
      ether: ether(alice, 0),
    },
  ],
  [
    "a shared block",
    async () => [await inOneBlock(pay, pay)],
    {
      "its own ether": ether(probe, 100),
      "its own ether in a list": ethersOf([probe], [100]),
      "the block's ether in a list": ethersOf([probe], [200]),
      "its own tokens": token(probe, bob, 5),
      emit: emits("Paid", alice, 100),
    },
  ],
  [
    "a payment after setBalance",
    async () => {
      await provider.send("hardhat_setBalance", [probe.target, "0x1000"]);
      return [pay()];
    },
    { ether: ether(probe, 100), tokens: token(probe, bob, 5) },
  ],
  [
    "a payment before setBalance",
    async () => [
      await thenEdit("hardhat_setBalance", other.target, ethers.toQuantity((await provider.getBalance(other)) + 7n)),
    ],
    {
      "the ether of another account": ether(probe, 100),
      "the edit": ether(other, 7),
    },
  ],
  [
    "a token that accrues",
    async () => {
      const { timestamp } = await provider.getBlock("latest");
      await provider.send("evm_setNextBlockTimestamp", [timestamp + 10]);
      return [accruing.spend()];
    },
    { "its own change": token(accruing, alice, -1), "the change with interest": token(accruing, alice, 9) },
  ],
  [
    "a custom error",
    () => [probe.failWithError()],
    {
      "its arguments": short(1, alice),
      "arguments in other forms": short("1", Promise.resolve(alice.address)),
      predicates: short(anyUint, anyValue),
      "a wrong argument": short(2, alice),
      "too few arguments": short(1),
      "a factory": (to) => to.be.revertedWithCustomError(factory, "Short"),
      "an interface in an object": (to) => to.be.revertedWithCustomError({ interface: probe.interface }, "Short"),
      "a signature": (to) => to.be.revertedWithCustomError(probe, "Short(uint256,address)"),
      "a selector": (to) => to.be.revertedWithCustomError(probe, probe.interface.getError("Short").selector),
      "an unknown error": (to) => to.be.revertedWithCustomError(probe, "Missing"),
      "no contract": (to) => to.be.revertedWithCustomError("Short"),
      "a surplus argument": (to) => to.be.revertedWithCustomError(probe, "Short", 1),
    },
  ],
  [
    "an error with a struct",
    () => [probe.failWithStruct()],
    {
      "a predicate that changes its value": (to) =>
        to.be.revertedWithCustomError(probe, "Rejected").withArgs((pair) => pair.reverse()[1] === 1n),
      "an array": (to) => to.be.revertedWithCustomError(probe, "Rejected").withArgs([1, alice]),
    },
  ],
  [
    "a reason",
    () => [probe.failWithReason()],
    {
      "a part of it": (to) => to.be.revertedWith("late"),
      "a wrong RegExp": (to) => to.be.revertedWith(/^late/),
      "no reason": (to) => to.be.revertedWith(),
      "a number": (to) => to.be.revertedWith(1),
      "a message": (to) => to.be.revertedWith("too late", "it is closed"),
      "a trailing undefined": (to) => to.be.revertedWith("too late", undefined),
      "an ignored argument": (to) => to.be.revertedWith("too late", 1),
      withArgs: (to) => to.be.revertedWith("too late").withArgs(1),
    },
  ],
  [
    "a panic",
    () => [probe.failWithPanic(0)],
    {
      "a decimal string": (to) => to.be.revertedWithPanic("18"),
      "a hex string": (to) => to.be.revertedWithPanic("0x12"),
      "a bigint": (to) => to.be.revertedWithPanic(18n),
      "a code and a message": (to) => to.be.revertedWithPanic(18, "it divides"),
      "a word": (to) => to.be.revertedWithPanic("overflow"),
    },
  ],
];

const groups = [...Object.entries(SUBJECTS).map(([name, make]) => [name, make, MATCHERS]), ...FORMS];

export const ROWS = groups.flatMap(([subject, make, assertions]) =>
  Object.entries(assertions).flatMap(([name, assert]) =>
    [false, true].map((isNegated) => ({
      title: `${subject}: ${isNegated ? "not " : ""}${name}`,
      async run() {
        const [value] = await make();
        // Hardhat leaves a rejection unhandled when it refuses an argument.
        const settled = value instanceof Promise ? value.catch(() => {}) : undefined;
        try {
          await assert(isNegated ? expect(value).not.to : expect(value).to);
        } finally {
          await settled;
        }
      },
    })),
  ),
);
