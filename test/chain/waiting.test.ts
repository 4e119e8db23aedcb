// The wait for a receipt, on nodes that are busy, lag behind or mine another transaction.
import { EventEmitter } from "node:events";
import { Contract } from "web3";
import { outcomeOf } from "../../src";
import { ChainNode } from "../../src/chain/node";
import { refetchReceipt } from "../../src/chain/receipt";
import { sendToAny } from "../../src/clients/fallback";
import { sendThrough } from "../../src/clients/node";
import { receiptOf } from "../../src/clients/receipt";
import { Backoff, sleep } from "../../src/core/timers";
import { errorData } from "../support/transactions";
import { OTHER, word } from "../support/values";
import {
  HASH,
  linesOf,
  NEVER,
  outcomeOn,
  PAYEE,
  RECEIPT,
  refusal,
  SENDER,
  scripted,
  skipPauses,
  switching,
  TRANSACTION,
} from "./scripted-node";

const START = "Cannot get the outcome:";
const MINE_IT = "If the node does not mine by itself, mine a block first. Otherwise, pass a longer { timeout }.";
const UNKNOWN = [
  `${START} the node does not know a transaction with this hash`,
  "The transaction may be on another node, replaced, or undone by a snapshot.",
  "If a read gave these 32 bytes, check them without outcomeOf.",
];
const RESOLVED = ["(it resolved)"];
const NOTHING = { eth_getTransactionReceipt: null, eth_getTransactionByHash: null };
const failing = (fields) => () => Promise.reject(Object.assign(new Error("request failed"), fields));
const BUSY = refusal("transaction indexing is in progress");
const nodeWith = (answers, timeout = 20_000) => new ChainNode(sendThrough(scripted(answers)), timeout);
const countOf = (client, method) => client.requests.filter(([asked]) => asked === method).length;

describe("a time-out", () => {
  const LIMIT = "within the timeout of 40 ms";
  afterEach(() => void jest.restoreAllMocks());
  const REFUSED = "The node kept refusing the request. It says 'transaction indexing is in progress'.";

  test.each([
    [{ eth_getTransactionReceipt: null }, [`${START} ${HASH} was not mined ${LIMIT}`, MINE_IT]],
    [
      { ...NOTHING, eth_getTransactionByHash: switching(1, TRANSACTION, null) },
      [`${START} ${HASH} was not mined ${LIMIT}`, MINE_IT],
    ],
    [
      { ...NOTHING, eth_getTransactionByHash: switching(1, { ...TRANSACTION, blockNumber: "0x1" }, TRANSACTION) },
      [`${START} ${HASH} was mined, but the node gave no receipt ${LIMIT}`],
    ],
    [
      { ...NOTHING, eth_getTransactionByHash: { ...TRANSACTION, nonce: "0x5" }, eth_getTransactionCount: "0x5" },
      [`${START} ${HASH} was not mined ${LIMIT}`, MINE_IT],
    ],
    [NOTHING, UNKNOWN],
    [{ eth_getTransactionReceipt: NEVER }, [`${START} the node did not answer ${LIMIT}`]],
    [{ eth_getTransactionReceipt: BUSY }, [`${START} the node did not answer ${LIMIT}`, REFUSED]],
    [{ eth_getTransactionReceipt: switching(1, null, BUSY) }, [`${START} the node did not answer ${LIMIT}`, REFUSED]],
    [{ eth_getTransactionReceipt: switching(1, BUSY, null) }, [`${START} ${HASH} was not mined ${LIMIT}`, MINE_IT]],
  ])("names its cause, and ends the requests: %#", async (answers, lines) => {
    // The first pause takes no timer, so even a slow machine makes the second round of requests before the time-out.
    jest
      .spyOn(Backoff.prototype, "pause")
      .mockImplementation(() => sleep(1))
      .mockImplementationOnce(async () => {});
    const client = scripted(answers);
    expect(await linesOf(outcomeOf(HASH, { client, timeout: 40 }))).toEqual(lines);
    // A request that is being retried has 40 ms of its own, which began later.
    await sleep(40);
    const asked = client.requests.length;
    await sleep(5);
    expect(client.requests).toHaveLength(asked);
  });

  test("of one request says what the node kept answering", async () => {
    const error = await nodeWith({ eth_call: BUSY }, 40)
      .attempt("eth_call")
      .catch((thrown) => thrown);
    expect([error.message, ...error.reasons]).toEqual(["the node did not answer eth_call within 40 ms", REFUSED]);
  });
});

describe("an answer that JSON-RPC does not allow", () => {
  test.each([
    ["a string", "0x"],
    ["undefined", undefined],
    ["an object", {}],
    ["an object", { ...RECEIPT, transactionHash: word(1) }],
    ["an object", { ...RECEIPT, logs: [7] }],
  ])("is refused as a receipt: %s", async (kind, answer) => {
    expect(await linesOf(outcomeOn({ eth_getTransactionReceipt: answer }))).toEqual([
      `${START} the node's answer to eth_getTransactionReceipt, ${kind}, is not this transaction's receipt`,
    ]);
  });

  test("is refused as a transaction", async () => {
    expect(await linesOf(outcomeOn({ eth_getTransactionReceipt: null, eth_getTransactionByHash: 7 }))).toEqual([
      `${START} the node's answer to eth_getTransactionByHash, a number, is not a transaction`,
    ]);
  });
});

describe("a busy node", () => {
  skipPauses();

  test.each([
    { message: "transaction indexing is in progress" },
    { message: "Too Many Requests" },
    { message: "daily rate limit reached" },
    { message: "ratelimited" },
    { code: -32007, message: "15/second request limit reached - reduce calls per second" },
    { message: "project ID request rate exceeded" },
    { message: "Your app has exceeded its compute units per second capacity" },
    { code: 429 },
    { status: 502 },
    { statusCode: 504 },
    { info: { responseStatus: "503 Service Unavailable" } },
  ])("is asked again after %j", async (fields) => {
    const eth_getTransactionReceipt = switching(20, failing(fields), RECEIPT);
    expect((await outcomeOn({ eth_getTransactionReceipt })).status).toBe("success");
  });

  test.each([
    { message: "Method not found" },
    { message: "no such thing: header not found" },
    { status: 401 },
    { message: "execution reverted: rate limit", data: errorData("Error", "rate limit") },
  ])("is not the cause of %j", async (fields) => {
    const node = nodeWith({ eth_call: switching(1, failing(fields), "0x") });
    expect(await node.attempt("eth_call")).toEqual({ error: expect.objectContaining(fields) });
    expect(node.whyBusy()).toEqual([]);
  });

  test("does not end a response's own wait, until the timeout", async () => {
    const waitFor = (times) =>
      linesOf(outcomeOf({ hash: HASH, wait: switching(times, BUSY, RECEIPT) }, { timeout: 1000 }));
    expect(await waitFor(4)).toEqual(RESOLVED);
    expect(await waitFor(5)).toEqual(["transaction indexing is in progress"]);
    expect(await linesOf(outcomeOf({ hash: HASH, wait: switching(1, refusal("no"), RECEIPT) }))).toEqual(["no"]);
  });

  test("does not end a send of web3.js that has a hash", async () => {
    const send = () => {
      const events = new EventEmitter();
      const sending = Promise.resolve()
        .then(() => events.emit("transactionHash", HASH))
        .then(BUSY);
      return Object.assign(sending, { on: events.on.bind(events) });
    };
    const client = scripted({ ...NOTHING, eth_getTransactionReceipt: switching(30, null, RECEIPT) });
    expect((await outcomeOf(send, { client })).status).toBe("success");
    expect(await linesOf(outcomeOf(send))).toEqual(["transaction indexing is in progress"]);
    expect(await linesOf(outcomeOf(BUSY, { client }))).toEqual(["transaction indexing is in progress"]);
  });
});

describe("a replica that lags", () => {
  skipPauses();
  const lagging = (times, more) => ({
    ...NOTHING,
    eth_getTransactionReceipt: switching(times, null, RECEIPT),
    ...more,
  });

  test.each([
    ["anvil/v1.7.1", 1000],
    ["HardhatNetwork/2.29.1", 1000],
    ["Ganache/v7.9.2", 1000],
    [refusal("Method not found"), 3000],
    ["Geth/v1.16/not-anvil", 20_000],
  ])("has its time for an unknown hash on %s: %i ms", async (web3_clientVersion, patience) => {
    const rounds = patience / 250;
    expect(await linesOf(outcomeOn(lagging(rounds, { web3_clientVersion })))).toEqual(RESOLVED);
    const client = scripted(lagging(rounds + 1, { web3_clientVersion }));
    expect(await linesOf(outcomeOf(HASH, { client }))).toEqual(UNKNOWN);
    expect(countOf(client, "web3_clientVersion")).toBe(1);
  });

  test("is not asked for its name during the first second", async () => {
    const client = scripted(lagging(4));
    expect((await outcomeOf(HASH, { client })).status).toBe("success");
    expect(countOf(client, "web3_clientVersion")).toBe(0);
  });

  test("has all the time for a deployment of web3.js, which gives its hash only in an event", async () => {
    const deploy = () => {
      const events = new EventEmitter();
      const sending = Promise.resolve().then(() => {
        events.emit("transactionHash", HASH);
        return new Contract([], PAYEE);
      });
      return Object.assign(sending, { on: events.on.bind(events) });
    };
    expect(await outcomeOf(deploy, { client: scripted(lagging(30)) })).toMatchObject({ status: "success", hash: HASH });
  });

  test("has all the time for a transaction that a client sent, or that the node has shown", async () => {
    const pending = { ...TRANSACTION, nonce: 0, blockNumber: null };
    for (const action of [{ hash: HASH, wait: NEVER }, pending]) {
      expect(await linesOf(outcomeOf(action, { client: scripted(lagging(30)) }))).toEqual(RESOLVED);
    }
    const eth_getTransactionByHash = switching(1, TRANSACTION, null);
    expect(await linesOf(outcomeOn(lagging(30, { eth_getTransactionByHash })))).toEqual(RESOLVED);
    const onlySigned = { ...TRANSACTION, nonce: 0 };
    expect(await linesOf(outcomeOf(onlySigned, { client: scripted(lagging(30)) }))).toEqual(UNKNOWN);
  });

  test.each(["header not found", "Unknown block"])("is asked again after '%s', for a while", async (message) => {
    const attempt = (times) => nodeWith({ eth_call: switching(times, refusal(message), "0x") }).attempt("eth_call");
    expect(await attempt(12)).toEqual({ result: "0x" });
    expect((await attempt(13)).error.message).toBe(message);
  });

  test("is asked again for a block that exists, but not past the timeout", async () => {
    const ask = (times) =>
      nodeWith({ eth_getBlockByHash: switching(times, null, {}) }, 750).askExisting("eth_getBlockByHash");
    expect(await ask(3)).toEqual({});
    expect(await ask(4)).toBeNull();
  });

  describe("and a receipt that it gave before", () => {
    const known = receiptOf(RECEIPT);
    const UNDONE = [
      `the node no longer has ${HASH} in the block that it was mined in`,
      "Read the outcome before a snapshot or a fixture is restored.",
    ];
    const OR_LAG = [...UNDONE, "If none was restored, the node is lagging behind."];
    const sameBlock = {
      eth_getBlockByNumber: (number, whole) => number === "0x10" && !whole && { hash: RECEIPT.blockHash },
    };

    test.each([
      [lagging(12), known, [HASH]],
      [lagging(12), undefined, [HASH]],
      [lagging(13), known, OR_LAG],
      [lagging(13, { eth_getBlockByNumber: null }), known, OR_LAG],
      [lagging(13, sameBlock), { ...known, blockNumber: undefined }, OR_LAG],
      [lagging(80, sameBlock), known, [HASH]],
      [lagging(81, sameBlock), known, [`the node has the block of ${HASH}, but gave no receipt within 20000 ms`]],
      [lagging(1, { eth_getBlockByNumber: { hash: word(1) } }), known, UNDONE],
      [{}, { ...known, blockHash: word(1) }, UNDONE],
    ])("is told from a snapshot by the block: %#", async (answers, receipt, lines) => {
      const got = await refetchReceipt(nodeWith(answers), HASH, receipt).then(
        ({ hash }) => [hash],
        (error) => [error.message, ...error.reasons],
      );
      expect(got).toEqual(lines);
    });
  });
});

describe("a transaction whose nonce is used", () => {
  skipPauses();
  const REPLACEMENT = word(0xbeef);
  const replacedBy = (user) => [
    `${START} ${HASH} was replaced, and will never be mined`,
    `Its nonce, 5, was used by ${user}.`,
  ];
  const NONCE_USED = {
    eth_getTransactionReceipt: null,
    eth_getTransactionByHash: { ...TRANSACTION, nonce: "0x5" },
    eth_getTransactionCount: (from, block) => (from === SENDER && block === "latest" ? "0x6" : "0x0"),
  };
  const BYSTANDERS = [
    null,
    {},
    { hash: word(1), from: PAYEE, nonce: "0x5" },
    { hash: word(2), from: SENDER, nonce: "0x4" },
  ];
  /** The latest blocks, with the user of the nonce `depth` blocks before the last. */
  function chainWith(hash, depth = 0) {
    const blockAt = (level, whole) => ({
      parentHash: level + 1,
      transactions: whole && level === depth ? [...BYSTANDERS, { hash, from: OTHER, nonce: "0x5" }] : undefined,
    });
    return { eth_getBlockByNumber: (tag, whole) => tag === "latest" && blockAt(0, whole), eth_getBlockByHash: blockAt };
  }
  const minedAfter = (times) => ({ eth_getTransactionReceipt: switching(times, null, RECEIPT) });

  test("is reported with its replacement, if that is in the last 8 blocks", async () => {
    const on = (depth) => linesOf(outcomeOn({ ...NONCE_USED, ...chainWith(REPLACEMENT, depth) }));
    expect(await on(0)).toEqual(replacedBy(REPLACEMENT));
    expect(await on(7)).toEqual(replacedBy(REPLACEMENT));
    expect(await on(8)).toEqual(replacedBy("another transaction"));
  });

  test("is reported from its response, if the node has already dropped it", async () => {
    const client = scripted({ ...NONCE_USED, ...NOTHING, ...chainWith(REPLACEMENT) });
    const response = { hash: HASH, from: OTHER, nonce: 5, wait: NEVER };
    expect(await linesOf(outcomeOf(response, { client }))).toEqual(replacedBy(REPLACEMENT));
    expect(countOf(client, "eth_getTransactionReceipt")).toBe(2);
  });

  test("has two seconds for its receipt, if no block shows the nonce", async () => {
    const on = (times) => linesOf(outcomeOn({ ...NONCE_USED, ...minedAfter(times), eth_getBlockByNumber: null }));
    expect(await on(9)).toEqual(RESOLVED);
    expect(await on(10)).toEqual(replacedBy("another transaction"));
  });

  test("is reported at a time-out that comes sooner", async () => {
    const eth_getTransactionReceipt = switching(2, null, NEVER);
    const outcome = outcomeOn({ ...NONCE_USED, eth_getTransactionReceipt }, { timeout: 40 });
    expect(await linesOf(outcome)).toEqual(replacedBy("another transaction"));
  });

  test.each([
    ["a block has the transaction itself", chainWith(HASH)],
    ["the node calls it mined", { eth_getTransactionByHash: { ...TRANSACTION, nonce: "0x5", blockNumber: "0x1" } }],
    ["the count is only its nonce", { eth_getTransactionCount: "0x5" }],
    ["the count is nonsense", { eth_getTransactionCount: null }],
    ["the node refuses the count", { eth_getTransactionCount: refusal("no") }],
  ])("is not reported if %s", async (_kind, answers) => {
    expect(await linesOf(outcomeOn({ ...NONCE_USED, ...minedAfter(30), ...answers }))).toEqual(RESOLVED);
  });

  test("is not looked for again once a block has it", async () => {
    const client = scripted({ ...NONCE_USED, ...minedAfter(30), ...chainWith(HASH) });
    await outcomeOf(HASH, { client });
    expect(countOf(client, "eth_getBlockByNumber")).toBe(1);
  });
});

describe("the providers behind a FallbackProvider", () => {
  const later = (answer) => () => new Promise((resolve) => setTimeout(resolve, 10, answer));
  const DOWN = refusal("connection refused");
  const REVERT = refusal("execution reverted");

  test.each([
    [[NEVER, later("0x1")], "0x1"],
    [[async () => null, DOWN, later("0x1")], "0x1"],
    [[DOWN, later(null)], null],
    [[NEVER, async () => null], null],
    [[DOWN, refusal("another")], "connection refused"],
    [[DOWN, BUSY], "transaction indexing is in progress"],
    [[DOWN, BUSY, REVERT], "execution reverted"],
  ])("give the best answer among them: %#", async (senders, answer) => {
    expect(await sendToAny(senders)("eth_call", []).catch((error) => error.message)).toBe(answer);
  });

  test("are not waited for once all have answered", async () => {
    expect(await Promise.race([sendToAny([async () => null])("eth_call", []), later("late")()])).toBeNull();
  });
});
