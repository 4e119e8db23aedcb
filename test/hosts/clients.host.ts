// Every client on every node. Expected bytes and topics come from ethers and from the compiled contract.
import { ethAssert, outcomeOf } from "../../src";
import { messageOf } from "../support/cases";
import { CLIENTS } from "./chain/clients";
import { freePort, NODES } from "./chain/nodes";
import { bank, causeOf, GAS, useNode } from "./chain/use-node";

const REVERTS = [
  ["a reason", 1, bank.encodeErrorResult("Error", ["not allowed"]), () => ["not allowed"]],
  ["a custom error", 2, bank.encodeErrorResult("Short", [1, 5]), (contract) => [contract, "Short", { needs: 5 }]],
  ["a panic", 3, bank.encodeErrorResult("Panic", [0x12]), () => [{ panic: 0x12 }]],
  ["no reason", 4, "0x", () => [{ data: "0x" }]],
  ["a reason that reads as a halt", 7, bank.encodeErrorResult("Error", ["out of gas"]), () => [/gas$/]],
];
const HALTS = [
  ["out of gas", 5, "It ran out of gas."],
  ["an invalid opcode", 6, "It halted on an invalid opcode."],
];
const WAYS = {
  call: ({ call }, how) => call("fail", [how], { gas: GAS }),
  estimate: ({ estimate }, how) => estimate("fail", [how]),
  mined: ({ write }, how) => write("fail", [how], { gas: GAS }),
};
const rejectionOf = async (action) =>
  Promise.resolve()
    .then(action)
    .then(
      () => "(it resolved)",
      (error) => error,
    );

// web3.js logs an error of its own for each revert that has no reason.
beforeAll(() => jest.spyOn(console, "error").mockImplementation(() => {}));

describe.each(NODES)("%s", (node) => {
  const chain = useNode(node);
  const throwsWhenMined = node.startsWith("Hardhat");

  describe.each(Object.keys(CLIENTS))("%s", (name) => {
    const user = {};
    beforeEach(() => Object.assign(user, chain.connect(name)));
    const outcome = (action) => outcomeOf(action, { client: user.client });
    const losesBytes = (way) => name === "web3.js 4" && node === "Ganache" && way === "estimate";

    describe.each(Object.keys(WAYS))("%s", (way) => {
      test.each(REVERTS)("reverts with %s", async (_kind, how, data, expected) => {
        const result = await outcome(WAYS[way](user, how));
        expect(result.status).toBe("reverted");
        expect(result.revertData).toBe(losesBytes(way) ? undefined : data);
        const args = expected(user.contract);
        if (losesBytes(way)) expect(causeOf("revertWith", result, ...args)).toContain("did not keep the bytes");
        else ethAssert.revertWith(result, ...args);
        ethAssert.not.succeed(result);
      });

      test.each(HALTS)("halts on %s", async (_kind, how, cause) => {
        const result = await outcome(WAYS[way](user, how));
        expect(result).toMatchObject({ status: "halted" });
        expect(result.revertData).toBeUndefined();
        expect(causeOf("revertWith", result, { data: "0x" })).toBe(cause);
      });
    });

    test("a caught error is a subject", async () => {
      const error = await rejectionOf(() => user.call("fail", [2]));
      ethAssert.revertWith(error, user.contract, "Short", [1, 5]);
      // Only ethers 5's error on Ganache has neither the error's ABI nor a message that names it.
      const isNamed = name !== "ethers 5" || node !== "Ganache";
      expect(causeOf("revertWith", error, "not allowed")).toContain(
        isNamed ? "Short(" : bank.getError("Short").selector,
      );
      const halt = await rejectionOf(() => user.call("fail", [5], { gas: GAS }));
      expect(causeOf("revertWith", halt, { data: "0x" })).toBe("It ran out of gas.");
    });

    test("a write gives its receipt's facts, as a Promise, awaited, from a function and as a receipt", async () => {
      const [alice, bob] = chain.accounts;
      const transfer = () => user.write("transfer", [bob, 5]);
      for (const action of [transfer, async () => transfer(), () => user.receiptOf(transfer())]) {
        const result = await outcome(action);
        const receipt = await chain.receipt(result.hash);
        const gasUsed = BigInt(receipt.gasUsed);
        expect(result).toEqual({
          status: "success",
          hash: receipt.transactionHash,
          gasUsed,
          fee: gasUsed * BigInt(receipt.effectiveGasPrice),
          logs: [{ address: chain.bank, ...bank.encodeEventLog("Transfer", [alice, bob, 5]) }],
        });
        ethAssert.emitEvent(result, user.contract, "Transfer", [alice, bob, 5]);
      }
      ethAssert.succeed(await outcome(await transfer()));
      ethAssert.emitEvents(await user.receiptOf(transfer()), [[user.contract, "Transfer", { value: 5 }]], {
        only: true,
      });
    });

    test("the client is asked for only where it is needed", async () => {
      const transfer = outcomeOf(user.write("transfer", [chain.accounts[1], 5]));
      if (name === "viem") return expect(transfer).rejects.toThrow(/gave a hash.*\nPass \{ client \}/);
      ethAssert.succeed(await transfer);
      const change = (await transfer).tokenChange(user.contract, chain.accounts[1]);
      expect(await change).toBe(5n);
      const byAddress = (await transfer).tokenChange(chain.bank, chain.accounts[1]);
      if (name === "ethers 6") expect(await byAddress).toBe(5n);
      else await expect(byAddress).rejects.toThrow(/the outcome has no client to ask the node with\nPass \{ client \}/);

      const failure = outcomeOf(WAYS.mined(user, 1));
      if (throwsWhenMined || name === "ethers 6") ethAssert.revertWith(await failure, "not allowed");
      else await expect(failure).rejects.toThrow(/only its node can tell why\nPass \{ client \}/);
    });

    if (node === "Hardhat 2" && name.startsWith("ethers")) {
      test("a reader takes the client and the ABI from its token", async () => {
        const [, bob] = chain.accounts;
        const failed = await outcomeOf(WAYS.mined(user, 2));
        const changes = await failed.tokenChange(user.contract, { bob });
        expect(changes).toEqual({ bob: 0n });
        expect(messageOf(() => ethAssert.ethEqual(changes, { bob: 5 }))).toContain("Short(has: 1, needs: 5)");
        await expect((await outcomeOf(WAYS.call(user, 2))).tokenChange(user.contract, bob)).rejects.toThrow(
          /^Cannot read tokenChange: the action failed\nIt reverted with Short\(has: 1, needs: 5\).\nBesides, nothing was mined/,
        );
      });
    }

    test("a read and an estimate return", async () => {
      for (const action of [user.call("fail", [0]), user.estimate("fail", [0])]) {
        const result = await outcome(action);
        expect(result).toEqual({ status: "returned" });
        await expect(result.etherChange(chain.accounts[0])).rejects.toThrow("nothing was mined");
      }
    });

    test("a deployment succeeds, and reverts", async () => {
      const [alice] = chain.accounts;
      const opened = await outcome(user.deploy(false, 3e6));
      ethAssert.emitEvent(opened, bank, "Opened", [alice]);
      ethAssert.addressEqual(opened.contractAddress, opened.logs[0].address);
      expect(await opened.tokenChange(opened.logs[0].address, alice)).toBe(10n ** 9n);
      const refused = await outcome(user.deploy(true, 3e6));
      ethAssert.revertWith(refused, bank, "Short", [0, 1]);
      expect(refused.contractAddress).toBeUndefined();
    });

    test("an error that is not a revert is thrown again, and is no subject", async () => {
      const [alice, bob] = chain.accounts;
      const offline = CLIENTS[name](`http://127.0.0.1:${await freePort()}/v3/api-key`, chain.bank, alice, chain.id);
      const actions = {
        "no funds": () => user.write("forward", [bob], { value: 10n ** 30n, gas: GAS }),
        "no funds for an estimate": () => user.write("forward", [bob], { value: 10n ** 30n }),
        "a wrong argument": () => user.write("transfer", ["0x12", 5]),
        "no connection": () => offline.call("fail", [1]),
        "no code": () => chain.connect(name, bob).call("fail", [1]),
        "a used nonce": () => user.write("transfer", [bob, 5], { nonce: 1, gas: GAS }),
      };
      await outcome(user.write("transfer", [bob, 5]));
      for (const [kind, action] of Object.entries(actions)) {
        const error = await rejectionOf(action);
        expect({ kind, isObject: typeof error === "object" }).toEqual({ kind, isObject: true });
        expect({ kind, error: await rejectionOf(() => outcome(Promise.reject(error))) }).toEqual({ kind, error });
        const message = messageOf(() => ethAssert.not.revertWith(error, { data: "0x" }));
        expect(`${kind}: ${message}`).toMatch(/the subject is an error that (is not|may not be) a revert/);
        expect(message).not.toContain("api-key");
      }
      const unreachable = await rejectionOf(() => outcomeOf(`0x${"11".repeat(32)}`, { client: offline.client }));
      expect(unreachable.message).toMatch(
        /^Cannot get the outcome: the request eth_getTransactionReceipt met an error\n/,
      );
      expect(unreachable.stack).not.toContain("api-key");
    });

    test("indexed strings, bytes, arrays and structs are given as values", async () => {
      const [alice] = chain.accounts;
      const grid = [
        [1, -2],
        [3, 4],
      ];
      const hashed = await outcome(user.write("hashed", ["0x12", "0x1234", grid]));
      ethAssert.emitEvents(
        hashed,
        [
          [user.contract, "Hashed", ["0x12", "0x1234", grid]],
          [user.contract, "Quiet", [alice, 2]],
        ],
        { only: true },
      );
      ethAssert.not.emitEvent(hashed, user.contract, "Hashed", {
        grid: [
          [1, -2],
          [3, 5],
        ],
      });

      const order = { maker: alice, ids: [1, 2], note: "a note that is longer than one word of 32 bytes" };
      const placed = await outcome(user.write("place", [order]));
      ethAssert.emitEvent(placed, user.contract, "Placed", [order, order]);
      ethAssert.not.emitEvent(placed, user.contract, "Placed", { key: { ...order, ids: [1] } });
    });

    test("ether and token changes are exact", async () => {
      const [alice, bob, carol] = chain.accounts;
      const paid = await outcome(user.write("forward", [bob], { value: 12n }));
      expect(await paid.etherChange([alice, bob, user.contract, carol])).toEqual([-12n, 11n, 1n, 0n]);
      expect(await paid.etherChange(alice, { includeFee: true })).toBe(-12n - paid.fee);

      const moved = await outcome(user.write("transfer", [bob, 5]));
      expect(await moved.tokenChange(user.contract, [alice, bob, carol])).toEqual([-6n, 5n, 0n]);
      expect(await paid.etherChange(bob)).toBe(11n);
    });
  });
});
