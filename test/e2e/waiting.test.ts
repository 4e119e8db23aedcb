// In each runner, two tests forget to wait and must fail, and two wait and must pass.
import { bin, run } from "../support/processes";
import { USE_OUTCOME_OF } from "../support/transactions";

const FOLDER = "test/e2e/waiting";
const inJest = [
  bin("jest"),
  ["--config", JSON.stringify({ roots: [FOLDER], testRegex: "jest\\.js$" })],
  /2 failed, 2 passed/,
];

test.each([
  ["Mocha", bin("mocha"), [`${FOLDER}/mocha.mjs`], /2 passing.*\n *2 failing/, {}],
  ["Jest", ...inJest, {}],
  ["Jest, with its legacy timers", ...inJest, { TIMERS: "legacy" }],
  ["Vitest", bin("vitest"), ["run", `${FOLDER}/vitest.test.mjs`], /2 failed \| 2 passed/, {}],
  ["node:test", "node", ["--test", "--test-reporter=spec", `${FOLDER}/node.mjs`], /pass 2\n.* fail 2\n/, {}],
])("%s", (_runner, command, args, counts, env) => {
  const { output } = run(command, args, { env });
  expect(output).toMatch(counts);
  const report = output.split("failing tests:").at(-1);
  expect(report.match(/(?<=Cannot check )\w+(?=: the subject is a Promise)/g).join(" ")).toMatch(
    /^\w*ucceed \w*evertWith$/,
  );
  expect(report).toContain(USE_OUTCOME_OF);
  expect(output).not.toMatch(/unhandled|execution reverted/i);
});
