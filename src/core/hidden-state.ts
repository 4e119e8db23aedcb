// Finds objects whose content is not all in their own keys. Comparing those by their keys could call different ones equal.
import { isPlain, tagOf } from "./objects";

/** Reflection cannot see a private field. So the source of its class is searched, as written or as compiled. */
const PRIVATE_FIELD = new RegExp(
  [
    // `this.#balance`
    /\.#[\p{ID_Start}_$]/u,
    // The helpers of TypeScript and Babel, of SWC, and of esbuild.
    /classPrivateField|class_private_field|__private(Get|Set|Add)/,
    // A WeakMap that is keyed by the instance, as those helpers and some hand-written classes use.
    /\.set\(this,|\.get\(this\)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "u",
);

/** The answer of `prototypeHidesContent` for each prototype that has been read. */
const hidingPrototypes = new WeakMap<object, boolean>();

function prototypeHidesContent(prototype: object | null): boolean {
  // Only `Object.prototype` has its own `isPrototypeOf`. Each realm has one, so `===` would not find them all.
  if (prototype === null || Object.hasOwn(prototype, "isPrototypeOf")) return false;
  let hides = hidingPrototypes.get(prototype);
  if (hides === undefined) {
    // A getter or an inherited value is content too.
    const members = Object.values(Object.getOwnPropertyDescriptors(prototype));
    hides =
      members.some(({ value }) => typeof value !== "function" || PRIVATE_FIELD.test(String(value))) ||
      prototypeHidesContent(Object.getPrototypeOf(prototype));
    hidingPrototypes.set(prototype, hides);
  }
  return hides;
}

/** True for a plain object, and for an instance that has keys and whose class has only ordinary methods. */
export function hasContentInKeys(value: object): boolean {
  if (tagOf(value) !== "Object") return false;
  return isPlain(value) || (Reflect.ownKeys(value).length > 0 && !prototypeHidesContent(Object.getPrototypeOf(value)));
}
