// Every install command of the README. A git URL gives the last commit.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { read } from "../docs/pages";
import { ROOT, succeed } from "../support/processes";
import { emptyProject, packedTarball, removeWorkspace, withManagers } from "./projects";

afterAll(removeWorkspace);

const places = {};

beforeAll(() => {
  // Bare, as on a server: in a clone that has a remote, Yarn takes the remote's last commit.
  const repository = join(emptyProject("server", []), "eth-matchers.git");
  succeed("git", ["clone", "--bare", ROOT, repository]);
  Object.assign(places, {
    TARBALL: packedTarball(),
    URL: `git+${pathToFileURL(repository)}`,
    COMMIT: succeed("git", ["rev-parse", "HEAD"]).trim(),
  });
});

const COMMANDS = read("README.md")
  .split("## Installing")[1]
  .match(/^(npm install|pnpm add|yarn add) .*/gm);

test.each(COMMANDS.map((command, index) => [command, `route-${index}`]))("%s", (command, name) => {
  const cwd = emptyProject(name, []);
  const [program, ...args] = command
    .split(" ")
    .map((word) => word.replace(/TARBALL|URL|COMMIT/g, (key) => places[key]));
  succeed(program, args, { cwd, env: withManagers() });

  const code =
    'try { require("eth-matchers").ethAssert.properAddress("0x123") } catch (error) { console.log(error.message) }';
  expect(succeed("node", ["--eval", code], { cwd })).toContain("Expected '0x123' to be a proper address");
  expect(readdirSync(join(cwd, "node_modules")).filter((entry) => !entry.startsWith("."))).toEqual(["eth-matchers"]);
  expect(readdirSync(join(cwd, "node_modules/eth-matchers/docs"))).toContain("reference.md");
});
