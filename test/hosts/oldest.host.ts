// Jest 29 is in hosts.host.ts.
import { npmInstall, succeed } from "../support/processes";
import { emptyProject, ourTypeErrors, packedTarball, readyProject, removeWorkspace } from "./projects";
import { addTables, expectTablesToPass } from "./tables";

afterAll(removeWorkspace);

describe("Chai 4.2 and Vitest 3.0", () => {
  const host = {};
  beforeAll(() => Object.assign(host, readyProject("test/hosts/oldest")));

  test("pass the tables of cases", () => {
    expect(["chai", "vitest"].map(host.versionOf)).toEqual(["4.2.0", "3.0.9"]);
    addTables(host, "test/hosts/tables/oldest-runners.ts");
    expectTablesToPass(host, ["--globals", "--testTimeout=120000"], { SKIP_LARGE_CASES: "1" });
  });

  test.each(["--require", "--import"])("chai/register works with %s", (flag) => {
    const { output } = host.run("node", [
      flag,
      "eth-matchers/chai/register",
      "--eval",
      'require("chai").expect("0x123").to.be.properAddress',
    ]);
    expect(output).toContain("AssertionError: Expected '0x123' to be a proper address");
  });

  test.each(["chai", "vitest"])("the types of %s compile", (folder) => {
    expect(ourTypeErrors(host, ["--project", folder])).toEqual([]);
  });
});

test("npm installs the package beside Chai 4.3, Jest 27 and Vitest 2", () => {
  // npm checks the peers while it writes the lock file, so nothing needs to be unpacked.
  const cwd = emptyProject("older", [
    "--package-lock-only",
    "--save-exact",
    "chai@4.3.10",
    "jest@27.5.1",
    "vitest@2.1.9",
  ]);
  npmInstall(cwd, ["--package-lock-only", packedTarball()]);
  // It exits with an error if a peer's version is out of range.
  expect(succeed("npm", ["ls", "--package-lock-only"], { cwd })).toMatch(
    /chai@4\.3\.10.*eth-matchers@.*jest@27\.5\.1.*vitest@2\.1\.9/s,
  );
});
