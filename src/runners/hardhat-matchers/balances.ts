// Hardhat's four balance matchers, in terms of an outcome's readers and `ethEqual`.
import type { FeeOptions, Outcome } from "../../../types/transactions";
import { tokenChange } from "../../chain/balances";
import { failureLines, type OutcomeWithResult } from "../../chain/reader";
import { contractOf } from "../../clients";
import { callerOf, symbolOf } from "../../clients/hardhat-ethers";
import type { Contract } from "../../clients/library";
import { toAccount, unwrap } from "../../clients/values";
import { checksummed } from "../../core/address";
import { matchDetailsOf } from "../../core/eth-match";
import type { Hex } from "../../core/hex";
import { isObject, isRecord, isThenable, type Members } from "../../core/objects";
import { readAccount } from "../../inputs/account";
import { readAmount } from "../../inputs/amount";
import { Misuse, refuse } from "../../inputs/misuse";
import { ethEqual } from "../../matchers/eth-equal";
import type { Verdict } from "../../matchers/matcher";
import { showAddress } from "../../matchers/transaction/show-address";
import { powerOfTenHints, showAmount } from "../../report/amount";
import { nameOf } from "../../report/labels";
import { showInteger } from "../../report/show";
import { capitalised, count, excerpt } from "../../report/text";
import { awaitValue } from "./arguments";
import { HARDHAT_DIALECT, type HardhatCall } from "./calls";
import type { AsyncCheck } from "./judge-call";

type Predicate = (change: unknown) => unknown;
type Expected = bigint | Predicate;

/** Ether, or one token. */
interface Asset {
  changesIn(outcome: Outcome, accounts: Hex[]): Promise<bigint[]>;
  /** What comes before "balance" in a message. Only a failure asks for it. */
  describe(): Promise<() => string>;
  showAmount(amount: bigint): string;
}

/** Hardhat reads only `includeFee`. A misspelling of it is kept, for `etherChange` to refuse. So are Waffle's options. */
function readFeeOptions(options: unknown, plugin: HardhatCall["plugin"]): unknown {
  // A text is a message for Chai.
  if (!options || typeof options === "string") return undefined;
  if (!isRecord(options) || plugin === "waffle") return options;
  return Object.fromEntries(Object.entries(options).filter(([key, value]) => /fee/i.test(key) && value));
}

function ether(options: unknown): Asset {
  return {
    changesIn: (outcome, accounts) => outcome.etherChange(accounts, options as FeeOptions),
    describe: async () => () => "ether",
    showAmount,
  };
}

function token(contract: unknown): Asset {
  const address = readAccount(contract, "the token");
  const isBalanceOf = (item: unknown): boolean =>
    isObject(item) ? (item as Members).name === "balanceOf" : String(item).includes("balanceOf");
  if (contractOf(contract)?.abi.some(isBalanceOf) === false) {
    throw new Misuse(`the contract at ${checksummed(address)} has no balanceOf, so it is no ERC-20 token`);
  }
  return {
    async changesIn(outcome, accounts) {
      // A balance may depend on who asks, and Hardhat asks through the contract.
      const caller = toAccount(await awaitValue(callerOf(contract)));
      return tokenChange(outcome as OutcomeWithResult, [address, accounts], caller) as Promise<bigint[]>;
    },
    async describe() {
      const symbol = excerpt((await symbolOf(contract)) ?? "token");
      return () => `${symbol} (${[checksummed(address), nameOf(address)].filter(Boolean).join(", ")})`;
    },
    showAmount: showInteger,
  };
}

/** Hardhat takes any truthy answer for yes. No answer, or a Promise, is left as it is for `ethEqual` to refuse. */
function withBooleanAnswer(predicate: Predicate): Predicate {
  if (matchDetailsOf(predicate)) return predicate;
  return (change) => {
    const answer = predicate(change);
    return answer === undefined || isThenable(answer) ? answer : Boolean(answer);
  };
}

function readExpected(value: unknown, role: string): Expected {
  return typeof value === "function" ? withBooleanAnswer(value as Predicate) : readAmount(unwrap(value), role);
}

/** One account with its amount, or all the accounts with one predicate for the list of their changes. */
interface Comparison {
  readonly indexes: readonly number[];
  readonly expected: Expected;
  readonly verdict: Verdict;
}

async function compare(changes: bigint[], amounts: unknown): Promise<Comparison[]> {
  const comparison = (indexes: number[], actual: unknown, expected: Expected): Comparison => ({
    indexes,
    expected,
    verdict: ethEqual(expected)(actual, HARDHAT_DIALECT),
  });
  if (!Array.isArray(amounts))
    return [comparison([...changes.keys()], [...changes], readExpected(amounts, "the changes"))];
  const values = await Promise.all(amounts);
  return changes.map((change, index) => {
    const role = changes.length === 1 ? "the expected change" : `the expected change at index ${index}`;
    return comparison([index], change, readExpected(values[index], role));
  });
}

interface Reading {
  readonly asset: Asset;
  readonly assetName?: () => string;
  readonly accounts: readonly Hex[];
  readonly changes: readonly bigint[];
}

function describeComparison(
  { asset, accounts, changes }: Reading,
  { indexes, expected, verdict }: Comparison,
): string[] {
  const facts = indexes.map((index) => {
    const place = accounts.length > 1 ? `, at index ${index},` : "";
    return `The balance of ${showAddress(accounts[index])}${place} changed by ${asset.showAmount(changes[index])}`;
  });
  if (verdict.holds) return facts.map((fact) => `${fact}.`);
  if (typeof expected !== "bigint") {
    return [...facts.map((fact) => `${fact}.`), ...(matchDetailsOf(expected) ? verdict.whyNot() : [])];
  }
  const hints = powerOfTenHints(changes[indexes[0]], expected).map(capitalised);
  return [`${facts[0]}, not by ${asset.showAmount(expected)}.`, ...hints];
}

function toVerdict(reading: Reading, comparisons: readonly Comparison[]): Verdict {
  const { asset, assetName, accounts } = reading;
  const failed = comparisons.filter(({ verdict }) => !verdict.holds);
  const expected = comparisons[0]?.expected;
  const whose = (): string =>
    accounts.length === 1 ? `balance of ${showAddress(accounts[0])}` : `balances of ${accounts.length} accounts`;
  const amount = accounts.length === 1 && typeof expected === "bigint" ? asset.showAmount(expected) : undefined;
  const hasPredicate = comparisons.some((comparison) => typeof comparison.expected === "function");
  const how = hasPredicate ? "in a way that the predicate accepts" : `by ${amount ?? "the given amounts"}`;
  return {
    holds: failed.length === 0,
    expectation: (to) => `the transaction ${to} change the ${assetName?.()} ${whose()} ${how}`,
    whyNot: () => failed.flatMap((comparison) => describeComparison(reading, comparison)),
    whyItHolds: () => comparisons.flatMap((comparison) => describeComparison(reading, comparison)),
  };
}

/** A failed transaction moves nothing, so a check for no change would pass on it. Hardhat fails there too. */
function refuseFailed(outcome: Outcome, contract: Contract | undefined): void {
  if (outcome.status !== "reverted" && outcome.status !== "halted") return;
  throw new Misuse("the transaction failed", failureLines(outcome, [contract]));
}

function readLists(accounts: unknown, amounts: unknown): unknown[] {
  if (!Array.isArray(accounts)) refuse(accounts, "the list of accounts", "an array");
  if (typeof amounts === "function") return accounts;
  if (!Array.isArray(amounts)) refuse(amounts, "the list of changes", "an array or a predicate");
  if (amounts.length !== accounts.length) {
    throw new Misuse(`it got ${count(accounts.length, "account")}, but ${count(amounts.length, "change")}`);
  }
  return accounts;
}

export function balanceCheckFor({ name, args, isNegated, plugin }: HardhatCall): AsyncCheck {
  const isToken = name.startsWith("changeToken");
  const [who, amount, options] = isToken ? args.slice(1) : args;
  if (amount === undefined) {
    throw new Misuse("an argument is missing", [`Pass ${isToken ? "the token, " : ""}the account and the change.`]);
  }
  const asset = isToken ? token(args[0]) : ether(readFeeOptions(options, plugin));
  const isList = name.endsWith("Balances");
  const givenAccounts = isList ? readLists(who, amount) : [who];

  return async (outcome) => {
    refuseFailed(outcome, contractOf(args[0]));
    const accounts = (await Promise.all(givenAccounts.map(awaitValue))).map((account, index) =>
      readAccount(unwrap(account), isList ? `the account at index ${index}` : "the account"),
    );
    const changes = await asset.changesIn(outcome, accounts);
    const comparisons = await compare(changes, isList ? amount : [amount]);
    const passes = comparisons.every(({ verdict }) => verdict.holds) !== isNegated;
    const assetName = passes ? undefined : await asset.describe();
    return () => toVerdict({ asset, assetName, accounts, changes }, comparisons);
  };
}
