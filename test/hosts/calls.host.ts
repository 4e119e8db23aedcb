// `calls()` and `returnValue()` give the same on every node, through every client.
import { concat, getAddress, getCreateAddress, JsonRpcProvider, toQuantity, Wallet, ZeroAddress } from "ethers";
import { ethAssert, outcomeOf } from "../../src";
import { linesOf } from "../chain/scripted-node";
import { messageOf } from "../support/cases";
import {
  abi,
  CALLS_AND_REFUSES,
  CONTRACTS,
  call,
  create,
  DEPLOYS_ECHO,
  data,
  deployAll,
  ECHOES_CODE,
  PAYEE,
  SCENARIOS,
  SHORT,
  STORE,
  step,
} from "./calls/scenarios";
import { CLIENTS } from "./chain/clients";
import { NODES } from "./chain/nodes";
import { useNode } from "./chain/use-node";

describe.each(NODES)("%s", (node) => {
  const chain = useNode(node);
  const hasCallTracer = node === "Hardhat 3" || node === "Anvil";
  const at = {};
  let sender = "";
  const deploy = async (code) =>
    getAddress((await chain.receipt(await chain.send(sender, undefined, code))).contractAddress);
  const connect = (client, address) => CLIENTS[client](chain.url, address, sender, chain.id, abi);
  /** Mines by hand, so that a node gives the hash of a transaction that fails. */
  const mine = async (to, input, more) =>
    outcomeOf(await chain.inOneBlock(() => chain.send(sender, to, input, more)), { client: chain.provider });

  beforeAll(async () => {
    sender = getAddress(chain.accounts[0]);
    Object.assign(at, await deployAll(deploy));
  });

  describe.each(Object.keys(CLIENTS))("through %s", (name) => {
    test.each(Object.keys(SCENARIOS))("%s", async (scenario) => {
      const nonce = Number(await chain.rpc("eth_getTransactionCount", at.app, "latest"));
      const { write, own, inner } = SCENARIOS[scenario]({ ...at, nonce });
      const [to, method, args, value = 0n] = write;
      const { client, write: send } = connect(name, to);
      // The errors of Hardhat 3 have no hash, and web3.js drops the one that Hardhat 2 gives.
      const outcome =
        own?.reverted && (node === "Hardhat 3" || (node === "Hardhat 2" && name === "web3.js 4"))
          ? await outcomeOf((await mine(to, data(method, ...args))).hash, { client })
          : await outcomeOf(send(method, args, { gas: 900_000, value }), { client });
      const outermost = call(0, "call", sender, to, data(method, ...args), { value, ...own });
      expect(await outcome.calls()).toEqual([outermost, ...inner]);
    });

    test("includeCall takes the list, and its failure has the outcome's labels", async () => {
      const { client, contract, write } = connect(name, at.proxy);
      const labels = { proxy: contract, vault: at.other };
      const calls = await (await outcomeOf(write("split", [7]), { client, labels })).calls();
      ethAssert.includeCall(calls, contract, "split", { n: 7 }, { from: sender, count: 1 });
      ethAssert.includeCall(calls, { address: at.other, abi }, "split", [7], { from: contract });
      ethAssert.includeCall(calls, abi, "split", {}, { count: 1 });
      expect(messageOf(() => ethAssert.includeCall(calls, contract, "place"))).toContain("vault");
    });

    test("returnValue", async () => {
      const { client, contract, write } = connect(name, at.proxy);
      const returned = async (...args) => (await outcomeOf(write(...args), { client })).returnValue(contract);
      // Only ethers needs an overload's signature.
      const store = (signature) => (name.startsWith("ethers") ? signature : "store");
      expect(await returned("run", [[]])).toBeUndefined();
      expect(await returned(store(STORE), [41])).toBe(42n);
      expect(await returned(store("store(uint256,string)"), [1, "é"])).toBe("é");
      expect(await returned("split", [7])).toEqual({ half: 3n, 1: true, caller: sender });
      expect(await returned("place", [[5, 6]])).toEqual({ maker: sender, ids: [5n, 6n] });
      const refused = await outcomeOf(write("runAndRevert", [[], SHORT], { gas: 100_000 }), { client });
      await expect(refused.returnValue(contract)).rejects.toThrow(
        "the action failed\nIt reverted with Short(has: 1, needs: 5).",
      );
    });
  });

  test("a transaction that runs no code, a deployment, and one that fails", async () => {
    const own = (to, input, more) => call(0, to ? "call" : "create", sender, to ?? ZeroAddress, input, more);
    expect(await (await mine(PAYEE, "0x", { value: "0x7" })).calls()).toEqual([own(PAYEE, "0x", { value: 7n })]);
    const identity = `0x${"4".padStart(40, "0")}`;
    expect(await (await mine(identity, "0x12")).calls()).toEqual([own(identity, "0x12", { output: "0x12" })]);

    const nonce = Number(await chain.rpc("eth_getTransactionCount", sender, "latest"));
    const [made, lost] = [nonce, nonce + 1].map((nonce) => getCreateAddress({ from: sender, nonce }));
    expect(await (await mine(undefined, DEPLOYS_ECHO)).calls()).toEqual([
      own(undefined, DEPLOYS_ECHO, { to: made, output: ECHOES_CODE }),
    ]);
    expect(await (await mine(undefined, CALLS_AND_REFUSES)).calls()).toEqual([
      own(undefined, CALLS_AND_REFUSES, { reverted: true }),
      call(1, "call", lost, PAYEE, "0x"),
    ]);
    // A REVERT that cannot pay for its memory, one that lacks its operands, and an endless loop.
    for (const [to, input] of [
      [undefined, "0x63ffffffff5ffd"],
      [undefined, "0x5ffd"],
      [at.app, data("burnGas")],
    ]) {
      expect(await (await mine(to, input, { gas: "0x186a0" })).calls()).toEqual([own(to, input, { reverted: true })]);
    }
  });

  test("code is read as it was, in a shared block and after an edit", async () => {
    const echo = await deploy(DEPLOYS_ECHO);
    // Returns the last two bytes of `echo`'s code.
    const copier = concat(["0x6002600a5f73", echo, "0x3c60025ff3"]);
    const nonce = await chain.rpc("eth_getTransactionCount", chain.accounts[1], "latest");
    const fresh = getCreateAddress({ from: chain.accounts[1], nonce });
    const [, ...hashes] = await chain.inOneBlock(async () => [
      await chain.send(chain.accounts[1], undefined, DEPLOYS_ECHO, { gasPrice: "0x174876e800" }),
      await chain.send(sender, fresh, "0x"),
      await chain.send(sender, undefined, copier),
    ]);
    const outcomes = await Promise.all(hashes.map((hash) => outcomeOf(hash, { client: chain.provider })));
    outcomes.push(await mine(echo, "0x"));
    await chain.rpc(
      node === "Ganache" ? "evm_setAccountCode" : "hardhat_setCode",
      echo,
      ECHOES_CODE.replace("beef", "dead"),
    );
    for (const outcome of outcomes) expect((await outcome.calls())[0].output).toBe("0xbeef");
  });

  // Ganache knows no fork that has these.
  (node === "Ganache" ? test.skip : test)("MCOPY, and an account that delegates by EIP-7702", async () => {
    expect((await (await mine(undefined, "0x602a5f5360015f60015e60025ff3")).calls())[0].output).toBe("0x2a2a");
    const wallet = Wallet.createRandom(new JsonRpcProvider(chain.url, undefined, { cacheTimeout: -1 }));
    await mine(wallet.address, "0x", { value: toQuantity(10n ** 18n) });
    const authorizationList = [await wallet.authorize({ address: await deploy(DEPLOYS_ECHO), nonce: 1 })];
    const delegating = await outcomeOf(wallet.sendTransaction({ to: wallet, gasLimit: 100_000, authorizationList }));
    expect(await delegating.calls()).toEqual([
      call(0, "call", wallet.address, wallet.address, "0x", { output: "0xbeef" }),
    ]);
    const [, inner] = await (await mine(at.app, data("run", [step("call", wallet.address, "0x")]))).calls();
    expect(inner).toEqual(call(1, "call", at.app, wallet.address, "0x", { output: "0xbeef" }));
  });

  test("the sender of a call from a CREATE that fails is exact, or refused", async () => {
    const nonce = await chain.rpc("eth_getTransactionCount", at.app, "latest");
    const outcome = await mine(at.app, data("run", [create("create", CALLS_AND_REFUSES)]));
    if (hasCallTracer) expect((await outcome.calls())[2].from).toBe(getCreateAddress({ from: at.app, nonce }));
    else
      await expect(outcome.calls()).rejects.toThrow("trace does not show the address of a contract whose constructor");
  });

  test("much memory is no obstacle, and a trace that is too large is refused", async () => {
    const roomy = await mine(at.app, data("spin", 100, 200_000));
    expect((await roomy.calls())[1].input).toBe(data(STORE, 200_000));

    // 500 times PUSH0: few steps, and a high stack.
    const { hash } = await mine(undefined, `0x${"5f".repeat(500)}`);
    const long = await outcomeOf(hash, { client: connect("ethers 6", at.app).client });
    const costly = await mine(at.app, data("burnGas"), { gas: toQuantity(6_000_000) });
    const reasons = [(await linesOf(long.calls())).join("\n"), (await linesOf(costly.calls())).join("\n")];
    expect(reasons).toEqual(
      hasCallTracer
        ? ["(it resolved)", "(it resolved)"]
        : [
            expect.stringMatching(/trace is too large to read\n.*That would take 9 MB, and the limit is 5\./),
            expect.stringMatching(/It ran out of gas\.\n.*too large to read\.\n.*It used 6000000 gas/),
          ],
    );
  });

  test("a restored snapshot leaves what was read, and refuses what was not", async () => {
    const snapshot = await chain.rpc("evm_snapshot");
    const [read, unread] = [await mine(at.app, data(STORE, 1)), await mine(at.app, data(STORE, 2))];
    await read.calls();
    await chain.rpc("evm_revert", snapshot);
    expect([(await read.calls()).length, await read.returnValue(abi)]).toEqual([1, 2n]);
    await expect(unread.calls()).rejects.toThrow("no longer has");
  });

  test("a source that lacks the function is refused", async () => {
    expect(await linesOf((await mine(at.proxy, data(STORE, 1))).returnValue(CONTRACTS.Adder.abi))).toEqual([
      `Cannot read returnValue: the source lacks the function that the transaction called, ${data(STORE, 1).slice(0, 10)}`,
      "Its functions: add(uint256,uint256).",
      "Pass the contract that the transaction went to. For a proxy, pass its implementation.",
    ]);
  });
});
