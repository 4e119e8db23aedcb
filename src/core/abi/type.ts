import { SELECTOR_SIZE, utf8, WORD_SIZE } from "../bytes";
import { keccak256 } from "../hash";

export interface Member {
  readonly name?: string;
  readonly type: AbiType;
  /** In an event, it is in a topic. */
  readonly isIndexed?: boolean;
}

interface Facts {
  /** As it stands in a hashed signature: `(address,uint256)[]`. */
  readonly canonical: string;
  /** Levels of arrays and tuples. */
  readonly depth: number;
  /** The encoded size, if every value has the same. */
  readonly staticSize?: number;
}

export type LeafType = Facts &
  (
    | { readonly kind: "integer"; readonly signed: boolean; readonly bits: number }
    | { readonly kind: "fixedBytes"; readonly size: number }
    | { readonly kind: "address" | "bool" | "bytes" | "string" }
  );
export type ArrayType = Facts & { readonly kind: "array"; readonly element: AbiType; readonly length?: number };
export type TupleType = Facts & { readonly kind: "tuple"; readonly members: readonly Member[] };
export type AbiType = LeafType | ArrayType | TupleType;

export interface Signature {
  readonly keyword?: string;
  readonly name: string;
  readonly isAnonymous: boolean;
  readonly canonical: string;
  readonly parameters: TupleType;
}

function listLeafTypes(): LeafType[] {
  const word = { depth: 0, staticSize: WORD_SIZE };
  const sizes = Array.from({ length: WORD_SIZE }, (_, index) => index + 1);
  return [
    { ...word, kind: "address", canonical: "address" },
    { ...word, kind: "bool", canonical: "bool" },
    // An address and a selector, laid out as a bytes24 is.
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

export function leafType(name: string): LeafType | undefined {
  leafTypes ??= new Map(listLeafTypes().map((type) => [type.canonical, type]));
  return leafTypes.get(name === "uint" || name === "int" ? `${name}256` : name);
}

export function arrayType(element: AbiType, length?: number): ArrayType {
  return {
    kind: "array",
    element,
    length,
    canonical: `${element.canonical}[${length ?? ""}]`,
    depth: element.depth + 1,
    staticSize: length && element.staticSize && length * element.staticSize,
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

/** The room a value takes among its siblings: all of it, or the offset of where it is. */
export function headSize(type: AbiType): number {
  return type.staticSize ?? WORD_SIZE;
}

export function childType(type: ArrayType | TupleType, index: number): AbiType {
  return type.kind === "array" ? type.element : type.members[index].type;
}

/** What is left of a type without its brackets. */
export function elementOf(type: AbiType): AbiType {
  return type.kind === "array" ? elementOf(type.element) : type;
}

export function selectorOf({ canonical }: Signature): Uint8Array {
  return keccak256(utf8(canonical)).subarray(0, SELECTOR_SIZE);
}
