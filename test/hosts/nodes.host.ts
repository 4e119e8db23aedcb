// What differs between nodes, over plain JSON-RPC.
import { getBytes, JsonRpcProvider, toQuantity, Wallet } from "ethers";
import { ethAssert, outcomeOf } from "../../src";
import { linesOf, refusal } from "../chain/scripted-node";
import { messageOf } from "../support/cases";
import { word } from "../support/values";
import { NODES, startNode } from "./chain/nodes";
import { bank, causeOf, useNode } from "./chain/use-node";

describe.each(NODES)("%s", (node) => {
  const chain = useNode(node);
  const outcome = (action, options) => outcomeOf(action, { client: chain.provider, ...options });
  const send = (from, name, args, more) =>
    chain.send(chain.accounts[from], chain.bank, bank.encodeFunctionData(name, args), { gas: "0x30d40", ...more });
  const nextBlock = async () => Number(await chain.rpc("eth_blockNumber")) + 1;
  const withoutTraces = {
    request: (request) =>
      request.method.startsWith("debug_")
        ? Promise.reject(new Error("Method not found"))
        : chain.provider.request(request),
  };

  test("the bytes of a failure in a shared block are its own, where a replay's would not be", async () => {
    const number = await nextBlock();
    const [, ...hashes] = await chain.inOneBlock(async () => [
      await send(0, "fail", [0]),
      await send(0, "failIn", [number]),
      await send(0, "fail", [4]),
      await send(0, "fail", [5]),
      await send(0, "fail", [6]),
    ]);
    const [short, bare, outOfGas, invalid] = await Promise.all(hashes.map((hash) => outcome(hash)));
    ethAssert.revertWith(short, bank, "Short", [number, 2]);
    ethAssert.revertWith(bare, { data: "0x" });
    expect(causeOf("succeed", outOfGas)).toBe("It ran out of gas.");
    expect(causeOf("succeed", invalid)).toBe("It halted on an invalid opcode.");

    const untraced = await Promise.all(hashes.slice(0, 3).map((hash) => outcome(hash, { client: withoutTraces })));
    expect(untraced.map(({ status, revertData }) => [status, revertData])).toEqual([
      ["reverted", undefined],
      ["reverted", undefined],
      ["halted", undefined],
    ]);
  });

  test("a fault, and a halt of an inner call that had all the gas, are no revert, from the error or from the hash", async () => {
    const FAULT = "It halted on a fault of the EVM, such as a bad jump or code that is too large.";
    const failures = [
      // ADD with nothing on the stack.
      [() => chain.send(chain.accounts[0], undefined, "0x01", { gas: "0x186a0" }), FAULT],
      [() => send(0, "relay", [5, 1e9]), "It ran out of gas."],
      [() => send(0, "relay", [6, 1e9]), "It halted on an invalid opcode."],
      [() => send(0, "relay", [5, 2300]), "It reverted with no reason."],
      [() => send(0, "relay", [4, 1e9]), "It reverted with no reason."],
      // Ganache's trace leaves out the write.
      [() => send(0, "peek", []), node === "Ganache" ? FAULT : "It halted on a write inside a static call."],
    ];
    for (const [action, cause] of failures) {
      expect(causeOf("succeed", await outcome(await chain.inOneBlock(action)))).toBe(cause);
      // The errors of Hardhat 3 have no hash, so they cannot be held against the gas.
      if (node !== "Hardhat 3") expect(causeOf("succeed", await outcome(action))).toBe(cause);
    }
  });

  test("an inner call that lacks the ether it sends halts nothing, however little gas is left", async () => {
    for (const [afterHalt, padding, gas] of [
      [false, 0, 32_000],
      [true, 0, 35_500],
      [false, 600, 200_000],
      [true, 600, 200_000],
    ]) {
      const data = bank.encodeFunctionData("overpay", [afterHalt]) + "ff".repeat(padding);
      const action = () => chain.send(chain.accounts[0], chain.bank, data, { gas: toQuantity(gas) });
      const mined = await outcome(await chain.inOneBlock(action));
      // The limit is tight: less than an eighth is left.
      if (padding === 0) expect(Number(mined.gasUsed)).toBeGreaterThan((gas * 7) / 8);
      ethAssert.revertWith(mined, { data: "0x" });
      ethAssert.revertWith(await outcome(action), { data: "0x" });
    }
  });

  test("without a trace, a transaction that leads its block is replayed, and the message says so", async () => {
    const mine = async (how) =>
      outcome(await chain.inOneBlock(() => send(0, "fail", [how])), { client: withoutTraces });
    const denied = await mine(1);
    ethAssert.revertWith(denied, "not allowed");
    expect(messageOf(() => ethAssert.succeed(denied))).toContain("these bytes come from a replay");
    expect(causeOf("succeed", await mine(5))).toBe("It ran out of gas.");
  });

  test("a transaction that is not mined, one that is unknown and one that is undone reject", async () => {
    await chain.inOneBlock(async () => {
      const hash = await send(0, "fail", [0]);
      await expect(outcome(hash, { timeout: 1000 })).rejects.toThrow(
        `${hash} was not mined within the timeout of 1000 ms`,
      );
    });
    await expect(outcome(`0x${"11".repeat(32)}`)).rejects.toThrow(
      "the node does not know a transaction with this hash",
    );

    const snapshot = await chain.rpc("evm_snapshot");
    const undone = await outcome(send(0, "fail", [0]));
    await chain.rpc("evm_revert", snapshot);
    await expect(undone.etherChange(chain.bank)).rejects.toThrow("no longer has");
  });

  test("a replaced transaction is reported when its nonce is used", async () => {
    const nonce = await chain.rpc("eth_getTransactionCount", chain.accounts[0], "latest");
    const sendAt = (gasPrice) => send(0, "fail", [0], { nonce, gasPrice });
    const { hash, waiting, replacement } = await chain.inOneBlock(async () => {
      const hash = await sendAt("0x174876e800");
      // With this timeout, a report that came only at the end would time the test out.
      const waiting = linesOf(outcome(hash, { timeout: 2 ** 30 }));
      await new Promise((resolve) => setTimeout(resolve, 300));
      return { hash, waiting, replacement: await sendAt("0x2e90edd000") };
    });
    expect(await waiting).toEqual([
      `Cannot get the outcome: ${hash} was replaced, and will never be mined`,
      `Its nonce, ${Number(nonce)}, was used by ${replacement}.`,
    ]);
  });

  // Ganache knows no fork that has the floor.
  (node === "Ganache" ? test.skip : test)(
    "the EIP-7623 floor does not make a revert a halt, or a halt a revert",
    async () => {
      const sendAtFloor = (name, args) => {
        const data = bank.encodeFunctionData(name, args) + "ff".repeat(2000);
        const tokens = getBytes(data).reduce((sum, byte) => sum + (byte === 0 ? 1 : 4), 0);
        return chain.send(chain.accounts[0], chain.bank, data, { gas: toQuantity(21_000 + 10 * tokens) });
      };
      const failures = [
        [() => sendAtFloor("fail", [4]), "It reverted with no reason."],
        [() => sendAtFloor("fail", [5]), "It ran out of gas."],
        [() => sendAtFloor("relay", [5, 2300]), "It reverted with no reason."],
        [() => sendAtFloor("relay", [5, 1e9]), "It ran out of gas."],
      ];
      for (const [action, cause] of failures) {
        const hash = await chain.inOneBlock(action);
        const mined = await outcome(hash);
        expect(mined.gasUsed).toBe(BigInt((await chain.rpc("eth_getTransactionByHash", hash)).gas));
        expect(causeOf("succeed", mined)).toBe(cause);
        if (node !== "Hardhat 3") expect(causeOf("succeed", await outcome(action))).toBe(cause);
      }
      const untraced = await outcome(await chain.inOneBlock(failures[0][0]), { client: withoutTraces });
      expect(untraced).toMatchObject({ status: "reverted", revertData: "0x" });
    },
  );

  test("it waits for a block that comes later", async () => {
    const { waiting } = await chain.inOneBlock(async () => {
      const waiting = outcome(await send(0, "fail", [0]));
      await new Promise((resolve) => setTimeout(resolve, 700));
      return { waiting };
    });
    expect((await waiting).status).toBe("success");
  });
});

describe("an EIP-7702 transaction that runs out of gas, and keeps its refund", () => {
  const chain = useNode("Anvil");

  test("is a halt by its trace or its replay, and is refused with neither", async () => {
    const wallet = Wallet.createRandom(new JsonRpcProvider(chain.url));
    await chain.receipt(await chain.send(chain.accounts[0], wallet.address, "0x", { value: toQuantity(10n ** 18n) }));
    const { hash } = await wallet.sendTransaction({
      to: wallet,
      data: bank.encodeFunctionData("fail", [5]),
      gasLimit: 90_000,
      authorizationList: [await wallet.authorize({ address: chain.bank, nonce: 1 })],
    });
    const without = (pattern) => ({
      client: {
        request: (request) => (pattern.test(request.method) ? refusal("no")() : chain.provider.request(request)),
      },
    });
    const traced = await outcomeOf(hash, without(/^eth_call/));
    expect([traced.gasUsed, causeOf("succeed", traced)]).toEqual([90_000n - 12_500n, "It ran out of gas."]);
    expect(causeOf("succeed", await outcomeOf(hash, without(/^debug_/)))).toBe("It ran out of gas.");
    await expect(outcomeOf(hash, without(/^(debug_|eth_call)/))).rejects.toThrow("only the EIP-7702 refund");
  });
});

const L1_BLOCK = "0x4200000000000000000000000000000000000015";

test("on an OP chain, the fee has the L1 fee, which ethers' receipt drops", async () => {
  const { url, rpc, stop } = await startNode("Hardhat 3", ["--chain-type", "op"]);
  try {
    const [alice, bob] = await new JsonRpcProvider(url).listAccounts();
    // The L1Block contract has the base fee of L1 in slot 1, and its scalar inside slot 3.
    await rpc("hardhat_setStorageAt", L1_BLOCK, "0x1", word(10n ** 9n));
    await rpc("hardhat_setStorageAt", L1_BLOCK, "0x3", word(1000n << 96n));
    const balance = async () => BigInt(await rpc("eth_getBalance", alice.address, "latest"));
    const before = await balance();
    const receipt = await (await alice.sendTransaction({ to: bob, value: 5 })).wait();
    const paid = await outcomeOf(receipt);
    expect(paid.fee).toBe(before - (await balance()) - 5n);
    expect(paid.fee).toBeGreaterThan(receipt.fee);
    expect(await paid.etherChange([alice, bob])).toEqual([-5n, 5n]);
  } finally {
    await stop();
  }
});
