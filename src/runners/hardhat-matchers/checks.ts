// Hardhat's event and revert matchers, in terms of `emitEvent`, `revertWith` and `succeed`.
import type { Outcome } from "../../../types/transactions";
import { contractLikeOf } from "../../clients/hardhat-ethers";
import type { Contract } from "../../clients/library";
import type { Log } from "../../core/execution";
import { MAX_UINT256 } from "../../core/integer";
import type { AbiItem } from "../../inputs/abi-item";
import { isRegExp } from "../../inputs/abi-values";
import { hasSelector } from "../../inputs/decoded";
import { readExecution } from "../../inputs/execution";
import { readIntegerOrText } from "../../inputs/integer";
import { attempt, Misuse, refuse } from "../../inputs/misuse";
import { findItem, itemsIn, type Kind, readSource } from "../../inputs/source";
import { emitEvent } from "../../matchers/emit-event";
import type { Matcher, Verdict } from "../../matchers/matcher";
import { revertWith } from "../../matchers/revert-with";
import { succeed } from "../../matchers/succeed";
import { prepare } from "../judge";
import { convertArguments } from "./arguments";
import { HARDHAT_DIALECT, type HardhatCall } from "./calls";

/** `withArgs` has the values of the call's `withArgs`, after any Promise among them has resolved. */
export type Check = (outcome: Outcome, withArgs?: readonly unknown[]) => Verdict;

const PANIC_ABI = ["error Panic(uint256 code)"];
const SELECTOR_OR_TOPIC = /^0x([0-9a-f]{8}|[0-9a-f]{64})$/i;

export const run = (matcher: Matcher, subject: unknown, ...args: unknown[]): Verdict =>
  prepare(matcher, args)(subject, HARDHAT_DIALECT);

const readContract = (value: unknown): Contract => contractLikeOf(value) ?? readSource(value, "the contract");

/** ethers also finds an event by its topic, and an error by its selector. */
function nameOf(contract: Contract, kind: Kind, given: unknown): unknown {
  if (typeof given !== "string" || !SELECTOR_OR_TOPIC.test(given)) return given;
  const hasHash = (item: AbiItem): boolean => item.hash.startsWith(given.toLowerCase());
  return itemsIn(contract, kind).find(hasHash)?.canonical ?? given;
}

/**
 * Hardhat tries one log after another, and stops at the first that matches. So a predicate may throw on another log,
 * and a predicate that stores its value sees the matching log last.
 */
function firstMatchingLog(logs: readonly Log[], args: readonly unknown[]): Verdict | undefined {
  for (const log of logs) {
    const verdict = attempt(() => run(emitEvent, [log], ...args));
    if (verdict?.holds) return verdict;
  }
  return undefined;
}

const hasPredicate = (value: unknown): boolean =>
  typeof value === "function" || (Array.isArray(value) && value.some(hasPredicate));

export function emitsWith(outcome: Outcome, contract: Contract, name: unknown, values?: readonly unknown[]): Verdict {
  const match = hasPredicate(values) ? firstMatchingLog(outcome.logs ?? [], [contract, name, values]) : undefined;
  return match ?? run(emitEvent, outcome, contract, name, values);
}

function checkEmit([givenContract, givenName]: readonly unknown[]): Check {
  return (outcome, withArgs) => {
    const contract = readContract(givenContract);
    if (!("address" in contract)) {
      throw new Misuse("the contract has no address", ["Pass the deployed contract, not its factory or its ABI."]);
    }
    const name = nameOf(contract, "event", givenName);
    if (!withArgs) return run(emitEvent, outcome, contract, name);

    const values = convertArguments(findItem(contract, "event", name), withArgs, outcome.logs, givenContract);
    return emitsWith(outcome, contract, name, values);
  };
}

/** Holds for a halt too. Unlike `succeed`, it takes a read. */
function checkReverted(outcome: Outcome): Verdict {
  const expectation = (to: string): string => `${readExecution(outcome).noun} ${to} revert`;
  if (outcome.status === "returned") {
    return { holds: false, expectation, whyNot: () => ["The call succeeded, and sent no transaction."] };
  }
  const succeeded = run(succeed, outcome);
  return {
    holds: !succeeded.holds,
    expectation,
    whyNot: () => succeeded.whyItHolds?.() ?? [],
    whyItHolds: succeeded.whyNot,
  };
}

/** Waffle's suites write `revertedWith("")` for a revert with no reason. Hardhat's plugin wants an empty reason string. */
function checkEmptyReason(outcome: Outcome, isWaffle: boolean): Verdict {
  const verdict = run(revertWith, outcome, "");
  if (verdict.holds || outcome.status === "success" || outcome.status === "returned") return verdict;
  const noReason = isWaffle ? checkNoReason(outcome) : undefined;
  if (noReason?.holds) return noReason;
  const advice =
    outcome.revertData === "0x"
      ? "For a revert with no reason, write revertedWithoutReason."
      : "An empty text does not stand for any reason. For any revert, write reverted, or revert(ethers) in Hardhat 3.";
  return { ...verdict, whyNot: () => [...verdict.whyNot(), advice] };
}

function checkReason({ args: [reason], plugin }: HardhatCall): Check {
  if (reason === "") return (outcome) => checkEmptyReason(outcome, plugin === "waffle");
  if (typeof reason !== "string" && !isRegExp(reason)) {
    refuse(reason, "the reason", "a string or a RegExp");
  }
  return (outcome) => run(revertWith, outcome, reason);
}

function checkCustomError([givenContract, givenName]: readonly unknown[]): Check {
  if (typeof givenContract === "string") {
    throw new Misuse("its first argument is a string", ["Pass the contract that declares the error, then its name."]);
  }
  const contract = readContract(givenContract);
  const name = nameOf(contract, "error", givenName);
  const error = findItem(contract, "error", name);
  return (outcome, withArgs) => {
    if (withArgs) return run(revertWith, outcome, contract.abi, name, convertArguments(error, withArgs));
    // Without `withArgs`, Hardhat asks only for the selector. So the bytes after it may be malformed.
    const { ending } = readExecution(outcome);
    const holds = ending.status === "reverted" && ending.data !== undefined && hasSelector(ending.data, error);
    return { ...run(revertWith, outcome, contract.abi, name), holds };
  };
}

function checkPanic([code]: readonly unknown[]): Check {
  if (code === undefined) {
    return (outcome) => ({
      ...run(revertWith, outcome, PANIC_ABI, "Panic"),
      expectation: (to) => `${readExecution(outcome).noun} ${to} revert with a panic`,
    });
  }
  const panic = readIntegerOrText(code, "the panic code", 0n, MAX_UINT256);
  return (outcome) => run(revertWith, outcome, { panic });
}

/** Old compilers end a failed check with an invalid opcode or a bad jump, so such a halt counts. Out of gas does not. */
function checkNoReason(outcome: Outcome): Verdict {
  const verdict = run(revertWith, outcome, { data: "0x" });
  const { noun, ending } = readExecution(outcome);
  if (ending.status !== "halted") return verdict;
  if (ending.halt === "unknown") throw new Misuse(`${noun} may have run out of gas`, verdict.whyNot());
  return { ...verdict, holds: ending.halt !== "outOfGas" };
}

/** Throws at once for the arguments that Hardhat refuses at once. Gives nothing for a balance matcher. */
export function checkFor(call: HardhatCall): Check | undefined {
  const { name, args } = call;
  switch (name) {
    case "emit":
      return checkEmit(args);
    case "reverted":
    case "revert":
      return checkReverted;
    case "revertedWith":
      return checkReason(call);
    case "revertedWithCustomError":
      return checkCustomError(args);
    case "revertedWithPanic":
      return checkPanic(args);
    case "revertedWithoutReason":
      return checkNoReason;
    default:
      return undefined;
  }
}
