import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../support/processes";

const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
export const PAGES = ["README.md", ...docs.map((name) => `docs/${name}`)];

export const read = (path) => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");

const BLOCK = /^```(js|ts|jsonc|solidity)\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms;

/** The code blocks of a page. `file` is the name in a first-line comment, and `output` a text block right after. */
export function blocksOf(page) {
  return read(page)
    .split(/^(?=#+ )/m)
    .flatMap((section) =>
      [...section.matchAll(BLOCK)].map(([, language, code, output]) => ({
        place: `${page}, ${section.match(/^#+ (.*)/)[1]}`,
        language,
        code,
        file: code.match(/^\/\/ (\S+\.([cm]?[jt]s|json|sol))\n/)?.[1],
        output: output?.trimEnd(),
        needsNode: /\b(market|token)\.\w+\(/.test(code) && !/const (market|token) =/.test(code),
      })),
    );
}

/** The blocks of JavaScript that are not whole files. The recipes are left out: together, they make one file. */
export const SNIPPETS = PAGES.filter((page) => page !== "docs/recipes.md")
  .flatMap(blocksOf)
  .filter(({ file, language }) => !file && /^[jt]s$/.test(language));

const FILES = PAGES.flatMap(blocksOf).filter(({ file }) => file);

/** The whole files of one section, such as "README.md, A first test". */
export const filesOf = (section) => FILES.filter(({ place }) => place === section);

/** Each section that has whole files is a project. */
export const PROJECTS = [...new Set(FILES.map(({ place }) => place))].map((place) => ({
  place,
  files: filesOf(place),
}));

export const hasHardhatConfig = ({ files }) => files.some(({ file }) => file.startsWith("hardhat.config."));

export function writeFiles(folder, files) {
  for (const { file, code } of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
}
