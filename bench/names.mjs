// What the names of the Hardhat entry cost: a suite that passes, and failures in a project with 2,000 artifacts.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const THIS_FILE = fileURLToPath(import.meta.url);
const ENTRY = join(THIS_FILE, "../../dist/hardhat-register.cjs");
const EXAMPLE = join(THIS_FILE, "../../examples/hardhat2");
const TESTS = 150;
const ARTIFACTS = 2000;
const CODE_SIZE = 8000;
const ROWS = {
  passing: ["a passing test that deploys, sends and reads", "the same with no names"],
  first: [`the first failure, with ${ARTIFACTS} artifacts`, "the same with no names"],
  later: [`a later failure, with ${ARTIFACTS} artifacts`, "the same with no names"],
};

const item = (type, name, ...types) => ({
  type,
  name,
  inputs: types.map((type, index) => ({ internalType: type, name: `value${index}`, type })),
  ...(type === "function" && { outputs: [], stateMutability: "nonpayable" }),
});
/** Half of each ABI is common to all, as inherited functions are. */
const abiOf = (index) =>
  [0, index + 1].flatMap((owner) =>
    Array.from({ length: 20 }, (_, place) =>
      item(["function", "function", "event", "error"][place % 4], `item${owner}_${place}`, "address", "uint256"),
    ),
  );

/** The code stops at its first byte. The rest is filling, and solc's trailer with a hash of its own. */
function artifactOf(index) {
  const hash = createHash("sha256").update(String(index)).digest("hex");
  const code = `00${hash.repeat(CODE_SIZE / 32)}a2646970667358221220${hash}64736f6c63430008180033`;
  const deploy = `0x61${(code.length / 2).toString(16).padStart(4, "0")}80600a3d393df3`;
  return { contractName: `C${index}`, abi: abiOf(index), bytecode: deploy + code, deployedBytecode: `0x${code}` };
}

function makeProject() {
  const folder = mkdtempSync(join(tmpdir(), "eth-matchers-bench-"));
  for (let index = 0; index < ARTIFACTS; index++) {
    const source = join(folder, `contracts/C${index}.sol`);
    mkdirSync(source, { recursive: true });
    writeFileSync(join(source, `C${index}.json`), JSON.stringify(artifactOf(index), null, 2));
  }
  const plugin = createRequire(join(EXAMPLE, "package.json")).resolve("@nomicfoundation/hardhat-ethers");
  const paths = { root: EXAMPLE, artifacts: folder, cache: folder };
  const config = `require(${JSON.stringify(plugin)}); module.exports = ${JSON.stringify({ paths })};`;
  writeFileSync(join(folder, "hardhat.config.cjs"), config);
  return folder;
}

async function timed(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) * 1000;
}

/** Runs in the Hardhat 2 example, and gives the µs of each row. An entry that loads before Hardhat finds no project. */
async function measure(hasNames) {
  const require = createRequire(resolve("package.json"));
  if (!hasNames) require(ENTRY);
  const hardhat = require("hardhat");
  if (hasNames) require(ENTRY);
  const { expect } = require("chai");
  const { ethers } = hardhat;
  const { abi, bytecode } = artifactOf(7);
  const factory = await ethers.getContractFactory(abi, bytecode);
  const [alice] = await ethers.getSigners();

  async function test() {
    const contract = await factory.deploy();
    for (let round = 0; round < 3; round++) {
      await expect(contract.item0_0(alice, round)).not.to.be.reverted;
      await contract.item0_1.staticCall(alice, round);
    }
    return contract;
  }
  const times = [];
  for (let round = 0; round < TESTS; round++) times.push(await timed(test));

  const contract = await test();
  const data = new ethers.Interface(abiOf(99)).encodeErrorResult("item100_3", [contract.target, 1]);
  async function fail() {
    const error = Object.assign(new Error("execution reverted"), { data });
    const message = await expect(Promise.reject(error)).not.to.be.reverted.catch(({ message }) => message);
    if (/item100_3.*\(C7 #/.test(message) !== hasNames) throw new Error(message);
  }
  return { passing: times.toSorted((a, b) => a - b)[TESTS >> 1], first: await timed(fail), later: await timed(fail) };
}

export async function measureRows({ isWanted, report, fastest, rounds }) {
  const wanted = Object.entries(ROWS).filter(([, [work]]) => isWanted(work));
  if (wanted.length === 0) return;
  const folder = makeProject();
  const env = { ...process.env, HARDHAT_CONFIG: join(folder, "hardhat.config.cjs") };
  const run = (side) => JSON.parse(execFileSync(process.execPath, [THIS_FILE, side], { cwd: EXAMPLE, env }));
  const results = Array.from({ length: rounds }, () => ["names", "none"].map(run));
  rmSync(folder, { recursive: true });
  for (const [row, [work, against]] of wanted) {
    report(work, against, fastest(results.map((round) => round.map((times) => times[row]))));
  }
}

if (process.argv[1] === THIS_FILE) console.log(JSON.stringify(await measure(process.argv[2] === "names")));
