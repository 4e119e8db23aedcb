// Reads the options of matchers and of `outcomeOf`.
import { unwrap } from "../clients/values";
import { isRecord, type Members } from "../core/objects";
import { show } from "../report/show";
import { oneOf } from "../report/text";
import { Misuse, refuse } from "./misuse";

const OPTIONS = "the options argument";

/** What the user passed for an options type. The keys are checked, and the values are not yet. */
export type Unchecked<Options> = { readonly [Key in keyof Options & string]?: unknown };

/** Reads an object that may have only the `known` keys, so that a misspelt key is never ignored. */
export function readKnownKeys(value: unknown, role: string, known: readonly string[]): Members {
  if (!isRecord(value)) refuse(value, role, "an object", [`It takes ${oneOf(known)}.`]);
  const unknownKey = Object.keys(value).find((key) => !known.includes(key));
  if (unknownKey !== undefined) {
    throw new Misuse(`${role} has an unknown key, ${show(unknownKey)}`, [`It takes ${oneOf(known)}.`]);
  }
  return Object.fromEntries(known.map((key) => [key, unwrap(value[key])]));
}

/** Reads an options argument, which may be left out. The compiler demands every key of `Options` in `keys`, and no other. */
export function readOptions<Options>(
  value: Options | undefined,
  keys: NoInfer<Record<keyof Options, true>>,
): Unchecked<Options> {
  return value === undefined ? {} : (readKnownKeys(value, OPTIONS, Object.keys(keys)) as Unchecked<Options>);
}

/** Reads an option that has a fixed set of values. */
export function readChoice<const Choice>(value: unknown, role: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  return refuse(value, role, oneOf(choices.map((choice) => JSON.stringify(choice))));
}

/** Reads an option that is true or false. An option that is left out is false. */
export function readFlag<Options extends Members>(options: Options, name: keyof Options & string): boolean {
  return options[name] !== undefined && readChoice(options[name], `the option ${name}`, [true, false]);
}

/** Reads an object whose keys must be exactly one of the `forms`. A key that is undefined counts as absent. */
export function readForm<Options>(value: Options, forms: NoInfer<keyof Options & string>[][]): Unchecked<Options>;
export function readForm(value: unknown, forms: readonly (readonly string[])[]): Members {
  const options = readKnownKeys(value, OPTIONS, [...new Set(forms.flat())]);
  const given = Object.keys(value as Members).filter((key) => options[key] !== undefined);
  if (forms.some((form) => form.length === given.length && form.every((key) => given.includes(key)))) return options;
  const inBraces = (keys: readonly string[]): string => `{ ${keys.join(", ")} }`;
  const has = given.length > 0 ? inBraces(given) : "no value";
  throw new Misuse(`${OPTIONS} has ${has}`, [`Pass ${oneOf(forms.map(inBraces))}.`]);
}
