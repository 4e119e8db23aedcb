// Hardhat 3's default project, with the viem toolbox and node:test. The files are in extra/viem.
import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { read } from "../docs/pages";
import { startNode } from "./chain/nodes";
import { installed, linkTree } from "./installs";
import { ourTypeErrors, readyProject, removeWorkspace } from "./projects";

const EXAMPLE = "examples/hardhat3-viem";
const OURS = "eth-matchers/hardhat";
const TOOLBOX = "@nomicfoundation/hardhat-toolbox-viem";
const HARDHAT = "node_modules/.bin/hardhat";
const ALICE = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";
const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const VAULT = "0x5FbDB2315678afecb367f032d93F642f64180aa3";

const host = {};
const configIn = ({ cwd }, plugins) => ({
  HARDHAT_CONFIG: `${cwd}/extra/hardhat.config.mjs`,
  PLUGINS: plugins.join(" "),
});
const testFiles = (files, plugins = [TOOLBOX, OURS]) =>
  host.run(HARDHAT, ["test", "--no-compile", ...files.map((file) => `extra/${file}`)], configIn(host, plugins));

/** The text of each failure in a reporter's output, by its test's title. */
function failuresIn(output) {
  const failures = output
    .split(/\d+ failing.*\n/)
    .at(-1)
    .split(/^ +\d+\) /m)
    .slice(1);
  return Object.fromEntries(
    failures.map((text) =>
      /(.*):\n+([\s\S]*)/
        .exec(text)
        .slice(1)
        .map((part) => part.trim()),
    ),
  );
}

beforeAll(() => {
  Object.assign(host, readyProject(EXAMPLE, { extra: "viem" }));
  // The template's Solidity test needs forge-std, which is not on npm.
  const template = join(host.cwd, "node_modules/hardhat/templates/01-node-test-runner-viem");
  for (const path of ["contracts/Counter.sol", "test", "scripts", "ignition"]) {
    cpSync(join(template, path), join(host.cwd, path), { recursive: true });
  }
});
afterAll(removeWorkspace);

test("the example passes its tests and the template's, with no Chai", () => {
  expect(existsSync(join(host.cwd, "node_modules/chai"))).toBe(false);
  const { status, output } = host.run("npm", ["test"]);
  expect(output).toContain("5 passing (5 nodejs)");
  expect(output).not.toContain("Warning");
  expect(status).toBe(0);
});

test("with the import alone, Hardhat says to list the plugin", () => {
  host.write("bare.config.mjs", `import "${OURS}"; export default {};`);
  const { output } = host.run(HARDHAT, ["--config", "bare.config.mjs", "clean", "--help"]);
  expect(output).toMatch(/not present in the `plugins` array.*- eth-matchers/s);
});

describe("with more contracts", () => {
  beforeAll(() => host.succeed(HARDHAT, ["compile"], configIn(host, [TOOLBOX])));

  test("the example, the template's files and ethMatch in the arguments compile", () => {
    expect(ourTypeErrors(host)).toEqual([]);
  });

  describe("in Hardhat's reporter", () => {
    const failures = {};
    beforeAll(() => Object.assign(failures, failuresIn(testFiles(["mistakes.ts"], [OURS, TOOLBOX]).output)));
    const REVERT = "It reverted with TooLittle(held: 0, wanted: 100000000000000000000).";
    const FRAME = "at Vault.withdraw (contracts/Vault.sol:20)";

    test.each([
      ["a wrong owner", `- '${BOB}' (account 1)`, `+ '${ALICE}' (account 0)`],
      ["a wrong ethMatch", "At .amount, expected 1 ether to be within 1% of 2 ether"],
      ["another contract", `Deposited came from another address: log 0 is from ${VAULT} (Vault #1)`],
      ["a revert under emit", REVERT, FRAME],
      ["a custom error under revert", REVERT, "To expect a custom error, use revertWithCustomError.", FRAME],
      ["a wrong reason", "It reverted with the reason 'nothing to deposit'.", "at Vault.deposit (contracts/Vault.sol"],
      ["no revert", "Expected the transaction to revert with TooLittle", "It succeeded."],
      ["a wrong argument of an error", ".wanted", "+ 100000000000000000000n", FRAME],
      ["wrong decimals", "(Vault #1) changed by 1 ether", "10^12"],
      ["a revert under ethAssert", REVERT, FRAME],
      ["a revert under a reader", REVERT, FRAME],
      ["two accounts under ethAssert", `'${VAULT}' (Vault #1)`, `'${BOB}' (account 1)`],
    ])("%s shows its cause and its frames once", (title, ...parts) => {
      for (const part of [...parts, "(extra/mistakes.ts:"]) {
        expect([failures[title], part, failures[title].split(part).length - 1]).toEqual([failures[title], part, 1]);
      }
    });
  });

  test("an assertion that is awaited in any way passes", () => {
    expect(testFiles(["awaited.ts"])).toMatchObject({ status: 0, output: expect.stringContaining("6 passing") });
  });

  test("a forgotten await fails the run", () => {
    const lines = read("test/hosts/extra/viem/forgotten.ts").split("\n");
    const marked = lines.flatMap((line, index) => (line.endsWith("// forgotten") ? `forgotten.ts:${index + 1}` : []));
    const { status, output } = testFiles(["awaited.ts", "forgotten.ts"]);
    expect(output).toContain("2 assertions were never awaited");
    expect(output.match(/(?<=, at .*)\w+\.ts:\d+/g)).toEqual(marked);
    expect(status).toBe(1);
  });

  describe("one table of assertions, with and without the plugin", () => {
    /** The kinds of difference, by their names in the docs. Each has the rows that only we fail, and only we pass. */
    const KINDS = {
      "an empty list of changes": { fails: /: an empty list$/ },
      "an error that is no revert": { fails: /an error that is no revert: revert$/ },
      "a revert that the client does not throw": {
        fails: /^lenient, a write with .*: no change of ether$/,
        passes: /^lenient, a (mined )?write with .*: (revert\w*|a lower-case address|predicates|an overloaded error)$/,
      },
      "another overload of the event": { fails: /: the overload that was not emitted$/ },
      "data that `abi.encode` would not write": {
        fails: /an error with bytes after it: (revertWithCustomErrorWithArgs|a lower-case address|predicates)$/,
      },
      "other transactions in the block": { fails: /shared block: the block's/, passes: /shared block: its own/ },
      "a later `setBalance`": { fails: /setBalance: the block's/, passes: /setBalance: its own/ },
      "an L1 fee": { fails: /an L1 fee: the value and that fee$/, passes: /an L1 fee: the value$/ },
      "more subjects": {
        passes: /, (a receipt|a function that pays): (emit|balances)|a function that reverts: revert(With)?$/,
      },
      "more forms of a value": {
        passes:
          /: (a number for a bigint|a bigint for a number|upper-case hex|indexed values themselves|a padded code)$/,
      },
      "overloads with as many arguments": { passes: /: overloads with one count$/ },
      "a predicate that throws on another log": { passes: /: a predicate that throws on an earlier log$/ },
    };
    const failures = {};
    const titles = () => Object.keys(failures.ours);
    const ourVerdict = (title) => (failures.ours[title] === null ? "passes" : "fails");
    const kindOf = (title) => Object.keys(KINDS).find((kind) => KINDS[kind][ourVerdict(title)]?.test(title));
    const differs = (title) => (failures.ours[title] === null) !== (failures.theirs[title] === null);

    beforeAll(async () => {
      const node = await startNode("Hardhat 3");
      try {
        for (const [side, plugins] of Object.entries({ theirs: [TOOLBOX], ours: [OURS, TOOLBOX] })) {
          const env = { ...configIn(host, plugins), NODE_URL: node.url };
          failures[side] = JSON.parse(host.succeed("node", ["extra/table.mjs"], env));
        }
      } finally {
        await node.stop();
      }
    });

    test("the verdicts agree, apart from the listed kinds", () => {
      const unexplained = titles().filter((title) => differs(title) && !kindOf(title));
      expect(unexplained.map((title) => [title, failures.ours[title], failures.theirs[title]])).toEqual([]);
    });

    test("the docs list exactly these kinds", () => {
      const section = read("docs/hardhat.md").split("## Where the verdicts of viem.assertions")[1].split("\n## ")[0];
      const firstCells = section.match(/(?<=^\| ).*?(?= *\|)/gm).filter((cell) => !/^(kind|-+)$/.test(cell));
      expect(firstCells).toEqual(Object.keys(KINDS));
    });

    test("each listed kind has a case", () => {
      expect(new Set(titles().filter(differs).map(kindOf))).toEqual(new Set(Object.keys(KINDS)));
    });

    test.each(["default", "op", "http"])("on the network %s, each method passes and fails under both", (network) => {
      const agreed = titles().filter((title) => title.startsWith(network) && !differs(title));
      const seen = new Set(agreed.map((title) => `${title.split(": ")[1]} ${ourVerdict(title)}`));
      const methods = ["emit", "emitWithArgs", "revert", "revertWith", "revertWithCustomError"];
      for (const method of [...methods, "revertWithCustomErrorWithArgs", "balancesHaveChanged"]) {
        expect([...seen]).toEqual(expect.arrayContaining([`${method} passes`, `${method} fails`]));
      }
    });

    test.each(["default", "op", "http"])("on the network %s, a failure is ours and has names", (network) => {
      expect(failures.ours[`${network}, a write with an error with arguments: emit`]).toContain(
        `It reverted with Short(who: '${ALICE}' (account 0), has: 1, needs: 2).`,
      );
      expect(failures.ours[`${network}, a payment: the event of the other contract`]).toMatch(
        /\(Sample #1\), not from .* \(Sample #2\)/,
      );
    });

    test.each([
      ["many logs: part of a struct", "Cannot check emitWithArgs: the argument at .order.owner, undefined, is not"],
      ["many logs: too many arguments", "the ABI has no event Counted with 2 arguments\nIt has Counted(uint256)."],
      ["many logs: a misspelt event", "Cannot check emit: the ABI has no event named 'Payed'"],
      ["a payment: an empty list", "the list of changes is empty"],
      ["a write with a reason: a RegExp", "Cannot check revertWith: the reason, [RegExp], is not a string"],
      ["a write with a reason: part of the reason", "The given text is only a part of it.\n"],
      ["a write with an overflow: the code 0x1", "to revert with Panic(0x01)\nIt reverted with Panic(0x11)"],
      ["an ordinary error: revert", "no network"],
    ])("%s says why it fails", (title, text) => {
      expect(failures.ours[`default, ${title}`]).toContain(text);
    });
  });
});

test("the plugin works beside the plugins for ethers, Chai and Mocha, before or after them", () => {
  const both = readyProject("examples/hardhat3", { extra: "viem" });
  rmSync(join(both.cwd, "contracts"), { recursive: true });
  const assertions = "@nomicfoundation/hardhat-viem-assertions";
  linkTree(join(installed(EXAMPLE), assertions), join(both.cwd, "node_modules", assertions));
  const others = ["ethers-chai-matchers", "mocha", "node-test-runner"].map(
    (name) => `@nomicfoundation/hardhat-${name}`,
  );

  for (const [runner, plugins] of [
    ["mocha", [OURS, assertions, ...others]],
    ["nodejs", [...others, assertions, OURS]],
  ]) {
    const failures = failuresIn(both.run(HARDHAT, ["test", runner, "extra/both.mjs"], configIn(both, plugins)).output);
    for (const title of ["Chai's matchers", "viem.assertions"]) {
      expect(failures[title]).toContain("the call failed, so it emitted nothing");
      expect(failures[title].match(/at Sample\.\w+/g)).toEqual(["at Sample.peek", "at Sample.end"]);
    }
    expect(failures.outcomeOf).toContain(`${VAULT} (Sample)`);
  }
});
