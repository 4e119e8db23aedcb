// Reads the options of matchers and of `outcomeOf`.
//
// Each options type is declared in `types/`, where users see it. A reader takes that type as its type argument, so
// `npm run typecheck` fails if the code and the type disagree about a key, a choice or a combination of keys.
import { unwrap } from "../clients/values";
import { isRecord, type Members } from "../core/objects";
import { show } from "../report/show";
import { oneOf } from "../report/text";
import { Misuse, refuse } from "./misuse";

const OPTIONS = "the options argument";

/** What the user passed for an options type. The keys are checked, and the values are not yet. */
export type Unchecked<Options> = { readonly [Key in keyof Options & string]?: unknown };

/** `Wanted`, but `never` if the caller left out the type argument `Declared`. So such a call does not compile. */
type Needs<Declared, Wanted> = [Declared] extends [never] ? never : NoInfer<Wanted>;

/** Reads an object that may have only the `known` keys, so that a misspelt key is never ignored. */
export function readKnownKeys(value: unknown, role: string, known: readonly string[]): Members {
  if (!isRecord(value)) refuse(value, role, "an object", [`It takes ${oneOf(known)}.`], show);
  const unknownKey = Object.keys(value).find((key) => !known.includes(key));
  if (unknownKey !== undefined) {
    throw new Misuse(`${role} has an unknown key, ${show(unknownKey)}`, [`It takes ${oneOf(known)}.`]);
  }
  return Object.fromEntries(known.map((key) => [key, unwrap(value[key])]));
}

/**
 * Reads an options argument, which may be left out. `keys` must have every key of `Options`, and no other.
 * @example readOptions<WeiOptions>(options, { within: true, decimals: true })
 */
export function readOptions<Options = never>(
  value: unknown,
  keys: Needs<Options, Record<keyof Options, true>>,
): Unchecked<Options> {
  return value === undefined ? {} : (readKnownKeys(value, OPTIONS, Object.keys(keys)) as Unchecked<Options>);
}

/** Every member of a union of strings or numbers, under its own name. */
export type Choices<Choice extends string | number> = { readonly [Each in Choice]: Each };

/**
 * Reads an option that has a fixed set of values. `choices` must have every member of `Choice`, and no other.
 * @example readChoice<LeafEncoding>(encoding, "the encoding", { packed: "packed", abi: "abi" })
 */
export function readChoice<Choice extends string | number = never>(
  value: unknown,
  role: string,
  choices: Needs<Choice, Choices<Choice>>,
): Choice {
  return readOneOf(value, role, Object.values<Choice>(choices));
}

function readOneOf<Choice>(value: unknown, role: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  return refuse(value, role, oneOf(choices.map((choice) => JSON.stringify(choice))), [], show);
}

/** Reads an option that is true or false. An option that is left out is false. */
export function readFlag<Options extends Members>(options: Options, name: keyof Options & string): boolean {
  return options[name] !== undefined && readOneOf(options[name], `the option ${name}`, [true, false]);
}

/** A form is a combination of keys that may be given together, such as `["salt", "initCode"]`. */
type Form<Options> = readonly (keyof Options & string)[];

/** For each of the forms, an object that has exactly its keys. */
type ObjectOf<Options, Forms> =
  Forms extends Form<Options> ? { [Key in Forms[number]]: NonNullable<Options[Key]> } : never;

/** `Forms`, but `never` unless they use every key of `Options`, and `Options` allows each of them. */
type Agreeing<Options, Forms extends readonly Form<Options>[]> = [
  keyof Options,
  ObjectOf<Options, Forms[number]>,
] extends [Forms[number][number], Options]
  ? Forms
  : never;

/**
 * Reads an object whose keys must be exactly one of the `forms`. A key that is undefined counts as absent.
 * @example
 * const FORMS = [["nonce"], ["salt", "initCode"], ["salt", "initCodeHash"]] as const;
 * readForm<Creation, typeof FORMS>(options, FORMS)
 */
export function readForm<Options = never, Forms extends readonly Form<Options>[] = never>(
  value: unknown,
  forms: NoInfer<Agreeing<Options, Forms>>,
): Unchecked<Options>;
export function readForm(value: unknown, forms: readonly (readonly string[])[]): Members {
  const options = readKnownKeys(value, OPTIONS, [...new Set(forms.flat())]);
  const given = Object.keys(value as Members).filter((key) => options[key] !== undefined);
  if (forms.some((form) => form.length === given.length && form.every((key) => given.includes(key)))) return options;
  const inBraces = (keys: readonly string[]): string => `{ ${keys.join(", ")} }`;
  const has = given.length > 0 ? inBraces(given) : "no value";
  throw new Misuse(`${OPTIONS} has ${has}`, [`Pass ${oneOf(forms.map(inBraces))}.`]);
}
