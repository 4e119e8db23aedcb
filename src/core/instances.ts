// Says how much of a class instance its keys show. Reflection cannot see a private field, only what could read one.
import { isPlain, tagOf } from "./objects";

/** What the object's class, and each class above it, declares. A getter comes out as `undefined`. */
function inheritedMembers(value: object): unknown[] {
  const prototype: object | null = Object.getPrototypeOf(value);
  // Only `Object.prototype` has its own `isPrototypeOf`. Each realm has one, so `===` would not find them all.
  if (prototype === null || Object.hasOwn(prototype, "isPrototypeOf")) return [];
  const names = Reflect.ownKeys(prototype).filter((name) => name !== "constructor");
  const members = names.map((name) => Object.getOwnPropertyDescriptor(prototype, name)?.value);
  return [...members, ...inheritedMembers(prototype)];
}

const isMethod = (member: unknown): boolean => typeof member === "function";

/** True for a plain object, and for an instance that has keys and inherits no getter or value. */
export function hasContentInKeys(value: object): boolean {
  if (tagOf(value) !== "Object") return false;
  return isPlain(value) || (Reflect.ownKeys(value).length > 0 && inheritedMembers(value).every(isMethod));
}

/** True for an instance of a class with a method. A method may read a private field, whatever it was compiled to. */
export const mayHavePrivateState = (value: object): boolean => inheritedMembers(value).some(isMethod);
