// Runs a code block that is not a whole file.
import { StandardMerkleTree } from "@openzeppelin/merkle-tree";
import { expect } from "chai";
import { ethers } from "ethers";
import * as ethMatchersPackage from "../../src";

/** The names that every snippet can use. They take the place of its `import` lines. */
const IMPORTS = { ...ethMatchersPackage, expect, ethers, StandardMerkleTree };

const AsyncFunction = new Function("return (async () => {}).constructor")();

/** The message that the code fails with, or undefined if it passes. */
export function failureIn(code, moreNames) {
  const scope = { ...IMPORTS, ...moreNames };
  // The braces let a snippet declare a name of the scope again: `const outcomeOf = createOutcomeOf(…)`.
  const body = `{\n${code.replace(/^import [^;]*;/gm, "")}\n}`;
  return new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope)).then(
    () => undefined,
    (error) => error.message,
  );
}
