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
import { show } from "../report/show";
import { quote } from "../report/text";
import { Budget, ENTRY_SIZE, refuseOversize, tooDeep } from "./limits";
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
const END = "";

type Resolve = (name: string) => AbiType | undefined;

const isIdentifier = (token: string): boolean => /^[A-Za-z_$]/.test(token);

/** Reads types and signatures as Solidity source and ethers' human-readable ABI write them. */
class Parser {
  private readonly tokens = /[\w$]+|\S/gu;
  private token = END;
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly role: string,
    private readonly resolve: Resolve = leafType,
  ) {
    refuseOversize(text, role);
    this.advance();
  }

  signature(): Signature {
    const first = this.identifier("a name");
    const keyword = KEYWORDS.includes(first) && this.token !== "(" ? first : undefined;
    const name = keyword ? this.identifier("a name") : first;
    const parameters = this.members(0);
    while (FUNCTION_MODIFIERS.includes(this.token)) this.advance();
    if (this.accept("returns")) this.members(0);
    this.accept(";");
    this.expect(END);
    return { keyword, canonical: name + parameters.canonical, parameters };
  }

  wholeMember(): Member {
    const member = this.member(0);
    this.expect(END);
    return member;
  }

  private members(level: number): TupleType {
    if (level > MAX_DEPTH) throw tooDeep(this.role);
    this.expect("(");
    const members: Member[] = [];
    // A parameter list may be empty, but Solidity has no empty struct.
    if (level > 0 || this.token !== ")") {
      do members.push(this.member(level));
      while (this.accept(","));
    }
    this.expect(")");
    return tupleType(members);
  }

  private member(level: number): Member {
    const type = this.type(level);
    if (PARAMETER_MODIFIERS.includes(this.token)) this.advance();
    // Taken for a name, the second type of `(address uint256)` would be lost.
    if (TYPE_LIKE.test(this.token) || PARAMETER_MODIFIERS.includes(this.token)) this.fail("a comma or a name");
    return { type, name: isIdentifier(this.token) ? this.advance() : undefined };
  }

  private type(level: number): AbiType {
    let type: AbiType = this.accept("tuple") || this.token === "(" ? this.members(level + 1) : this.leaf();
    while (type.depth <= MAX_DEPTH && this.accept("[")) {
      type = arrayType(type, this.token === "]" ? undefined : this.arrayLength());
      this.expect("]");
    }
    if (type.depth > MAX_DEPTH) throw tooDeep(this.role);
    return type;
  }

  private leaf(): AbiType {
    const name = this.identifier("a type");
    const type = this.resolve(name);
    if (name === "address") this.accept("payable");
    if (type) return type;
    const advice =
      this.resolve === leafType && /^[A-Z]/.test(name)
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

  private accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private advance(): string {
    const taken = this.token;
    const match = this.tokens.exec(this.text);
    this.token = match?.[0] ?? END;
    this.position = match?.index ?? this.text.length;
    // A failed search rewinds the expression.
    if (!match) this.tokens.lastIndex = this.text.length;
    return taken;
  }

  private fail(wanted: string): never {
    const found = this.token === END ? "it ends" : `it has ${quote(this.token)}`;
    return refuse(
      this.text,
      this.role,
      "valid Solidity",
      [`At index ${this.position} ${found}, where ${wanted} belongs.`],
      show,
    );
  }
}

export function readSignature(text: string, role: string): Signature {
  return new Parser(text, role).signature();
}

/** Reads one type, with its name if it has one. `resolve` can add type names, as EIP-712's structs do. */
export function readMember(value: unknown, role: string, resolve?: Resolve): Member {
  if (typeof value !== "string") refuse(value, role, "a string", [], show);
  return new Parser(value, role, resolve).wholeMember();
}

/** Reads a list of types, such as `["address", "uint256 amount"]`. */
export function readTypes(value: unknown): TupleType {
  if (!Array.isArray(value)) refuse(value, "the list of types", "an array", [], show);
  const budget = new Budget("the list of types");
  const members: Member[] = [];
  for (const [index, text] of value.entries()) {
    members.push(readMember(text, `types[${index}]`));
    budget.spend(ENTRY_SIZE + text.length);
  }
  return tupleType(members);
}
