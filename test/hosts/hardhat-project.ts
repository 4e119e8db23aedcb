// A Hardhat project with the Probe contract, whose config loads the plugins that a test names.
import { readyProject } from "./projects";

export const ENTRY = "eth-matchers/hardhat";
export const REGISTER = "eth-matchers/chai/register";
/** Stands for Hardhat's matchers in a list of imports. Hardhat 3 always adds them last. */
export const THEIRS = "@nomicfoundation/hardhat-chai-matchers";

export function hardhatProject(major, modulesOf = `examples/hardhat${major}`) {
  const host = readyProject(`examples/hardhat${major}`, { extra: "hardhat", modulesOf });
  const HARDHAT_CONFIG = `${host.cwd}/extra/hardhat${major}.config.${major === 2 ? "cjs" : "mjs"}`;
  const envFor = (imports, env) => ({
    HARDHAT_CONFIG,
    IMPORTS: imports.filter((name) => major === 2 || name !== THEIRS).join(" "),
    ...env,
  });
  // Hardhat 2 prints Solidity frames only with the source map support that this loads, as its own commands do.
  const preload = major === 2 ? ["--require", "hardhat/register"] : [];
  const hardhat = "node_modules/.bin/hardhat";
  host.succeed(hardhat, ["compile"], envFor([THEIRS]));
  return {
    script: (file, imports, env) => host.run("node", [...preload, `extra/entry/${file}`], envFor(imports, env)),
    test: (files, imports, env) =>
      host.run(
        hardhat,
        ["test", ...(major === 3 ? ["mocha"] : []), "--no-compile", ...files.map((file) => `extra/entry/${file}`)],
        envFor(imports, env),
      ),
  };
}
