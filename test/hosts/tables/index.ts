import { join } from "node:path";
import { table } from "../../../src/matchers";
import { succeed } from "../../support/processes";

/** Writes the tables of test/matchers into a host, as tables.test.mjs. `runners` is a path from the checkout. */
export function addTables(host, runners, { platform = "node", leftOut = [] } = {}) {
  succeed("node", [join(__dirname, "bundle.mjs"), runners, platform, join(host.cwd, "tables.test.mjs"), ...leftOut]);
}

/** Runs Vitest. No test may fail, and each matcher must have a case that holds and one that fails. */
export function expectTablesToPass(host, args, env = {}) {
  const { stdout, output } = host.run("npx", ["vitest", "run", "--reporter=json", ...args], env);
  const report = stdout.match(/\{"numTotalTestSuites".*\}/)?.[0];
  if (!report) throw new Error(`Vitest gave no report:\n${output}`);
  const { success, testResults } = JSON.parse(report);
  const tests = testResults.flatMap((file) => file.assertionResults);

  expect(testResults.map(({ message }) => message).filter(Boolean)).toEqual([]);
  const failed = tests.filter(({ status }) => status === "failed");
  expect(failed.map(({ fullName, failureMessages }) => [fullName, failureMessages])).toEqual([]);

  const ran = tests
    .filter(({ status }) => status === "passed")
    .map(({ ancestorTitles, title }) => `${ancestorTitles.at(-1)} ${title.match(/holds|fails/)}`);
  const wanted = table.flatMap(({ chai }) => [`${chai[0]} holds`, `${chai[0]} fails`]);
  expect(wanted.filter((kind) => !ran.includes(kind))).toEqual([]);
  expect(success).toBe(true);
}
