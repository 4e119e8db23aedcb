// Measures one side, and prints a list of times in µs. Usage: comparisons-side.cjs ours|theirs, and then
// `calls 2|3 row...` or `suite token`.
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { prepare, TRANSACTIONS } = require("./transactions.cjs");

const BATCH = 20;
const OWNER = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";
const AMOUNT = 10n ** 18n;

const CALLS = {
  "`equal` on two bigints": ({ expect }) => expect(AMOUNT).to.equal(AMOUNT),
  "`deep.equal` on a struct": ({ expect }) => expect([OWNER, AMOUNT, true]).to.deep.equal([OWNER, AMOUNT, true]),
  "`include`": ({ expect }) => expect([1n, AMOUNT]).to.include(AMOUNT),
  "`to.be.true`": ({ expect }) => expect(true).to.be.true,
  "`assert.equal`": ({ assert }) => assert.equal(AMOUNT, AMOUNT),
};
exports.CALLS = CALLS;

const exampleOf = (major) => join(__dirname, `../examples/hardhat${major}`);
const peerOf = (major) => createRequire(join(exampleOf(major), "package.json"));

/** The time of one call in the fastest of many batches. The difference sought is smaller than a mean's noise. */
function timeCalls(call) {
  // The first call loads what Hardhat requires lazily.
  call();
  const end = performance.now() + 400;
  let fastest = Number.POSITIVE_INFINITY;
  while (performance.now() < end) {
    const start = performance.now();
    for (let index = 0; index < BATCH; index++) call();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return (fastest * 1000) / BATCH;
}

const MODES = {
  // Hardhat 2 loads its matchers before our entry, and Hardhat 3 after it.
  async calls(side, major, ...names) {
    process.chdir(exampleOf(major));
    const peer = peerOf(major);
    if (major === "2") peer("@nomicfoundation/hardhat-chai-matchers/internal/add-chai-matchers");
    if (side === "ours") await import("eth-matchers/hardhat");
    if (major === "3") {
      const plugin = pathToFileURL(peer.resolve("@nomicfoundation/hardhat-ethers-chai-matchers"));
      (await import(new URL("internal/add-chai-matchers.js", plugin))).addChaiMatchers();
    }
    const chai = peer("chai");
    return names.map((name) => timeCalls(() => CALLS[name](chai)));
  },

  // Each test has one of Hardhat's transaction matchers, and compares the results of three reads.
  async suite(side, compiledToken) {
    const tools = await prepare(peerOf(2), side, compiledToken);
    const { expect, token, alice, bob } = tools;
    const lines = Object.values(TRANSACTIONS).filter(({ ours, theirs }) => ours === theirs);
    for (let test = 0; test < 100; test++) {
      await lines[test % lines.length].ours(tools);
      expect(await token.symbol()).to.equal("TOK");
      expect(await token.balanceOf(alice)).to.be.above(AMOUNT);
      expect(await token.balanceOf(bob)).to.be.within(0, AMOUNT);
    }
    const { user, system } = process.cpuUsage();
    return [user + system];
  },
};

if (require.main === module) {
  const [side, mode, ...args] = process.argv.slice(2);
  MODES[mode](side, ...args).then((times) => console.log(JSON.stringify(times)));
}
