// `createOutcomeOf`, labels, and the members of an outcome.
import { inspect } from "node:util";
import { Contract, getAddress, Interface, Typed, Wallet, ZeroAddress } from "ethers";
import { createWalletClient, custom } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { createOutcomeOf, ethAssert, outcomeOf } from "../../src";
import { toOutcome } from "../../src/chain/outcome";
import { labelsOf } from "../../src/report/labels";
import { describeOrigin } from "../../src/report/origin";
import { messageOf } from "../support/cases";
import { ABI, errorData, JSON_ABI, mint, thrown, token } from "../support/transactions";
import { CHECKSUMMED, KEY, LOWER, OTHER, word } from "../support/values";
import { HASH, linesOf, NEVER, outcomeOn, PAYEE, RECEIPT, refusal, SENDER, scripted } from "./scripted-node";

const BOB = getAddress(PAYEE);
const PAYS_4 = { debug_traceTransaction: { pre: {}, post: { [PAYEE]: { balance: "0x4" } } }, eth_call: word(1) };
const FAILED = { ...RECEIPT, status: "0x0", logs: [] };
const SHORT = errorData("Short", 1, 5);
const REVERTED_SHORT = "It reverted with Short(has: 1, needs: 5).";
const PASS_A_CLIENT = "Pass { client }: a provider, a signer, a viem client, a Web3 or an EIP-1193 provider.";
const namesIn = (outcome) => labelsOf(outcome).map(({ name, address }) => [name, address]);
const failedWithReceipt = () => Object.assign(thrown(SHORT), { receipt: FAILED });

describe("createOutcomeOf", () => {
  test("gives its client, timeout and labels to every call", async () => {
    const withDefaults = createOutcomeOf({ client: scripted(), timeout: 200, labels: { bob: PAYEE } });
    const outcome = await withDefaults(HASH, { client: undefined, timeout: undefined, labels: undefined });
    expect([outcome.status, namesIn(outcome)]).toEqual(["success", [["bob", PAYEE]]]);
    expect((await linesOf(withDefaults(NEVER)))[0]).toContain("within the timeout of 200 ms");
    expect((await createOutcomeOf()(7n)).value).toBe(7n);
  });

  test("a call's own options win, and its labels are added", async () => {
    const unused = scripted();
    const withDefaults = createOutcomeOf({ client: unused, labels: { alice: SENDER, bob: PAYEE } });
    const outcome = await withDefaults(HASH, { client: scripted(), labels: { bob: LOWER, carol: PAYEE } });
    expect(unused.requests).toEqual([]);
    expect(namesIn(outcome)).toEqual([
      ["alice", SENDER],
      ["bob", LOWER],
      ["carol", PAYEE],
    ]);
    expect(namesIn(await withDefaults(7n))).toHaveLength(2);
    expect((await linesOf(withDefaults(NEVER, { timeout: 5 })))[0]).toContain("within the timeout of 5 ms");
  });

  test.each([
    [[scripted()], "the options argument is a client"],
    [[{ label: {} }], "the options argument has an unknown key, 'label'"],
    [[{ timeout: 0 }], "the timeout, 0, is not 1 or more"],
    [[{}, {}], "it takes 1 argument, but got 2"],
  ])("throws at once on bad options: %#", (args, problem) => {
    expect(messageOf(() => createOutcomeOf(...args)).split("\n")[0]).toBe(`Cannot create outcomeOf: ${problem}`);
  });

  test("names bad options in a browser without Error.captureStackTrace", () => {
    const { captureStackTrace } = Error;
    Error.captureStackTrace = undefined;
    let message = "";
    try {
      createOutcomeOf({ timeout: 0 });
    } catch (error) {
      message = error.message;
    }
    Error.captureStackTrace = captureStackTrace;
    expect(message).toBe("Cannot create outcomeOf: the timeout, 0, is not 1 or more");
  });
});

describe("labels", () => {
  const wallet = new Wallet(KEY);
  const account = privateKeyToAccount(KEY);
  const holder = wallet.address.toLowerCase();
  const labelOf = async (value) => labelsOf(await outcomeOf(7n, { labels: { it: value } }))[0];

  test.each([
    [CHECKSUMMED, LOWER, undefined],
    [Typed.address(CHECKSUMMED), LOWER, undefined],
    [wallet, holder, undefined],
    [account, holder, undefined],
    [createWalletClient({ account, transport: custom(scripted()) }), holder, undefined],
    [token, LOWER, ABI.length],
    [{ address: LOWER, abi: JSON_ABI }, LOWER, ABI.length],
    [new Contract("token.eth", ABI, { resolveName: NEVER }), undefined, ABI.length],
    [new Interface(ABI), undefined, ABI.length],
    [ABI, undefined, ABI.length],
    [JSON.stringify(JSON_ABI), undefined, ABI.length],
    [
      ["struct Order { uint256 id; }", { name: "old", inputs: [] }, { type: "receive" }, { type: "fallback" }],
      undefined,
      4,
    ],
    [["function", "event", "error"].map((type) => ({ type, name: "Ping" })), undefined, 3],
    [[{ type: "constructor" }], undefined, 1],
  ])("take an account, a contract or an ABI: %#", async (value, address, items) => {
    const label = await labelOf(value);
    expect([label.name, label.address, label.abi?.length]).toEqual(["it", address, items]);
  });

  test.each([
    [KEY, "a string"],
    [undefined, "undefined"],
    [7, "a number"],
    [{ privateKey: KEY }, "an object"],
    [[wallet], "an array"],
    [[ABI[0], account], "an array"],
    [[LOWER], "an array"],
    [[null], "an array"],
    [[], "an array"],
    [{ address: "nope", abi: ABI }, "an object"],
  ])("refuse any other value, and name its key: %#", async (value, kind) => {
    expect(await linesOf(labelOf(value))).toEqual([
      `Cannot get the outcome: the label 'it', ${kind}, is not an account, a contract or an ABI`,
    ]);
  });

  test("refuse a Promise, and an option that is no object of names", async () => {
    const problemWith = async (labels) => (await linesOf(outcomeOf(7n, { labels }))).join(" ");
    expect(await problemWith({ "a\nb": Promise.resolve(wallet) })).toContain("the label 'a\\nb' is a Promise");
    expect(await problemWith(Promise.resolve({}))).toContain("the option labels is a Promise");
    for (const labels of [[wallet], wallet, new Map(), null]) {
      expect(await problemWith(labels)).toMatch(
        /the option labels, [\w ]+, is not a plain object of names Pass it as \{ labels: \{ alice, token \} \}\.$/,
      );
    }
  });

  test("are none unless they are given", async () => {
    expect(labelsOf(await outcomeOf(7n))).toEqual([]);
    expect(labelsOf(toOutcome({ ending: { status: "returned" } }))).toEqual([]);
  });

  test("keep nothing of a wallet but its address", async () => {
    const outcome = await outcomeOf(RECEIPT, { labels: { wallet, web3: { address: OTHER, privateKey: KEY } } });
    expect(labelsOf(outcome)).toEqual([
      { name: "wallet", address: holder },
      { name: "web3", address: SENDER },
    ]);
    expect(inspect(outcome, { showHidden: true, depth: null })).not.toContain(KEY.slice(2));
  });

  test("name the account and the token in a reader's rejection", async () => {
    const outcome = await outcomeOn({ eth_call: refusal("execution reverted") }, { labels: { "b\nob": PAYEE, token } });
    expect((await linesOf(outcome.tokenChange(token, PAYEE)))[0]).toBe(
      `Cannot read tokenChange: balanceOf(${BOB} (b\\nob)) of ${CHECKSUMMED} (token) met an error`,
    );
  });
});

describe("an outcome that is passed to outcomeOf again", () => {
  test("gains labels, and keeps its error, its value and its client", async () => {
    const error = thrown(SHORT);
    const failed = await outcomeOf(await outcomeOf(error, { labels: { bob: PAYEE } }), { labels: { token } });
    expect([failed.error === error, namesIn(failed)]).toEqual([
      true,
      [
        ["bob", PAYEE],
        ["token", LOWER],
      ],
    ]);
    expect(messageOf(() => ethAssert.succeed(failed))).toContain(REVERTED_SHORT);
    const value = { id: 7n };
    expect((await outcomeOf(await outcomeOf(value), { client: scripted() })).value).toBe(value);
    expect(await (await outcomeOf(await outcomeOn(PAYS_4), { labels: { token } })).etherChange(PAYEE)).toBe(4n);
  });

  test("stays what it is inside a Promise or a function", async () => {
    const failed = await outcomeOf(thrown(SHORT));
    expect(await outcomeOf(Promise.resolve(failed))).toBe(failed);
    expect(await outcomeOf(() => failed)).toBe(failed);
  });

  test("gains a client, and with it the node's whole fee", async () => {
    const client = scripted({ eth_getTransactionReceipt: { ...RECEIPT, l1Fee: "0x1" } });
    expect((await outcomeOf(await outcomeOf(RECEIPT), { client })).fee).toBe(42_001n);
  });

  test("keeps the client's revert data, but lets the node correct a revert that has none", async () => {
    const halt = { type: "CALL", error: "out of gas" };
    const client = scripted({ eth_getTransactionReceipt: FAILED, debug_traceTransaction: halt });
    const error = failedWithReceipt();
    const again = await outcomeOf(await outcomeOf(error), { client });
    expect([again.revertData, again.error === error]).toEqual([SHORT, true]);
    const bare = Object.assign(thrown("0x"), { receipt: FAILED });
    expect((await outcomeOf(await outcomeOf(bare), { client })).status).toBe("halted");
  });

  describe("whose error has a hash and no receipt", () => {
    const again = async (data, answers) => {
      const error = Object.assign(thrown(data), { transactionHash: HASH });
      return outcomeOf(await outcomeOf(error), { client: scripted({ ...PAYS_4, ...answers }) });
    };

    test("gains the receipt of the transaction that failed", async () => {
      const outcome = await again(SHORT, { eth_getTransactionReceipt: FAILED });
      expect(outcome).toMatchObject({ status: "reverted", revertData: SHORT, hash: HASH });
    });

    test.each([SHORT, "0x", undefined])("is not taken for an equal transaction that succeeded: %#", async (data) => {
      const outcome = await again(data);
      expect(outcome).toEqual({ status: "reverted", revertData: data });
      expect(await linesOf(outcome.etherChange(PAYEE))).toContain(
        "Besides, nothing was mined, as far as the error tells.",
      );
    });
  });

  test("keeps its own receipt if the transaction was mined again after a snapshot", async () => {
    const first = await outcomeOf(RECEIPT);
    for (const second of [FAILED, { ...RECEIPT, logs: [mint(2)] }]) {
      const client = scripted({ eth_getTransactionReceipt: { ...second, blockHash: word(1) } });
      const again = await outcomeOf(first, { client });
      expect(again).toEqual(first);
      expect((await linesOf(again.timestamp()))[0]).toBe(
        `Cannot read timestamp: the node no longer has ${HASH} in the block that it was mined in`,
      );
    }
  });

  test("is known by a key that another copy of the package has too", async () => {
    const key = Symbol.for("eth-matchers.result");
    const ofAnotherCopy = { [key]: (await outcomeOf(RECEIPT))[key] };
    expect(await outcomeOf(ofAnotherCopy, { client: scripted() })).toMatchObject({ status: "success", hash: HASH });
  });

  test("is not fetched again if it had a client, but uses the new one", async () => {
    const client = scripted(PAYS_4);
    const again = await outcomeOf(await outcomeOn(), { client });
    expect(client.requests).toEqual([]);
    expect(await again.etherChange(PAYEE)).toBe(4n);
  });
});

describe("members", () => {
  test("only the facts are enumerable", async () => {
    expect(Object.keys(await outcomeOn({}, { labels: { token } }))).toEqual([
      "status",
      "hash",
      "gasUsed",
      "fee",
      "logs",
    ]);
  });

  test("blockNumber and contractAddress come from the receipt", async () => {
    const deployed = await outcomeOf({ ...RECEIPT, contractAddress: LOWER });
    expect([deployed.blockNumber, deployed.contractAddress]).toEqual([16n, CHECKSUMMED]);
    const failed = await outcomeOf(Object.assign(thrown(SHORT), { receipt: { ...FAILED, contractAddress: LOWER } }));
    expect([failed.blockNumber, failed.contractAddress]).toEqual([16n, undefined]);
    const read = await outcomeOf(7n);
    expect([read.blockNumber, read.contractAddress]).toEqual([undefined, undefined]);
  });

  test("timestamp is its block's", async () => {
    const { timestamp } = await outcomeOn({ eth_getBlockByHash: { transactions: [HASH], timestamp: "0x65" } });
    expect(await timestamp()).toBe(101n);
    expect(await linesOf((await outcomeOn()).timestamp())).toEqual([
      "Cannot read timestamp: the node's block has no timestamp",
    ]);
  });

  test("event and events give decoded arguments, and explain with the labels", async () => {
    const { event, events } = await outcomeOf({ ...RECEIPT, logs: [mint(1), mint(2)] }, { labels: { alice: OTHER } });
    const minted = (value) => ({ from: ZeroAddress, to: OTHER, value });
    expect(events(token, "Transfer")).toEqual([minted(1n), minted(2n)]);
    expect(events(token, "Plain")).toEqual([]);
    expect(event(token, "Transfer", { value: 2 })).toEqual(minted(2n));
    expect(messageOf(() => event(token, "Transfer"))).toMatch(/^Cannot read event: .* 2 times\n.*\(alice\)/s);
  });

  test("a surplus argument is a misuse", async () => {
    const outcome = await outcomeOn(PAYS_4);
    const problems = [
      () => outcome.event(token, "Transfer", {}, { count: 1 }),
      () => outcome.events(token, "Transfer", {}, { count: 1 }),
      () => outcome.timestamp(1),
      () => outcome.etherChange(PAYEE, {}, 1),
      () => outcome.tokenChange(token, PAYEE, {}, 1),
      () => outcomeOf(7n, {}, 1),
    ].map(async (read) => (await linesOf(Promise.resolve().then(read))).join());
    expect(await Promise.all(problems)).toEqual([
      "Cannot read event: it takes 3 arguments, but got 4",
      "Cannot read events: it takes 3 arguments, but got 4",
      "Cannot read timestamp: it takes 0 arguments, but got 1",
      "Cannot read etherChange: it takes 2 arguments, but got 3",
      "Cannot read tokenChange: it takes 3 arguments, but got 4",
      "Cannot get the outcome: it takes 2 arguments, but got 3",
    ]);
  });

  test("an error of the user's own is thrown as it is", async () => {
    const mine = new Error("mine");
    const value = () => {
      throw mine;
    };
    const outcome = await outcomeOf(RECEIPT);
    expect(() => outcome.event(token, "Transfer", { value })).toThrow(/mine/);
  });
});

describe("an outcome that has nothing to read", () => {
  test("a failed call gives its decoded revert", async () => {
    const failed = await outcomeOf(thrown(SHORT), { client: scripted(), labels: { token } });
    for (const read of [
      () => failed.timestamp(),
      () => failed.etherChange(PAYEE),
      () => failed.tokenChange(token, PAYEE),
    ]) {
      expect(await linesOf(read())).toEqual([
        expect.stringMatching(/^Cannot read \w+: the action failed$/),
        REVERTED_SHORT,
        "Besides, nothing was mined, as far as the error tells.",
        "A call or an estimate is not mined, and some clients and nodes lose the hash of a transaction that reverts.",
      ]);
    }
    expect(() => failed.events(["event Ping()"], "Ping")).toThrow(REVERTED_SHORT);
  });

  test("a token's ABI decodes the revert, which comes before any other cause", async () => {
    const client = scripted({
      eth_getTransactionReceipt: FAILED,
      eth_getBlockByHash: { transactions: [word(1), HASH] },
    });
    const failed = await outcomeOf(failedWithReceipt(), { client });
    expect((await linesOf(failed.tokenChange(token, PAYEE))).slice(0, 3)).toEqual([
      "Cannot read tokenChange: the action failed",
      REVERTED_SHORT,
      "Besides, the transaction shares its block with 1 other, and the node has no state diff.",
    ]);
  });

  test("an outcome without a client uses that of an account, in each form of the argument", async () => {
    const bob = createWalletClient({ account: BOB, transport: custom(scripted(PAYS_4)) });
    const paid = await outcomeOf(RECEIPT);
    expect(await paid.etherChange(bob)).toBe(4n);
    expect(await paid.etherChange([LOWER, bob])).toEqual([0n, 4n]);
    expect(await paid.etherChange({ bob })).toEqual({ bob: 4n });
  });

  test("a read, a receipt without a hash and an outcome without a client say so", async () => {
    const read = await outcomeOf(7n);
    expect(() => read.events(token, "Transfer")).toThrow(
      "Cannot read events: the action gave a value that is not a transaction",
    );
    expect(await linesOf((await outcomeOf({ status: 1, logs: [] })).timestamp())).toEqual([
      "Cannot read timestamp: the receipt has no transaction hash",
    ]);
    expect(await linesOf((await outcomeOf(RECEIPT)).timestamp())).toEqual([
      "Cannot read timestamp: the outcome has no client to ask the node with",
      PASS_A_CLIENT,
    ]);
  });

  test("a user operation has its bundle's time, but not its bundle's balances", async () => {
    const client = scripted({ ...PAYS_4, eth_getBlockByHash: { transactions: [HASH], timestamp: "0x65" } });
    const operation = (success, reason) => ({ userOpHash: word(1), success, reason, logs: [], receipt: RECEIPT });
    const problem = "the outcome is a user operation's, and the node has only the balances of its whole bundle";
    const advice = "To read the bundle's changes, pass its receipt: outcomeOf(operation.receipt, { client }).";

    const succeeded = await outcomeOf(operation(true), { client });
    expect(await succeeded.timestamp()).toBe(101n);
    expect(await linesOf(succeeded.tokenChange(token, PAYEE))).toEqual([`Cannot read tokenChange: ${problem}`, advice]);

    const failed = await outcomeOf(await outcomeOf(operation(false, SHORT)), { client, labels: { token } });
    expect(await linesOf(failed.etherChange(PAYEE))).toEqual([
      `Cannot read etherChange: ${problem}`,
      REVERTED_SHORT,
      advice,
    ]);
    expect((await outcomeOf(await outcomeOf(operation(false, "0x")), { client })).status).toBe("reverted");
  });
});

describe("named balances", () => {
  test("have the keys that were given, and an account stays one account", async () => {
    const { etherChange } = await outcomeOn(PAYS_4);
    expect(await etherChange({ token, bob: Typed.address(PAYEE) })).toEqual({ token: 0n, bob: 4n });
    expect(await etherChange({ address: PAYEE, name: "bob" })).toBe(4n);
    expect(await etherChange([Typed.address(PAYEE)])).toEqual([4n]);
  });

  test.each([
    [{ bob: PAYEE, carol: undefined }, "account 'carol', undefined, is not an account"],
    [{ bob: KEY }, "account 'bob', [hidden], is not an account"],
    [{}, "the account, {}, is not an account"],
    [new Interface([]), expect.stringMatching(/^the account, /)],
  ])("are refused: %#", async (accounts, problem) => {
    const [line] = await linesOf((await outcomeOn(PAYS_4)).etherChange(accounts));
    expect(line.replace("Cannot read etherChange: ", "")).toEqual(problem);
  });
});

describe("a failure on a reader's result", () => {
  const labels = { bob: PAYEE, token };

  test("names the accounts that differ, and the token", async () => {
    const outcome = await outcomeOn(PAYS_4, { labels });
    expect(describeOrigin(await outcome.etherChange([LOWER, PAYEE]), [1])).toEqual([
      `Item 1 is the ether change of ${BOB} (bob).`,
      `Also read: ${CHECKSUMMED} (token).`,
    ]);
    expect(describeOrigin(await outcome.tokenChange(token, { alice: SENDER, bob: PAYEE }), ["alice"])).toEqual([
      `The member 'alice' is the change of ${OTHER} in token ${CHECKSUMMED} (token).`,
      `Also read: ${BOB} (bob).`,
    ]);
    expect(describeOrigin(await outcome.tokenChange(token, [PAYEE], { id: 7 }), ["0"])).toEqual([
      `Item 0 is the change of ${BOB} (bob) in id 7 of token ${CHECKSUMMED} (token).`,
    ]);
    const changes = await outcome.etherChange({ bob: PAYEE });
    expect(messageOf(() => ethAssert.ethEqual(changes, { bob: 5 }))).toContain(`${BOB} (bob)`);
  });

  test("describes the first five accounts if no one of them differs, and names five more", async () => {
    const linesFor = async (count) =>
      describeOrigin(await (await outcomeOn(PAYS_4)).etherChange(Array(count).fill(PAYEE)), []);
    const described = [0, 1, 2, 3, 4].map((index) => `Item ${index} is the ether change of ${BOB}.`);
    const fiveMore = Array(5).fill(BOB).join(", ");
    expect(await linesFor(10)).toEqual([...described, `Also read: ${fiveMore}.`]);
    expect(await linesFor(12)).toEqual([...described, `Also read: ${fiveMore} and 2 more.`]);
  });

  test("says that the transaction reverted", async () => {
    const client = scripted({ ...PAYS_4, eth_getTransactionReceipt: FAILED });
    const failed = await outcomeOf(failedWithReceipt(), { client, labels });
    expect(describeOrigin(await failed.etherChange([PAYEE]), [0])).toEqual([
      "The transaction reverted, so it changed no balance but for its fee.",
      REVERTED_SHORT,
      `Item 0 is the ether change of ${BOB} (bob).`,
    ]);
  });
});

describe("a member named target", () => {
  const changeOf = async (accounts) => (await outcomeOn(PAYS_4)).etherChange(accounts);

  test("is one of several named accounts", async () => {
    expect(await changeOf({ target: PAYEE, caller: LOWER })).toEqual({ target: 4n, caller: 0n });
  });

  test.each([{ target: PAYEE }, { target: PAYEE, abi: ABI }, { address: PAYEE, owner: LOWER }])(
    "leaves an account as one account: %#",
    async (account) => expect(await changeOf(account)).toBe(4n),
  );
});

test("a private key in place of the client or the source is not printed", async () => {
  const outcome = await outcomeOn({});
  expect((await linesOf(outcomeOf(7n, { client: KEY })))[0]).toContain("the client, [hidden], is not");
  expect(() => outcome.event(KEY, "Transfer")).toThrow("the source, [hidden], is not");
});
