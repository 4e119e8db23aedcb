// Balance changes on real nodes: exact, or rejected with the reason.
import { mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { getAddress, Interface } from "ethers";
import { createOutcomeOf } from "../../src";
import { word } from "../support/values";
import { CONTRACTS } from "./balances/contracts";
import { NODES, startNode } from "./chain/nodes";
import { useNode } from "./chain/use-node";
import { installed } from "./installs";
import { runFolder } from "./run-folder";

const abi = new Interface(
  [...CONTRACTS.Token.abi, ...CONTRACTS.Shop.abi, ...CONTRACTS.Nft.abi].filter(({ type }) => type === "function"),
);
const addressOf = (number) => `0x${number.toString(16).padStart(40, "0")}`;
let accountsMade = 0x10000;
const newAccount = () => addressOf(accountsMade++);
const SCALE_SLOT = "0x1";
/** Code that returns 9 to any call. */
const RETURNS_9 = "0x600960005260206000f3";
const EDITED = "the state of the transaction's block was edited after it was mined";

/** The node behind `rpc`, less the methods that match `refused`. It records the methods that it is asked. */
function clientOf(rpc, refused = /^$/) {
  const methods = [];
  async function request({ method, params }) {
    methods.push(method);
    if (refused.test(method)) throw new Error("Method not found");
    return rpc(method, ...params);
  }
  return { request, methods };
}

async function connect(rpc) {
  const [alice] = await rpc("eth_accounts");
  const outcome = createOutcomeOf({ client: clientOf(rpc) });
  const send = (fields) => rpc("eth_sendTransaction", { from: alice, gas: "0x2dc6c0", ...fields });
  const call = (to, name, args, more) =>
    send({ to, data: abi.encodeFunctionData(name, args), gas: "0xc3500", ...more });
  const deploy = async (name, args = "") =>
    (await outcome(send({ data: CONTRACTS[name].bytecode + args }))).contractAddress;
  return { alice, outcome, send, call, deploy };
}

describe.each(NODES)("%s", (node) => {
  const chain = useNode(node);
  const hasTracers = node === "Anvil" || node === "Hardhat 3";
  const isGanache = node === "Ganache";
  let [alice, bob, outcome, send, call, deploy] = [];
  beforeEach(async () => {
    ({ alice, outcome, send, call, deploy } = await connect(chain.rpc));
    bob = newAccount();
  });

  const setBalance = (account, wei) =>
    chain.rpc(isGanache ? "evm_setAccountBalance" : "hardhat_setBalance", account, wei);
  const setCode = (account, code) => chain.rpc(isGanache ? "evm_setAccountCode" : "hardhat_setCode", account, code);
  const setScale = (token, scale) =>
    isGanache
      ? chain.rpc("evm_setAccountStorageAt", token, word(1), word(scale))
      : chain.rpc("hardhat_setStorageAt", token, SCALE_SLOT, word(scale));
  /** A fork of Hardhat or Ganache gives no proof for a block of its own, and an older Hardhat 2 gives none at all. */
  const withAndWithoutProofs = async (hash) => [
    await outcome(hash),
    await outcome(hash, { client: clientOf(chain.rpc, /eth_getProof/) }),
  ];
  const timeOf = async ({ blockNumber }) =>
    BigInt((await chain.rpc("eth_getBlockByNumber", `0x${blockNumber.toString(16)}`, false)).timestamp);

  test("edits before the transaction count, and edits after it do not", async () => {
    const token = await deploy("Token");
    await setScale(token, 2);
    const readers = await withAndWithoutProofs(await call(token, "transfer", [bob, 5]));
    const edits = [() => {}, () => setBalance(bob, "0x1"), () => setScale(token, 3), () => setCode(token, RETURNS_9)];
    for (const edit of edits) {
      await edit();
      for (const moved of readers) expect(await moved.tokenChange(token, [alice, bob])).toEqual([-10n, 10n]);
    }
  });

  test("a proxy's storage and implementation that are set later are not the transaction's", async () => {
    const implementation = await deploy("Token");
    const token = await deploy("Proxy", word(BigInt(implementation)).slice(2));
    const moved = await outcome(call(token, "transfer", [bob, 5]));
    await setScale(token, 3);
    await setCode(implementation, RETURNS_9);
    expect(await moved.tokenChange(token, [alice, bob])).toEqual([-5n, 5n]);
  });

  test("ether that is set later is not the transaction's", async () => {
    const shop = await deploy("Shop");
    await setBalance(bob, "0x64");
    const readers = await withAndWithoutProofs(await call(shop, "pay", [bob], { value: "0x14" }));
    const { miner } = await chain.rpc("eth_getBlockByNumber", "latest", false);
    const tip = await readers[0].etherChange(miner);
    for (const account of [bob, shop, miner]) await setBalance(account, "0x64");
    await setBalance(alice, `0x${(10n ** 21n).toString(16)}`);
    for (const paid of readers) {
      expect(await paid.etherChange([alice, bob, shop, miner])).toEqual([-18n, 11n, 4n, tip]);
      expect(await paid.etherChange(alice, { includeFee: true })).toBe(-18n - paid.fee);
    }
  });

  test("a token that the transaction deployed keeps its change after an edit", async () => {
    const shop = await deploy("Shop");
    const launched = await outcome(call(shop, "launch", []));
    const { token } = launched.event(CONTRACTS.Shop.abi, "Launched");
    await setScale(token, 3);
    expect(await launched.tokenChange(token, alice)).toBe(1000n);
    const deployed = await outcome(send({ data: CONTRACTS.Token.bytecode }));
    await setScale(deployed.contractAddress, 3);
    expect(await deployed.tokenChange(deployed.contractAddress, alice)).toBe(1000n);
  });

  test("an edit that no trace can tell from the transaction is rejected", async () => {
    const shop = await deploy("Shop");
    const closed = await outcome(call(shop, "close", [bob], { value: "0x7" }));
    expect(await closed.etherChange([alice, bob])).toEqual([-7n, 7n]);
    const untraced = await outcome(closed, { client: clientOf(chain.rpc, /^debug_/) });
    await setBalance(bob, "0x64");
    if (node === "Hardhat 2") await expect(closed.etherChange(bob)).rejects.toThrow(EDITED);
    else expect(await closed.etherChange(bob)).toBe(7n);
    // Ganache mines a block for each edit.
    if (isGanache) expect(await untraced.etherChange(bob)).toBe(7n);
    else await expect(untraced.etherChange(bob)).rejects.toThrow(EDITED);
  });

  test("interest that time adds is not the transaction's", async () => {
    const token = await deploy("Growing");
    const holder = newAccount();
    await outcome(call(token, "transfer", [holder, 100]));
    await chain.rpc("evm_increaseTime", 1000);
    // The second transfer empties Alice's balance, whose last value then reads no time.
    for (const shares of [1n, 899n]) {
      const readers = await withAndWithoutProofs(await call(token, "transfer", [bob, shares]));
      const value = shares * (await timeOf(readers[0]));
      for (const edit of [() => {}, () => setScale(token, 3)]) {
        await edit();
        for (const moved of readers) {
          expect(await moved.tokenChange(token, [alice, bob, holder])).toEqual([-value, value, 0n]);
        }
      }
      await setScale(token, 1);
      await chain.rpc("evm_increaseTime", 1000);
    }
  });

  if (!isGanache) {
    test("without any trace, interest is left out by a block override, or is rejected", async () => {
      const token = await deploy("Growing");
      await chain.rpc("evm_increaseTime", 1000);
      const moved = await outcome(call(token, "transfer", [bob, 1]), { client: clientOf(chain.rpc, /^debug_/) });
      if (node === "Anvil") expect(await moved.tokenChange(token, alice)).toBe(-(await timeOf(moved)));
      else await expect(moved.tokenChange(token, alice)).rejects.toThrow("changes from block to block");
    });

    test("an impersonated sender, funded before many empty blocks, has its own changes", async () => {
      const [token, shop, whale] = [await deploy("Token"), await deploy("Shop"), newAccount()];
      await outcome(call(token, "transfer", [whale, 50]));
      await chain.rpc("hardhat_impersonateAccount", whale);
      await setBalance(whale, "0xde0b6b3a7640000");
      await chain.rpc("hardhat_mine", "0x14");
      await setScale(token, 2);
      const moves = await withAndWithoutProofs(await call(token, "transfer", [bob, 5], { from: whale }));
      await setBalance(whale, "0x1bc16d674ec80000");
      const payments = await withAndWithoutProofs(await call(shop, "pay", [bob], { from: whale, value: "0x14" }));
      for (const moved of moves) {
        expect([await moved.tokenChange(token, whale), await moved.etherChange(whale)]).toEqual([-10n, 0n]);
      }
      for (const paid of payments) expect(await paid.etherChange([whale, bob])).toEqual([-18n, 11n]);
    });
  }

  test("a balance in a shared block is exact, or is rejected", async () => {
    const [token, growing, shop] = [await deploy("Token"), await deploy("Growing"), await deploy("Shop")];
    await chain.rpc("evm_increaseTime", 1000);
    const hashes = await chain.inOneBlock(async () => [
      await call(shop, "pay", [bob], { value: "0x14" }),
      await call(token, "transfer", [bob, 5]),
      await call(token, "rebase", [3]),
      await call(growing, "rebase", [2]),
      await call(token, "transfer", [bob, 7]),
      await call(growing, "transfer", [bob, 1]),
      await call(growing, "rebase", [5]),
      await call(shop, "pay", [bob], { value: "0x14" }),
      // The scale ends the block as it began it.
      await call(token, "rebase", [1]),
    ]);
    const [paid, moved, , , movedAgain, grown] = await Promise.all(hashes.map((hash) => outcome(hash)));
    if (!hasTracers) {
      await expect(paid.etherChange(bob)).rejects.toThrow("shares its block with 8 others");
      await expect(moved.tokenChange(token, bob)).rejects.toThrow("shares its block with 8 others");
      return;
    }
    for (const edit of [() => {}, () => setScale(token, 11), () => setScale(growing, 11)]) {
      await edit();
      expect(await paid.etherChange([alice, bob])).toEqual([-18n, 11n]);
      expect(await moved.tokenChange(token, [alice, bob])).toEqual([-5n, 5n]);
      expect(await movedAgain.tokenChange(token, [alice, bob])).toEqual([-21n, 21n]);
      expect(await grown.tokenChange(growing, bob)).toBe(2n * (await timeOf(grown)));
    }
  });

  if (hasTracers) {
    test("the requests for a token change do not grow with the block", async () => {
      // Hardhat cannot replay a block, so it needs a token whose transfer touches all that its balances read.
      const token = await deploy(node === "Anvil" ? "Token" : "Plain");
      async function requestsIn(size) {
        const hashes = await chain.inOneBlock(async () => {
          const sent = [];
          while (sent.length < size) sent.push(await call(token, "transfer", [bob, 1], { gas: "0x186a0" }));
          return sent;
        });
        const counts = [];
        for (const hash of [hashes[0], hashes[size / 2], hashes.at(-1)]) {
          const client = clientOf(chain.rpc);
          const moved = await outcome(hash, { client });
          client.methods.length = 0;
          expect(await moved.tokenChange(token, [alice, bob, addressOf(9999)])).toEqual([-1n, 1n, 0n]);
          counts.push(client.methods.length);
        }
        return counts;
      }
      expect(await requestsIn(200)).toEqual(await requestsIn(10));
    });
  }

  test("a long list of accounts is as exact as a short one", async () => {
    const others = Array.from({ length: 8 }, newAccount);
    for (const name of ["Token", "Growing"]) {
      const token = await deploy(name);
      await setScale(token, 2);
      await chain.rpc("evm_increaseTime", 1000);
      const moved = await outcome(call(token, "transfer", [bob, 5]));
      const value = 10n * (name === "Growing" ? await timeOf(moved) : 1n);
      for (const edit of [() => {}, () => setScale(token, 3)]) {
        await edit();
        const changes = await moved.tokenChange(token, [alice, bob, ...others]);
        expect(changes).toEqual([-value, value, ...others.map(() => 0n)]);
      }
    }
  });

  test("a slot that becomes zero is a change, and an account without code is no token", async () => {
    const token = await deploy("Token");
    const emptied = await outcome(call(token, "transfer", [bob, 1000]));
    expect(await emptied.tokenChange(token, alice)).toBe(-1000n);
    expect(await emptied.etherChange(token)).toBe(0n);
    await expect(emptied.tokenChange(bob, alice)).rejects.toThrow("has no code, or no balanceOf");
  });

  test("an ERC-721 token's change is in its ownership, also for a mint and a burn", async () => {
    const [nft, nobody] = [await deploy("Nft"), addressOf(0)];
    for (const id of [1, 8, 9]) {
      const moves = [];
      for (const to of [alice, bob, bob, nobody]) moves.push(await outcome(call(nft, "move", [to, id])));
      expect(await Promise.all(moves.map((moved) => moved.tokenChange(nft, [alice, bob, nobody], { id })))).toEqual([
        [1n, 0n, 0n],
        [-1n, 1n, 0n],
        [0n, 0n, 0n],
        [0n, -1n, 0n],
      ]);
    }
  });

  test("an id that has no owner is unchanged only if the token declares ERC-721", async () => {
    const [declared, token] = [await deploy("DeclaredNft"), await deploy("Token")];
    const minted = await outcome(call(declared, "move", [bob, 1]));
    expect(await minted.tokenChange(declared, bob, { id: 2 })).toBe(0n);
    await expect(minted.tokenChange(token, bob, { id: 2 })).rejects.toThrow(`, 2) of ${token} met an error`);
  });

  test("a failed transaction costs only its fee", async () => {
    const shop = await deploy("Shop");
    const hash = await chain.inOneBlock(() => call(shop, "pay", [bob], { value: "0xc" }));
    for (const failed of await withAndWithoutProofs(hash)) {
      expect([failed.status, failed.fee > 0n]).toEqual(["reverted", true]);
      expect(await failed.etherChange([alice, bob])).toEqual([0n, 0n]);
      expect(await failed.etherChange(alice, { includeFee: true })).toBe(-failed.fee);
    }
  });

  test("a change is read after an earlier snapshot was restored, but not once its own block is undone", async () => {
    const token = await deploy("Token");
    const snapshot = await chain.rpc("evm_snapshot");
    const undone = await outcome(call(token, "transfer", [bob, 5]));
    await setScale(token, 3);
    await chain.rpc("evm_revert", snapshot);
    const moved = await outcome(call(token, "transfer", [bob, 7]));
    expect(await moved.tokenChange(token, bob)).toBe(7n);
    await expect(undone.tokenChange(token, bob)).rejects.toThrow("no longer has");
  });
});

const LENIENT_CONFIGS = [
  ["Hardhat 2", "examples/hardhat2", "module.exports = { networks: { hardhat: { throwOnCallFailures: false } } };"],
  [
    "Hardhat 3",
    "examples/hardhat3",
    'export default { networks: { node: { type: "edr-simulated", throwOnCallFailures: false } } };',
  ],
];

test.each(LENIENT_CONFIGS)(
  "%s: under throwOnCallFailures: false, revert data is no balance",
  async (name, example, text) => {
    const folder = mkdtempSync(join(runFolder(), "lenient-"));
    symlinkSync(installed(example), join(folder, "node_modules"));
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    const config = join(folder, name === "Hardhat 2" ? "hardhat.config.cjs" : "hardhat.config.js");
    writeFileSync(config, text);
    const { rpc, stop } = await startNode(name, ["--config", config]);
    try {
      const { alice, outcome, call, deploy } = await connect(rpc);
      const token = await deploy("Refusing");
      const data = abi.encodeFunctionData("balanceOf(address)", [addressOf(3)]);
      expect(await rpc("eth_call", { to: token, data }, "latest")).toBe(word(7));

      const opened = await outcome(call(token, "rebase", [2]));
      expect(await opened.tokenChange(token, alice)).toBe(1000n);
      for (const account of [1, 2, 3].map(addressOf)) {
        await expect(opened.tokenChange(token, account)).rejects.toThrow(
          `balanceOf(${getAddress(account)}) of ${token} reverted\nThe node gave the revert data as the call's result`,
        );
      }

      const nft = await deploy("Nft");
      for (const id of [1, 9]) {
        expect(await (await outcome(call(nft, "move", [alice, id]))).tokenChange(nft, alice, { id })).toBe(1n);
      }
    } finally {
      await stop();
    }
  },
);

test("on anvil --network optimism, the L1 fee that the receipt leaves out is a fee", async () => {
  const L1_BLOCK = "0x4200000000000000000000000000000000000015";
  const { rpc, stop } = await startNode("Anvil", ["--network", "optimism"]);
  try {
    const { alice, outcome, call, deploy } = await connect(rpc);
    const [shop, bob] = [await deploy("Shop"), newAccount()];
    // The L1Block contract has the base fee of L1 in slot 1, and its scalar inside slot 3.
    await rpc("anvil_setStorageAt", L1_BLOCK, "0x1", word(10n ** 9n));
    await rpc("anvil_setStorageAt", L1_BLOCK, "0x3", word(1000n << 96n));
    const balance = async () => BigInt(await rpc("eth_getBalance", alice, "latest"));
    const before = await balance();
    const paid = await outcome(call(shop, "pay", [bob], { value: "0x14" }));
    const change = (await balance()) - before;
    expect(change).toBeLessThan(-18n - paid.fee);
    expect(await paid.etherChange([alice, bob])).toEqual([-18n, 11n]);
    expect(await paid.etherChange(alice, { includeFee: true })).toBe(change);
  } finally {
    await stop();
  }
});

test("on anvil --network tempo, the fee is a token's change, and no ether", async () => {
  const { rpc, stop } = await startNode("Anvil", ["--network", "tempo"]);
  try {
    const { alice, outcome, send } = await connect(rpc);
    const sent = await outcome(send({ to: newAccount() }));
    expect([await sent.etherChange(alice), await sent.etherChange(alice, { includeFee: true })]).toEqual([0n, 0n]);
    const [feeTransfer] = sent.logs;
    expect(await sent.tokenChange(feeTransfer.address, alice)).toBe(-BigInt(feeTransfer.data));
  } finally {
    await stop();
  }
});
