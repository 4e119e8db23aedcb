// The snippets in the docs that use a contract. Each runs with Chai and ethers, from the same state of one Anvil.
import { join } from "node:path";
import { use } from "chai";
import { ethers } from "ethers";
import { outcomeOf } from "../../src";
import { ethMatchers } from "../../src/runners/chai";
import { read, SNIPPETS } from "../docs/pages";
import { failureIn } from "../docs/snippet";
import { ROOT } from "../support/processes";
import { abi, bytecode, compile } from "./chain/clients";
import { startNode } from "./chain/nodes";

const Market = compile(join(ROOT, "examples/anvil/contracts/Market.sol"), "Market");
const price = ethers.parseEther("1");
const chain = {};
use(ethMatchers);

beforeAll(async () => {
  chain.node = await startNode("Anvil");
});
afterAll(() => chain.node.stop());

beforeEach(async () => {
  chain.snapshot = await chain.node.rpc("evm_snapshot");
  const provider = new ethers.JsonRpcProvider(chain.node.url, 31337, {
    staticNetwork: true,
    cacheTimeout: -1,
    batchMaxCount: 1,
    pollingInterval: 20,
  });
  const [alice, bob] = await provider.listAccounts();
  const deploy = async (contract, signer, ...args) =>
    (await new ethers.ContractFactory(contract.abi, contract.bytecode, signer).deploy(...args)).waitForDeployment();
  const market = await deploy(Market, alice);
  await (await market.list(7, price)).wait();
  const token = await deploy({ abi, bytecode }, bob, false);
  chain.scope = { provider, client: provider, market: market.connect(bob), token, alice, bob, price };
});
afterEach(async () => {
  chain.scope.provider.destroy();
  await chain.node.rpc("evm_revert", chain.snapshot);
});

test.each(SNIPPETS.filter(({ needsNode }) => needsNode))("$place", async ({ code, output }) => {
  expect(await failureIn(code, chain.scope)).toBe(output);
});

test("each assertion that stands for one of Hardhat's gives a verdict", async () => {
  const assertions = read("docs/hardhat.md").match(/(?<=\| `)expect\((outcome|await outcome)\b[^`]*/g);
  const outcome = await outcomeOf(chain.scope.token.transfer(chain.scope.alice, 5));
  const passing = [];
  for (const code of assertions) {
    const failure = await failureIn(code, { ...chain.scope, outcome });
    expect([code, failure ?? "Expected"]).toEqual([code, expect.stringMatching(/^Expected/)]);
    if (!failure) passing.push(code);
  }
  // The transaction succeeded, so only the checks for a revert fail.
  expect(passing).toEqual(assertions.filter((code) => !/revertWith|not\.to\.succeed/.test(code)));
  expect([assertions.length, passing.length]).toEqual([8, 3]);
});
