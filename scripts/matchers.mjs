// Reads what the build needs to declare the matchers: their names from the table in src/matchers/index.ts, and their
// parameters and doc comments from types/matchers.d.ts.
import { readFile } from "node:fs/promises";
import { build } from "esbuild";
import ts from "typescript";

const INTERFACE_FILE = "types/matchers.d.ts";

const parse = (name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
const listOf = (nodes = []) => nodes.map((node) => node.getText()).join(", ");

/** The table is TypeScript, so it is bundled in memory and then imported. */
async function loadTable() {
  const { outputFiles } = await build({
    entryPoints: ["src/matchers/index.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** The subject and the arguments in `expect(subject).name(arguments)`. */
function readExample(example) {
  const call = parse("example.ts", example).statements[0].expression;
  return { subject: listOf(call.expression.expression.arguments), args: listOf(call.arguments) };
}

function readOverload(method) {
  const doc = method.jsDoc?.at(-1);
  const example = doc?.tags?.find(({ tagName }) => tagName.text === "example")?.comment;
  if (!doc?.comment || !example) {
    throw new Error(`${method.name.text} in ${INTERFACE_FILE} needs a sentence and an @example.`);
  }
  return {
    sentence: doc.comment,
    ...readExample(example),
    generics: method.typeParameters ? `<${listOf(method.typeParameters)}>` : "",
    parameters: listOf(method.parameters),
  };
}

/** Each row of the table, with the overloads that are declared for it. */
export async function loadMatchers() {
  const { table, isProperty } = await loadTable();
  const { statements } = parse(INTERFACE_FILE, await readFile(INTERFACE_FILE, "utf8"));
  const { members } = statements.find(ts.isInterfaceDeclaration);
  return table.map(({ matcher, ...names }) => {
    const overloads = members.filter(({ name }) => name.text === names.chai[0]).map(readOverload);
    if (overloads.length === 0) throw new Error(`${INTERFACE_FILE} does not declare ${names.chai[0]}.`);
    return { ...names, isProperty: isProperty(matcher), overloads };
  });
}
