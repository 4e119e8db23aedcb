// Tells which of the project's files made a connection, and which are running now.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FILE_IN_FRAME = /^ {4}at (?:async )?(?:.* \()?((?:file:|\/|\w:\\).*?)(?:\?.*)?:\d+:\d+\)?$/gm;
const DECLARES_TEST = /^\s*(describe|it|suite|test)(\.\w+)?\(/m;
/** A message is written far below the test's own frame. */
const MAX_FRAMES = 100;

const testFiles = new Map<string, boolean>();

function stackFrom(start: (...args: never[]) => unknown): string {
  const { stackTraceLimit } = Error;
  const site: { stack?: string } = {};
  Error.stackTraceLimit = MAX_FRAMES;
  Error.captureStackTrace(site, start);
  Error.stackTraceLimit = stackTraceLimit;
  return String(site.stack);
}

/** The files that are no package's, innermost first. */
export function filesOnStack(): string[] {
  const files = [...stackFrom(filesOnStack).matchAll(FILE_IN_FRAME)].map(([, file]) =>
    file.startsWith("file:") ? fileURLToPath(file) : file,
  );
  // This package is outside node_modules if it is linked.
  const ownFolder = files[0]?.replace(/[^\\/]*$/, "");
  return files.filter((file) => !file.startsWith(ownFolder) && !file.includes("node_modules"));
}

/** False for a helper, whose connection any test file may use. */
export function isTestFile(file: string): boolean {
  try {
    if (!testFiles.has(file)) testFiles.set(file, DECLARES_TEST.test(readFileSync(file, "utf8")));
  } catch {}
  return testFiles.get(file) ?? false;
}
