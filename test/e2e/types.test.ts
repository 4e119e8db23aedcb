import { join } from "node:path";
import ts from "typescript";
import { table } from "../../src/matchers";
import { ROOT } from "../support/processes";

const FILE = join(ROOT, "test/e2e/snippet.mts").replaceAll("\\", "/");

/** Shared by all the tests, so that each library's declarations are parsed once. */
const parsedFiles = ts.createDocumentRegistry();

/** What an editor knows of a file that imports the built package. */
function openInEditor(text, types) {
  const options = {
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    skipLibCheck: true,
    types,
  };
  const read = (file) => (file === FILE ? text : ts.sys.readFile(file));
  const host = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [FILE],
    getScriptVersion: (file) => (file === FILE ? text : "1"),
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(read(file) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  };
  return ts.createLanguageService(host, parsedFiles);
}

const chaiNames = table.flatMap(({ chai }) => chai);
const jestNames = table.flatMap(({ jest }) => jest);
const vitestNames = table.map(({ jest }) => jest[0]);
const importing = (entry, runner) => `import "eth-matchers/${entry}"; import { expect } from "${runner}";`;

const STYLES = [
  { style: "Chai", start: `${importing("chai", "chai")} const on = expect(1).to;`, names: chaiNames },
  {
    style: "@types/jest",
    start: 'import "eth-matchers/jest"; const on = expect(1);',
    names: jestNames,
    types: ["jest"],
  },
  {
    style: "@types/jest, asymmetric",
    start: 'import "eth-matchers/jest"; const on = expect.not;',
    names: jestNames,
    types: ["jest"],
  },
  {
    style: "@jest/globals",
    start: `${importing("jest/register", "@jest/globals")} const on = expect(1).resolves;`,
    names: jestNames,
  },
  {
    style: "@jest/globals, asymmetric",
    start: `${importing("jest", "@jest/globals")} const on = expect;`,
    names: jestNames,
  },
  {
    style: "Vitest",
    start: `${importing("vitest", "vitest")} const on = expect(1);`,
    names: [...vitestNames, ...chaiNames],
  },
  {
    style: "Vitest, asymmetric",
    start: `${importing("vitest/register", "vitest")} const on = expect.not;`,
    names: vitestNames,
  },
  {
    style: "ethAssert",
    start: 'import { ethAssert } from "eth-matchers"; const on = ethAssert.not;',
    names: chaiNames,
  },
  { style: "ethMatch", start: 'import { ethMatch } from "eth-matchers"; const on = ethMatch.not;', names: chaiNames },
];

test.each(STYLES)("in $style, every name completes with a sentence and an example", ({ start, names, types = [] }) => {
  const text = `${start} on.`;
  const editor = openInEditor(text, types);
  const offered = editor.getCompletionsAtPosition(FILE, text.length, {}).entries.map(({ name }) => name);
  expect(offered).toEqual(expect.arrayContaining(names));
  for (const name of names) {
    const { documentation, tags } = editor.getCompletionEntryDetails(
      FILE,
      text.length,
      name,
      {},
      undefined,
      {},
      undefined,
    );
    expect([name, ts.displayPartsToString(documentation)]).toEqual([name, expect.stringMatching(/^Asserts .+\.$/s)]);
    expect(ts.displayPartsToString(tags?.find((tag) => tag.name === "example")?.text)).toContain(`.${name}`);
  }
});

const errorsIn = (text, types = []) =>
  openInEditor(text, types)
    .getSemanticDiagnostics(FILE)
    .map(
      ({ messageText, start }) =>
        `${ts.flattenDiagnosticMessageText(messageText, " ")} ${text.slice(start, start + 40)}`,
    );

test("right arguments compile, and wrong ones do not", () => {
  const right = [
    "hexEqual(BigNumber.from(1)).and.hexEqual(Buffer.of(1)).and.properHex()",
    "addressEqual(new Wallet('')).and.addressEqual(new Contract('', [])).and.addressEqual(privateKeyToAccount('0x'))",
    "keccakTo('', { encoding: 'abi', types: ['bool'] as const, bits: 512 })",
    "signedBy('', { typedData: { domain: {}, types: { A: [{ name: 'a', type: 'bool' }] }, primaryType: 'A', message: {} } })",
    "weiEqual(1, { within: '0.5%' }).and.ethEqual({}, { partial: true })",
    "createdBy('', { nonce: '0x1' }).and.properChecksumAddressOn('30').and.revertWith({ panic: '0x11' })",
    "createdBy('', { salt: '', initCodeHash: '' }).and.merkleProofOf([1], { root: '', types: [] }).and.properSignature",
  ];
  const wrong = [
    "hexEqual()",
    "hexEqual(true)",
    "hexEqual(Promise.resolve(''))",
    "properHex('4')",
    "properAddress()",
    "keccakTo('', { encodng: 'text' })",
    "keccakTo('', { encoding: 'packed' })",
    "keccakTo('', { bits: 128 })",
    "includeBytes(1)",
    "addressEqual(1n)",
    "weiEqual(1, { delta: 1 })",
    "ethEqual({}, { partal: true })",
    "abiDecodeTo('f()', 1)",
    "signedBy('', { message: '', hash: '' })",
    "merkleProofOf('', {})",
    "createdBy('', { salt: '' })",
  ];
  const text = `${importing("chai/register", "chai")}
    import { use } from "chai";
    import { createEthMatchers, ethMatchers } from "eth-matchers/chai";
    import { Contract, Wallet } from "ethers";
    import { BigNumber } from "ethers5";
    import { privateKeyToAccount } from "viem/accounts";
    use(ethMatchers).use(createEthMatchers({ dialect: "hardhat" }));
    ${right.map((call) => `expect(1).to.${call};`).join("\n")}
    ${wrong.map((call) => `// @ts-expect-error\nexpect(1).to.${call};`).join("\n")}`;
  expect(errorsIn(text, ["node"])).toEqual([]);
});

describe("the names of events and errors", () => {
  const SOURCES = `${importing("chai/register", "chai")}
    import { ethAssert, outcomeOf } from "eth-matchers";
    import { type BaseContract, Contract, type ContractEvent, Interface } from "ethers";
    import { type Abi, createPublicClient, getContract, http, parseAbi } from "viem";
    import { Web3 } from "web3";
    const lines = ["event Sold(uint256 id)", "event Listed()", "error NotForSale(uint256 id)", "function buy()"] as const;
    const abi = parseAbi(lines);
    const client = createPublicClient({ transport: http() });
    const market = getContract({ address: "0x", abi, client });
    // The part of a TypeChain contract that names its events.
    interface Market extends BaseContract { filters: { "Sold(uint256)": ContractEvent; Sold: ContractEvent } }
    declare const typeChain: Market;
    const on = expect(1).to;
  `;

  test.each([
    ["on.emitEvent(market, ", ["Listed", "Sold"]],
    ["on.emitEvent(abi, ", ["Listed", "Sold"]],
    ["on.emitEvent(lines, ", ["Listed", "Sold"]],
    ["on.emitEvents([[abi, 'Sold'], [market, ", ["Listed", "Sold"]],
    ["on.emitEvent(typeChain, ", ["Sold"]],
    ["on.revertWith(market, ", ["NotForSale"]],
    ["ethAssert.revertWith(1, { abi }, ", ["NotForSale"]],
  ])("complete in %s", (start, names) => {
    const text = `${SOURCES}${start}""`;
    const { entries } = openInEditor(text, []).getCompletionsAtPosition(FILE, text.length - 1, {});
    expect(entries.map(({ name }) => name).sort()).toEqual(names);
  });

  test("a wrong one does not compile, unless the source is untyped", () => {
    const untyped = [
      "new Contract('', [])",
      "new Interface([])",
      "abi as Abi",
      "[...lines] as string[]",
      "JSON.parse('')",
      "'[]'",
      "{ abi: [{ type: 'event', name: 'A' }] as { type: string; name: string }[] }",
      "{ abi: [] as any[] }",
      "{ abi: JSON.parse('') }",
      "new new Web3().eth.Contract(abi)",
    ];
    const right = [
      ...untyped.map(
        (source) => `emitEvent(${source}, "Any").and.revertWith(${source}, "Any").and.emitEvents([[${source}, "Any"]])`,
      ),
      "emitEvent(market, 'Sold(uint256)', { id: 1 }, { count: 2 }).and.emitEvents([[market, 'Sold', [1]], [typeChain, 'Sold']], { only: true })",
      "emitEvents([1, 2].map((id) => [market, 'Sold', { id }] as const)).and.emitEvents([], { only: true })",
      "revertWith(typeChain, 'Any').and.revertWith(/a/).and.revertWith({ panic: 1 }).and.revertWith({ data: '0x' }).and.succeed",
    ];
    const wrong = [
      ...["market", "abi", "lines", "{ abi }", "typeChain"].map((source) => `emitEvent(${source}, "Slod")`),
      "emitEvent(market, 'NotForSale')",
      "emitEvent(market, 'buy')",
      "emitEvents([[market, 'Sold'], [abi, 'Slod']])",
      "revertWith(market, 'Sold')",
      "revertWith()",
      "revertWith({ panic: 1, data: '0x' })",
      "succeed()",
    ];
    const text = `${SOURCES}
      const sale = await outcomeOf(1, { client, timeout: 1 });
      const changes: [bigint, bigint[]] = [await sale.etherChange(market), await sale.tokenChange(market, ["0x", market])];
      ${right.map((call) => `on.${call};`).join("\n")}
      ${wrong.map((call) => `// @ts-expect-error\non.${call};`).join("\n")}`;
    expect(errorsIn(text, ["node"])).toEqual([]);
  });
});

test.each([
  ['on.emitEvent(market, "Sold", { | })', ["buyer", "id", "price"]],
  ['on.emitEvent(market, "Sold", { id: 7, pr| })', ["buyer", "price"]],
  ['on.emitEvent(market, "Ping(bool)", { | })', ["ok"]],
  ['on.emitEvent(market, "Placed", { order: { fee: { | } } })', ["rate", "values"]],
  ['on.emitEvents([[market, "Noted", { note: "" }], [market, "Sold", { | }]])', ["buyer", "id", "price"]],
  ['on.revertWith(market, "Short", { | })', ["account", "needs"]],
  ['(await outcomeOf(1)).event(market, "Sold", { | })', ["buyer", "id", "price"]],
  ['(await outcomeOf(1)).events(market, "Sold")[0].|', ["buyer", "id", "price"]],
])("argument names complete in %s", (call, names) => {
  const text = `${importing("chai/register", "chai")}
    import { outcomeOf } from "eth-matchers";
    import { market } from "../types/market.js";
    const on = expect(1).to;
    ${call}`;
  const { entries } = openInEditor(text.replace("|", ""), []).getCompletionsAtPosition(FILE, text.indexOf("|"), {});
  expect(entries.map(({ name }) => name).sort()).toEqual(names);
});

test.each([
  ["eth-matchers/chai", "expect(1).toHexEqual(1)", ["jest"]],
  ["eth-matchers/jest", "chai.expect(1).to.hexEqual(1)", ["chai"]],
  ["eth-matchers", "chai.expect(1).to.hexEqual(1)", ["chai"]],
])("%s brings no other runner's types", (entry, call, types) => {
  expect(errorsIn(`import "${entry}"; import * as chai from "chai"; ${call};`, types)).toEqual([
    expect.stringMatching(/^Property '\w*[hH]exEqual' does not exist/),
  ]);
});
