// Has Stryker put every mutant of the source behind a switch.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { Instrumenter } from "@stryker-mutator/instrumenter";

const SILENT = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
const OPTIONS = { plugins: null, excludedMutations: [], ignorers: [], noHeader: true };

const oneLine = (code) => code.replace(/\s+/g, " ").trim();

function describeMutants(content, mutants) {
  const lines = content.split("\n");
  const offsetOf = ({ line, column }) => lines.slice(0, line).reduce((sum, text) => sum + text.length + 1, column);
  const seen = new Map();
  return mutants.map(({ id, location, replacement }) => {
    const [start, end] = [offsetOf(location.start), offsetOf(location.end)];
    const change = { original: oneLine(content.slice(start, end)), replacement: oneLine(replacement) };
    // The key has no line number, so that it still finds the mutant after an edit elsewhere in the file.
    const text = [oneLine(lines[location.start.line]), change.original, change.replacement].join("\n");
    seen.set(text, (seen.get(text) ?? 0) + 1);
    const key = hashOf(`${text}\n${seen.get(text)}`);
    return { id: Number(id), key, line: location.start.line + 1, start, end, ...change };
  });
}

const hashOf = (text) => createHash("sha256").update(text).digest("hex").slice(0, 16);

/**
 * Gives each file's switched code, hash and mutants. The code calls the `probe` of probe.ts.
 * Mutants of one expression share a `site`, whose number the code reports when it gets there.
 */
export async function instrument(paths) {
  const inputs = paths.map((name) => ({ name, mutate: true, content: readFileSync(name, "utf8") }));
  const { files, mutants } = await new Instrumenter(SILENT).instrument(inputs, OPTIONS);

  return files.map(({ name, content: switched }, index) => {
    const { content } = inputs[index];
    const sites = new Map();
    const code = switched
      .replace(/stryMutAct_\w+\("(\d+)"\)/g, "(__probe.mutant === $1 && __probe.step(-1))")
      .replace(/stryCov_\w+\(([^)]*)\)/g, (_, list) => {
        const ids = list.match(/\d+/g).map(Number);
        for (const id of ids) sites.set(id, ids[0]);
        return `__probe.step(${ids[0]})`;
      });
    const own = describeMutants(
      content,
      mutants.filter(({ fileName }) => fileName === name),
    );
    return {
      path: name,
      hash: hashOf(content),
      code,
      sites: [...new Set(sites.values())],
      mutants: own.map((mutant) => ({ ...mutant, site: sites.get(mutant.id) })),
    };
  });
}
