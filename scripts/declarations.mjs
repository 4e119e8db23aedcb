// Writes the declarations in `dist`: each runner's matcher names, and the small files that the entry points name.
// A mapped type could rename the members of one interface for each runner, but an editor would then lose their
// doc comments. So the names are written out.
import { writeFile } from "node:fs/promises";
import { loadMatchers } from "./matchers.mjs";

const withCommas = (...parts) => parts.filter(Boolean).join(", ");

// A style takes a name and one overload of a matcher, and gives its example and its declaration for one runner.

/** The words between `expect(…)` and a matcher's name. A matcher that Jest calls `toBe…` gets `.to.be`. */
function chaiChain(name, jestName) {
  if (name.startsWith("to")) return "";
  return jestName.startsWith("toBe") ? ".to.be" : ".to";
}

function chaiStyle(name, { isProperty, contested, subject, args, generics, parameters, jest }) {
  const start = `expect(${subject})${chaiChain(name, jest[0])}.${name}`;
  if (!isProperty) return [`${start}(${args})`, `${name}${generics}(${parameters}): R`];
  // Hardhat declares a `contested` property too, and both declarations must have the same type.
  return [start, `${name}: ${contested ? "SharedWithHardhat" : "R"}`];
}

const jestStyle = (name, { subject, args, generics, parameters }) => [
  `expect(${subject}).${name}(${args})`,
  `${name}${generics}(${parameters}): R`,
];

const assertStyle = (name, { subject, args, generics, parameters }) => [
  `ethAssert.${name}(${withCommas(subject, args)})`,
  `${name}${generics}(${withCommas("subject: unknown", parameters)}): void`,
];

function matchStyle(name, { isProperty, subject, args, generics, parameters }) {
  const example = (predicate) => `ethAssert.ethEqual([${subject}], [ethMatch.${predicate}])`;
  if (isProperty) return [example(name), `${name}: BareEthPredicate`];
  return [example(`${name}(${args})`), `${name}${generics}(${parameters}): EthPredicate`];
}

function declareInterface(heading, matchers, namesOf, style) {
  const members = matchers.flatMap((matcher) =>
    namesOf(matcher).flatMap((name) =>
      matcher.overloads.map((overload) => {
        const [example, declaration] = style(name, { ...matcher, ...overload });
        const doc = [...overload.sentence.split("\n"), `@example ${example}`].map((line) => `   * ${line}\n`);
        return `  /**\n${doc.join("")}   */\n  ${declaration};\n`;
      }),
    ),
  );
  return `export interface ${heading} {\n${members.join("")}}\n`;
}

export async function writeDeclarations() {
  const { matchers, types } = await loadMatchers();
  const files = {
    "names.d.ts": [
      'import type { BareEthPredicate, EthPredicate } from "../types/values.js";',
      ...types,
      declareInterface("ChaiNames<R, SharedWithHardhat = R>", matchers, ({ chai }) => chai, chaiStyle),
      declareInterface("JestNames<R>", matchers, ({ jest }) => jest, jestStyle),
      // Vitest's `expect` is also Chai's, so it already has every name in `ChaiNames`.
      declareInterface(
        "VitestNames<R>",
        matchers,
        ({ jest, chai }) => jest.filter((name) => !chai.includes(name)),
        jestStyle,
      ),
      declareInterface("AssertNames", matchers, ({ chai }) => chai, assertStyle),
      declareInterface("MatchNames", matchers, ({ chai }) => chai, matchStyle),
    ].join("\n"),
  };
  // Vitest and Bun have types only for `import`.
  for (const name of ["vitest", "bun"]) {
    files[`${name}-register.d.mts`] = `import "../types/${name}.mjs";\n`;
    files[`${name}-register.d.cts`] = "export {};\n";
  }
  for (const name of ["index", "chai", "jest"]) files[`${name}.d.mts`] = `export * from "../types/${name}.js";\n`;
  for (const name of ["chai", "jest"]) {
    for (const extension of ["mts", "cts"])
      files[`${name}-register.d.${extension}`] = `import "../types/${name}.js";\n`;
  }
  await Promise.all(Object.entries(files).map(([name, text]) => writeFile(`dist/${name}`, text)));
}
