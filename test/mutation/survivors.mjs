// Lists the mutants that the stored run did not detect. Usage: survivors.mjs [--verdict] [parts of paths]
import { parseArgs } from "node:util";
import { isChosen } from "./files.mjs";
import { printFigures, printSurvivors, readResults } from "./results.mjs";

const { values, positionals } = parseArgs({ options: { verdict: { type: "boolean" } }, allowPositionals: true });
const results = Object.fromEntries(Object.entries(readResults()).filter(([path]) => isChosen(path, positionals)));

printSurvivors(results, values.verdict ? ["verdict"] : ["verdict", "wording"]);
printFigures(results);
