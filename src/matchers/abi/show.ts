// Shows an event or an error as Solidity would write it: `Transfer(to: '0x…', value: 5)`.
import type { AbiValue } from "../../core/abi/coding";
import { isHashed } from "../../core/abi/topic";
import { type AbiType, childType, type Signature } from "../../core/abi/type";
import { checksummed } from "../../core/address";
import type { Hex } from "../../core/hex";
import { type ExpectedValue, isRegExp, LEFT_OUT } from "../../inputs/abi-values";
import type { Argument } from "../../inputs/arguments";
import { describePredicate, isPredicate } from "../../inputs/predicate";
import { show, showInteger, showMember } from "../../report/show";
import { excerpt } from "../../report/text";

export interface Layout {
  /** How many characters the arguments may take. */
  readonly room: number;
  /** Gives other text for a `bytes` value, such as the error that it encodes. */
  showBytes?(bytes: Hex, room: number): string | undefined;
}

/** Room for two labelled addresses, a hash and an amount, with their names. Ten such lines fit in a message. */
const ONE_OF_MANY: Layout = { room: 270 };

/** An argument, member or element: its name, its value, and a function that shows the value in the room that is left. */
type Item = readonly [name: string | undefined, value: unknown, showIn: (layout: Layout) => string];

/** Joins the items that fit. An item is left out whole, so that no address or hash is cut. */
function showItems(items: Iterable<Item>, layout: Layout): string {
  const parts: string[] = [];
  let room = layout.room;
  for (const [name, value, showIn] of items) {
    const label = name ? `${excerpt(name)}: ` : "";
    // A nested list needs room for its own brackets, and for the mark of what it leaves out.
    const inner = { ...layout, room: room - label.length - "[, …]".length };
    const part = label + showMember(name, value, () => showIn(inner));
    if (part.length > room) return [...parts, "…"].join(", ");
    parts.push(part);
    room -= part.length + ", ".length;
  }
  return parts.join(", ");
}

/** A generator, so that only the start of a long array is looked at. */
function* itemsOf(type: AbiType & { kind: "array" | "tuple" }, values: readonly ExpectedValue[]): Iterable<Item> {
  for (const [index, value] of values.entries()) {
    const name = type.kind === "tuple" ? type.members[index].name : undefined;
    if (value !== LEFT_OUT) yield [name, value, (layout) => showAbiValue(childType(type, index), value, layout)];
  }
}

export function showAbiValue(type: AbiType, value: ExpectedValue, layout = ONE_OF_MANY): string {
  if (isPredicate(value)) return describePredicate(value);
  if (isRegExp(value)) return excerpt(String(value));
  switch (type.kind) {
    case "array":
    case "tuple": {
      const items = showItems(itemsOf(type, value as ExpectedValue[]), layout);
      return type.kind === "tuple" && type.members[0].name ? `{${items}}` : `[${items}]`;
    }
    case "integer":
      return showInteger(value as bigint);
    case "address":
      return show(checksummed(value as Hex));
    case "bytes":
      return layout.showBytes?.(value as Hex, layout.room) ?? show(value);
    default:
      return show(value);
  }
}

export const showHash = (hash: unknown): string => `{hash: ${show(hash)}}`;

/** An event or an error with all its decoded arguments. */
export function showDecoded(
  { name, parameters }: Signature,
  values: readonly AbiValue[],
  layout = ONE_OF_MANY,
): string {
  const items = parameters.members.map(
    (member, index): Item => [
      member.name,
      values[index],
      (inner) => (isHashed(member) ? showHash(values[index]) : showAbiValue(member.type, values[index], inner)),
    ],
  );
  return `${excerpt(name)}(${showItems(items, layout)})`;
}

/** An event or an error with the arguments that the test gave. */
export function showExpected({ name, parameters }: Signature, expected: readonly Argument[]): string {
  if (expected.length === 0) return excerpt(name);
  const items = expected.map(({ index, value, hash }): Item => {
    const member = parameters.members[index];
    return [
      member.name,
      value ?? hash,
      (inner) => (value === undefined ? showHash(hash) : showAbiValue(member.type, value, inner)),
    ];
  });
  return `${excerpt(name)}(${showItems(items, ONE_OF_MANY)})`;
}
