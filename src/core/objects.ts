// Tells kinds of objects apart. `instanceof` is avoided, because Jest and jsdom run tests in another realm.

/** An object whose members can be read by any key, and have not been checked. */
export type Members = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null;
}

/** The built-in kind: "Object" for plain objects and ordinary classes, otherwise "Map", "Set", "Error" and so on. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** True for an object with named members, plain or of a class. False for an array, byte array, `Map` or other built-in. */
export function isRecord(value: unknown): value is Members {
  return isObject(value) && !Array.isArray(value) && Object.prototype.toString.call(value) === "[object Object]";
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === "function";
}

/** True for an object that was made by a literal or by `Object.create(null)`. */
export function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  // `Object.prototype` of any realm has no prototype and no enumerable keys.
  return prototype === null || (Object.getPrototypeOf(prototype) === null && Object.keys(prototype).length === 0);
}

export const isDate = (value: object): value is Date => tagOf(value) === "Date";
export const isMap = (value: object): value is Map<unknown, unknown> => tagOf(value) === "Map";
