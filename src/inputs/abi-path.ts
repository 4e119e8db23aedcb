// How the members of a tuple are named in objects and in messages.
import type { ArrayType, TupleType } from "../core/abi/type";
import type { Path } from "../report/path";

/** The key of each member in an object: its name, or its position if it has no name. `outcome.event()` gives these keys. */
export function keysOf({ members }: TupleType): string[] {
  return members.map(({ name }, index) => name ?? String(index));
}

/** The path of an array's element or a tuple's member: `.owner` if the member has a name, and otherwise `[2]`. */
export function pathInto(type: ArrayType | TupleType, index: number, path: Path): Path {
  return path.to((type.kind === "tuple" && type.members[index].name) || index);
}
