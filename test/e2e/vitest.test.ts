import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { bin, ROOT, run } from "../support/processes";

test("every table of cases passes in Vitest, in Jest style and in Chai style", () => {
  const { stdout } = run(bin("vitest"), ["run", "--config", "test/vitest/vitest.config.mjs", "--reporter=json"]);
  const { success, testResults } = JSON.parse(stdout);
  const failed = testResults.flatMap((file) => file.assertionResults).filter(({ status }) => status !== "passed");
  expect(failed.map(({ fullName, failureMessages }) => [fullName, failureMessages])).toEqual([]);
  expect(testResults.map(({ name }) => basename(name))).toEqual(
    expect.arrayContaining(readdirSync(`${ROOT}/test/matchers`)),
  );
  expect(success).toBe(true);
});
