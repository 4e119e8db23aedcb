// The examples in the docs that use a contract. Each runs with Chai and ethers on a new chain.
import { join } from "node:path";
import { expect as chaiExpect, use } from "chai";
import { ethers } from "ethers";
import { outcomeOf } from "../../src";
import { ethMatchers } from "../../src/runners/chai";
import { blocksOf, failureIn, PAGES, read } from "../docs/pages";
import { ROOT } from "../support/processes";
import { abi, bytecode, compile } from "./chain/clients";
import { startNode } from "./chain/nodes";

const Market = compile(join(ROOT, "examples/anvil/contracts/Market.sol"), "Market");
const price = ethers.parseEther("1");
const chain = {};
use(ethMatchers);

beforeEach(async () => {
  chain.node = await startNode("Anvil");
  const provider = new ethers.JsonRpcProvider(chain.node.url, 31337, {
    staticNetwork: true,
    cacheTimeout: -1,
    pollingInterval: 20,
  });
  const [alice, bob] = await provider.listAccounts();
  const market = await (
    await new ethers.ContractFactory(Market.abi, Market.bytecode, alice).deploy()
  ).waitForDeployment();
  await (await market.list(7, price)).wait();
  const token = await (await new ethers.ContractFactory(abi, bytecode, bob).deploy(false)).waitForDeployment();
  chain.scope = { expect: chaiExpect, ethers, outcomeOf, market: market.connect(bob), token, alice, bob, price };
});
afterEach(() => chain.node.stop());

test.each(PAGES.flatMap(blocksOf).filter(({ needsNode }) => needsNode))("$place", async ({ code, output }) => {
  expect(await failureIn(code.replace(/^import .*/gm, ""), chain.scope)).toBe(output);
});

test("each assertion that stands for one of Hardhat's gives a verdict", async () => {
  const assertions = read("docs/migrating.md").match(/(?<=\| `)expect\((outcome|await outcome)\b[^`]*/g);
  const outcome = await outcomeOf(chain.scope.token.transfer(chain.scope.alice, 5));
  const passing = [];
  for (const code of assertions) {
    const failure = await failureIn(code, { ...chain.scope, outcome });
    expect([code, failure ?? "Expected"]).toEqual([code, expect.stringMatching(/^Expected/)]);
    if (!failure) passing.push(code);
  }
  // The transaction succeeded, so only the checks for a revert fail.
  expect(passing).toEqual(assertions.filter((code) => !/revertWith|not\.to\.succeed/.test(code)));
  expect(passing.length).toBeGreaterThan(5);
});
