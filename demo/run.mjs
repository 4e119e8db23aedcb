// Each suite has three tests that pass and three that fail on purpose. Any other outcome fails the demo.
import { spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

const SUITES = [
  {
    title: "Mocha and Chai",
    args: ["node_modules/mocha/bin/mocha.js", "demo/mocha.mjs"],
    outcome: /3 passing.*\n *3 failing/,
  },
  {
    title: "Jest",
    args: [
      "node_modules/jest/bin/jest.js",
      "--verbose",
      "--config",
      JSON.stringify({ roots: ["demo"], testRegex: "jest\\.js$" }),
    ],
    outcome: /3 failed, 3 passed/,
  },
];

for (const { title, args, outcome } of SUITES) {
  const env = { ...process.env, ...(process.stdout.hasColors?.() && { FORCE_COLOR: "1" }) };
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", env });
  console.log(`\n=== ${title} ===\n${stdout}${stderr}`);
  if (!outcome.test(stripVTControlCharacters(stdout + stderr))) {
    console.error(`${title} did not pass three tests and fail three.`);
    process.exit(1);
  }
}
console.log("The six failures above are on purpose: they show what a failure looks like.");
