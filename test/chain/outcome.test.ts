import { EventEmitter } from "node:events";
import * as ethers from "ethers";
import { ethers as ethers5 } from "ethers5";
import * as viem from "viem";
import { Web3 } from "web3";
import { ethAssert, outcomeOf } from "../../src";
import { messageOf, thrownBy } from "../support/cases";
import { ABI, errorData, JSON_ABI, mint, thrown, token } from "../support/transactions";
import { KEY, LOWER, OTHER, word } from "../support/values";
import { HASH, linesOf, NEVER, outcomeOn, RECEIPT, refusal, scripted, TRANSACTION } from "./scripted-node";

const START = "Cannot get the outcome:";
const CLIENT = "Pass { client }: a provider, a signer, a viem client, a Web3 or an EIP-1193 provider.";
const MINE_IT = "If the node does not mine by itself, mine a block first. Otherwise, pass a longer { timeout }.";
const UNKNOWN = [
  `${START} the node does not know a transaction with this hash`,
  "The transaction may be on another node, replaced, or undone by a snapshot.",
  "If a read gave these 32 bytes, check them without outcomeOf.",
];
const SUCCESS = { status: "success", hash: HASH, gasUsed: 21_000n, fee: 42_000n, logs: [mint(1)] };
const FAILED = { ...RECEIPT, status: "0x0", logs: [] };
const DENIED = errorData("Error", "not allowed");

describe("actions", () => {
  const response = { hash: HASH, wait: async () => RECEIPT };

  test.each([
    ["a hash", HASH],
    ["a hash in capitals", `0x${HASH.slice(2).toUpperCase()}`],
    ["a Promise", Promise.resolve(HASH)],
    ["a function", () => HASH],
    ["a response", { hash: HASH, wait: NEVER }],
    ["a node's transaction", { ...TRANSACTION, nonce: 0 }],
    ["a hash as bytes", ethers.getBytes(HASH)],
    ["a receipt", { ...RECEIPT, effectiveGasPrice: 0 }],
    [
      "a contract of ethers 5 that is being deployed",
      Object.assign(new ethers5.Contract(LOWER, ABI), { deployTransaction: response }),
    ],
  ])("%s leads to the node's receipt", async (_kind, action) => {
    expect(await outcomeOf(action, { client: scripted() })).toEqual(SUCCESS);
  });

  test.each([
    ["a receipt", RECEIPT],
    ["a response that waits for itself", response],
  ])("%s needs no client", async (_kind, action) => {
    expect(await outcomeOf(action)).toEqual(SUCCESS);
  });

  test("a receipt stands where the node no longer has it", async () => {
    for (const answer of [null, { ...FAILED, blockHash: word(1) }]) {
      expect(await outcomeOf(RECEIPT, { client: scripted({ eth_getTransactionReceipt: answer }) })).toEqual(SUCCESS);
    }
  });

  test("an outcome is its own, and cannot be changed", async () => {
    const outcome = await outcomeOf(RECEIPT);
    expect(await outcomeOf(outcome)).toBe(outcome);
    expect(await (await outcomeOf(outcome, { client: scripted({ eth_getBalance: "0x1" }) })).etherChange(LOWER)).toBe(
      0n,
    );
    expect(Object.isFrozen(outcome)).toBe(true);
    ethAssert.emitEvent(outcome, token, "Transfer", { value: 1 });
  });

  test.each([
    [0n],
    [false],
    [""],
    ["0x"],
    [LOWER],
    [[1n]],
    [{ hash: HASH, from: LOWER }],
    [{ message: "hello", code: 1n }],
  ])("the value of a read is returned: %#", async (value) => {
    const outcome = await outcomeOf(Promise.resolve(value));
    expect(outcome).toEqual({ status: "returned" });
    const refused =
      "the action gave a value that is no transaction\nA read or an estimate is not mined, so it has no status and no logs.";
    expect(messageOf(() => ethAssert.not.succeed(outcome))).toBe(`Cannot check succeed: ${refused}`);
    expect(messageOf(() => ethAssert.not.emitEvent(outcome, token, "Transfer"))).toBe(
      `Cannot check emitEvent: ${refused}`,
    );
    expect(messageOf(() => ethAssert.revertWith(outcome, "x"))).toBe(
      "Expected the call to revert with the reason 'x'\nIt succeeded, and gave a value that is no transaction.",
    );
  });

  test.each(
    [
      [undefined, "gave undefined", "Pass the transaction or the call itself. A function must return it."],
      [async () => null, "gave null", "Pass the transaction or the call itself. A function must return it."],
      [() => () => HASH, "gave a call that was not made or sent"],
      [
        new new Web3().eth.Contract(JSON_ABI, LOWER).methods.transfer(LOWER, 1),
        "gave a call that was not made or sent",
      ],
      [
        HASH,
        "gave a hash, and only its node has the receipt",
        CLIENT,
        "If a read gave these 32 bytes, check them without outcomeOf.",
      ],
      [NEVER, "did not end within the timeout of 30 ms", MINE_IT],
    ].map(([action, ...lines]) => ({ action, lines })),
  )("rejects: $lines", async ({ action, lines: [problem, ...reasons] }) => {
    expect(await linesOf(outcomeOf(action, { timeout: 30 }))).toEqual([`${START} the action ${problem}`, ...reasons]);
  });

  test("a response's own wait is bounded, and must give a receipt", async () => {
    const waitFor = (wait) => linesOf(outcomeOf({ hash: HASH, wait }, { timeout: 30 }));
    expect(await waitFor(NEVER)).toEqual([
      `${START} the wait for ${HASH} did not end within the timeout of 30 ms`,
      MINE_IT,
    ]);
    expect(await waitFor(() => null)).toEqual([`${START} the wait for ${HASH} gave no receipt`, CLIENT]);
    expect(await waitFor(() => FAILED)).toEqual([
      `${START} the transaction failed, and only its node can tell why`,
      CLIENT,
    ]);
    expect((await outcomeOf({ hash: HASH, wait: () => Promise.reject(thrown(DENIED)) })).revertData).toBe(DENIED);
  });
});

describe("errors", () => {
  test("a revert is an outcome: rejected, thrown or caught before", async () => {
    const throws = () => {
      throw thrown(DENIED);
    };
    for (const action of [Promise.reject(thrown(DENIED)), throws, thrown(DENIED)]) {
      expect(await outcomeOf(action)).toEqual({ status: "reverted", revertData: DENIED });
    }
  });

  test("any other error is thrown again as it is", async () => {
    const cyclic = new Error("went round");
    cyclic.cause = cyclic;
    const replaced = Object.assign(new Error("timed out"), { transactionHash: HASH });
    for (const error of [new TypeError("no function"), cyclic, replaced, "text", undefined]) {
      const caught = await outcomeOf(Promise.reject(error), { client: scripted() }).then(
        () => "(it resolved)",
        (again) => again,
      );
      expect(caught).toBe(error);
    }
  });

  test("an error that names a mined transaction gets its receipt, if that one failed", async () => {
    const error = Object.assign(thrown(DENIED), { data: { txHash: HASH } });
    const on = (eth_getTransactionReceipt) => outcomeOf(error, { client: scripted({ eth_getTransactionReceipt }) });
    expect(await on(FAILED)).toEqual({ ...SUCCESS, status: "reverted", logs: [], revertData: DENIED });
    for (const answer of [RECEIPT, null, refusal("no")]) {
      const outcome = await on(answer);
      expect(outcome).toEqual({ status: "reverted", revertData: DENIED });
      expect((await linesOf(outcome.etherChange(LOWER)))[0]).toBe(
        "Cannot read etherChange: nothing was mined, as far as the error tells",
      );
    }
    expect(await linesOf((await outcomeOf(error)).etherChange(LOWER))).toEqual([
      "Cannot read etherChange: only the node has the balances",
      CLIENT,
    ]);
  });

  test("a revert that lost its bytes gets them from the node, if there is one", async () => {
    const error = Object.assign(thrown(undefined), { receipt: FAILED });
    const client = scripted({
      eth_getTransactionReceipt: FAILED,
      debug_traceTransaction: { error: "execution reverted", output: DENIED },
    });
    expect((await outcomeOf(error, { client })).revertData).toBe(DENIED);
    expect(await outcomeOf(error)).toEqual({ ...SUCCESS, status: "reverted", logs: [] });
  });

  test("web3.js's hash counts where its own decoding of the receipt throws", async () => {
    const error = new Error("cannot decode");
    const send = () => {
      const events = new EventEmitter();
      const sending = Promise.resolve().then(() => {
        events.emit("transactionHash", HASH);
        throw error;
      });
      return Object.assign(sending, { on: events.on.bind(events) });
    };
    expect(await outcomeOf(send, { client: scripted() })).toEqual(SUCCESS);
    expect(await linesOf(outcomeOf(send, { client: scripted({ eth_getTransactionReceipt: null }) }))).toEqual([
      "cannot decode",
    ]);
  });

  test("ethers 5's error for an empty result is a revert only if the node says so", async () => {
    const error = thrownBy(() => new ethers5.utils.Interface(ABI).decodeFunctionResult("transfer", "0x"));
    error.transaction = { to: LOWER, from: OTHER, data: "0x1234", gasLimit: ethers5.BigNumber.from(256) };
    const client = scripted({ eth_call: refusal("execution reverted", "0x") });
    expect(await outcomeOf(error, { client })).toEqual({ status: "reverted", revertData: "0x" });
    expect(client.requests).toEqual([["eth_call", { to: LOWER, from: OTHER, data: "0x1234", gas: "0x100" }, "latest"]]);
    expect(await linesOf(outcomeOf(error, { client: scripted({ eth_call: "0x" }) }))).toEqual([error.message]);
    expect(await linesOf(outcomeOf(error))).toEqual([
      `${START} ethers 5 gives one error for a revert with no reason and for an address with no code`,
      CLIENT,
    ]);
  });
});

describe("clients", () => {
  const network = ethers.Network.from(1);
  const provider6 = () => new ethers.BrowserProvider(scripted(), network, { staticNetwork: network });
  const provider5 = () => new ethers5.providers.Web3Provider(scripted({ eth_chainId: "0x1" }), 1);
  const enveloped = (answer) => ({
    supportsSubscriptions: () => false,
    request: async ({ id }) => ({ jsonrpc: "2.0", id, ...answer }),
  });
  // Its functions have the names of a provider's.
  const TRAP = ["function request(bytes)", "function send(bytes)"];

  test.each([
    ["a provider of ethers 6", provider6],
    ["a signer of ethers 6", () => new ethers.Wallet(KEY, provider6())],
    ["a contract of ethers 6", () => new ethers.Contract(LOWER, TRAP, new ethers.Wallet(KEY, provider6()))],
    ["a provider of ethers 5", provider5],
    ["a contract of ethers 5", () => new ethers5.Contract(LOWER, TRAP, provider5())],
    ["a viem client", () => viem.createClient({ transport: viem.custom(scripted()) })],
    ["a Web3", () => new Web3(enveloped({ result: RECEIPT }))],
    ["a provider of web3.js", () => enveloped({ result: RECEIPT })],
  ])("%s", async (_kind, make) => {
    expect(await outcomeOf(HASH, { client: make() })).toEqual(SUCCESS);
  });

  test("a response of ethers 6 brings its own, and so does a contract that it deploys", async () => {
    const provider = provider6();
    const response = { hash: HASH, wait: NEVER, provider };
    expect(await outcomeOf(response)).toEqual(SUCCESS);
    expect(await outcomeOf(new ethers.BaseContract(LOWER, ABI, provider, response))).toEqual(SUCCESS);
  });

  test("the receipt in an error of ethers 6 brings its own", async () => {
    const node = scripted({
      eth_getTransactionReceipt: FAILED,
      debug_traceTransaction: { error: "execution reverted", output: DENIED },
    });
    const provider = new ethers.BrowserProvider(node, network, { staticNetwork: network });
    const error = Object.assign(new Error("transaction execution reverted"), { receipt: { ...FAILED, provider } });
    expect((await outcomeOf(error)).revertData).toBe(DENIED);
  });

  test("an error in an envelope is an error, and viem does not repeat a request", async () => {
    const lines = [`${START} the request eth_getTransactionReceipt met an error`, "It says 'busy'."];
    expect(await linesOf(outcomeOf(HASH, { client: enveloped({ error: { code: 1, message: "busy" } }) }))).toEqual(
      lines,
    );
    const node = scripted({ eth_getTransactionReceipt: refusal("busy") });
    expect(await linesOf(outcomeOf(HASH, { client: viem.createClient({ transport: viem.custom(node) }) }))).toEqual(
      lines,
    );
    expect(node.requests).toHaveLength(1);
  });

  test.each(
    [
      [
        { client: "https://node.example/api-key" },
        "the client, '[url]', is not one that sends JSON-RPC requests",
        CLIENT,
      ],
      [
        { client: new ethers.Contract(LOWER, TRAP) },
        "the client, an object, is not one that sends JSON-RPC requests",
        CLIENT,
      ],
      [
        { client: new ethers5.Contract(LOWER, TRAP) },
        "the client, an object, is not one that sends JSON-RPC requests",
        CLIENT,
      ],
      [scripted(), "the options argument is a client", "Pass it as { client }."],
      [
        "https://node.example/api-key",
        "the options argument, '[url]', is not an object",
        "It takes client or timeout.",
      ],
      [{ provider: 1 }, "the options argument has an unknown key, 'provider'", "It takes client or timeout."],
      [{ timeout: 0 }, "the timeout, 0, is not 1 or more"],
      [{ timeout: 2 ** 31 }, "the timeout, 2147483648, is not 2147483647 or less"],
    ].map(([options, ...lines]) => ({ options, lines })),
  )("rejects: $lines", async ({ options, lines: [problem, ...reasons] }) => {
    expect(await linesOf(outcomeOf(Promise.reject(thrown(DENIED)), options))).toEqual([
      `${START} ${problem}`,
      ...reasons,
    ]);
  });
});

describe("the wait for a receipt", () => {
  const switching = (times, before, then) => () => (times-- > 0 ? before : then);

  test("outlasts a node that has not heard of the transaction yet", async () => {
    expect(
      await outcomeOn({ eth_getTransactionReceipt: switching(3, null, RECEIPT), eth_getTransactionByHash: null }),
    ).toEqual(SUCCESS);
  });

  test("ends with the cause, and stops asking", async () => {
    const client = scripted({ eth_getTransactionReceipt: null });
    expect(await linesOf(outcomeOf(HASH, { client, timeout: 40 }))).toEqual([
      `${START} ${HASH} was not mined within the timeout of 40 ms`,
      MINE_IT,
    ]);
    const asked = client.requests.length;
    await new Promise((resolve) => setTimeout(resolve, 80));
    expect(client.requests).toHaveLength(asked);

    const unknown = { eth_getTransactionReceipt: null, eth_getTransactionByHash: null };
    expect(await linesOf(outcomeOn(unknown, { timeout: 40 }))).toEqual(UNKNOWN);
    expect(await linesOf(outcomeOn({ eth_getTransactionReceipt: NEVER }, { timeout: 40 }))).toEqual([
      `${START} the node did not answer within the timeout of 40 ms`,
    ]);
  });

  test.each([
    ["a string", "0x"],
    ["undefined", undefined],
    ["an object", {}],
    ["an object", { ...RECEIPT, transactionHash: word(1) }],
    ["an object", { ...RECEIPT, logs: [7] }],
  ])("refuses %s that is no receipt of it", async (kind, answer) => {
    expect(await linesOf(outcomeOn({ eth_getTransactionReceipt: answer }))).toEqual([
      `${START} the node's answer to eth_getTransactionReceipt, ${kind}, is not this transaction's receipt`,
    ]);
  });

  test("refuses nonsense for the transaction", async () => {
    expect(await linesOf(outcomeOn({ eth_getTransactionReceipt: null, eth_getTransactionByHash: 7 }))).toEqual([
      `${START} the node's answer to eth_getTransactionByHash, a number, is not a transaction`,
    ]);
  });
});
