// Parses types and signatures that are written as Solidity text.
import {
  type AbiType,
  arrayType,
  leafType,
  type Member,
  type Signature,
  type TupleType,
  tupleType,
} from "../core/abi/type";
import { MAX_DEPTH } from "../core/limits";
import { quote } from "../report/text";
import { refuseOversize, tooDeep } from "./limits";
import { Misuse, refuse } from "./misuse";

const KEYWORDS = ["function", "error", "event"];
const PARAMETER_MODIFIERS = ["calldata", "memory", "storage", "indexed"];
const FUNCTION_MODIFIERS = [
  "external",
  "public",
  "view",
  "pure",
  "payable",
  "nonpayable",
  "virtual",
  "override",
  "anonymous",
];
const TYPE_LIKE = /^(address|bool|string|(bytes|u?int)\d{0,3})$/;
export const CONSTRUCTOR = "constructor";
/** The token after the last one. */
const END = "";

const isIdentifier = (token: string): boolean => /^[A-Za-z_$]/.test(token);

/** Reads types and signatures as Solidity source and ethers' human-readable ABI write them. */
class Parser {
  /** A token is a line comment, the start of a block comment, a word, or any other single character. */
  private readonly tokens = /\/\/.*|\/\*|[\w$]+|\S/gu;
  private token = END;
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly role: string,
  ) {
    refuseOversize(text, role);
    this.advance();
  }

  signature(): Signature {
    const first = this.identifier("a name");
    // In `error(uint256)`, the word `error` is the name.
    const isNameNext = KEYWORDS.includes(first) && this.token !== "(";
    const keyword = isNameNext || first === CONSTRUCTOR ? first : undefined;
    const name = isNameNext ? this.identifier("a name") : first;
    const parameters = this.members(0, true);
    const isAnonymous = this.token === "anonymous";
    const isPastedFunction =
      keyword === "function" || keyword === CONSTRUCTOR || FUNCTION_MODIFIERS.includes(this.token);
    const outputs = isPastedFunction ? this.skipFunctionHeader() : undefined;
    if (!isPastedFunction) this.functionModifiers(0);
    // A function's body says nothing about its signature.
    const hasBody = isPastedFunction && this.token === "{";
    if (!hasBody) {
      this.accept(";");
      this.expect(END);
    }
    return { keyword, name, canonical: name + parameters.canonical, parameters, outputs, isAnonymous };
  }

  /** Reads the built-in words that may follow a parameter list, such as `external view returns (bool)`. */
  private functionModifiers(level: number): void {
    while (FUNCTION_MODIFIERS.includes(this.token)) this.advance();
    if (this.accept("returns")) this.members(level, true);
  }

  /**
   * Skips the rest of a pasted declaration, such as `external onlyRole(ADMIN) returns (Order memory)`.
   * Gives the list after `returns`, as text.
   */
  private skipFunctionHeader(): string | undefined {
    let outputs: string | undefined;
    // A keyword would start a second declaration.
    while (isIdentifier(this.token) && !KEYWORDS.includes(this.token)) {
      const word = this.advance();
      const start = this.position;
      if (this.accept("(")) this.skipToClosingParenthesis();
      if (word === "returns") outputs = this.text.slice(start, this.position);
    }
    return outputs;
  }

  private skipToClosingParenthesis(): void {
    for (let open = 1; open > 0; this.advance()) {
      if (this.token === END) this.fail("')'");
      if (this.token === "(") open++;
      if (this.token === ")") open--;
    }
  }

  /** Reads one type and its name, which must be all of the text. */
  wholeMember(): Member {
    const member = this.member(0);
    this.expect(END);
    return member;
  }

  /** Reads a list in parentheses. `level` is the number of lists around it. */
  private members(level: number, isParameterList = false): TupleType {
    if (level > MAX_DEPTH) throw tooDeep(this.role);
    this.expect("(");
    const members: Member[] = [];
    // A parameter list may be empty, but Solidity has no empty struct.
    if (!isParameterList || this.token !== ")") {
      do members.push(this.member(level));
      while (this.accept(","));
    }
    this.expect(")");
    return tupleType(members);
  }

  private member(level: number): Member {
    const type = this.type(level);
    const isIndexed = PARAMETER_MODIFIERS.includes(this.token) && this.advance() === "indexed";
    // `(address uint256)` lacks a comma. Its second type must not be read as a name.
    if (TYPE_LIKE.test(this.token) || PARAMETER_MODIFIERS.includes(this.token)) this.fail("a comma or a name");
    return { type, isIndexed, name: isIdentifier(this.token) ? this.advance() : undefined };
  }

  private type(level: number): AbiType {
    let type: AbiType = this.accept("tuple") || this.token === "(" ? this.members(level + 1) : this.leaf(level);
    while (type.depth <= MAX_DEPTH && this.accept("[")) {
      type = arrayType(type, this.token === "]" ? undefined : this.arrayLength());
      this.expect("]");
    }
    if (type.depth > MAX_DEPTH) throw tooDeep(this.role);
    return type;
  }

  private leaf(level: number): AbiType {
    const name = this.identifier("a type");
    const type = leafType(name);
    if (name === "address") this.accept("payable");
    // The ABI has one `function` type, whatever the function takes and gives.
    if (name === "function" && this.token === "(") {
      this.members(level + 1, true);
      this.functionModifiers(level + 1);
    }
    if (type) return type;
    const advice = /^[A-Z]/.test(name)
      ? ["Write a struct as a tuple, an enum as uint8, and a contract as address."]
      : [];
    throw new Misuse(`${this.role} names ${quote(name)}, which is not an ABI type`, advice);
  }

  private arrayLength(): number {
    return /^[1-9]\d{0,14}$/.test(this.token) ? Number(this.advance()) : this.fail("an array length of 1 or more");
  }

  private identifier(wanted: string): string {
    return isIdentifier(this.token) ? this.advance() : this.fail(wanted);
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(token === END ? "the end" : `'${token}'`);
  }

  /** Moves past the current token if it is this one. */
  private accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  /** Returns the current token, and moves to the next one that is not a comment. */
  private advance(): string {
    const taken = this.token;
    do this.readToken();
    while (this.skipComment());
    return taken;
  }

  private readToken(): void {
    const match = this.tokens.exec(this.text);
    this.token = match?.[0] ?? END;
    this.position = match?.index ?? this.text.length;
  }

  /** True if the token starts a comment. The next token is then the one after that comment. */
  private skipComment(): boolean {
    if (this.token !== "/*") return this.token.startsWith("//");
    const end = this.text.indexOf("*/", this.tokens.lastIndex);
    if (end === -1) return false;
    this.tokens.lastIndex = end + "*/".length;
    return true;
  }

  private fail(wanted: string): never {
    const found = this.token === END ? "it ends" : `it has ${quote(this.token)}`;
    return refuse(this.text, this.role, "valid Solidity", [
      `At index ${this.position} ${found}, where ${wanted} belongs.`,
    ]);
  }
}

export function parseSignature(text: string, role: string): Signature {
  return new Parser(text, role).signature();
}

/** Parses one type, with its name if it has one. */
export function parseMember(text: string, role: string): Member {
  return new Parser(text, role).wholeMember();
}
