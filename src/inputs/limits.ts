// Refuses a value that is too large or too deeply nested.
import { isOversize, MAX_BYTES, MAX_DEPTH, MAX_MIB } from "../core/limits";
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

/** The fewest bytes that an array item or an object member counts for. A huge array of empty arrays must hit the limit too. */
export const ENTRY_SIZE = 8;

/** Adds up the size of a structure while it is walked, and throws past the limit. A shared part counts each time. */
export class Budget {
  private spent = 0;

  constructor(readonly role: string) {}

  spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent > MAX_BYTES) throw tooLarge(this.role);
  }

  /** Call this before walking an array or object that is nested in `depth` others. */
  enter(depth: number): void {
    if (depth >= MAX_DEPTH) throw tooDeep(this.role);
  }
}
