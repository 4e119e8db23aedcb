// The object that `outcomeOf` gives, with its readers.
import type { FeeOptions, Outcome, TokenOptions } from "../../types/transactions";
import { unwrap } from "../clients/values";
import { checksummed } from "../core/address";
import { ENDING, LABELS, type Label } from "../core/execution";
import { toHex } from "../core/hex";
import { isObject, type Members } from "../core/objects";
import { readAccount } from "../inputs/account";
import { readLogs } from "../inputs/execution";
import { Misuse } from "../inputs/misuse";
import { readFlag, readOptions } from "../inputs/options";
import { describeFailure } from "../matchers/transaction/ending";
import { readEventArguments, readOneEvent } from "../matchers/transaction/event-reader";
import { describeInnerFailures } from "../matchers/transaction/inner-failures";
import { labelsOf, withLabels } from "../report/labels";
import { noteOrigin } from "../report/origin";
import { count } from "../report/text";
import type { Result } from "./action";
import { type Accounts, describeAccounts, readAccounts } from "./balances/accounts";
import { readTokenId } from "./balances/balance-of";
import { etherChanges } from "./balances/ether-change";
import { tokenChanges } from "./balances/token-change";
import { findMined, type Mined, nameOf, timestampOf } from "./block";
import { PASS_A_CLIENT } from "./node";
import { explainMisuse, explainMisuseSync } from "./rejection";

/** The key of the `Result` that an outcome was made from. An imported and a required copy of this package share it. */
const RESULT: unique symbol = Symbol.for("eth-matchers.result");

type OutcomeWithResult = Outcome & { readonly [RESULT]: Result };

/** Gives nothing for a value that is not an outcome. */
export function resultOfOutcome(value: unknown): Result | undefined {
  return isObject(value) && Object.hasOwn(value, RESULT) ? (value[RESULT] as Result) : undefined;
}

export function refuseSurplusArguments(args: readonly unknown[], most: number): void {
  if (args.length > most) throw new Misuse(`it takes ${count(most, "argument")}, but got ${args.length}`);
}

const failureLines = (outcome: Outcome): string[] => withLabels(labelsOf(outcome), () => describeFailure(outcome));

function minedOf(outcome: OutcomeWithResult): Promise<Mined> {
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

/** Gives the changes in the form of `accounts`. `nameToken` is called only if a check of them fails. */
async function readChanges(
  outcome: OutcomeWithResult,
  accounts: Accounts,
  changesOf: (mined: Mined) => Promise<bigint[]>,
  nameToken?: () => string,
): Promise<unknown> {
  if (outcome[RESULT].isUserOperation) {
    throw new Misuse("the outcome is a user operation's, and the node has only the balances of its whole bundle", [
      ...(outcome.status === "success" ? [] : failureLines(outcome)),
      "To read the bundle's changes, pass its receipt: outcomeOf(operation.receipt, { client }).",
    ]);
  }
  const changes = accounts.arrange(await changesOf(await minedOf(outcome)));
  if (isObject(changes)) {
    noteOrigin(changes, (keys) => [
      ...(outcome.status === "success"
        ? withLabels(labelsOf(outcome), () => describeInnerFailures(outcome.logs, []))
        : [`The transaction ${outcome.status}, so it changed no balance but for its fee.`, ...failureLines(outcome)]),
      ...describeAccounts(accounts, keys, nameToken?.(), labelsOf(outcome)),
    ]);
  }
  return changes;
}

function etherChange(outcome: OutcomeWithResult, args: readonly unknown[]): Promise<unknown> {
  return explainMisuse("Cannot read etherChange", () => {
    refuseSurplusArguments(args, 2);
    const includeFee = readFlag(readOptions<FeeOptions>(args[1], { includeFee: true }), "includeFee");
    const accounts = readAccounts(args[0]);
    const changesOf = (mined: Mined): Promise<bigint[]> => etherChanges(mined, accounts.addresses, includeFee);
    return readChanges(outcome, accounts, changesOf);
  });
}

function tokenChange(outcome: OutcomeWithResult, args: readonly unknown[]): Promise<unknown> {
  return explainMisuse("Cannot read tokenChange", () => {
    refuseSurplusArguments(args, 3);
    const token = readAccount(unwrap(args[0]), "the token");
    const accounts = readAccounts(args[1]);
    const id = readTokenId(readOptions<TokenOptions>(args[2], { id: true }).id);
    const queries = accounts.addresses.map((account) => ({ token, account, id }));
    const nameToken = (): string =>
      `${id === undefined ? "" : `id ${id} of `}token ${nameOf(token, labelsOf(outcome))}`;
    return readChanges(outcome, accounts, (mined) => tokenChanges(mined, queries), nameToken);
  });
}

function timestamp(outcome: OutcomeWithResult, args: readonly unknown[]): Promise<bigint> {
  return explainMisuse("Cannot read timestamp", async () => {
    refuseSurplusArguments(args, 0);
    return timestampOf(await minedOf(outcome));
  });
}

function readEvents(outcome: Outcome, reader: "event" | "events", args: readonly unknown[]): unknown {
  return explainMisuseSync(`Cannot read ${reader}`, () => {
    refuseSurplusArguments(args, 3);
    const [source, name, expected] = args.map(unwrap);
    const read = reader === "event" ? readOneEvent : readEventArguments;
    return withLabels(labelsOf(outcome), () => read(outcome, source, name, expected));
  });
}

export function toOutcome(result: Result, labels: readonly Label[] = []): Outcome {
  const { ending, receipt } = result;
  const visible: Members = {
    status: ending.status,
    ...(receipt && {
      hash: receipt.hash,
      gasUsed: receipt.gasUsed,
      fee: receipt.fee,
      logs: readLogs(receipt.logs, "the logs"),
    }),
    ...(ending.status === "reverted" && ending.data && { revertData: toHex(ending.data) }),
  };
  const created = receipt?.contractAddress;
  // These members are not enumerable, so an outcome prints and compares as `visible` does.
  const outcome = Object.defineProperties(visible, {
    [ENDING]: { value: ending },
    [LABELS]: { value: labels },
    [RESULT]: { value: result },
    value: { value: result.value },
    error: { value: result.error },
    blockNumber: { value: receipt?.blockNumber },
    contractAddress: { value: created && checksummed(created) },
    timestamp: { value: (...args: unknown[]) => timestamp(outcome, args) },
    event: { value: (...args: unknown[]) => readEvents(outcome, "event", args) },
    events: { value: (...args: unknown[]) => readEvents(outcome, "events", args) },
    etherChange: { value: (...args: unknown[]) => etherChange(outcome, args) },
    tokenChange: { value: (...args: unknown[]) => tokenChange(outcome, args) },
  }) as unknown as OutcomeWithResult;
  return Object.freeze(outcome);
}
