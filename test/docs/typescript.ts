// The TypeScript examples of the docs, as files that a compiler can check.
import { PAGES, PROJECTS, read, SNIPPETS } from "./pages";

/** The names that a snippet may use without declaring them. */
const SNIPPET_SCOPE = `import "eth-matchers/chai/register";
import { StandardMerkleTree } from "@openzeppelin/merkle-tree";
import { expect } from "chai";
import { createEthAssert, createOutcomeOf, ethAssert, ethMatch, outcomeOf } from "eth-matchers";
import { ethers } from "ethers";
declare const market: ethers.Contract, token: ethers.Contract, price: bigint;
declare const alice: ethers.JsonRpcSigner, bob: ethers.JsonRpcSigner, wallet: ethers.HDNodeWallet;
declare const provider: ethers.JsonRpcProvider, client: ethers.JsonRpcProvider;
`;

/** The set-up whose types a project needs. `npm test` compiles "plain" projects, and the host tests the others. */
function setUpOf(files) {
  const has = (pattern) => files.some(({ code }) => pattern.test(code));
  if (has(/\bDeno\./)) return "deno";
  if (has(/"bun:test"/)) return "bun";
  if (has(/from "hardhat"/)) return "hardhat3";
  const isMochaTest = has(/from "chai"/) && has(/^(it|describe)\(/m);
  return isMochaTest ? "hardhat2" : "plain";
}

const isTypeScript = ({ language }) => language === "ts";
/** A compiler's error starts with the path, so the path says where the example is. */
const folderFor = (place) => `docs/${place.replace(/\W+/g, "-")}`;

const projectFiles = PROJECTS.flatMap(({ place, files }) =>
  files
    .filter(isTypeScript)
    .map(({ file, code }) => ({ file: `${folderFor(place)}/${file}`, code, setUp: setUpOf(files) })),
);

const snippets = SNIPPETS.filter(isTypeScript).map(({ place, code }, index) => ({
  file: `${folderFor(place)}/snippet-${index}.ts`,
  code: `${SNIPPET_SCOPE}{\n${code.replace(/^import [^;]*;/gm, "")}}\n`,
  setUp: "plain",
}));

/** A block that is marked `typescript` is a whole module. It is compiled, and never run. */
const modules = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```typescript\n(.*?)^```/gms)].map(([, code], index) => ({
    file: `docs/${page.replace(/\W+/g, "-")}-${index}.ts`,
    code,
    setUp: "plain",
  })),
);

export const EXAMPLES = [...projectFiles, ...snippets, ...modules];

/** Brings in the types of the example's plugins. */
const CONFIG = { file: "docs/config.ts", code: 'import "../hardhat.config.js";', setUp: "hardhat3" };

export const examplesFor = (name) => [...EXAMPLES, CONFIG].filter(({ setUp }) => setUp === name);
