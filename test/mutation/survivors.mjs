// Lists the mutants that the stored run did not detect. Usage: survivors.mjs [parts of paths]
import { isChosen } from "./files.mjs";
import { printFigure, printSurvivors, readResults } from "./results.mjs";

const parts = process.argv.slice(2);
const results = Object.fromEntries(Object.entries(readResults()).filter(([path]) => isChosen(path, parts)));

printSurvivors(results);
printFigure(results);
