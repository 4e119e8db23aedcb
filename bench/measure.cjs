// Prints the µs of one call, as JSON. The mode `transactions` prints a list, with one time for each row.
// Usage: measure.cjs calls|load|unrelated ours|theirs [row], or measure.cjs transactions ours|theirs token row...
const { createRequire } = require("node:module");
const { prepare, TRANSACTIONS } = require("./transactions.cjs");
const { WORK } = require("./work.cjs");

const [mode, side, ...args] = process.argv.slice(2);
const peer = createRequire(require.resolve("../examples/hardhat2/package.json"));
const INPUTS = 256;
const TRANSACTION_CALLS = 100;

function registerMatchers() {
  if (side === "ours") peer("chai").use(require("eth-matchers/chai").ethMatchers);
  else peer("@nomicfoundation/hardhat-chai-matchers/internal/add-chai-matchers");
}

/** The time of one call of `batch`, after a first run that warms it up. */
function timeBatches(batch) {
  const runFor = (millis) => {
    const start = performance.now();
    let batches = 0;
    for (; performance.now() - start < millis; batches++) batch();
    return ((performance.now() - start) * 1000) / batches;
  };
  runFor(200);
  return runFor(400);
}

const MODES = {
  calls() {
    const work = WORK[args[0]];
    const tools = { expect: peer("chai").expect, ethers: peer("ethers") };
    if (side === "ours" || work.withHardhat) registerMatchers();
    // The round trip through JSON makes each string a flat copy, as it is when it comes from a node.
    const inputs = JSON.parse(JSON.stringify(Array.from({ length: INPUTS }, () => work.input(tools.ethers))));
    return (
      timeBatches(() => {
        for (const input of inputs) work[side](tools, ...input);
      }) / INPUTS
    );
  },
  async transactions() {
    const [compiledToken, ...names] = args;
    const tools = await prepare(peer, side, compiledToken);
    // Both sides make the same number of calls, so their chains grow alike.
    async function medianTime(name) {
      const times = [];
      for (let call = 0; call < TRANSACTION_CALLS; call++) {
        const start = performance.now();
        await TRANSACTIONS[name][side](tools);
        times.push((performance.now() - start) * 1000);
      }
      return times.sort((left, right) => left - right)[TRANSACTION_CALLS / 2];
    }
    for (const name of names) await medianTime(name);
    const times = [];
    for (const name of names) times.push(await medianTime(name));
    return times;
  },
  load() {
    peer("chai");
    const start = performance.now();
    registerMatchers();
    peer("chai").expect("0x01").to.hexEqual("0x01");
    return (performance.now() - start) * 1000;
  },
  unrelated() {
    const { expect } = require("expect");
    if (side === "ours") expect.extend(require("eth-matchers/jest").ethMatchers);
    return timeBatches(() => expect(1).toBe(1));
  },
};

Promise.resolve(MODES[mode]()).then((time) => console.log(JSON.stringify(time)));
