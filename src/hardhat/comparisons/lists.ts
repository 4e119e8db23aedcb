// Explains `members`, `include` and `oneOf`: which items are missing or surplus, and why one that looks right is not.
import { isPrefixedHex, toBytes } from "../../core/hex";
import { isMap, isObject, tagOf } from "../../core/objects";
import { includeBytes } from "../../matchers/include-bytes";
import { Path } from "../../report/path";
import { isAccount, isKeySized } from "../../report/secrets";
import { hasHiddenPart, showCompared } from "../../report/show";
import type { AreEqual, FailedComparison } from "./comparison";
import { adviceFor } from "./forms";
import { explainStructures, StructureComparison } from "./structures";
import { isPromise } from "./unawaited";

/** Items are paired by search, as Chai pairs them. Longer lists are left to Chai's own message. */
const MAX_PAIRS = 25_000_000;
const MAX_DEEP_PAIRS = 250_000;
const MAX_SHOWN = 8;
/** How many items of the other side are tried for each item that is shown. */
const MAX_TRIED = 200;

interface Item {
  readonly value: unknown;
  readonly index: number;
}

function itemsOf(list: unknown): Item[] | undefined {
  const isList = Array.isArray(list) || (isObject(list) && (isMap(list) || tagOf(list) === "Set"));
  return isList ? Array.from((list as unknown[]).values(), (value, index) => ({ value, index })) : undefined;
}

const equalityOf = ({ flags, areDeeplyEqual }: FailedComparison): AreEqual =>
  flags.deep ? areDeeplyEqual : (received, expected) => received === expected;

/** Each item was compared with all of `others`, so a key is hidden if any of them has an account in its place. */
function showItems(items: readonly Item[], others: readonly Item[]): string {
  const compared = [others.find(({ value }) => isAccount(value)), ...others.slice(0, MAX_TRIED)];
  const shown = items.slice(0, MAX_SHOWN).map(({ value }) => {
    const texts = compared.map((other) => showCompared(value, other?.value));
    return texts.find(hasHiddenPart) ?? texts[0];
  });
  return shown.join(", ") + (items.length > MAX_SHOWN ? ` and ${items.length - MAX_SHOWN} more` : "");
}

/** The difference between an item of the subject and the expected item that it was probably meant to be. */
function explainNearest(received: Item[], expected: Item[], failed: FailedComparison, isInList = true): string[] {
  if (received.some(({ value }) => isPromise(value)))
    return ["The subject holds a Promise. Did you forget to await it?"];
  const pairs = received
    .slice(0, MAX_TRIED)
    .flatMap((item) => expected.slice(0, MAX_SHOWN).map(({ value: wanted }) => ({ ...item, wanted })));
  for (const { value, index, wanted } of pairs) {
    if (!failed.flags.deep && isObject(value) && failed.areDeeplyEqual(value, wanted)) {
      const deepForm = failed.isAssertStyle ? "a deep assertion" : `deep.${failed.kind}`;
      return [`The content is the same, but without deep an object equals only itself. Use ${deepForm}.`];
    }
    const comparison = new StructureComparison(failed.areDeeplyEqual, failed);
    const root = Path.comparing(failed.subject, failed.operands[0]);
    comparison.compare(value, wanted, isInList ? root.to(index) : root);
    // A struct may not fit on its line in the list, so the only pair gets a diff.
    const isOnlyPair = pairs.length === 1 && isObject(value) && isObject(wanted) && !isAccount(value);
    if (comparison.differences.total > 0 && (comparison.onlyFormDiffers || isOnlyPair)) {
      return comparison.differences.lines();
    }
  }
  return [];
}

export function explainMembers(failed: FailedComparison): string[] {
  const { flags, subject, operands } = failed;
  const [received, expected] = [itemsOf(subject), itemsOf(operands[0])];
  if (!received || !expected || flags.negate || isMap(subject as object)) return [];
  const isSlow = flags.deep && received.some(({ value }) => isObject(value));
  if (received.length * expected.length > (isSlow ? MAX_DEEP_PAIRS : MAX_PAIRS)) return [];

  const areEqual = equalityOf(failed);
  const surplus = [...received];
  const missing = expected.filter(({ value: wanted }) => {
    const found = surplus.findIndex(({ value }) => areEqual(value, wanted));
    if (found !== -1) surplus.splice(found, 1);
    return found === -1;
  });
  if (missing.length === 0 && (flags.contains || surplus.length === 0)) {
    if (!flags.ordered) return [];
    const start = received.slice(0, expected.length).map(({ value }) => value);
    const diff = explainStructures(
      start,
      expected.map(({ value }) => value),
      failed,
      areEqual,
    );
    return diff.some((line) => line.endsWith("order."))
      ? diff
      : ["No item is missing, but the order differs.", ...diff];
  }
  return [
    ...(missing.length > 0 ? [`Missing from the subject: ${showItems(missing, received)}.`] : []),
    ...(surplus.length > 0
      ? [`${flags.contains ? "Its other items" : "Surplus in the subject"}: ${showItems(surplus, expected)}.`]
      : []),
    ...explainNearest(surplus, missing, failed),
  ];
}

/** Why the subject's `items` have none of `wanted`, or under `.not`, where they have one. */
function explainSearch(items: Item[], wanted: Item[], failed: FailedComparison): string[] {
  if (failed.flags.negate) {
    const areEqual = equalityOf(failed);
    const found = items.find(({ value }) => wanted.some((item) => areEqual(value, item.value)));
    return found ? [`The subject has ${showItems([found], wanted)} at index ${found.index}.`] : [];
  }
  return [
    `Missing from the subject: ${showItems(wanted, items)}.`,
    items.length > 0 ? `Its items: ${showItems(items, wanted)}.` : "The subject is empty.",
    ...explainNearest(items, wanted, failed),
  ];
}

/** `expect(calldata).to.include(address.slice(2))` */
function explainSubstring(subject: string, part: unknown, failed: FailedComparison): readonly string[] {
  if (typeof part !== "string" || failed.flags.negate) return [];
  const [data, bytes] = [isPrefixedHex(subject) ? toBytes(subject) : undefined, toBytes(part)];
  const advice = data && bytes ? ` ${adviceFor("includeBytes", failed)}` : "";
  if (subject.toLowerCase().includes(part.toLowerCase()))
    return [`The subject has that text in another case.${advice}`];
  if (!data || !bytes || (isAccount(subject) && isKeySized(part))) return [];
  const verdict = includeBytes(bytes)(data, { hardhatDialect: false });
  return verdict.holds ? [`The subject has these bytes, but not the 0x before them.${advice}`] : verdict.whyNot();
}

export function explainInclude(failed: FailedComparison): readonly string[] {
  const { subject, flags, operands } = failed;
  const [wanted] = operands;
  if (typeof subject === "string") return explainSubstring(subject, wanted, failed);
  const items = itemsOf(subject);
  if (items) return explainSearch(items, [{ value: wanted, index: 0 }], failed);

  // An object includes another if it has that one's members.
  if (!isObject(subject) || !isObject(wanted) || flags.negate) return [];
  const members = Object.keys(wanted).flatMap((key) => {
    const { exists, value } = flags.nested
      ? failed.readPath(subject, key)
      : { exists: key in subject, value: subject[key] };
    return exists ? [[key, value]] : [];
  });
  return explainStructures(Object.fromEntries(members), { ...wanted }, failed, equalityOf(failed));
}

export function explainOneOf(failed: FailedComparison): string[] {
  const { subject, flags, operands } = failed;
  const choices = Array.isArray(operands[0]) ? itemsOf(operands[0]) : undefined;
  if (!choices) return [];
  // `.to.include.oneOf(…)` looks for a choice among the subject's items.
  if (flags.contains) return Array.isArray(subject) ? explainSearch(itemsOf(subject) ?? [], choices, failed) : [];

  const received = [{ value: subject, index: 0 }];
  const shown = showItems(received, choices);
  if (flags.negate) {
    const areEqual = equalityOf(failed);
    return [
      `The subject, ${shown}, is at index ${choices.findIndex(({ value }) => areEqual(subject, value))} of the list.`,
    ];
  }
  return [
    `The subject, ${shown}, is missing from the list.`,
    choices.length > 0 ? `Its items: ${showItems(choices, received)}.` : "The list is empty.",
    ...explainNearest(received, choices, failed, false),
  ];
}
