// Each suite has two tests that pass and two that fail on purpose. Any other outcome fails the demo.
import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

const SUITES = [
  {
    title: "Mocha and Chai",
    args: ["node_modules/mocha/bin/mocha.js", "demo/mocha.mjs"],
    outcome: /2 passing.*\n *2 failing/,
  },
  {
    title: "Jest",
    args: [
      "node_modules/jest/bin/jest.js",
      "--verbose",
      "--config",
      JSON.stringify({ roots: ["demo"], testRegex: "jest\\.js$" }),
    ],
    outcome: /2 failed, 2 passed/,
  },
];

for (const { title, args, outcome } of SUITES) {
  const env = { ...process.env, ...(process.stdout.hasColors?.() && { FORCE_COLOR: "1" }) };
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", env });
  console.log(`\n=== ${title} ===\n${stdout}${stderr}`);
  if (!outcome.test(stripVTControlCharacters(stdout + stderr))) {
    console.error(`${title} did not pass two tests and fail two.`);
    process.exit(1);
  }
}
console.log("The four failures above are on purpose: they show what a failure looks like.");
