// The names and ABIs that a message can use. A test's labels are in force while one message about an outcome is
// written. Under `eth-matchers/hardhat`, the project adds its own to every message.
import type { Contract } from "../clients/library";
import { LABELS, type Label } from "../core/execution";
import { isObject } from "../core/objects";
import { excerpt } from "./text";

/** `outcome` is the one that the message is about, if there is one. */
export interface Project {
  nameOf(lowerCaseAddress: string, outcome: unknown): string | undefined;
  /** The parts of the project's ABIs that may decode this calldata, revert data or topic. */
  abisFor(hex: string, kind: string, outcome: unknown): Contract[];
}

/** A label with no name or ABI, which only tells the project what outcome the other labels belong to. */
type AnyLabel = Label & { readonly outcome?: unknown };

// The project is global, because an imported and a required copy of this package can be loaded at once.
const PROJECT = Symbol.for("eth-matchers.project");
const scope = globalThis as { [PROJECT]?: Project };

const NO_LABELS: readonly AnyLabel[] = [];
let current = NO_LABELS;

/** Gives the one project of this process, and makes it if there is none. */
export function shareProject<Own extends Project>(make: () => Own): Own {
  scope[PROJECT] ??= make();
  return scope[PROJECT] as Own;
}

export function labelsOf(subject: unknown): readonly AnyLabel[] {
  if (!isObject(subject) || !Object.hasOwn(subject, LABELS)) return NO_LABELS;
  const labels = subject[LABELS] as Label[];
  return scope[PROJECT] ? [...labels, { name: "", outcome: subject }] : labels;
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

const currentOutcome = (): unknown => current.findLast(({ outcome }) => outcome)?.outcome;

/** The test's label for an address, or else the project's name for it. Safe to print. */
export function nameOf(address: string): string | undefined {
  const lowerCase = address.toLowerCase();
  const label = current.findLast((label) => label.address === lowerCase);
  const name = label?.name ?? scope[PROJECT]?.nameOf(lowerCase, currentOutcome());
  return name && excerpt(name);
}

/** What follows an address in a message: " (alice)", or nothing if the address has no name. */
export function labelSuffix(address: string): string {
  const name = nameOf(address);
  return name === undefined ? "" : ` (${name})`;
}

/**
 * The ABIs of the test's labels, and then what the project's artifacts have for `hex`: a function's calldata, an
 * error's revert data or an event's topic. Call this only for a message, since it reads the artifacts.
 */
export function labelledAbis(hex: string, kind: "function" | "error" | "event" = "function"): Contract[] {
  const labelled = current.flatMap(({ abi, address }) => (abi ? [{ abi, address }] : []));
  return [...labelled, ...(scope[PROJECT]?.abisFor(hex, kind, currentOutcome()) ?? [])];
}
