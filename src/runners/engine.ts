// All that judges values. It is built into one file, which every entry point loads on first use.
export { createJudge } from "./judge";
export { readSettings } from "./settings";
