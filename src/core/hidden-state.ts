import { isPlain, tagOf } from "./objects";

/** A private field shows nowhere but in the source of its class, as written or as a compiler left it. */
const PRIVATE_FIELD = new RegExp(
  [
    /\.#[\p{ID_Start}_$]/u,
    // The helpers of TypeScript and Babel, of SWC, and of esbuild.
    /classPrivateField|class_private_field|__private(Get|Set|Add)/,
    // A WeakMap that is keyed by the instance: what those helpers do, and what people write by hand.
    /\.set\(this,|\.get\(this\)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "u",
);

const hidingPrototypes = new WeakMap<object, boolean>();

function prototypeHidesContent(prototype: object | null): boolean {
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

/** Whether two such objects with equal own members can be taken for equal. */
export function hasContentInKeys(value: object): boolean {
  if (tagOf(value) !== "Object") return false;
  return isPlain(value) || (Reflect.ownKeys(value).length > 0 && !prototypeHidesContent(Object.getPrototypeOf(value)));
}
