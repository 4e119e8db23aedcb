import { isOversize, MAX_DEPTH, MAX_MIB } from "../core/limits";
import { Misuse } from "./misuse";

export function tooLarge(role: string): Misuse {
  return new Misuse(`${role} is past the limit of ${MAX_MIB} MiB of data in one value`);
}

export function refuseOversize(value: unknown, role: string): void {
  if (isOversize(value)) throw tooLarge(role);
}

export function tooDeep(role: string): Misuse {
  return new Misuse(`${role} is past the limit of ${MAX_DEPTH} levels of nesting`, [
    "A cycle counts as endless nesting.",
  ]);
}
