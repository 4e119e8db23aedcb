// An editor shows hover text only where it stands on the name itself, and a type that renames members loses it.
// So each runner's names are written out here, from the one interface in types/matchers.d.ts.
import { writeFile } from "node:fs/promises";
import { loadMatchers } from "./matchers.mjs";

const joined = (...parts) => parts.filter(Boolean).join(", ");

function chaiStyle(name, { isProperty, contested, subject, args, generics, parameters, jest }) {
  const link = name.startsWith("to") ? "" : jest[0].startsWith("toBe") ? ".to.be" : ".to";
  const start = `expect(${subject})${link}.${name}`;
  if (!isProperty) return [`${start}(${args})`, `${name}${generics}(${parameters}): R`];
  return [start, `${name}: ${contested ? "Contested" : "R"}`];
}

const jestStyle = (name, { subject, args, generics, parameters }) => [
  `expect(${subject}).${name}(${args})`,
  `${name}${generics}(${parameters}): R`,
];

const assertStyle = (name, { subject, args, generics, parameters }) => [
  `ethAssert.${name}(${joined(subject, args)})`,
  `${name}${generics}(${joined("subject: unknown", parameters)}): void`,
];

function matchStyle(name, { isProperty, subject, args, generics, parameters }) {
  const example = (predicate) => `ethAssert.ethEqual([${subject}], [ethMatch.${predicate}])`;
  if (isProperty) return [example(name), `${name}: Eth.BareEthPredicate`];
  return [example(`${name}(${args})`), `${name}${generics}(${parameters}): Eth.EthPredicate`];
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
  const matchers = await loadMatchers();
  const files = {
    "names.d.ts": [
      'import type * as Eth from "../types/values.js";\n',
      declareInterface("ChaiNames<R, Contested = R>", matchers, ({ chai }) => chai, chaiStyle),
      declareInterface("JestNames<R>", matchers, ({ jest }) => jest, jestStyle),
      // A name that Chai has too comes to Vitest through Chai's interface.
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
