import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");
export const bin = (name) => join(ROOT, "node_modules/.bin", name);

export function run(command, args, { cwd = ROOT, colour = false, env: extra = {}, input } = {}) {
  // Runners change their output for CI and for other tools, so only what finds programs is passed on.
  const { PATH, HOME, TMPDIR } = process.env;
  const env = { PATH, HOME, TMPDIR, ...(colour ? { FORCE_COLOR: "1" } : { NO_COLOR: "1" }), ...extra };
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, output: stdout + stderr };
}

/** Gives a command's standard output, or fails the test with all that it printed. */
export function succeed(command, args, options) {
  const { status, stdout, output } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${output}`);
  return stdout;
}

/** The path of a program on the PATH, or "". */
export const which = (name) => run("which", [name]).stdout.trim();

// Installs take the user's own npm settings, such as a proxy.
export const npmInstall = (cwd, args, env = {}) =>
  succeed("npm", ["install", "--prefer-offline", ...args], { cwd, env: { ...process.env, ...env } });

/** Packs the package as it is built now, and gives the path of the tarball. */
export function pack(folder) {
  const printed = succeed("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", folder]);
  return join(folder, printed.trim().split("\n").at(-1));
}
