import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pack, ROOT, run, succeed } from "../support/processes";

const NODE_22 = "node@22.23.3";

/** A temporary folder outside the checkout, so that none of our development packages can be found from it. */
const workspace = realpathSync(mkdtempSync(join(tmpdir(), "eth-matchers-hosts-")));
export const removeWorkspace = () => rmSync(workspace, { recursive: true, force: true });

// Installs take the user's own npm settings, such as a proxy.
const install = (cwd, packages, env = {}) =>
  succeed("npm", ["install", "--prefer-offline", ...packages], { cwd, env: { ...process.env, ...env } });

export function emptyProject(name, packages) {
  const folder = join(workspace, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  install(folder, packages);
  return folder;
}

let node22Folder = "";
let tarball = "";

function pathWithNode22() {
  node22Folder ||= emptyProject("node22", [NODE_22]);
  return join(node22Folder, "node_modules/.bin") + delimiter + process.env.PATH;
}

/** Installs the tarball into a copy of an example, with other versions of its packages and with extra checks. */
export function installExample(example, { needsNode22, versions = {}, extra }) {
  tarball ||= pack(workspace);
  const cwd = mkdtempSync(join(workspace, `${example}-`));
  cpSync(join(ROOT, "examples", example), cwd, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  cpSync(join(__dirname, "extra", extra), join(cwd, "extra"), { recursive: true });

  const edit = (file, change) => writeFileSync(join(cwd, file), change(readFileSync(join(cwd, file), "utf8")));
  edit("package.json", (text) => {
    const manifest = JSON.parse(text);
    return JSON.stringify({ ...manifest, devDependencies: { ...manifest.devDependencies, ...versions } });
  });
  // Node 22 must lead the PATH during the install too, or npm skips Hardhat's native EVM.
  const PATH = needsNode22 ? pathWithNode22() : process.env.PATH;
  install(cwd, ["--save-dev", tarball], { PATH });

  return {
    cwd,
    edit,
    versionOf: (name) => JSON.parse(readFileSync(join(cwd, "node_modules", name, "package.json"), "utf8")).version,
    run: (command, args, env = {}) => run(command, args, { cwd, env: { PATH, ...env } }),
    succeed: (command, args, env = {}) => succeed(command, args, { cwd, env: { PATH, ...env } }),
  };
}

/** The errors of a check with `skipLibCheck` off that lie in the project or involve our declarations. */
export function ourTypeErrors(project, flags = []) {
  const { output } = project.run("npx", ["tsc", "--skipLibCheck", "false", ...flags]);
  // Hardhat writes the declarations in artifacts.
  const isOurs = (error) =>
    !/^(node_modules|artifacts)\//.test(error) || /eth-matchers\/|proper[A-Z]|[hH]exEqual|eccakTo|Names</.test(error);
  return output.split(/\n(?! )/).filter((error) => error !== "" && isOurs(error));
}
