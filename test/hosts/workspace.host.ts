// A workspace with Chai 6 at its root, Chai 4 under the Hardhat package and Chai 5 under another.
import { realpathSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run, succeed } from "../support/processes";
import { copyProject, packedTarball, removeWorkspace, withManagers } from "./projects";

const CONTRACTS = "packages/contracts";

afterAll(removeWorkspace);

function installWithNpm(host) {
  host.install();
  host.install("--save-dev", packedTarball(), "--workspace", CONTRACTS);
}

function installWithPnpm(host) {
  host.edit("package.json", (text) => JSON.stringify({ ...JSON.parse(text), workspaces: undefined }));
  const options = { cwd: host.cwd, env: withManagers() };
  // At the root, since in a package pnpm would link it to that package's Chai.
  succeed("pnpm", ["add", "--save-dev", "--workspace-root", "--prefer-offline", packedTarball()], options);
  succeed("pnpm", ["install", "--prefer-offline"], options);
}

describe.each([
  ["npm", installWithNpm],
  ["pnpm", installWithPnpm],
])("installed with %s", (_manager, install) => {
  const host = {};
  beforeAll(() => install(Object.assign(host, copyProject("test/hosts/workspace"))));

  function runIn(folder, command) {
    const [program, ...args] = command.split(" ");
    const PATH = [
      join(host.cwd, "node_modules/.bin"),
      join(host.cwd, CONTRACTS, "node_modules/.bin"),
      process.env.PATH,
    ].join(delimiter);
    return run(program, args, { cwd: join(host.cwd, folder), env: { PATH } }).output;
  }

  test("the package's own Chai is not that of the Hardhat tests", () => {
    const chaiFrom = (cwd) => succeed("node", ["--print", 'require.resolve("chai")'], { cwd });
    const own = chaiFrom(realpathSync(join(host.cwd, "node_modules/eth-matchers")));
    expect(own).toBe(chaiFrom(host.cwd));
    expect(own).not.toBe(chaiFrom(join(host.cwd, CONTRACTS)));
  });

  test.each([
    [CONTRACTS, "hardhat test", 4],
    [CONTRACTS, "mocha esm/key.mjs", 4],
    [CONTRACTS, "mocha --require eth-matchers/chai/register test/key.js", 4],
    [".", `hardhat --config ${CONTRACTS}/hardhat.config.js test`, 4],
    [".", `mocha ${CONTRACTS}/esm/key.mjs`, 4],
    [".", `mocha --require eth-matchers/chai/register ${CONTRACTS}/test/*.js`, 4],
    [".", "mocha --config mocha.json", 4],
    ["packages/app", "mocha --node-option import=tsx test/key.ts", 5],
    [".", "mocha --node-option import=tsx packages/app/test/key.ts", 5],
    [".", "mocha test/key.mjs", 6],
  ])("a zero key fails in %s: %s", (folder, command, chai) => {
    expect(runIn(folder, command)).toMatch(
      new RegExp(
        `checks a zero key in Chai ${chai}.*\\s+AssertionError: Expected .* to be a proper private key\\n.*zero`,
      ),
    );
  });

  test("without the set-up, Chai says what the docs quote", () => {
    expect(runIn(CONTRACTS, "mocha test/key.js")).toContain("Invalid Chai property: properPrivateKey");
  });
});
