// Starts the slow test files first, so that one of them does not run alone at the end. A fresh clone has no timings.
const Sequencer = require("@jest/test-sequencer").default;

const SLOWEST = [
  "hosts/install.host.ts",
  "hosts/hosts.host.ts",
  "hosts/clients.host.ts",
  "hosts/hardhat-runs.host.ts",
  "hosts/hardhat-verdicts.host.ts",
  "hosts/docs-projects.host.ts",
  "hosts/workspace.host.ts",
  "hosts/browser.host.ts",
  "hosts/oldest.host.ts",
  "e2e/vitest.test.ts",
  "e2e/types.test.ts",
  "e2e/package.test.ts",
  "matchers/any-value.test.ts",
];

function rankOf({ path }) {
  const index = SLOWEST.findIndex((file) => path.endsWith(file));
  return index === -1 ? SLOWEST.length : index;
}

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).toSorted((left, right) => rankOf(left) - rankOf(right));
  }
};
