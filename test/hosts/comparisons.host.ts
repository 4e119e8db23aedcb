// Chai's comparisons in a real Hardhat project, with and without the Hardhat entry.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mistakesProject } from "./mistakes-project";

const WITH_ENTRY = { WITH_ENTRY: "1" };
const EVERYDAY = readFileSync(join(__dirname, "mistakes/comparisons/everyday.txt"), "utf8");

/** Mocha's list of failures, without what depends on the folder, the version of Node or the order of the files. */
function failuresIn(output) {
  return output
    .split(/\d+ failing\n/)[1]
    .replace(/(?<=at ).*\/(\w+\.mjs:\d+):\d+\)/g, "$1")
    .replace(/^ +at .*node:internal.*\n/gm, "")
    .split(/^ +\d+\) /m)
    .slice(1)
    .map((failure) => failure.trim());
}

describe.each([2, 3])("Hardhat %i", (major) => {
  const hosts = {};
  const runMocha = (files, env) =>
    hosts[major].run(
      "node_modules/.bin/hardhat",
      [
        "test",
        ...(major === 3 ? ["mocha"] : env.PARALLEL ? ["--parallel"] : []),
        ...files.map((file) => `comparisons/${file}`),
      ],
      { ...WITH_ENTRY, ...env },
    ).output;
  beforeAll(() => {
    hosts[major] = mistakesProject(major);
  });

  test("ten everyday mistakes fail with this output", () => {
    expect(failuresIn(runMocha(["everyday.mjs"], {}))).toEqual(failuresIn(`10 failing\n${EVERYDAY}`));
  });

  test("under --parallel too, even if an error carries a bigint", () => {
    const output = runMocha(["everyday.mjs", "bigints.mjs"], { PARALLEL: "1" });
    expect(output).toContain("12 failing");
    const failures = failuresIn(output);
    expect(failures).toEqual(expect.arrayContaining(failuresIn(`10 failing\n${EVERYDAY}`)));
    expect(failures.join()).toContain("Missing from the subject: 2n.");
    expect(failures.join()).toContain("expected 2 to not be within 1..3");
  });

  describe("the table", () => {
    let rows = [{ title: "", ours: null, theirs: null }];
    const titled = (pattern) => rows.filter(({ title }) => pattern.test(title));
    const isUnawaited = ({ title }) => /(^|, )a Promise/.test(title) && !/eventually|become/.test(title);
    const added = ({ ours, theirs }) => ours.message.slice(theirs.message.length);
    const failing = (some) => some.filter((row) => row.theirs && !isUnawaited(row));

    beforeAll(() => {
      const [ours, theirs] = [WITH_ENTRY, {}].map((env) =>
        JSON.parse(hosts[major].succeed("node", ["comparisons/table.mjs"], env)),
      );
      rows = Object.keys(theirs).map((title) => ({ title, ours: ours[title], theirs: theirs[title] }));
    });

    test("every comparison passes and fails, with and without not and deep", () => {
      const words = titled(/^a hash, right: not deep /).map(({ title }) => title.split(" ").at(-1));
      expect(words).toHaveLength(11);
      for (const call of words.flatMap((word) => [word, `not ${word}`, `deep ${word}`, `not deep ${word}`])) {
        const verdicts = titled(new RegExp(`: ${call}$`)).map(({ theirs }) => theirs === null);
        expect([call, new Set(verdicts)]).toEqual([call, new Set([true, false])]);
      }
    });

    test("the verdicts agree, apart from a Promise that nobody awaited", () => {
      expect(rows.filter((row) => !isUnawaited(row) && (row.ours === null) !== (row.theirs === null))).toEqual([]);
      const unawaited = rows.filter(isUnawaited);
      expect(unawaited.filter(({ ours }) => !ours?.message.endsWith("Did you forget to await it?"))).toEqual([]);
      expect(unawaited.filter(({ theirs }) => theirs === null).length).toBeGreaterThan(10);
    });

    test("a failure keeps its class, its text and the first line of its stack, and has at most one diff", () => {
      const isKept = (row) =>
        ["name", "frame", "isInStack"].every((key) => row.ours[key] === row.theirs[key]) &&
        row.ours.message.startsWith(row.theirs.message) &&
        added(row).split("+ expected - actual").length <= 2 &&
        (added(row) === "" || !row.ours.showDiff);
      expect(failing(rows).filter((row) => !isKept(row))).toEqual([]);
    });

    test("a failure with no Ethereum data is exactly as it was", () => {
      const plain = failing(titled(/(^|, )(plain \w+|two Promises),/));
      expect(plain.length).toBeGreaterThan(100);
      expect(plain.map(({ ours }) => ours)).toEqual(plain.map(({ theirs }) => theirs));
    });

    test.each([
      [
        /a hash, wrong: (equal|eql|assert.equal|should equal|eventually equal|become)$/,
        "First difference at byte 0 of 32.",
      ],
      [/long bytes, wrong: (deep )?equal$/, "First difference at byte 299 of 300."],
      [
        /an address, (wrong|a contract): (equal|assert.strictEqual)$/,
        "the expected value is 0x70997970C51812dc3A010C7d01b50e0d17dc79C8",
      ],
      [/an address, lower case: (equal|eql|oneOf)$/, "only the case differs"],
      [/an integer, more: (equal|eq|deep equal|equal with a message)$/, "is 1000000000000000000 less than expected"],
      [/an integer, more: (above|gte|assert.isAbove)$/, "is 1000000000000000000 less than the limit"],
      [/an integer, more: (closeTo|approximately)$/, "999999999999999999 outside the tolerance of 1"],
      [/an integer, more: within$/, "1000000000000000000 less than the lower bound"],
      [/a Result, wrong: (deep equal|eql|assert.deepEqual)$/, "They differ at .amount: 1 difference."],
      [/a Result, a member: equal$/, "The subject is Result {to: "],
      [/an array, numbers: (eql|members)$/, "At [0], only the type differs"],
      [/an array, right: equal$/, "use deep.equal"],
      [/an array, reversed: (deep equal|assert.sameDeepOrderedMembers)$/, "in a different order"],
      [/an array, wrong: members$/, "Missing from the subject: 3n.\nSurplus in the subject: 2n."],
    ])("%s is explained once, in each state of Hardhat's overrides", (pattern, text) => {
      expect(titled(pattern).length).toBeGreaterThanOrEqual(major === 3 ? 2 : 1);
      expect(titled(pattern).filter((row) => added(row).split(text).length !== 2)).toEqual([]);
    });
  });
});
