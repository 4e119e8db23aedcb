// Each method of `viem.assertions`, in terms of the checks behind Hardhat's Chai matchers.
import type { Outcome } from "../../../types/transactions";
import type { Contract } from "../../clients/library";
import { headSize } from "../../core/abi/type";
import { SELECTOR_SIZE } from "../../core/bytes";
import { isRecord } from "../../core/objects";
import type { AbiItem } from "../../inputs/abi-item";
import { hasSelector } from "../../inputs/decoded";
import { readExecution } from "../../inputs/execution";
import { isMisuse, Misuse, refuse } from "../../inputs/misuse";
import { findItem, itemsIn, type Kind, readSource, withIndexed } from "../../inputs/source";
import { panicCodeIn, reasonIn } from "../../matchers/abi/built-in-errors";
import type { Verdict } from "../../matchers/matcher";
import { revertWith as revertWithMatcher } from "../../matchers/revert-with";
import { describeFailure } from "../../matchers/transaction/ending";
import { showReason } from "../../report/show";
import { count, excerpt, listed } from "../../report/text";
import { balanceCheckFor } from "../../runners/hardhat-matchers/balances";
import type { MatcherName } from "../../runners/hardhat-matchers/calls";
import { type Check, checkFor, emitsWith, run } from "../../runners/hardhat-matchers/checks";
import type { AsyncCheck } from "../../runners/hardhat-matchers/judge-call";
import { convertArguments } from "./arguments";

const PANIC_CODE = /^0x[0-9a-f]{1,64}$/i;
/** No method has a negated form, so a verdict that holds needs no words. */
const HOLDS: Verdict = { holds: true, expectation: () => "", whyNot: () => [] };

const asInChai = (outcome: Outcome, name: MatcherName, ...args: unknown[]): Verdict =>
  (checkFor({ name, args, isNegated: false }) as Check)(outcome);

interface Overload {
  readonly item: AbiItem;
  /** What tells it from the others of its name. */
  readonly signature: string;
}

/** The events or errors with this name. If `values` are given, only those with a parameter for each of them. */
function overloads(contract: Contract, kind: Kind, name: unknown, values?: readonly unknown[]): Overload[] {
  const named = itemsIn({ abi: contract.abi.filter((entry) => isRecord(entry) && entry.name === name) }, kind);
  const items = named.length > 0 ? named : [findItem(contract, kind, name)];
  const fitting = items.filter(({ parameters }) => !values || parameters.members.length === values.length);
  // A name is quicker to look up than a signature.
  const signatureOf = (item: AbiItem): string => (named.length === 1 ? item.name : withIndexed(item));
  if (fitting.length > 0) return fitting.map((item) => ({ item, signature: signatureOf(item) }));
  throw new Misuse(`the ABI has no ${kind} ${excerpt(items[0].name)} with ${count(values?.length ?? 0, "argument")}`, [
    `It has ${listed(items.map(({ canonical }) => canonical))}.`,
  ]);
}

/** The types of these methods take no signature, so a name stands for each of its overloads. */
function anyOf(items: readonly Overload[], judge: (signature: string, item: AbiItem) => Verdict): Verdict {
  let failure: Verdict | undefined;
  let misuse: unknown;
  for (const { signature, item } of items) {
    try {
      const verdict = judge(signature, item);
      if (verdict.holds) return verdict;
      failure ??= verdict;
    } catch (thrown) {
      // The values may have the types of another overload.
      if (!isMisuse(thrown)) throw thrown;
      misuse ??= thrown;
    }
  }
  if (failure) return failure;
  throw misuse;
}

function readValues(values: unknown): readonly unknown[] {
  return Array.isArray(values) ? values : refuse(values, "the list of arguments", "an array");
}

function readEmitter(given: unknown): Contract {
  const contract = readSource(given, "the contract");
  if ("address" in contract) return contract;
  throw new Misuse("the contract has no address", ["Pass the deployed contract, not its ABI."]);
}

function emit(outcome: Outcome, given: unknown, name: unknown): Verdict {
  const contract = readEmitter(given);
  return anyOf(overloads(contract, "event", name), (signature) => emitsWith(outcome, contract, signature));
}

function emitWithArgs(outcome: Outcome, given: unknown, name: unknown, args: unknown): Verdict {
  const [contract, values] = [readEmitter(given), readValues(args)];
  return anyOf(overloads(contract, "event", name, values), (signature, event) =>
    emitsWith(outcome, contract, signature, convertArguments(event, values)),
  );
}

function revertDataOf(outcome: Outcome): Uint8Array | undefined {
  const { ending } = readExecution(outcome);
  return ending.status === "reverted" ? ending.data : undefined;
}

/** `revert` and `revertWith` fail on a custom error. Gives nothing for any other outcome. */
function failOnCustomError(outcome: Outcome, wanted: () => string): Verdict | undefined {
  const data = revertDataOf(outcome);
  if (!data?.length || reasonIn(data) !== undefined || panicCodeIn(data) !== undefined) return undefined;
  return {
    holds: false,
    expectation: (to) => `${readExecution(outcome).noun} ${to} revert with ${wanted()}`,
    whyNot: () => [...describeFailure(outcome), "To expect a custom error, use revertWithCustomError."],
  };
}

function revert(outcome: Outcome): Verdict {
  if (outcome.status === "reverted" && !revertDataOf(outcome)) {
    throw new Misuse("the revert data is unknown, and may be a custom error", describeFailure(outcome));
  }
  return failOnCustomError(outcome, () => "a reason, a panic or no data") ?? asInChai(outcome, "revert");
}

/** Hardhat also takes a panic's code for the reason: "0x11". */
function revertWith(outcome: Outcome, reason: unknown): Verdict {
  if (typeof reason !== "string") refuse(reason, "the reason", "a string");
  const data = revertDataOf(outcome);
  if (data && panicCodeIn(data) !== undefined && PANIC_CODE.test(reason)) {
    return asInChai(outcome, "revertedWithPanic", reason);
  }
  const verdict =
    failOnCustomError(outcome, () => `the reason ${showReason(reason)}`) ?? run(revertWithMatcher, outcome, reason);
  // This method takes no RegExp.
  return {
    ...verdict,
    whyNot: () => verdict.whyNot().map((line) => line.replace(/ A RegExp can match a part\.$/, "")),
  };
}

function revertWithCustomError(outcome: Outcome, given: unknown, name: unknown): Verdict {
  const contract = readSource(given, "the contract");
  const data = revertDataOf(outcome);
  return anyOf(overloads(contract, "error", name), (signature, error) => {
    // viem ignores bytes after the arguments, but it cannot decode data that is too short for them.
    const leastSize = error.parameters.members.reduce((size, { type }) => size + headSize(type), SELECTOR_SIZE);
    const holds = data !== undefined && hasSelector(data, error) && data.length >= leastSize;
    return holds ? HOLDS : run(revertWithMatcher, outcome, contract, signature);
  });
}

function revertWithCustomErrorWithArgs(outcome: Outcome, given: unknown, name: unknown, args: unknown): Verdict {
  const [contract, values] = [readSource(given, "the contract"), readValues(args)];
  return anyOf(overloads(contract, "error", name, values), (signature, error) =>
    run(revertWithMatcher, outcome, contract, signature, convertArguments(error, values)),
  );
}

function balancesHaveChanged(outcome: Outcome, changes: unknown): ReturnType<AsyncCheck> {
  if (!Array.isArray(changes) || !changes.every(isRecord)) {
    refuse(changes, "the list of changes", "an array of { address, amount }");
  }
  if (changes.length === 0) throw new Misuse("the list of changes is empty, so it would check nothing");
  const args = [changes.map(({ address }) => address), changes.map(({ amount }) => amount)];
  return balanceCheckFor({ name: "changeEtherBalances", args, isNegated: false })(outcome);
}

/** A method's check, for the arguments after its subject. */
export type Method = (outcome: Outcome, ...args: unknown[]) => ReturnType<AsyncCheck>;

/** For a check that reads nothing more from the node. */
const atOnce =
  (check: (outcome: Outcome, ...args: unknown[]) => Verdict): Method =>
  async (outcome, ...args) =>
  () =>
    check(outcome, ...args);

export const METHODS: Record<string, Method> = {
  emit: atOnce(emit),
  emitWithArgs: atOnce(emitWithArgs),
  revert: atOnce(revert),
  revertWith: atOnce(revertWith),
  revertWithCustomError: atOnce(revertWithCustomError),
  revertWithCustomErrorWithArgs: atOnce(revertWithCustomErrorWithArgs),
  balancesHaveChanged,
};
