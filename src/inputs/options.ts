import { unwrap } from "../clients/values";
import { isRecord, type Members } from "../core/objects";
import { showUnlessKey } from "../report/show";
import { oneOf } from "../report/text";
import { Misuse, refuse } from "./misuse";

/** Reads an object that may have only the `known` keys, so that a misspelt one cannot be ignored. */
export function readKnownKeys(value: unknown, role: string, known: readonly string[]): Members {
  if (!isRecord(value)) refuse(value, role, "an object", [`It takes ${oneOf(known)}.`], showUnlessKey);
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined)
    return Object.fromEntries(known.flatMap((key) => (key in value ? [[key, unwrap(value[key])]] : [])));
  throw new Misuse(`${role} has an unknown key, ${showUnlessKey(unknown)}`, [`It takes ${oneOf(known)}.`]);
}

export function readOptions(value: unknown, known: readonly string[]): Members {
  return value === undefined ? {} : readKnownKeys(value, "the options argument", known);
}

export function readChoice<Choice>(value: unknown, role: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  return refuse(value, role, oneOf(choices.map((choice) => JSON.stringify(choice))), [], showUnlessKey);
}

/** Reads an object whose keys must be exactly one of the `forms`. A key that is undefined counts as absent. */
export function readForm(value: unknown, forms: readonly (readonly string[])[]): Members {
  const options = readKnownKeys(value, "the options argument", [...new Set(forms.flat())]);
  const given = Object.keys(value as Members).filter((key) => options[key] !== undefined);
  if (forms.some((form) => form.length === given.length && form.every((key) => given.includes(key)))) return options;
  const braced = (keys: readonly string[]): string => `{ ${keys.join(", ")} }`;
  const has = given.length > 0 ? braced(given) : "no value";
  throw new Misuse(`the options argument has ${has}`, [`Pass ${oneOf(forms.map(braced))}.`]);
}

/** Reads an option that is true or false, and false if it is left out. */
export function readFlag(options: Members, name: string): boolean {
  return options[name] !== undefined && readChoice(options[name], `the option ${name}`, [true, false]);
}
