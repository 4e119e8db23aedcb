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

/** Made by a literal or `Object.create(null)`, in any realm. */
export function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || (Object.getPrototypeOf(prototype) === null && Object.keys(prototype).length === 0);
}

const hidingPrototypes = new WeakMap<object, boolean>();

function prototypeHidesContent(prototype: object | null): boolean {
  if (prototype === null || Object.hasOwn(prototype, "isPrototypeOf")) return false;
  let hides = hidingPrototypes.get(prototype);
  if (hides === undefined) {
    // A getter or an inherited value is content. A private field shows nowhere but in the source of the class.
    const members = Object.values(Object.getOwnPropertyDescriptors(prototype));
    hides =
      members.some(({ value }) => typeof value !== "function" || String(value).includes("this.#")) ||
      prototypeHidesContent(Object.getPrototypeOf(prototype));
    hidingPrototypes.set(prototype, hides);
  }
  return hides;
}

/** Whether two such objects with equal own members can be taken for equal. */
export function hasContentInKeys(value: object): boolean {
  if (tagOf(value) !== "Object") return false;
  return isPlain(value) || (Reflect.ownKeys(value).length > 0 && !prototypeHidesContent(Object.getPrototypeOf(value)));
}
