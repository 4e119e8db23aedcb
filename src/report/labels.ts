// The names that a test gave to accounts and ABIs. They are in force while one message about an outcome is written.
import { LABELS, type Label } from "../core/execution";
import { isObject } from "../core/objects";
import { excerpt } from "./text";

const NO_LABELS: readonly Label[] = [];
let current = NO_LABELS;

export function labelsOf(subject: unknown): readonly Label[] {
  return isObject(subject) && Object.hasOwn(subject, LABELS) ? (subject[LABELS] as Label[]) : NO_LABELS;
}

/** `write` must not await: the labels are taken away when it returns. */
export function withLabels<Result>(labels: readonly Label[], write: () => Result): Result {
  // A matcher inside a predicate has no outcome as its subject, and keeps the labels of the outer one.
  if (labels.length === 0) return write();
  const outer = current;
  current = labels;
  try {
    return write();
  } finally {
    current = outer;
  }
}

export const labelsInForce = (): readonly Label[] => current;

/** What follows an address in a message: " (alice)", or nothing if the address has no label. */
export function labelSuffix(address: string): string {
  const lowerCase = address.toLowerCase();
  const label = current.findLast((label) => label.address === lowerCase);
  return label ? ` (${excerpt(label.name)})` : "";
}
