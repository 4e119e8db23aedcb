// Reads our failures for ten common mistakes in each runner's real output, beside Hardhat's own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bin } from "../support/processes";
import { startNode } from "./chain/nodes";
import { mistakesProject } from "./mistakes-project";

const ALICE = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";
const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const source = readFileSync(join(__dirname, "mistakes/contracts/App.sol"), "utf8").split("\n");
const frame = (name, code) => `at ${name} (contracts/App.sol:${source.findIndex((line) => line.includes(code)) + 1})`;
const OVER_LIMIT = [
  "It reverted with OverLimit(amount: 6000, limit: 5000).",
  [frame("Vault.deposit", "revert OverLimit")],
];

/** For each mistake in order: the cause that our first three lines must have, and the Solidity frames. */
const EXPECTED = [
  ["It reverted with the reason 'nothing to deposit'.", [frame("Vault.deposit", "nothing to")]],
  OVER_LIMIT,
  [
    `It reverted with Short(owner: '${ALICE}' (alice), has: 1000, needs: 4000).`,
    [frame("Token.move", "revert Short"), frame("Vault.deposit", "token.move")],
  ],
  ["Panic(0x11): arithmetic overflow or underflow.", [frame("Vault.withdraw", "total -=")]],
  OVER_LIMIT,
  OVER_LIMIT,
  ["It succeeded.", []],
  OVER_LIMIT,
  [`${BOB} (bob)`, []],
  ["(vault)", []],
];

/** What each test printed, by its title. */
function failuresIn(output, heading) {
  const sections = output.split(heading).slice(1);
  const bodies = sections.map((section) => section.slice(section.indexOf("\n") + 1).trim());
  // Vitest lists the tests that have the same failure together, and prints it once, under the last.
  return new Map(
    sections.map((section, index) => [section.match(/^.*?: \d+\./)?.[0], bodies.slice(index).find(Boolean)]),
  );
}

const framesIn = (failure) =>
  failure.match(/at \w+\.\w+ \(\S+\.sol:\d+\)/g)?.map((line) => line.replace("(project/", "(")) ?? [];

function expectCauseAndFrames(failure, index, hasFrames) {
  const [cause, frames] = EXPECTED[index];
  const firstLines = failure
    .split("\n")
    .filter((line) => line.trim())
    .slice(0, 3);
  expect(firstLines.join("\n")).toContain(cause);
  expect(framesIn(failure)).toEqual(hasFrames ? frames : []);
  expect(failure).toMatch(/mistakes\.cjs:\d+/);
}

const each = EXPECTED.map((_, index) => [index + 1, index]);
const hosts = {};

describe.each([2, 3])("Mocha on Hardhat %i", (major) => {
  let failures = new Map();
  beforeAll(() => {
    hosts[major] = mistakesProject(major);
    const { output } = hosts[major].run("npx", ["hardhat", "test"]);
    expect(output).toContain("30 failing");
    failures = failuresIn(output.split("30 failing")[1], /^ +\d+\) /m);
  });

  test.each(each)(
    "mistake %i has its cause, and every number, name and frame of Hardhat's failure",
    (number, index) => {
      const theirs = failures.get(`Hardhat: ${number}.`);
      // Each test deploys its own contracts, and a position in a list is named by its account or its argument instead.
      const facts = theirs
        .split(/\n +at /)[0]
        .replace(/Error in the \w+ argument assertion|position \d|0x[0-9a-fA-F]{40}/g, (text) =>
          [ALICE, BOB].includes(text) ? text : "",
        )
        .match(/0x\w+|\b\d+\b|OverLimit|Closed|Short|nothing to deposit/g);
      for (const client of ["ethers", "viem"]) {
        const ours = failures.get(`${client}: ${number}.`);
        expectCauseAndFrames(ours, index, true);
        expect(
          [...facts, ...framesIn(theirs)].filter((fact) => !ours.replaceAll("(project/", "(").includes(fact)),
        ).toEqual([]);
      }
    },
  );
});

describe.each([
  [
    "Jest",
    [
      "--rootDir",
      ".",
      "--config",
      '{"testRegex":"in-jest","transform":{},"setupFilesAfterEnv":["eth-matchers/jest/register"]}',
    ],
    /^ {2}● /m,
  ],
  ["Vitest", ["run"], /^ FAIL .* > /m],
])("%s", (runner, args, heading) => {
  let failures = new Map();
  beforeAll(async () => {
    const host = hosts[2] ?? mistakesProject(2);
    host.succeed("npx", ["hardhat", "compile"]);
    host.write("setup.mjs", 'import { ethMatchers } from "eth-matchers/vitest"; expect.extend(ethMatchers);');
    host.write(
      "vitest.config.mjs",
      'export default { test: { globals: true, include: ["in-jest.cjs"], setupFiles: ["setup.mjs"] } };',
    );
    const anvil = await startNode("Anvil");
    try {
      const { output } = host.run(bin(runner.toLowerCase()), [...args, "--testTimeout=60000"], {
        ANVIL_URL: anvil.url,
      });
      expect(output).toMatch(/Tests:? +40 failed/);
      failures = failuresIn(output, heading);
    } finally {
      await anvil.stop();
    }
  });

  test.each(each)("mistake %i has its cause on Anvil, and its Solidity frames too on Hardhat", (number, index) => {
    for (const node of ["Hardhat 2", "Anvil"]) {
      for (const client of ["ethers", "viem"]) {
        expectCauseAndFrames(failures.get(`${node}, ${client}: ${number}.`), index, node === "Hardhat 2");
      }
    }
  });
});
