import { StandardMerkleTree } from "@openzeppelin/merkle-tree";
import { expect as chaiExpect, use } from "chai";
import { ethers } from "ethers";
import { createEthAssert } from "../../src";
import { createEthMatchers } from "../../src/runners/chai";
import * as jestEntry from "../../src/runners/jest";
import { PHRASE } from "../support/values";
import { read, SNIPPETS } from "./pages";
import { failureIn } from "./snippet";

const wallet = ethers.Wallet.fromPhrase(PHRASE);
const failureOf = (code, more = {}) => failureIn(code, { wallet, ...more });

beforeEach(() => void use(createEthMatchers()));

test.each(SNIPPETS.filter(({ needsNode }) => !needsNode))("$place", async ({ code, output }) => {
  expect(await failureOf(code)).toBe(output);
});

describe("the differences from Hardhat", () => {
  const rows = [...read("docs/hardhat.md").matchAll(/\| `(expect.*)` +\|.*\| (\w+) +\| (\w+) +\|$/gm)];

  test.each(rows.map((row) => row.slice(1)))("%s", async (code, inDialect, byDefault) => {
    const verdicts: unknown[] = [];
    for (const options of [{ dialect: "hardhat" as const }, undefined]) {
      use(createEthMatchers(options));
      const failure = await failureOf(code);
      verdicts.push(failure?.replace(/^Cannot check .*/s, "misuse").replace(/^Expected .*/s, "fails") ?? "passes");
    }
    expect(verdicts).toEqual([inDialect, byDefault]);
  });
});

describe("the examples that an editor shows", () => {
  const tree = StandardMerkleTree.of(
    [100, 200].map((amount) => [wallet.address, amount]),
    ["address", "uint256"],
  );
  const calldata = new ethers.Interface(["function transfer(address, uint256)"]).encodeFunctionData("transfer", [
    wallet.address,
    1000,
  ]);
  const token = new ethers.Interface([
    "event Approval()",
    "event Transfer(address indexed to, uint value)",
    "error Short(uint needs)",
    "function transferFrom(address from, address to, uint value)",
  ]);
  const call = {
    type: "call",
    from: wallet.address,
    to: wallet.address,
    value: 0n,
    input: token.encodeFunctionData("transferFrom", [wallet.address, wallet.address, 1000]),
    output: "0x",
    reverted: false,
    depth: 0,
  };
  const logs = [token.encodeEventLog("Approval", []), token.encodeEventLog("Transfer", [wallet.address, 1000])];
  const [refusal, shortfall] = [token.encodeErrorResult("Panic", [0x11]), token.encodeErrorResult("Short", [5])];
  const outcome = { status: 1, logs, calls: async () => [call] };
  const values = {
    calldata,
    proof: tree.getProof(0),
    root: tree.root,
    token,
    outcome,
    refusal,
    shortfall,
    ethAssert: createEthAssert(),
  };
  const interfaces = read("dist/names.d.ts").split("export interface ");
  beforeAll(() => expect.extend(jestEntry.createEthMatchers()));

  test.each([
    ["ChaiNames", chaiExpect],
    ["JestNames", expect],
    ["AssertNames", undefined],
  ])("pass in %s", async (name, theirExpect) => {
    const examples = interfaces.find((text) => text.startsWith(name)).match(/(?<=@example ).*/g);
    for (const example of examples) {
      expect([example, await failureOf(example, { ...values, expect: theirExpect })]).toEqual([example, undefined]);
    }
  });
});
