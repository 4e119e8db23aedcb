// Reads ABI types and signatures from Solidity text or from JSON ABI items. ethers' fragments have the keys of JSON items.
import { tupleComponentsOf } from "../clients";
import { isPackable } from "../core/abi/coding";
import { type AbiType, arrayType, type Member, type Signature, type TupleType, tupleType } from "../core/abi/type";
import { MAX_DEPTH } from "../core/limits";
import { isRecord } from "../core/objects";
import { excerpt } from "../report/text";
import { CONSTRUCTOR, parseMember, parseSignature } from "./abi-syntax";
import { Budget, ENTRY_SIZE, tooDeep } from "./limits";
import { Misuse, refuse } from "./misuse";

const ITEM_TYPES: readonly unknown[] = ["function", "error", "event", CONSTRUCTOR];

/** `tuple[2]`. The group is the array suffix. */
const BARE_TUPLE = /^tuple([[\]\d]*)$/;
/** Also ethers' `tuple(uint8,bool)[2]`. That text lacks the members' names, so `components` is read instead. */
const TUPLE_WITH_ANY_MEMBERS = /^tuple(?:\(.*\))?([[\]\d]*)$/;

/** Wraps `base` in the arrays that a suffix such as `[2][]` describes. */
export function withSuffix(base: AbiType, suffix: string, role: string): AbiType {
  // The parser reads the brackets on a stand-in type, `bool`, which is then replaced by `base`.
  const rebase = (type: AbiType): AbiType =>
    type.kind === "array" ? arrayType(rebase(type.element), type.length) : base;
  const type = rebase(parseMember(`bool${suffix}`, role).type);
  if (type.depth > MAX_DEPTH) throw tooDeep(role);
  return type;
}

function readMember(value: unknown, role: string, budget: Budget, level: number): Member {
  if (typeof value === "string") {
    budget.spend(ENTRY_SIZE + value.length);
    return parseMember(value, role);
  }
  if (!isRecord(value) || typeof value.type !== "string")
    refuse(value, role, "a type", ["Pass a string, or { type }."]);
  const name = typeof value.name === "string" && value.name !== "" ? value.name : undefined;
  const components = value.components ?? tupleComponentsOf(value);
  const suffix = (components ? TUPLE_WITH_ANY_MEMBERS : BARE_TUPLE).exec(value.type)?.[1];
  if (suffix === undefined) {
    return { type: readMember(value.type, role, budget, level).type, name, isIndexed: value.indexed === true };
  }
  budget.enter(level);
  budget.spend(ENTRY_SIZE + suffix.length);
  if (!Array.isArray(components) || components.length === 0) refuse(value, role, "a tuple with components");
  const tuple = tupleType(Array.from(components, (component) => readMember(component, role, budget, level + 1)));
  return { type: withSuffix(tuple, suffix, role), name, isIndexed: value.indexed === true };
}

/** Reads a list of types, such as `["address", "uint256 amount"]` or a JSON item's `inputs`. */
export function readTypes(value: unknown, label = "types"): TupleType {
  const role = `the list of ${label}`;
  if (!Array.isArray(value)) refuse(value, role, "an array");
  const budget = new Budget(role);
  return tupleType(Array.from(value, (member, index) => readMember(member, `${label}[${index}]`, budget, 0)));
}

/** Reads a function, an error, an event or a constructor. */
export function readSignature(value: unknown, role: string): Signature {
  if (typeof value === "string") return parseSignature(value, role);
  const name = isRecord(value) && (value.type === CONSTRUCTOR ? CONSTRUCTOR : value.name);
  if (!isRecord(value) || !ITEM_TYPES.includes(value.type) || typeof name !== "string" || !/^[\w$]+$/.test(name)) {
    refuse(value, role, "a string or an item of an ABI");
  }
  const parameters = readTypes(value.inputs ?? [], "inputs");
  const canonical = name + parameters.canonical;
  const { outputs } = value;
  return { keyword: value.type as string, name, canonical, parameters, outputs, isAnonymous: value.anonymous === true };
}

/** Outputs are read only when they are needed, because a pasted declaration may name a struct there. */
export function readOutputs({ name, outputs }: Signature): TupleType {
  if (typeof outputs !== "string") return readTypes(outputs ?? [], "outputs");
  return parseSignature(`returns ${outputs}`, `what ${excerpt(name)} returns`).parameters;
}

export function refuseUnpackable({ members }: TupleType): void {
  const unpackable = members.find(({ type }) => !isPackable(type));
  if (!unpackable) return;
  throw new Misuse(`Solidity cannot pack ${excerpt(unpackable.type.canonical)}`, [
    "Packed mode takes no struct, and no array whose elements vary in size.",
  ]);
}
