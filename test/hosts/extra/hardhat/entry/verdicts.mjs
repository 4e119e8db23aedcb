// Prints the failure of each row of the table, or null for a pass.
import { ROWS } from "./table.mjs";

// Hardhat's matchers drop some of their own promises when they refuse a chain. Ours must not.
if (!process.env.IMPORTS.includes("eth-matchers/hardhat")) process.on("unhandledRejection", () => {});

const failures = {};
for (const { title, run } of ROWS) {
  failures[title] = await run().then(
    () => null,
    (error) => error.message,
  );
}
console.log(JSON.stringify(failures));
