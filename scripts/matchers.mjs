// Reads what the build needs to declare the matchers. Their names come from the table in src/matchers/index.ts. Each
// one's parameters, doc comment and option types come from its own source.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";

const TABLE_FILE = "src/matchers/index.ts";

const parse = (name, text = readFileSync(name, "utf8")) =>
  ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
const listOf = (nodes = []) => nodes.map((node) => node.getText()).join(", ");

/** The table is TypeScript, so it is bundled in memory and then imported. */
async function loadTable() {
  const options = { entryPoints: [TABLE_FILE], bundle: true, platform: "node", format: "esm", write: false };
  const { outputFiles } = await build(options);
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** The path, with no extension, from which `file` imports `name`. */
function importPathOf(file, name) {
  const hasName = ({ importClause }) => importClause?.namedBindings?.elements?.some((each) => each.name.text === name);
  const statement = file.statements.find(hasName);
  return statement && join(dirname(file.fileName), statement.moduleSpecifier.text);
}

const parseModule = (path) => parse(existsSync(`${path}.ts`) ? `${path}.ts` : `${path}/index.ts`);

/** Adds to `types` a statement for each type that `node` needs: an import from `types/`, or a copy from the source. */
function collectTypes(node, types) {
  if (ts.isTypeReferenceNode(node)) collectType(node.typeName.getText(), node.getSourceFile(), types);
  ts.forEachChild(node, (child) => collectTypes(child, types));
}

function collectType(name, file, types) {
  if (types.has(name)) return;
  const declaration = file.statements.find((statement) => statement.name?.text === name);
  const path = importPathOf(file, name);
  if (declaration) {
    types.set(name, declaration.getFullText().trim());
    collectTypes(declaration, types);
  } else if (path && dirname(path) === "types") {
    types.set(name, `import type { ${name} } from "../${path.replace("\\", "/")}.js";`);
  } else if (path) {
    collectType(name, parseModule(path), types);
  }
}

/** The subject and the arguments in `expect(subject).name(arguments)`. */
function readExample(example) {
  const call = parse("example.ts", example).statements[0].expression;
  return { subject: listOf(call.expression.expression.arguments), args: listOf(call.arguments) };
}

function readOverload(declaration, types) {
  const { name, jsDoc, typeParameters, parameters } = declaration;
  const doc = jsDoc?.at(-1);
  const example = doc?.tags?.find(({ tagName }) => tagName.text === "example")?.comment;
  if (!doc?.comment || !example) throw new Error(`The matcher ${name.text} needs a sentence and an @example.`);
  for (const node of [...(typeParameters ?? []), ...parameters]) collectTypes(node, types);
  return {
    sentence: doc.comment,
    ...readExample(example),
    generics: typeParameters ? `<${listOf(typeParameters)}>` : "",
    parameters: listOf(parameters),
  };
}

/** Each row of the table with its overloads, and the statements that declare the types which they use. */
export async function loadMatchers() {
  const { table, isProperty } = await loadTable();
  const tableFile = parse(TABLE_FILE);
  const types = new Map();
  const matchers = table.map(({ matcher, ...names }) => {
    const [name] = names.chai;
    const path = importPathOf(tableFile, name);
    const declarations = path ? parseModule(path).statements.filter((each) => each.name?.text === name) : [];
    if (declarations.length === 0) throw new Error(`${TABLE_FILE} imports no function named ${name}.`);
    // The last of several declarations is the implementation, which users do not see.
    const signatures = declarations.length > 1 ? declarations.slice(0, -1) : declarations;
    return {
      ...names,
      isProperty: isProperty(matcher),
      overloads: signatures.map((each) => readOverload(each, types)),
    };
  });
  return { matchers, types: [...types.values()] };
}
