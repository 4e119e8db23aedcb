// Prints the failure of each row of the table, or null for a pass.
import { ROWS } from "./table.mjs";

// Hardhat's matchers drop some of their own promises when they refuse a chain. Ours must not.
if (!process.env.IMPORTS.includes("eth-matchers/hardhat")) process.on("unhandledRejection", () => {});

// A name costs a reading of the artifacts, so no passing assertion may ask for one.
const project = globalThis[Symbol.for("eth-matchers.project")];
let hasAsked = false;
for (const method of project ? ["nameOf", "abisFor"] : []) {
  const ask = project[method].bind(project);
  project[method] = (...args) => {
    hasAsked = true;
    return ask(...args);
  };
}

const failures = {};
for (const { title, run } of ROWS) {
  hasAsked = false;
  failures[title] = await run().then(
    () => (hasAsked ? "It passed, but asked for a name or an ABI" : null),
    (error) => error.message,
  );
}
console.log(JSON.stringify(failures));
