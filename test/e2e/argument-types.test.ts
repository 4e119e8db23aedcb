// Compiles the programs in test/types against the built package. A line that must not compile has @ts-expect-error.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "../support/processes";
import { folderWithPackage, generateTypeChain } from "../types/set-up";

// The programs are copied, because TypeChain writes beside them.
const root = folderWithPackage();
const cwd = join(root, "test/types");

beforeAll(() => {
  cpSync(join(ROOT, "test/types"), cwd, { recursive: true });
  generateTypeChain(cwd);
});
afterAll(() => rmSync(root, { recursive: true }));

/** All that the compiler prints for these files. */
function compile(files, { compiler = "typescript", ...compilerOptions } = {}) {
  writeFileSync(join(cwd, "run.json"), JSON.stringify({ extends: "./tsconfig.json", compilerOptions, files }));
  return run(process.execPath, [join(ROOT, "node_modules", compiler, "bin/tsc"), "-p", "run.json"], { cwd }).output;
}

test("arguments are checked for an ABI, for each client library and for TypeChain", () => {
  expect(
    compile([
      "arguments.ts",
      "list-predicates.ts",
      "released.ts",
      "clients.ts",
      "typechain.ts",
      "calls.ts",
      "call-readers.ts",
      "vitest.ts",
    ]),
  ).toBe("");
});

test("TypeChain's events are typed by name in a project that declares their output", () => {
  expect(compile(["typechain-names.ts"])).toBe("");
});

test("arguments are checked by TypeScript 5.0, which finds no error in the declarations", () => {
  expect(compile(["arguments.ts", "released.ts"], { compiler: "typescript5", skipLibCheck: false })).toBe("");
});

test.each([{ strict: false }, { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }])(
  "right tests compile with %j",
  (options) => {
    expect(compile(["released.ts", "vitest.ts"], options)).toBe("");
  },
);

describe("the compiler's error", () => {
  const ERRORS = [
    ['emitEvent(market, "Sold", { prise: 1 })', /'prise' does not exist in type .* Did you mean to write 'price'\?$/],
    ['emitEvent(market, "Sold", misspelt)', /UnknownName<"prise">/],
    [
      'emitEvent(market, "Sold", { id: true })',
      /^Type 'boolean' is not assignable to type 'ArgumentOfType<"id", "uint256">'\.$/,
    ],
    ['emitEvent(market, "Sold", { id: wide, price: true })', /'ArgumentOfType<"price", "int128">'\.$/],
    ['emitEvent(market, "Sold", { id: { value: 1 } })', /'ArgumentOfType<"id", "uint256">'\.$/],
    ['emitEvent(market, "Sold", [7, 1, 1])', /^Type 'number' .* 'ArgumentOfType<"buyer", "address">'\.$/],
    ['emitEvent(market, "Sold", [7, ""])', /Source has 2 element\(s\) but target requires 3\.$/],
    ['emitEvent(market, "Sold", 7)', /'ArrayOrObjectOfArguments'\.$/],
    ['emitEvent(market, "Slod", { id: 7 })', /^Argument of type '"Slod"' .* 'NameOrSignature<"Sold" \| "Placed" \| /],
    ['emitEvent(market, "Placed", { order: { fee: { rat: 1 } } })', /'rat' does not exist .* 'rate'\?$/],
    ['emitEvent(market, "Placed", { others: [{ fee: { rate: true } }] })', /'ArgumentOfType<"rate", "uint16">'\.$/],
    ['emitEvent(market, "Placed", { order: 1 })', /'ArgumentOfType<"order", "struct">'\.$/],
    ['emitEvent(market, "Placed", { grid: [1] })', /'ArgumentOfType<"grid", "uint8\[\]">'\.$/],
    ['emitEvent(market, "Tagged", { tag: /a/ })', /<"tag", "indexed string: pass the whole value, or { hash }">'\.$/],
    ['emitEvents([[market, "Paused"], [market, "Sold", { id: true }]])', /'ArgumentOfType<"id", "uint256">'\.$/],
    ['includeCall(market, "place", { prise: 1 })', /'prise' does not exist .* 'price'\?$/],
    ['includeCall(market, "plcae")', /'NameOrSignature<"buy" \| "place">'\.$/],
    ['revertWith(market, "Short", { need: 1 })', /'need' does not exist .* 'needs'\?$/],
  ];
  const START =
    `import "eth-matchers/chai/register"; import { expect } from "chai"; import { market } from "./market.js";
    const misspelt = { id: 7, prise: 1 }; declare const wide: unknown;`.replace("\n", "");
  let printed = [];

  beforeAll(() => {
    writeFileSync(join(cwd, "wrong.ts"), [START, ...ERRORS.map(([call]) => `expect(1).to.${call};`)].join("\n"));
    printed = compile(["wrong.ts"])
      .trim()
      .split(/\n(?! )/);
  });

  test.each(ERRORS.map(([call, text], index) => [call, text, index + 2]))(
    "names the fault in %s",
    (_call, text, line) => {
      const errors = printed.filter((error) => error.startsWith(`wrong.ts(${line},`));
      expect(errors).toHaveLength(1);
      const message = errors[0].replace(/^.*? error TS\d+: /, "");
      expect(message).toMatch(text);
      expect(message.split("\n").length).toBeLessThanOrEqual(3);
      expect(message.length).toBeLessThanOrEqual(360);
    },
  );
});

test("the source's readers of options must agree with the public types", () => {
  expect(compile(["options.ts"], { lib: ["es2023"], types: ["node"] })).toBe("");
});
