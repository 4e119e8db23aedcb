// Runs one table of assertions under Hardhat's plugin and under ours, and compares the verdicts.
import { read } from "../docs/pages";
import { ENTRY, hardhatProject, THEIRS } from "./hardhat-project";

/** The kinds of difference, by their names in the docs. Each has the rows that only we fail, and that only we pass. */
const KINDS = {
  "nothing was sent": { fails: /^(undefined|a prepared transaction|a cut hash): not revert/ },
  "a revert that the client does not throw": {
    fails: /^(a function that reverts|an array with a rejection|a mined revert): not (reverted|emit)/,
    passes: /^(a function that reverts|an array with a rejection|a mined revert): reverted/,
  },
  "out of gas is not a missing reason": {
    fails: /^out of gas.*: revertedWithoutReason$/,
    passes: /^out of gas.*: not revertedWithoutReason$/,
  },
  "a custom error's name as the reason": { fails: /^an error with no arguments: not revertedWith an error's name$/ },
  "data that `abi.encode` would not write": { fails: /^an error with bytes after it: its arguments$/ },
  "an event's topic as another event's argument": {
    fails: /: a topic that is only an argument$/,
    passes: /: not a topic that is only an argument$/,
  },
  "an anonymous event": { fails: /: not an anonymous event$/, passes: /: an anonymous event$/ },
  "a number for `bytes`": { fails: /: a bigint for bytes$/ },
  "`eventually` before the matcher": { fails: /: (not eventually emit|eventually emit another)$/ },
  "an argument or option that Hardhat ignores": {
    fails: /: (an ignored argument|a misspelt option|(not )?revert with a reason)$/,
  },
  "a balance predicate with no answer": {
    fails: /: (not an ether predicate that gives nothing|an async ether predicate)$/,
  },
  "the sender's address in lower case": {
    fails: /: not ether of a lower-case sender$/,
    passes: /: ether of a lower-case sender$/,
  },
  "other transactions in the block": {
    fails: /^a shared block: (not its own|the block's) ether in a list$/,
    passes: /^a shared block: (its own (ether|tokens)|not the block's ether)/,
  },
  "a later `setBalance` or `setStorageAt`": { fails: /: the edit$/, passes: /: not the edit$/ },
  "a token that earns interest": {
    fails: /^a token that accrues: (not its own change|the change with interest)$/,
    passes: /^a token that accrues: (its own change|not the change with interest)$/,
  },
  "more subjects": {
    passes:
      /^(a receipt|a hash|a Promise of a hash|an object with a hash|a function that pays|a deployment): (not )?(emit|change)/,
  },
  "any read": { passes: /^a read of (text|a hash): not reverted$/ },
  "more forms of a value": {
    passes:
      /: (upper-case hex|an amount with a unit|a lower-case address|a struct by names|an indexed struct|as text)$/,
  },
  "an `expect` in a balance predicate": { passes: /: not an ether predicate with a failing expect$/ },
  "a chain of different matchers": { passes: /: emit, then a balance$/ },
  "the other major version's name": { passes: /: not the other major's reverted$/ },
};

test("the docs list exactly these kinds", () => {
  const section = read("docs/hardhat.md").split("## Where the verdicts differ")[1].split("\n## ")[0];
  const firstCells = section.match(/(?<=^\| ).*?(?= *\|)/gm).filter((cell) => !/^(kind|-+)$/.test(cell));
  expect(firstCells).toEqual(Object.keys(KINDS));
});

describe.each([2, 3])("Hardhat %i", (major) => {
  const failures = { ours: {}, theirs: {} };
  const ourVerdict = (title) => (failures.ours[title] ? "fails" : "passes");
  const kindOf = (title) => Object.keys(KINDS).find((kind) => KINDS[kind][ourVerdict(title)]?.test(title));
  const differs = (title) => (failures.ours[title] === null) !== (failures.theirs[title] === null);
  const differing = () => Object.keys(failures.ours).filter(differs);

  beforeAll(() => {
    const project = hardhatProject(major);
    for (const [side, imports] of Object.entries({ ours: [THEIRS, ENTRY], theirs: [THEIRS] })) {
      const result = project.script("verdicts.mjs", imports);
      if (result.status !== 0) throw new Error(result.output);
      failures[side] = JSON.parse(result.stdout);
    }
  });

  test("the verdicts agree, apart from the listed kinds", () => {
    const unexplained = differing().filter((title) => !kindOf(title));
    expect(unexplained.map((title) => [title, failures.ours[title], failures.theirs[title]])).toEqual([]);
  });

  test("each listed kind has a case", () => {
    expect(new Set(differing().map(kindOf))).toEqual(new Set(Object.keys(KINDS)));
  });

  test.each([
    ...["emit", "reverted", "revertedWith", "revertedWithCustomError", "revertedWithPanic", "revertedWithoutReason"],
    ...["changeEtherBalance", "changeEtherBalances", "changeTokenBalance", "changeTokenBalances"],
  ])("%s passes and fails under both plugins, with and without not", (matcher) => {
    const agreed = Object.keys(failures.ours).filter((title) => !differs(title));
    for (const ending of [`: ${matcher}`, `: not ${matcher}`]) {
      const verdicts = agreed.filter((title) => title.endsWith(ending)).map(ourVerdict);
      expect([ending, new Set(verdicts)]).toEqual([ending, new Set(["passes", "fails"])]);
    }
  });

  test("a revert under any matcher is decoded, with its Solidity frames", () => {
    const matchers = ["emit", "not reverted", "revertedWith", "revertedWithPanic", "revertedWithoutReason"];
    for (const matcher of [...matchers, "changeEtherBalance", "changeTokenBalances"]) {
      expect(failures.ours[`a custom error: ${matcher}`]).toMatch(
        /^.*\nIt reverted with Short\((has: )?1, .*\n {4}at Probe\.failWithError \(.*Probe\.sol:\d+\)/s,
      );
    }
  });

  test("ethMatch works in withArgs under both plugins, and ours shows its explanation", () => {
    const rows = ["within a tolerance", "with a wrong amount", "uncalled", "misused", "on ether", "on wrong ether"];
    const verdicts = rows.map((row) => ourVerdict(`a payment: ethMatch ${row}`));
    expect(verdicts).toEqual(["passes", "fails", "fails", "fails", "passes", "fails"]);
    expect(failures.ours["a payment: ethMatch with a wrong amount"]).toContain("to be within");
    expect(failures.ours["a payment: ethMatch on wrong ether"]).toContain("to be within");
  });

  test("a balance failure names the account and the token", () => {
    const [bob, probe] = ["0x70997970C51812dc3A010C7d01b50e0d17dc79C8", "0x5FbDB2315678afecb367f032d93F642f64180aa3"];
    expect(failures.ours["a payment: tokens in a list with one wrong"].split("\n")).toEqual([
      `Expected the transaction to change the PRB (${probe}, Probe #1) balances of 2 accounts by the given amounts`,
      `The balance of ${bob} (account 1), at index 1, changed by 5, not by 6.`,
    ]);
  });
});
