import fc from "fast-check";
import { hexOf } from "./properties";

// A "kind" is a type as text, with the arbitrary of its values.
const size = fc.integer({ min: 1, max: 32 });
const kind = (type, values) => ({ type, values });

export const staticLeaf = fc.oneof(
  size.map((bytes) => kind(`uint${8 * bytes}`, fc.bigInt(0n, 2n ** BigInt(8 * bytes) - 1n))),
  size.map((bytes) =>
    kind(`int${8 * bytes}`, fc.bigInt(-(2n ** BigInt(8 * bytes - 1)), 2n ** BigInt(8 * bytes - 1) - 1n)),
  ),
  size.map((bytes) => kind(`bytes${bytes}`, hexOf(bytes))),
  fc.constantFrom(kind("address", hexOf(20)), kind("bool", fc.boolean())),
);

export const leaf = fc.oneof(
  staticLeaf,
  fc.constantFrom(
    kind("bytes", hexOf(0, 70)),
    kind("string", fc.string({ unit: "grapheme", maxLength: 40, size: "max" })),
  ),
);

export const arrayOf = (element) =>
  fc
    .tuple(element, fc.option(fc.integer({ min: 1, max: 3 })))
    .map(([{ type, values }, length]) =>
      kind(`${type}[${length ?? ""}]`, fc.array(values, { minLength: length ?? 0, maxLength: length ?? 3 })),
    );

const tupleOf = (member) =>
  fc
    .array(member, { minLength: 1, maxLength: 3 })
    .map((members) =>
      kind(
        `(${members.map(({ type }, index) => `${type} m${index}`).join(", ")})`,
        fc.tuple(...members.map(({ values }) => values)),
      ),
    );

export const anyKind = fc.letrec((tie) => ({
  kind: fc.oneof({ maxDepth: 3 }, leaf, arrayOf(tie("kind")), tupleOf(tie("kind"))),
})).kind;

/** A list of types, with one value for each. */
export const typedValues = (kinds) =>
  fc
    .array(kinds, { minLength: 1, maxLength: 4 })
    .chain((list) =>
      fc.tuple(...list.map(({ values }) => values)).map((values) => ({ types: list.map(({ type }) => type), values })),
    );
