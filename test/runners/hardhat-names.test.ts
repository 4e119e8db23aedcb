// Names from artifacts, on a scripted node. The host tests try them on Hardhat itself.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getAddress } from "ethers";
import { ethAssert, outcomeOf } from "../../src";
import { nameConnection } from "../../src/hardhat/names";
import { HASH, RECEIPT } from "../chain/scripted-node";
import { messageOf } from "../support/cases";

const AT = getAddress(`0x${"ab".repeat(20)}`);
const CODE = "0x6001600255";

let folder = "";
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "artifacts-"));
});
afterEach(() => {
  rmSync(folder, { recursive: true, force: true });
  delete globalThis[Symbol.for("eth-matchers.project")];
});

function writeArtifact(file, contractName, deployedBytecode) {
  mkdirSync(join(folder, "A.sol"), { recursive: true });
  writeFileSync(join(folder, "A.sol", file), JSON.stringify({ contractName, abi: [], deployedBytecode }));
}

function connect(answers = {}, type = "edr-simulated") {
  const methods = [];
  async function request({ method }) {
    methods.push(method);
    return answers[method] ? answers[method]() : { eth_getCode: CODE, eth_accounts: [], eth_call: "0x01" }[method];
  }
  const provider = { request };
  const connection = { provider, networkName: "local", networkConfig: { type } };
  nameConnection({ config: { paths: { artifacts: folder } } }, connection);
  const call = () => provider.request({ method: "eth_call", params: [{ to: AT, data: "0x12345678" }] });
  return { provider, methods, call };
}

const shown = () => /^Expected (.*) not to be/.exec(messageOf(() => ethAssert.not.addressEqual(AT, AT)))?.[1];

test("a contract costs one request, however often it is called", async () => {
  writeArtifact("A.json", "Vault", CODE);
  const { call, methods } = connect();
  expect([await call(), await call()]).toEqual(["0x01", "0x01"]);
  expect(methods).toEqual(["eth_call", "eth_accounts", "eth_getCode", "eth_call"]);
  expect(shown()).toBe(`'${AT}' (Vault)`);
});

test.each([
  ["are missing", () => rmSync(folder, { recursive: true })],
  ["are stale", () => writeArtifact("A.json", "Vault", "0x6001600355")],
  ["have two contracts with that code", () => ["A", "B"].map((name) => writeArtifact(`${name}.json`, name, CODE))],
])("there is no name if the artifacts %s", async (_how, prepare) => {
  prepare();
  await connect().call();
  expect(shown()).toBe(`'${AT}'`);
});

test("a broken file is skipped, and a name stays text", async () => {
  writeArtifact("B.json", "Va\nult\u001b[2J", CODE);
  writeFileSync(join(folder, "A.sol/A.json"), "{");
  await connect().call();
  expect(shown()).toBe(`'${AT}' (Va\\nult\\u001b[2J)`);
});

test("the test's request is answered when the node refuses ours", async () => {
  const refuse = () => Promise.reject(new Error("not allowed"));
  expect(await connect({ eth_accounts: refuse, eth_getCode: refuse }).call()).toBe("0x01");
  expect(shown()).toBe(`'${AT}'`);
});

test("a reset through one HTTP connection takes the names from another", async () => {
  writeArtifact("A.json", "Vault", CODE);
  const [first, second] = [connect({}, "http"), connect({}, "http")];
  await first.call();
  expect(shown()).toBe(`'${AT}' (Vault)`);
  await second.provider.request({ method: "anvil_reset" });
  expect(shown()).toBe(`'${AT}'`);
});

test("an outcome from another node gets no names", async () => {
  writeArtifact("A.json", "Vault", CODE);
  const receipt = { ...RECEIPT, logs: [{ address: AT, topics: [], data: "0x" }] };
  const { call, provider } = connect({ eth_getTransactionReceipt: () => receipt });
  await call();
  const emitterIn = (outcome) =>
    /^From (.*):$/m.exec(messageOf(() => ethAssert.emitEvent(outcome, ["event E()"], "E")))?.[1];
  expect(emitterIn(await outcomeOf(receipt))).toBe(AT);
  expect(emitterIn(await outcomeOf(HASH, { client: provider }))).toBe(`${AT} (Vault)`);
});
