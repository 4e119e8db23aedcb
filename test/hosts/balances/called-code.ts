// Transactions that succeed without running the code that the test meant: EIP-7702, and calls to a plain account.
import * as chai from "chai4";
import { Contract, JsonRpcProvider } from "ethers";
import * as viem from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { ethAssert, outcomeOf } from "../../../src";
import { chaiPlugin } from "../../../src/hardhat/chai-plugin";
import { messageOf } from "../../support/cases";
import { abi } from "../chain/clients";
import { bank } from "../chain/use-node";

const EMITS = bank.encodeFunctionData("hashed", ["", "0x", []]);
const SILENT = bank.encodeFunctionData("fail", [0]);
const noCode = ({ address }) => `The calldata went to ${address}, which has no code, so nothing ran.`;
const linesOf = (check) => messageOf(check).split("\n");
let keysMade = 0;

export function describeCalledCode(node, chain) {
  const newAccount = () => privateKeyToAccount(viem.keccak256(viem.toHex(`account ${keysMade++}`)));
  const walletOf = (account) => viem.createWalletClient({ account, transport: viem.http(chain.url) });
  const send = (fields, from = chain.accounts[0]) =>
    walletOf(from).sendTransaction({ chain: null, gas: 300_000n, ...fields });
  const outcome = (action) => outcomeOf(action, { client: chain.provider });
  const at = ({ address }) => ({ address, abi });

  test("calldata that goes to an address with no code is named in each failure", async () => {
    const account = newAccount();
    const lost = await outcome(send({ to: account.address, data: EMITS }));
    ethAssert.succeed(lost);
    ethAssert.not.emitEvent(lost, at(account), "Hashed");
    for (const check of [
      () => ethAssert.emitEvent(lost, at(account), "Hashed"),
      () => ethAssert.emitEvents(lost, [[abi, "Hashed"]]),
      () => ethAssert.revertWith(lost, "not allowed"),
      () => ethAssert.not.succeed(lost),
      () => lost.event(abi, "Hashed"),
    ]) {
      expect(linesOf(check)).toContain(noCode(account));
    }

    const identity = viem.pad("0x04", { size: 20 });
    for (const fields of [{ to: account.address }, { to: chain.bank, data: SILENT }, { to: identity, data: SILENT }]) {
      const ran = await outcome(send(fields));
      expect(linesOf(() => ethAssert.revertWith(ran, "not allowed")).slice(1)).toEqual(["It succeeded."]);
    }
  });

  test("only a call that emits no log asks for the code", async () => {
    for (const [fields, expected] of [
      [{ to: chain.bank, data: EMITS }, []],
      [{ to: newAccount().address }, []],
      [{ to: chain.bank, data: SILENT }, ["eth_getCode"]],
    ]) {
      const { hash } = await outcome(send(fields));
      const request = jest.fn(chain.provider.request);
      await outcomeOf(hash, { client: { request } });
      expect(request.mock.calls.map(([{ method }]) => method)).toEqual(["eth_getTransactionReceipt", ...expected]);
    }
  });

  if (node === "Ganache") return;

  describe("EIP-7702", () => {
    const authorize = (account, nonce, more) =>
      account.signAuthorization({ address: chain.bank, chainId: chain.id, nonce, ...more });
    const call = async (account, data, authorization, from) =>
      send({ to: account.address, data, authorizationList: [await authorization] }, from);
    const skipped = ({ address }) => `The EIP-7702 authorization of ${address} was skipped`;
    const refusalOf = (result, source) => linesOf(() => ethAssert.not.emitEvent(result, source, "Hashed"));

    test("a skipped authorization is a misuse of every event check, though the transaction succeeds", async () => {
      const account = newAccount();
      await chain.rpc("hardhat_setBalance", account.address, "0xde0b6b3a7640000");
      const result = await outcome(call(account, EMITS, authorize(account, 0), account));
      ethAssert.succeed(result);
      const lines = [
        expect.stringContaining("the transaction did not run the code of its authorization"),
        `${skipped(account)}: it has the nonce 0, and needed 1.`,
        'The account also sends the transaction, which uses a nonce first. With viem, sign with executor: "self".',
        noCode(account),
      ];
      for (const source of [at(account), abi, { address: chain.bank, abi }]) {
        expect(refusalOf(result, source)).toEqual(lines);
      }
      expect(linesOf(() => ethAssert.emitEvents(result, [], { only: true }))).toEqual(lines);
      expect(linesOf(() => result.events(abi, "Hashed"))).toEqual(lines);

      const provider = new JsonRpcProvider(chain.url, chain.id, { staticNetwork: true });
      const contract = new Contract(account.address, abi, provider);
      const error = await chai
        .use(chaiPlugin)
        .expect(result.hash)
        .not.to.emit(contract, "Hashed")
        .then(undefined, (thrown) => thrown);
      expect(error.message.split("\n")).toEqual(lines);
    });

    test("the cause is found for a sponsor's transaction, another chain, and an old delegation", async () => {
      const account = newAccount();
      const causeOf = async (...args) =>
        refusalOf(await outcome(call(account, SILENT, authorize(account, ...args))), abi)[1];
      expect(await causeOf(7)).toBe(`${skipped(account)}: it has the nonce 7, and needed 0.`);
      expect(await causeOf(0, { chainId: 5 })).toBe(`${skipped(account)}: it is for another chain, 5.`);
      await outcome(call(account, SILENT, authorize(account, 0, { chainId: 0 })));
      expect(await causeOf(0, { address: newAccount().address })).toBe(
        `${skipped(account)}: it has the nonce 0, and needed 1.`,
      );
    });

    test("a delegation that is set, set again or cleared on purpose is no misuse", async () => {
      const account = newAccount();
      for (const [nonce, address] of [
        [0, chain.bank],
        [0, chain.bank],
        [1, viem.zeroAddress],
      ]) {
        const result = await outcome(call(account, SILENT, authorize(account, nonce, { address })));
        ethAssert.not.emitEvent(result, at(account), "Hashed");
        const lines = linesOf(() => ethAssert.emitEvent(result, at(account), "Hashed"));
        expect(lines.slice(1)).toEqual([...(nonce === 1 ? [noCode(account)] : []), "There are no logs."]);
      }
    });

    test("another account's skipped authorization refuses only the checks of that account", async () => {
      const account = newAccount();
      const result = await outcome(call({ address: chain.bank }, SILENT, authorize(account, 7)));
      ethAssert.not.emitEvent(result, { address: chain.bank, abi }, "Hashed");
      expect(refusalOf(result, at(account))[1]).toContain(skipped(account));
    });

    test("in a shared block, a delegation that is cleared later is told from a nonce that was used earlier", async () => {
      const account = newAccount();
      const hashes = await chain.inOneBlock(async () => [
        await call(account, SILENT, authorize(account, 0)),
        await call(account, SILENT, authorize(account, 1, { address: viem.zeroAddress })),
        await call(account, EMITS, authorize(account, 0)),
      ]);
      const [first, , stale] = await Promise.all(hashes.map(outcome));
      ethAssert.not.emitEvent(first, at(account), "Hashed");
      expect(refusalOf(stale, abi)[1]).toContain(`authorization of ${account.address} is not in force after the block`);
    });
  });
}
