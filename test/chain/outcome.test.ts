import { EventEmitter } from "node:events";
import * as ethers from "ethers";
import { ethers as ethers5 } from "ethers5";
import * as viem from "viem";
import { formatUserOperationReceipt } from "viem/account-abstraction";
import { Web3 } from "web3";
import { ethAssert, outcomeOf } from "../../src";
import { resultOf } from "../../src/chain/action";
import { ChainNode } from "../../src/chain/node";
import { sendThrough } from "../../src/clients/node";
import { receiptOf } from "../../src/clients/receipt";
import { messageOf, thrownBy } from "../support/cases";
import { ABI, errorData, JSON_ABI, mint, thrown, token } from "../support/transactions";
import { CHECKSUMMED, KEY, LOWER, OTHER, word } from "../support/values";
import { HASH, linesOf, NEVER, outcomeOn, RECEIPT, refusal, scripted, TRANSACTION } from "./scripted-node";

const START = "Cannot get the outcome:";
const CLIENT = "Pass { client }: a provider, a signer, a viem client, a Web3 or an EIP-1193 provider.";
const MINE_IT = "If the node does not mine by itself, mine a block first. Otherwise, pass a longer { timeout }.";
const SUCCESS = { status: "success", hash: HASH, gasUsed: 21_000n, fee: 42_000n, logs: [mint(1)] };
const FAILED = { ...RECEIPT, status: "0x0", logs: [] };
const PENDING = { ...TRANSACTION, nonce: 0, blockNumber: null };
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
    ["a bare { hash }", { hash: HASH }],
    ["a deployment of hardhat-viem", { contract: { address: LOWER, abi: [] }, deploymentTransaction: PENDING }],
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
    for (const answer of [null, FAILED, { ...RECEIPT, blockHash: word(1), effectiveGasPrice: "0x3" }]) {
      expect(await outcomeOf(RECEIPT, { client: scripted({ eth_getTransactionReceipt: answer }) })).toEqual(SUCCESS);
    }
  });

  test("the node's receipt is preferred to one that names no block", async () => {
    const given = { ...RECEIPT, blockHash: undefined, effectiveGasPrice: 0 };
    expect(await outcomeOf(given, { client: scripted() })).toEqual(SUCCESS);
  });

  test("a mined transaction costs one request", async () => {
    for (const action of [HASH, response, RECEIPT]) {
      const client = scripted();
      await outcomeOf(action, { client });
      expect(client.requests).toEqual([["eth_getTransactionReceipt", HASH]]);
    }
  });

  test("only a deployment that succeeded has created a contract", () => {
    expect(receiptOf({ ...RECEIPT, contractAddress: LOWER }).contractAddress).toBe(LOWER);
    expect(receiptOf({ ...FAILED, contractAddress: LOWER }).contractAddress).toBeUndefined();
    expect(receiptOf({ ...RECEIPT, contractAddress: null }).contractAddress).toBeUndefined();
  });

  test.each(["feePayer", "feeToken", "feeCurrency"])("the fee is unknown if the receipt has a %s", async (field) => {
    expect((await outcomeOf({ ...RECEIPT, [field]: LOWER })).fee).toBeUndefined();
    expect((await outcomeOf({ ...RECEIPT, [field]: null })).fee).toBe(42_000n);
  });

  test.each([[undefined], [null]])(
    "a receipt whose status is %s is refused, wherever it comes from",
    async (status) => {
      const old = { ...RECEIPT, status, root: word(1) };
      const { transactionHash: hash, ...ofEthers } = old;
      for (const outcome of [
        () => outcomeOf(old),
        () => outcomeOf({ ...ofEthers, hash }),
        () => outcomeOf({ hash, wait: async () => old }),
        () => outcomeOn({ eth_getTransactionReceipt: old }),
      ]) {
        expect(await linesOf(outcome())).toEqual([
          `${START} the receipt has no status`,
          "Receipts from before the Byzantium fork do not say whether the transaction succeeded.",
        ]);
      }
      expect((await outcomeOf({ ...old, logs: 1 })).status).toBe("returned");
      expect((await outcomeOf(ofEthers)).status).toBe("returned");
    },
  );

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
      "the action gave a value that is not a transaction\nA read or an estimate is not mined, so it has no status and no logs.";
    expect(messageOf(() => ethAssert.not.succeed(outcome))).toBe(`Cannot check succeed: ${refused}`);
    expect(messageOf(() => ethAssert.not.emitEvent(outcome, token, "Transfer"))).toBe(
      `Cannot check emitEvent: ${refused}`,
    );
    expect(messageOf(() => ethAssert.revertWith(outcome, "x"))).toBe(
      "Expected the call to revert with the reason 'x'\nIt succeeded, and gave a value that is not a transaction.",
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
      [PENDING, "gave a hash, and only its node has the receipt", CLIENT],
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

describe("a user operation's receipt", () => {
  const operation = (more) =>
    formatUserOperationReceipt({
      userOpHash: word(0x4337),
      actualGasUsed: "0x64",
      actualGasCost: "0xc8",
      success: true,
      logs: [mint(2)],
      receipt: { ...RECEIPT, logs: [mint(1), mint(2)] },
      ...more,
    });
  const OWN = { hash: HASH, gasUsed: 100n, fee: 200n, logs: [mint(2)] };

  test("has its own logs and costs, and asks the node nothing", async () => {
    const client = scripted();
    expect(await outcomeOf(Promise.resolve(operation()), { client })).toEqual({ ...OWN, status: "success" });
    expect(client.requests).toEqual([]);
    expect((await resultOf(operation(), { timeout: 100 })).isUserOperation).toBe(true);
    expect((await outcomeOf(operation({ receipt: undefined }))).status).toBe("success");
  });

  test("fails with its own reason, in a bundle that succeeded", async () => {
    const outcome = await outcomeOf(operation({ success: false, reason: DENIED }), { client: scripted() });
    expect(outcome).toEqual({ ...OWN, status: "reverted", revertData: DENIED });
  });

  test.each([[undefined], ["not allowed"], ["dead"]])("has no revert data if its reason is %s", async (reason) => {
    const outcome = await outcomeOf(operation({ success: false, reason }));
    expect(outcome).toEqual({ ...OWN, status: "reverted" });
    expect(messageOf(() => ethAssert.not.revertWith(outcome, "x"))).toContain(
      "The receipt of the user operation has no revert data as its reason.",
    );
  });
});

describe("errors", () => {
  test("the outcome keeps what the client threw", async () => {
    const unmined = thrown(DENIED);
    const mined = Object.assign(thrown(DENIED), { receipt: FAILED });
    for (const error of [unmined, mined]) {
      expect((await outcomeOf(Promise.reject(error))).error).toBe(error);
      expect((await outcomeOf({ hash: HASH, wait: () => Promise.reject(error) })).error).toBe(error);
    }
  });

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
      expect(await linesOf(outcome.etherChange(LOWER))).toContain(
        "Besides, nothing was mined, as far as the error tells.",
      );
    }
    expect(await linesOf((await outcomeOf(error)).etherChange(LOWER))).toEqual([
      "Cannot read etherChange: the action failed",
      expect.stringMatching(/^It reverted with the reason '/),
      "Besides, the outcome has no client to ask the node with.",
      CLIENT,
    ]);
  });

  test("an error with revert data costs no trace, and no request at all if it names no transaction", async () => {
    const client = scripted({ eth_getTransactionReceipt: FAILED });
    expect((await outcomeOf(thrown(DENIED), { client })).revertData).toBe(DENIED);
    expect(client.requests).toEqual([]);
    const mined = Object.assign(thrown(DENIED), { receipt: FAILED });
    expect((await outcomeOf(mined, { client })).revertData).toBe(DENIED);
    expect(client.requests).toEqual([["eth_getTransactionReceipt", HASH]]);
  });

  test("if the options are refused, a Promise's rejection is handled, and a lazy thenable is not started", async () => {
    const refused = [`${START} the timeout, 0, is not 1 or more`];
    const rejected = Promise.reject(thrown(DENIED));
    const then = jest.spyOn(rejected, "then");
    expect(await linesOf(outcomeOf(rejected, { timeout: 0 }))).toEqual(refused);
    expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));

    const start = jest.fn();
    // biome-ignore lint/suspicious/noThenProperty: the action is a thenable
    expect(await linesOf(outcomeOf({ then: start }, { timeout: 0 }))).toEqual(refused);
    expect(start).not.toHaveBeenCalled();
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
    expect((await outcomeOf(error, { client })).error).toBe(error);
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
    ["a FallbackProvider of ethers 6", () => new ethers.FallbackProvider([provider6()], network)],
    ["a FallbackProvider of ethers 5", () => new ethers5.providers.FallbackProvider([provider5()])],
    [
      "a contract on a FallbackProvider",
      () =>
        new ethers.Contract(LOWER, TRAP, new ethers.Wallet(KEY, new ethers.FallbackProvider([provider6()], network))),
    ],
    ["an EIP-1193 provider", scripted],
    ["a viem client", () => viem.createClient({ transport: viem.custom(scripted()) })],
    ["a Web3", () => new Web3(enveloped({ result: RECEIPT }))],
    ["a provider of web3.js", () => enveloped({ result: RECEIPT })],
  ])("%s", async (_kind, make) => {
    const client = make();
    expect(await outcomeOf(HASH, { client })).toEqual(SUCCESS);
    const providerOf = (client) => new ChainNode(sendThrough(client), 100).provider;
    expect(providerOf(client)).toBe(providerOf(client));
    expect(providerOf(client)).not.toBe(providerOf(make()));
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
        `the client, account(${CHECKSUMMED}), is not one that sends JSON-RPC requests`,
        CLIENT,
      ],
      [
        { client: new ethers5.Contract(LOWER, TRAP) },
        `the client, account(${CHECKSUMMED}), is not one that sends JSON-RPC requests`,
        CLIENT,
      ],
      [
        { client: new ethers.FallbackProvider([new ethers.AbstractProvider(network)], network) },
        "the client, an object, is not one that sends JSON-RPC requests",
        CLIENT,
      ],
      [
        { client: { providerConfigs: [{ provider: provider6() }] } },
        "the client, {providerConfigs: [{provider: {}}]}, is not one that sends JSON-RPC requests",
        CLIENT,
      ],
      [scripted(), "the options argument is a client", "Pass it as { client }."],
      [
        "https://node.example/api-key",
        "the options argument, '[url]', is not an object",
        "It takes client, timeout or labels.",
      ],
      [{ provider: 1 }, "the options argument has an unknown key, 'provider'", "It takes client, timeout or labels."],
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
