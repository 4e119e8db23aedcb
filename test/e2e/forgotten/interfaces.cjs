// The same two tests in each of Mocha's interfaces. SECOND says what the second test does.
const loading = import("./assertions.mjs");

const tests = {
  awaits: async () => (await loading).holds(),
  async second() {
    const { holds, fails, pause } = await loading;
    if (process.env.SECOND === "fails") throw new Error("an ordinary failure");
    if (process.env.SECOND === "forgets") holds();
    if (process.env.SECOND === "forgets a wrong one") fails();
    await pause(5);
  },
};

function addTests() {
  for (const [title, body] of Object.entries(tests)) (globalThis.it ?? globalThis.test)(title, body);
}

if (process.env.UI === "bdd") describe("a suite", addTests);
if (process.env.UI === "tdd") suite("a suite", addTests);
if (process.env.UI === "exports") module.exports = { "a suite": tests };
if (process.env.UI === "qunit") {
  suite("a suite");
  addTests();
}
