import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/processes";

export const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];

export const read = (path) => readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n");

/** The code blocks of a page. `file` is the name in a first-line comment, and `output` a text block right after. */
export function blocksOf(page) {
  return read(page)
    .split(/^(?=#+ )/m)
    .flatMap((section) =>
      [...section.matchAll(/^```[jt]s\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms)].map(([, code, output]) => ({
        place: `${page}, ${section.match(/^#+ (.*)/)[1]}`,
        code,
        file: code.match(/^\/\/ (\S+\.m?[jt]s)\n/)?.[1],
        output: output?.trimEnd(),
        needsNode: /\b(market|token)\.\w+\(/.test(code) && !/const (market|token) =/.test(code),
      })),
    );
}
