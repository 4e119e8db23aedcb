import { succeed, which } from "../support/processes";
import { TOOLS } from "./installs";
import { readyProject, removeWorkspace } from "./projects";
import { addTables, expectTablesToPass } from "./tables";

afterAll(removeWorkspace);

const findChromium = () => process.env.CHROMIUM || which("chromium");

function installChromium() {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  succeed("apt-get", ["update"], { env });
  succeed("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], { env });
  return findChromium();
}

describe("Vitest's browser mode in Chromium", () => {
  const host = {};
  beforeAll(() => {
    Object.assign(host, readyProject("test/hosts/browser", { modulesOf: TOOLS }), {
      chromium: findChromium() || installChromium(),
    });
    addTables(host, "test/vitest/runners.ts", { platform: "browser" });
  });

  test.each([
    ["no Buffer", "bare.mjs"],
    ["npm's Buffer as a global", "polyfill.mjs"],
  ])("passes the tables of cases with %s", (_page, SET_UP) => {
    expectTablesToPass(host, [], { CHROMIUM: host.chromium, SET_UP });
  });
});
