import type { ArrayType, TupleType } from "../core/abi/type";
import type { Path } from "../report/path";

/** The path of an array's element or a tuple's member: `.owner` if the member has a name, and otherwise `[2]`. */
export function pathInto(type: ArrayType | TupleType, index: number, path: Path): Path {
  return path.to((type.kind === "tuple" && type.members[index].name) || index);
}
