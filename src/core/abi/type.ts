// Parsed ABI types and signatures.
import { SELECTOR_SIZE, utf8, WORD_SIZE } from "../bytes";
import { keccak256 } from "../hash";

/** A member of a tuple, or a parameter of a function, an event or an error. */
export interface Member {
  readonly name?: string;
  readonly type: AbiType;
  /** True for an `indexed` parameter of an event. */
  readonly isIndexed?: boolean;
}

interface BaseType {
  /** The type as it is written in a signature that is hashed: `(address,uint256)[]`. */
  readonly canonical: string;
  /** How many arrays and tuples are nested: 0 for `uint256`, and 2 for `(uint256)[]`. */
  readonly depth: number;
  /** The size of the encoding in bytes. Undefined for a dynamic type. */
  readonly staticSize?: number;
}

/** Any type but an array or a tuple. */
export type LeafType = BaseType &
  (
    | { readonly kind: "integer"; readonly signed: boolean; readonly bits: number }
    | { readonly kind: "fixedBytes"; readonly size: number }
    | { readonly kind: "address" | "bool" | "bytes" | "string" }
  );
export type ArrayType = BaseType & { readonly kind: "array"; readonly element: AbiType; readonly length?: number };
export type TupleType = BaseType & { readonly kind: "tuple"; readonly members: readonly Member[] };
export type AbiType = LeafType | ArrayType | TupleType;

export interface Signature {
  /** "function", "event" or "error", if the signature says which. */
  readonly keyword?: string;
  readonly name: string;
  readonly isAnonymous: boolean;
  /** The text that is hashed: `transfer(address,uint256)`. */
  readonly canonical: string;
  readonly parameters: TupleType;
  /** A function's outputs as its ABI writes them: a JSON list, or text in parentheses. `readOutputs` parses them. */
  readonly outputs?: unknown;
}

function listLeafTypes(): LeafType[] {
  const word = { depth: 0, staticSize: WORD_SIZE };
  const sizes = Array.from({ length: WORD_SIZE }, (_, index) => index + 1);
  return [
    { ...word, kind: "address", canonical: "address" },
    { ...word, kind: "bool", canonical: "bool" },
    // An external function is an address and a selector, encoded as a bytes24.
    { ...word, kind: "fixedBytes", canonical: "function", size: 24 },
    { depth: 0, kind: "bytes", canonical: "bytes" },
    { depth: 0, kind: "string", canonical: "string" },
    ...sizes.flatMap((size): LeafType[] => [
      { ...word, kind: "fixedBytes", canonical: `bytes${size}`, size },
      { ...word, kind: "integer", canonical: `uint${8 * size}`, signed: false, bits: 8 * size },
      { ...word, kind: "integer", canonical: `int${8 * size}`, signed: true, bits: 8 * size },
    ]),
  ];
}

let leafTypes: ReadonlyMap<string, LeafType> | undefined;

/** The type with this name, or undefined. Each name always gives the same object. */
export function leafType(name: string): LeafType | undefined {
  leafTypes ??= new Map(listLeafTypes().map((type) => [type.canonical, type]));
  return leafTypes.get(name === "uint" || name === "int" ? `${name}256` : name);
}

/** With no `length`, the array is dynamic. */
export function arrayType(element: AbiType, length?: number): ArrayType {
  const isStatic = length !== undefined && element.staticSize !== undefined;
  return {
    kind: "array",
    element,
    length,
    canonical: `${element.canonical}[${length ?? ""}]`,
    depth: element.depth + 1,
    staticSize: isStatic ? length * element.staticSize : undefined,
  };
}

export function tupleType(members: readonly Member[]): TupleType {
  const types = members.map(({ type }) => type);
  const isStatic = types.every(({ staticSize }) => staticSize !== undefined);
  return {
    kind: "tuple",
    members,
    canonical: `(${types.map(({ canonical }) => canonical).join(",")})`,
    depth: 1 + types.reduce((deepest, { depth }) => Math.max(deepest, depth), 0),
    staticSize: isStatic ? types.reduce((sum, type) => sum + headSize(type), 0) : undefined,
  };
}

/** The bytes that a value takes in the head of an encoding: its own size if it is static, or else one word for its offset. */
export function headSize(type: AbiType): number {
  return type.staticSize ?? WORD_SIZE;
}

export function childType(type: ArrayType | TupleType, index: number): AbiType {
  return type.kind === "array" ? type.element : type.members[index].type;
}

/** The type without any array brackets: `uint256` for `uint256[2][]`. */
export function elementOf(type: AbiType): AbiType {
  return type.kind === "array" ? elementOf(type.element) : type;
}

export function selectorOf({ canonical }: Signature): Uint8Array {
  return keccak256(utf8(canonical)).subarray(0, SELECTOR_SIZE);
}
