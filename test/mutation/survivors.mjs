// Lists the mutants that the last run did not detect. Usage: survivors.mjs [part of a path]
import { readFileSync } from "node:fs";

const { files } = JSON.parse(readFileSync("reports/mutation/mutation.json", "utf8"));
const brief = (code) => code.replace(/\s+/g, " ").slice(0, 80);

for (const [file, { source, mutants }] of Object.entries(files)) {
  if (!file.includes(process.argv[2] ?? "")) continue;
  const lines = source.split("\n");
  const undetected = mutants.filter(({ status }) => status === "Survived" || status === "NoCoverage");
  undetected.sort((left, right) => left.location.start.line - right.location.start.line);
  for (const { status, replacement, location } of undetected) {
    const { start, end } = location;
    const original = lines[start.line - 1].slice(
      start.column - 1,
      end.line === start.line ? end.column - 1 : undefined,
    );
    console.log(`${file}:${start.line} ${status}: ${brief(original)}  ->  ${brief(replacement)}`);
  }
}
