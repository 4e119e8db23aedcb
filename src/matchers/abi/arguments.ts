// The arguments of an event or an error: compared, and shown.
import type { AbiValue } from "../../core/abi/coding";
import { isHashed } from "../../core/abi/topic";
import { type AbiType, childType, type Signature } from "../../core/abi/type";
import type { ExpectedValue } from "../../inputs/abi-values";
import type { Argument } from "../../inputs/arguments";
import { applyPredicate, isPredicate } from "../../inputs/predicate";
import { Differences, Remark } from "../../report/path-diff";
import { HIDDEN, isSecretName } from "../../report/secrets";
import { show } from "../../report/show";
import { excerpt } from "../../report/text";
import { compareValues, forUser } from "./values";

/** Room for two addresses, a hash and an amount, with their names. Ten such lines fit in a message. */
const MAX_ARGUMENTS_TEXT = 250;

function showValue(type: AbiType, value: ExpectedValue): string {
  if (isPredicate(value)) return "(a predicate)";
  if (typeof value === "bigint") return show(value).slice(0, -"n".length);
  return show(withNames(type, value));
}

function withNames(type: AbiType, value: ExpectedValue): unknown {
  if (!Array.isArray(value) || (type.kind !== "array" && type.kind !== "tuple")) return forUser(type, value);
  const items = value.map((item, index) => withNames(childType(type, index), item));
  const names = type.kind === "tuple" ? type.members.map(({ name }) => name) : [undefined];
  return names.includes(undefined) ? items : Object.fromEntries(names.map((name, index) => [name, items[index]]));
}

const showHash = (hash: unknown): string => `{hash: ${show(hash)}}`;

/** `Transfer(to: '0x…', value: 5)`. An argument is left out whole, so that no address is cut. */
function showCall(
  { name, parameters }: Signature,
  texts: Iterable<readonly [index: number, text: () => string]>,
): string {
  const parts: string[] = [];
  for (const [index, text] of texts) {
    const label = parameters.members[index].name;
    const part = `${label ? `${excerpt(label)}: ` : ""}${isSecretName(label) ? HIDDEN : text()}`;
    if (parts.join(", ").length + part.length > MAX_ARGUMENTS_TEXT)
      return `${excerpt(name)}(${[...parts, "…"].join(", ")})`;
    parts.push(part);
  }
  return `${excerpt(name)}(${parts.join(", ")})`;
}

export function showDecoded(signature: Signature, values: readonly AbiValue[]): string {
  return showCall(
    signature,
    signature.parameters.members.map((member, index) => [
      index,
      () => (isHashed(member) ? showHash(values[index]) : showValue(member.type, values[index])),
    ]),
  );
}

export function showExpected(signature: Signature, expected: readonly Argument[]): string {
  if (expected.length === 0) return excerpt(signature.name);
  return showCall(
    signature,
    expected.map(({ index, value, hash }) => [
      index,
      () => (value === undefined ? showHash(hash) : showValue(signature.parameters.members[index].type, value)),
    ]),
  );
}

function hashSides(type: AbiType, topic: AbiValue, { value, hash }: Argument): [Remark, Remark] {
  const received = new Remark(showHash(topic));
  if (value === undefined) return [received, new Remark(showHash(hash))];
  const origin =
    value === topic ? "the topic itself, hashed again: pass it as { hash }" : `the hash of ${showValue(type, value)}`;
  return [received, new Remark(`${showHash(hash)}, ${origin}`)];
}

export function compareArguments(
  signature: Signature,
  values: readonly AbiValue[],
  expected: readonly Argument[],
): Differences {
  const differences = new Differences();
  for (const argument of expected) {
    const { index, path, value, hash } = argument;
    const member = signature.parameters.members[index];
    if (!isHashed(member)) compareValues(member.type, values[index], value, path, differences);
    // Given the bare hash, a predicate on text would judge the wrong string.
    else if (isPredicate(value)) applyPredicate(value, { hash: values[index] }, path, differences);
    else if (values[index] !== hash) differences.add(path, () => hashSides(member.type, values[index], argument));
  }
  return differences;
}
