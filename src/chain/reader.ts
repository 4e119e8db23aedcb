// What the readers of an outcome share: the way back to its transaction and its node.
import type { Outcome } from "../../types/transactions";
import { isObject } from "../core/objects";
import { Misuse } from "../inputs/misuse";
import { describeFailure } from "../matchers/transaction/ending";
import { labelsOf, withLabels } from "../report/labels";
import { count } from "../report/text";
import type { Result } from "./action";
import { findMined, type Mined } from "./block";
import { PASS_A_CLIENT } from "./node";

/** The key of the `Result` that an outcome was made from. An imported and a required copy of this package share it. */
export const RESULT: unique symbol = Symbol.for("eth-matchers.result");

export type OutcomeWithResult = Outcome & { readonly [RESULT]: Result };

/** Gives nothing for a value that is not an outcome. */
export function resultOfOutcome(value: unknown): Result | undefined {
  return isObject(value) && Object.hasOwn(value, RESULT) ? (value[RESULT] as Result) : undefined;
}

export function refuseSurplusArguments(args: readonly unknown[], most: number): void {
  if (args.length > most) throw new Misuse(`it takes ${count(most, "argument")}, but got ${args.length}`);
}

export const failureLines = (outcome: Outcome): string[] =>
  withLabels(labelsOf(outcome), () => describeFailure(outcome));

export function minedOf(outcome: OutcomeWithResult): Promise<Mined> {
  const { node, hash, receipt } = outcome[RESULT];
  if (outcome.status === "returned") {
    throw new Misuse("nothing was mined", ["The action gave a value that is not a transaction."]);
  }
  if (!hash && receipt) throw new Misuse("the receipt has no transaction hash");
  if (!hash) {
    throw new Misuse("nothing was mined, as far as the error tells", [
      ...failureLines(outcome),
      "A call or an estimate is not mined, and some clients and nodes lose the hash of a transaction that reverts.",
    ]);
  }
  if (!node) throw new Misuse("the outcome has no client to ask the node with", [PASS_A_CLIENT]);
  return findMined(node, hash, receipt, labelsOf(outcome));
}
