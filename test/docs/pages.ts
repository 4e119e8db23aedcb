// Finds the examples in the docs. Each must pass, or fail with the `text` block that follows it.
// - A block that starts with a file name is a whole file. The files of one section make a project for its real runner.
// - Any other block is a snippet. It runs with Chai, and on Anvil if it calls `market` or `token`.
// - A `ts` block is also compiled under `strict`. A `typescript` block is only compiled.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../support/processes";

const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
export const PAGES = ["README.md", ...docs.map((name) => `docs/${name}`)];

export const read = (path) => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");

const BLOCK = /^```(js|ts)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms;

/** The code blocks of a page. `file` is the name in a first-line comment, and `output` a text block right after. */
export function blocksOf(page) {
  return read(page)
    .split(/^(?=#+ )/m)
    .flatMap((section) =>
      [...section.matchAll(BLOCK)].map(([, language, code, output]) => ({
        place: `${page}, ${section.match(/^#+ (.*)/)[1]}`,
        language,
        code,
        file: code.match(/^\/\/ (\S+\.[cm]?[jt]s)\n/)?.[1],
        output: output?.trimEnd(),
        needsNode: /\b(market|token)\.\w+\(/.test(code) && !/const (market|token) =/.test(code),
      })),
    );
}

/** The blocks of JavaScript that are not whole files. The recipes make one file, and the README's need Hardhat. */
export const SNIPPETS = PAGES.filter((page) => !["README.md", "docs/recipes.md"].includes(page))
  .flatMap(blocksOf)
  .filter(({ file, language }) => !file && /^[jt]s$/.test(language));

const FILES = PAGES.flatMap(blocksOf).filter(({ file }) => file);

/** The whole files of one section, such as "README.md, Jest". */
export const filesOf = (section) => FILES.filter(({ place }) => place === section);

/** Each section that has whole files is a project. */
export const PROJECTS = [...new Set(FILES.map(({ place }) => place))].map((place) => ({
  place,
  files: filesOf(place),
}));

/** The test files for Hardhat 3. */
export const HARDHAT_FILES = FILES.filter(({ code }) => code.includes('from "hardhat"'));

export function writeFiles(folder, files) {
  for (const { file, code } of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
}
