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

/** What an entry of an array or object counts for at the least, so that endless empty ones hit the limit too. */
export const ENTRY_SIZE = 8;

/** Adds up the data in a structure as it is walked. A part that is referred to many times counts each time. */
export class Budget {
  private spent = 0;

  constructor(readonly role: string) {}

  spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent > MAX_BYTES) throw tooLarge(this.role);
  }

  /** Admits an array or object that lies inside `depth` others. */
  enter(depth: number): void {
    if (depth >= MAX_DEPTH) throw tooDeep(this.role);
  }
}
