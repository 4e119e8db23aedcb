// Tells the code that only words a message from the code that decides a verdict, by following values through the source.
//
// The text of a message is made in the places that `makesMessage` lists. A function, variable, parameter or field is
// wording if it is used, and all its uses lead only to those places. Everything else decides a verdict. That includes
// each condition that picks between two errors, each call that can throw, and code that nothing uses.
import { relative } from "node:path";
import ts from "typescript";

const isOurs = (node) => relative(".", node.getSourceFile().fileName).startsWith("src/");
const isHolds = (field) => field.name?.text === "holds";

/** The fields of a matcher's verdict that are called only after the assertion has failed. */
const MESSAGE_FIELDS = ["expectation", "whyNot", "whyItHolds"];

/** True for those fields, for an argument of a new error, and for the lines of a message. */
function makesMessage(node) {
  const { parent } = node;
  if (!parent) return false;
  if (ts.isObjectLiteralExpression(parent))
    return parent.properties.some(isHolds) && MESSAGE_FIELDS.includes(node.name?.text);
  if (!parent.arguments?.includes(node)) return false;
  const callee = parent.expression.getText();
  return ts.isNewExpression(parent)
    ? /(Misuse|Error)$/.test(callee)
    : ["composeMessage", "reportMisuse"].includes(callee);
}

function descendants(node, enter = () => true, found = []) {
  found.push(node);
  if (enter(node)) ts.forEachChild(node, (child) => void descendants(child, enter, found));
  return found;
}

const ancestry = (node) => (node ? [node, ...ancestry(node.parent)] : []);

function createAnalysis(checker) {
  const symbolAt = (name) => {
    const symbol = checker.getSymbolAtLocation(name);
    return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  };

  /** The function of ours that a call runs, if the compiler knows it. */
  function calleeOf(call) {
    const declaration = checker.getResolvedSignature(call)?.declaration;
    return declaration?.body && isOurs(declaration) ? declaration : undefined;
  }

  const throwing = new Map();
  /** True if evaluating the node can throw an error of ours, or waits for a node. */
  function canThrow(root) {
    if (throwing.has(root)) return throwing.get(root);
    throwing.set(root, false);
    const found = descendants(root, (node) => !ts.isFunctionLike(node)).some((node) => {
      const callee = ts.isCallExpression(node) && calleeOf(node);
      return ts.isThrowStatement(node) || ts.isAwaitExpression(node) || (callee && canThrow(callee.body));
    });
    throwing.set(root, found);
    return found;
  }

  function parameterFor(argument) {
    const parameters = calleeOf(argument.parent)?.parameters ?? [];
    const parameter = parameters[argument.parent.arguments.indexOf(argument)];
    const isPlain = parameter && ts.isIdentifier(parameter.name) && !ts.isSpreadElement(argument);
    return isPlain ? symbolAt(parameter.name) : undefined;
  }

  /** A field goes by its name, and only if one of our own interfaces declares it: no other code reads those. */
  function fieldFor({ parent, name }) {
    const declared = checker.getContextualType(parent)?.getNonNullableType().getProperty(name.text)?.declarations;
    return declared?.every((field) => isOurs(field) && ts.isTypeElement(field)) ? name.text : undefined;
  }

  /** For `list.push(line);` and `if (condition) list.push(line);`, the list. */
  function listPushedTo(statement) {
    if (ts.isIfStatement(statement)) return statement.elseStatement ? undefined : listPushedTo(statement.thenStatement);
    if (ts.isBlock(statement))
      return statement.statements.length === 1 ? listPushedTo(statement.statements[0]) : undefined;
    const callee = ts.isExpressionStatement(statement) && statement.expression.expression;
    const isPush = callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "push";
    const symbol = isPush && ts.isIdentifier(callee.expression) && symbolAt(callee.expression);
    const initializer = symbol?.valueDeclaration?.initializer;
    return initializer && ts.isArrayLiteralExpression(initializer) ? symbol : undefined;
  }

  /** The function, variable, parameter or field that gets the node's value. */
  function holderOf(node) {
    const { parent } = node;
    if (!parent) return undefined;
    if (ts.isFunctionDeclaration(node)) return symbolAt(node.name);
    if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name)) return symbolAt(node.name);
    if (ts.isParameter(node) && ts.isIdentifier(node.name) && !node.modifiers) return symbolAt(node.name);
    if (ts.isCallExpression(parent) && node !== parent.expression) return parameterFor(node);
    if (ts.isObjectLiteralExpression(parent) && node.name?.text) return fieldFor(node);
    return ts.isIfStatement(node) || ts.isExpressionStatement(node) ? listPushedTo(node) : undefined;
  }

  const holders = new Map();
  /** The node matters only if all of these do. */
  function holdersAround(node) {
    if (!node) return [];
    if (!holders.has(node)) {
      const holder = holderOf(node);
      holders.set(node, [...(holder && !canThrow(node) ? [holder] : []), ...holdersAround(node.parent)]);
    }
    return holders.get(node);
  }

  /** What a name reads: symbols, and fields by their names. */
  function readBy(node) {
    const { parent } = node;
    if (ts.isStringLiteral(node)) return [node.text];
    if (!ts.isIdentifier(node) || ts.isImportSpecifier(parent)) return [];
    if (ts.isShorthandPropertyAssignment(parent)) {
      const symbol = checker.getShorthandAssignmentValueSymbol(parent);
      return [symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol];
    }
    if (ts.isBindingElement(parent) && node !== parent.initializer) return [node.text];
    if (ts.isPropertyAccessExpression(parent) && node === parent.name) return [node.text, symbolAt(node)];
    return node === parent.name && !ts.isExportSpecifier(parent) ? [] : [symbolAt(node)];
  }

  return { holdersAround, readBy };
}

/** All that the uses lead to, starting from those that no holder encloses. */
function usedFrom(uses) {
  const used = new Set();
  for (let size = -1; size !== used.size; ) {
    size = used.size;
    for (const { reads, holders } of uses) {
      if (holders.every((holder) => used.has(holder))) for (const read of reads) used.add(read);
    }
  }
  return used;
}

/** Gives a function that tells whether the code from `start` to `end` of a file only words a message. */
export function findWording() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram(fileNames, options);
  const { holdersAround, readBy } = createAnalysis(program.getTypeChecker());

  const nodes = fileNames.flatMap((name) => descendants(program.getSourceFile(name)));
  const uses = nodes
    .map((node) => ({ node, reads: readBy(node) }))
    .filter(({ reads }) => reads.length > 0)
    .map((use) => ({ ...use, holders: holdersAround(use.node) }));
  const usedAtAll = usedFrom(uses);
  const usedForVerdicts = usedFrom(uses.filter(({ node }) => !ancestry(node).some(makesMessage)));

  const onlyWords = (holder) => usedAtAll.has(holder) && !usedForVerdicts.has(holder);
  const isWording = (node) => ancestry(node).some(makesMessage) || holdersAround(node).some(onlyWords);

  // A change to the source that misleads this file would flatter the figure.
  const misjudged = nodes.find((node) => ts.isPropertyAssignment(node) && isHolds(node) && isWording(node));
  if (misjudged) throw new Error(`A verdict in ${misjudged.getSourceFile().fileName} was taken for wording.`);

  return (path, { start, end }) => {
    const encloses = (node) => node.getStart() <= start && end <= node.end;
    return isWording(descendants(program.getSourceFile(path), encloses).findLast(encloses));
  };
}
