// Actions that look like reads, and nodes that answer oddly, with the objects and errors that the real clients make.
import { join } from "node:path";
import * as ethers from "ethers";
import { ethers as ethers5 } from "ethers5";
import * as viem from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { anvil } from "viem/chains";
import { ethAssert, outcomeOf } from "../../src";
import { linesOf } from "../chain/scripted-node";
import { messageOf } from "../support/cases";
import { KEY } from "../support/values";
import { abi, CLIENTS, compile } from "./chain/clients";
import { freePort } from "./chain/nodes";
import { startProxy } from "./chain/proxy";
import { bank, causeOf, GAS, useNode } from "./chain/use-node";
import { readyProject } from "./projects";

const GAVE = "Cannot get the outcome: the action gave";

// web3.js logs an error of its own for each revert that has no reason.
beforeAll(() => jest.spyOn(console, "error").mockImplementation(() => {}));

describe("on Anvil", () => {
  const chain = useNode("Anvil");
  const signer = privateKeyToAccount(KEY);
  const viemClient = (account = chain.accounts[0]) =>
    viem
      .createWalletClient({ account, chain: anvil, transport: viem.http(chain.url), pollingInterval: 20 })
      .extend(viem.publicActions);
  const fail = (how) => ({ address: chain.bank, to: chain.bank, abi, functionName: "fail", args: [how] });
  const outcome = (action, options) => outcomeOf(action, { client: chain.provider, ...options });
  const problemOf = async (action) => (await linesOf(outcome(action)))[0];
  beforeAll(() => chain.rpc("anvil_setBalance", signer.address, "0xde0b6b3a7640000"));

  test("hashes inside a value are transactions only if the node knows them", async () => {
    const write = (how) => viemClient().writeContract({ ...fail(how), gas: 200_000n });
    expect(await problemOf([await write(0), await write(1)])).toBe(`${GAVE} a value with a transaction at [0]`);
    expect(await problemOf({ txHash: await write(1) })).toBe(`${GAVE} a value with a transaction at txHash`);
    ethAssert.revertWith(await outcome({ hash: await write(1) }), "not allowed");

    const block = await viemClient().getBlock();
    const logs = await viemClient().getLogs({ fromBlock: 0n });
    expect(block.transactions).toHaveLength(1);
    expect(logs.length).toBeGreaterThan(0);
    const simulation = await viemClient().simulateContract({ ...fail(0), gas: 200_000n });
    for (const value of [[ethers.id("a"), ethers.id("b")], { hash: ethers.id("a") }, block, logs, simulation]) {
      expect((await outcome(value)).value).toBe(value);
    }
  });

  test("a batch of calls and its status are refused, and each of its receipts is read", async () => {
    const calls = [{ to: chain.accounts[1], value: 1n }, fail(0)];
    const batch = await viemClient().sendCalls({ calls, experimental_fallback: true });
    expect(await problemOf(batch)).toBe(`${GAVE} the id of a batch of calls`);
    const status = await viemClient().waitForCallsStatus(batch);
    expect(await problemOf(status)).toBe(`${GAVE} the status of a batch of calls`);
    expect(await (await outcome(status.receipts[0])).etherChange(chain.accounts[1])).toBe(1n);
  });

  test("a failed call in a simulation or a multicall is refused, and its error is read", async () => {
    const client = viemClient();
    const ways = [
      ["results[1].error", (calls) => client.simulateCalls({ calls }), ({ results }) => results],
      ["[0].calls[1].error", (calls) => client.simulateBlocks({ blocks: [{ calls }] }), ([{ calls }]) => calls],
      ["[1].error", (contracts) => client.multicall({ contracts, deployless: true }), (results) => results],
    ];
    for (const [path, run, resultsOf] of ways) {
      expect((await outcome(run([fail(0), fail(0)]))).status).toBe("returned");
      const value = await run([fail(0), fail(2)]);
      expect(await problemOf(value)).toBe(`${GAVE} a value with an error at ${path}`);
      ethAssert.revertWith(await outcome(resultsOf(value)[1].error), bank, "Short", [1, 5]);
    }
  });

  test("a read that viem batches into a multicall ends as it does alone", async () => {
    const batch = { multicall: { deployless: true } };
    const client = viem.createPublicClient({ batch, chain: anvil, transport: viem.http(chain.url) });
    const read = (how) => client.readContract(fail(how));
    const call = (how) => client.call({ to: chain.bank, data: bank.encodeFunctionData("fail", [how]) });
    const inList = (how) => client.multicall({ contracts: [fail(how)], allowFailure: false, deployless: true });
    for (const way of [read, call, inList]) {
      for (const options of [{}, { client }]) {
        const bare = await outcomeOf(way(4), options);
        expect(bare.error.walk().name).toBe("RawContractError");
        ethAssert.revertWith(bare, { data: "0x" });
        ethAssert.revertWith(bare.error, { data: "0x" });
        ethAssert.revertWith(await outcomeOf(way(2), options), bank, "Short", [1, 5]);
      }
    }
    for (const way of [read, call]) {
      expect(causeOf("revertWith", await outcome(way(6)), { data: "0x" })).toBe("It halted on an invalid opcode.");
    }
  });

  test("a transaction that is only signed or prepared is refused, from every client", async () => {
    const [from] = chain.accounts;
    const call = { to: chain.bank, data: bank.encodeFunctionData("fail", [0]) };
    const [six, five, web3] = ["ethers 6", "ethers 5", "web3.js 4"].map((name) => chain.connect(name));
    const wallet6 = new ethers.Wallet(KEY, six.contract.runner.provider);
    const wallet5 = new ethers5.Wallet(KEY, five.client.provider);
    const fees = { ...call, gas: GAS, gasPrice: 2e9 };
    const prepared = {
      "ethers 6's signer": await wallet6.populateTransaction(call),
      "ethers 6's contract": await six.contract.fail.populateTransaction(1, { nonce: 0 }),
      "ethers 5's signer": await wallet5.populateTransaction(call),
      "ethers 5's contract": await five.contract.populateTransaction.fail(1, { gasLimit: GAS }),
      "viem's local account": await viemClient(signer).prepareTransactionRequest(call),
      "viem's node account": await viemClient().prepareTransactionRequest(call),
      "viem without an account": await viemClient(null).prepareTransactionRequest(call),
      "web3.js": web3.contract.methods.fail(1).populateTransaction({ from, gas: `${GAS}` }),
    };
    const signed = {
      "ethers 6": await wallet6.signTransaction(prepared["ethers 6's signer"]),
      "ethers 5": await wallet5.signTransaction(prepared["ethers 5's signer"]),
      viem: await viemClient(signer).signTransaction(prepared["viem's local account"]),
      "web3.js's account": await web3.client.eth.accounts.signTransaction({ ...fees, from: signer.address }, KEY),
      "web3.js's node": await web3.client.eth.signTransaction({ ...fees, from, nonce: 99 }),
    };
    for (const [kind, values] of Object.entries({ prepared, signed })) {
      for (const [name, value] of Object.entries(values)) {
        expect([name, await problemOf(value)]).toEqual([name, `${GAVE} a transaction that is only ${kind}`]);
      }
    }
  });

  test("the replay of an EIP-7702 transaction sees the code that it sets", async () => {
    const client = viemClient();
    const authorization = await client.signAuthorization({ account: signer, contractAddress: chain.bank });
    const delegated = { ...fail(1), address: signer.address, to: signer.address };
    const hash = await client.writeContract({ ...delegated, authorizationList: [authorization], gas: 200_000n });
    const withoutTraces = {
      request: (request) =>
        request.method.startsWith("debug_") ? Promise.reject(new Error("no")) : chain.provider.request(request),
    };
    const replayed = await outcome(hash, { client: withoutTraces });
    ethAssert.revertWith(replayed, "not allowed");
    expect(messageOf(() => ethAssert.succeed(replayed))).toContain("replay");
  });

  test("a FallbackProvider is a client, also when one of its providers is down", async () => {
    const urls = [`http://127.0.0.1:${await freePort()}`, chain.url];
    const six = urls.map((url) => new ethers.JsonRpcProvider(url, chain.id, { staticNetwork: true }));
    const five = urls.map((url) => new ethers5.providers.StaticJsonRpcProvider(url, chain.id));
    const fallback6 = new ethers.FallbackProvider(six, chain.id, { quorum: 1 });
    const fallback5 = new ethers5.providers.FallbackProvider(five, 1);
    const { write } = chain.connect("viem");
    for (const client of [
      fallback6,
      fallback5,
      new ethers.Wallet(KEY, fallback6),
      new ethers5.Wallet(KEY, fallback5),
    ]) {
      ethAssert.revertWith(await outcome(write("fail", [1], { gas: GAS }), { client }), "not allowed");
      const paid = await outcome(write("forward", [chain.accounts[1]], { value: 12n }), { client });
      expect(await paid.etherChange(chain.accounts[1])).toBe(11n);
    }
  });

  describe.each(Object.keys(CLIENTS))("through %s", (name) => {
    let proxy = {};
    beforeAll(async () => {
      proxy = await startProxy(chain.rpc);
    });
    afterAll(() => proxy.stop());
    const connect = () => CLIENTS[name](proxy.url, chain.bank, chain.accounts[0], chain.id);
    const DENIED = bank.encodeErrorResult("Error", ["not allowed"]);
    const nethermind = (data) => ({ code: -32015, message: "VM execution error", data });
    const geth = (message) => ({ code: -32000, message });

    test.each([
      ["Reth's revert with no reason", { code: 3, message: "execution reverted" }, "reverted", "0x"],
      ["Nethermind's revert", nethermind(`Reverted ${DENIED}`), "reverted", DENIED],
      ["Nethermind's revert with no reason", nethermind("Reverted 0x"), "reverted", "0x"],
      ["Nethermind's revert without its data", nethermind("revert"), "reverted", undefined],
      ["Nethermind's halt", nethermind("OutOfGas"), "halted", undefined],
      ["Geth's full stack", geth("stack limit reached 1024 (1023)"), "halted", undefined],
      ["Geth's code that cannot be paid for", geth("contract creation code storage out of gas"), "halted", undefined],
    ])("%s is read from a call", async (_kind, error, status, revertData) => {
      proxy.intercept = (method) => (method === "eth_call" ? { error } : undefined);
      const { call, client } = connect();
      expect(await outcomeOf(call("fail", [0]), { client })).toEqual({ status, revertData });
    });

    test.each([
      ["Geth's indexing", { error: geth("transaction indexing is in progress") }],
      ["a 429 in JSON", { status: 429, error: { code: -32005, message: "slow down" } }],
      ["a 429 in text", { status: 429, text: "Too Many Requests" }],
      ["a 503", { status: 503, error: geth("later") }],
      ["a lagging replica", { result: null }],
    ])("%s does not end a wait", async (_kind, answer) => {
      const { write, client } = connect();
      let left = 2;
      proxy.intercept = (method) => (method === "eth_getTransactionReceipt" && left-- > 0 ? answer : undefined);
      const paid = await outcomeOf(write("forward", [chain.accounts[1]], { value: 12n }), { client });
      expect(paid.status).toBe("success");
      expect(left).toBeLessThan(0);
    });

    test("a receipt without a status is refused", async () => {
      const hash = await chain.connect("viem").write("fail", [0]);
      const { status, ...receipt } = await chain.receipt(hash);
      const result = { ...receipt, type: undefined, root: ethers.id("state") };
      proxy.intercept = (method) => (method === "eth_getTransactionReceipt" ? { result } : undefined);
      const { client } = connect();
      const source = client.eth ?? client.runner?.provider ?? client.provider ?? client;
      for (const action of [hash, await source.getTransactionReceipt(name === "viem" ? { hash } : hash)]) {
        expect((await linesOf(outcomeOf(action, { client })))[0]).toMatch(/the receipt has no status$/);
      }
    });
  });

  test("a trace's error is the reason why the revert data is unknown", async () => {
    const send = (how) => chain.connect("viem").write("fail", [how], { gas: GAS });
    const [, hash] = await chain.inOneBlock(async () => [await send(0), await send(1)]);
    const client = {
      request: (request) =>
        request.method.startsWith("debug_")
          ? Promise.reject(new Error("tracing needs a paid plan"))
          : chain.provider.request(request),
    };
    const failed = await outcome(hash, { client });
    expect(causeOf("succeed", await outcome(hash))).toContain("not allowed");
    expect(messageOf(() => ethAssert.not.revertWith(failed, "not allowed"))).toContain("tracing needs a paid plan");
  });
});

test("hardhat-viem's deployments are read, or refused with the call to use", () => {
  const project = readyProject("examples/hardhat3");
  project.write(
    "deploy.mjs",
    `import { outcomeOf } from "eth-matchers";
    import { network } from "hardhat";
    const { viem } = await network.create({ override: { throwOnTransactionFailures: false } });
    const client = await viem.getPublicClient();
    const sent = await viem.sendDeploymentTransaction("Exchange");
    const made = await outcomeOf(sent, { client });
    const short = await outcomeOf(viem.sendDeploymentTransaction("Exchange", [], { gas: 200000n }), { client });
    const refusal = await outcomeOf(viem.deployContract("Exchange"), { client }).catch((error) => error.message);
    const isContract = made.contractAddress?.toLowerCase() === sent.contract.address.toLowerCase();
    console.log(JSON.stringify([made.status, isContract, short.status, short.contractAddress ?? "none", refusal]));`,
  );
  const { output } = project.run("npx", ["hardhat", "run", "deploy.mjs"]);
  const refusal = `${GAVE} a contract without its deployment transaction
Pass the deployment's transaction. With hardhat-viem, use sendDeploymentTransaction in place of deployContract.`;
  expect(output).toContain(JSON.stringify(["success", true, "halted", "none", refusal]));
});

test("a constructor's revert under Hardhat Ignition is read as far as its text goes", () => {
  const project = readyProject("examples/hardhat2", { modulesOf: "test/hosts/toolbox" });
  project.write("ignition.config.cjs", 'require("@nomicfoundation/hardhat-toolbox"); require("eth-matchers/hardhat");');
  const artifact = {
    contractName: "Picky",
    linkReferences: {},
    ...compile(join(__dirname, "balances/Tokens.sol"), "Picky"),
  };
  project.write(
    "deploy.cjs",
    `const { ignition } = require("hardhat");
    const { buildModule } = require("@nomicfoundation/hardhat-ignition/modules");
    const { expect } = require("chai");
    const artifact = ${JSON.stringify(artifact)};
    const deploy = (...hows) => expect(ignition.deploy(buildModule("Main", (m) =>
      Object.fromEntries(hows.map((how) => [how, m.contract("Picky" + how, artifact, [how])])))));
    (async () => {
      const messages = [];
      for (const check of [
        () => deploy(1).to.be.revertedWith('too "late"\\nfor that'),
        () => deploy(2).to.be.revertedWithPanic(0x12),
        () => deploy(3).to.be.reverted,
        () => deploy(0).not.to.be.reverted,
        () => deploy(2).to.be.revertedWith("late"),
        () => deploy(3).not.to.be.revertedWith("late"),
        () => deploy(4).to.be.revertedWithoutReason(),
        () => deploy(1, 2).to.be.revertedWithPanic(0x12),
      ]) messages.push(await check().then(() => [], (error) => error.message.split("\\n").slice(1)));
      console.log(JSON.stringify(messages));
    })();`,
  );
  const output = project.succeed("node", ["deploy.cjs"], { HARDHAT_CONFIG: `${project.cwd}/ignition.config.cjs` });
  const onlyText = (says) => [
    "It reverted, but Hardhat Ignition keeps only text, and not the revert data.",
    expect.stringContaining(`The error says 'Reverted ${says}`),
    "To check the revert data, deploy with ethers.deployContract or viem.deployContract.",
  ];
  expect(JSON.parse(output)).toEqual([
    [],
    [],
    [],
    [],
    ["It reverted with Panic(0x12): division or modulo by zero."],
    onlyText("with custom error Refused(3)"),
    onlyText("without reason"),
    onlyText("with reason"),
  ]);
});
