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
  return isObject(value) && tagOf(value) === "Object";
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === "function";
}
