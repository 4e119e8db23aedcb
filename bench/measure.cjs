// Prints one time in µs. Usage: measure.cjs calls|transactions|load|unrelated ours|theirs [work]
const { createRequire } = require("node:module");
const { prepare, TRANSACTIONS } = require("./transactions.cjs");
const { WORK } = require("./work.cjs");

const [mode, side, name] = process.argv.slice(2);
const peer = createRequire(require.resolve("../examples/hardhat2/package.json"));
const INPUTS = 256;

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
    const work = WORK[name];
    const tools = { expect: peer("chai").expect, ethers: peer("ethers") };
    if (side === "ours" || work.withHardhat) registerMatchers();
    // Through JSON, so that the strings are flat and apart, as they are when they come from a node.
    const inputs = JSON.parse(JSON.stringify(Array.from({ length: INPUTS }, () => work.input(tools.ethers))));
    return (
      timeBatches(() => {
        for (const input of inputs) work[side](tools, ...input);
      }) / INPUTS
    );
  },
  async transactions() {
    const tools = await prepare(peer);
    registerMatchers();
    const runFor = async (millis) => {
      const start = performance.now();
      let calls = 0;
      for (; performance.now() - start < millis; calls++) await TRANSACTIONS[name][side](tools);
      return ((performance.now() - start) * 1000) / calls;
    };
    await runFor(700);
    return runFor(700);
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

Promise.resolve(MODES[mode]()).then(console.log);
