import { bin, succeed } from "./processes";

/** From the command line: esbuild's own API checks its realm, which a test runner's sandbox is not. */
export const compiledByEsbuild = (source) => succeed(bin("esbuild"), ["--target=es2020"], { input: source });
