export type Members = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null;
}

/** The built-in kind: "Object" for plain objects and ordinary classes, otherwise "Map", "Set", "Error" and so on. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** An object with named members: no array, byte array, `Map` or other built-in. */
export function isRecord(value: unknown): value is Members {
  return isObject(value) && !Array.isArray(value) && Object.prototype.toString.call(value) === "[object Object]";
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === "function";
}

/** Made by a literal or `Object.create(null)`, in any realm. */
export function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || (Object.getPrototypeOf(prototype) === null && Object.keys(prototype).length === 0);
}

export const isDate = (value: object): value is Date => tagOf(value) === "Date";
export const isMap = (value: object): value is Map<unknown, unknown> => tagOf(value) === "Map";
