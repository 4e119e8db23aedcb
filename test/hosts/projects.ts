import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { npmInstall, pack, ROOT, run, succeed } from "../support/processes";
import { installed, linkTree, pathFor, TOOLS } from "./installs";
import { runFolder, withLock } from "./run-folder";

/** The folder for the projects of one test file. */
const workspace = mkdtempSync(join(runFolder(), "projects-"));
export const removeWorkspace = () => rmSync(workspace, { recursive: true, force: true });

export function emptyProject(name, packages) {
  const folder = join(workspace, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  if (packages.length > 0) npmInstall(folder, packages);
  return folder;
}

/** The package as it is built now. A run packs it once. */
export function packedTarball() {
  const folder = join(runFolder(), "tarball");
  return withLock("tarball", () => {
    mkdirSync(folder, { recursive: true });
    const [name] = readdirSync(folder);
    return name ? join(folder, name) : pack(folder);
  });
}

/** A copy of a folder of the checkout, and the means to work in it. */
export function copyProject(path, PATH = process.env.PATH) {
  const cwd = mkdtempSync(join(workspace, `${basename(path)}-`));
  cpSync(join(ROOT, path), cwd, { recursive: true, filter: (file) => !file.endsWith("node_modules") });
  return {
    cwd,
    edit: (file, change) => writeFileSync(join(cwd, file), change(readFileSync(join(cwd, file), "utf8"))),
    write: (file, text) => {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), text);
    },
    install: (...args) => npmInstall(cwd, args, { PATH }),
    versionOf: (name) => JSON.parse(readFileSync(join(cwd, "node_modules", name, "package.json"), "utf8")).version,
    run: (command, args, env = {}) => run(command, args, { cwd, env: { PATH, ...env } }),
    succeed: (command, args, env = {}) => succeed(command, args, { cwd, env: { PATH, ...env } }),
  };
}

/**
 * A copy of a folder of the checkout with its dependencies and our packed build, made in about a second.
 * `extra` names a folder of test/hosts/extra, which becomes the copy's extra/.
 * `modulesOf` names another folder whose dependencies the copy gets.
 */
export function readyProject(path, { extra, modulesOf = path } = {}) {
  const project = copyProject(path, pathFor(modulesOf));
  if (extra) cpSync(join(__dirname, "extra", extra), join(project.cwd, "extra"), { recursive: true });
  linkTree(installed(modulesOf), join(project.cwd, "node_modules"));

  const ours = join(project.cwd, "node_modules/eth-matchers");
  rmSync(ours, { recursive: true, force: true });
  mkdirSync(ours);
  succeed("tar", ["-xzf", packedTarball(), "--strip-components=1", "-C", ours]);
  return project;
}

/** The environment for an install with pnpm 10 or Yarn 1. */
export const withManagers = () => ({
  ...process.env,
  PATH: join(installed(TOOLS), ".bin") + delimiter + process.env.PATH,
});

/** The errors of a check with `skipLibCheck` off that lie in the project or involve our declarations. */
export function ourTypeErrors(project, flags = []) {
  const output = project.succeed("node", [join(__dirname, "type-errors.cjs"), ...flags]);
  // Hardhat writes the declarations in artifacts.
  const isOurs = (error) =>
    !/^(node_modules|artifacts)\//.test(error) || /eth-matchers\/|proper[A-Z]|[hH]exEqual|eccakTo|Names</.test(error);
  return output.split(/\n(?! )/).filter((error) => error !== "" && isOurs(error));
}
