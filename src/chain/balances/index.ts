// An outcome's `etherChange` and `tokenChange`.
import type { FeeOptions, TokenOptions } from "../../../types/transactions";
import { unwrap } from "../../clients/values";
import type { Hex } from "../../core/hex";
import { MAX_UINT256 } from "../../core/integer";
import { isObject } from "../../core/objects";
import { readAccount } from "../../inputs/account";
import { readExecution } from "../../inputs/execution";
import { readIntegerOrText } from "../../inputs/integer";
import { readFlag, readOptions } from "../../inputs/options";
import { describeInnerFailures } from "../../matchers/transaction/inner-failures";
import { labelsOf, withLabels } from "../../report/labels";
import { noteOrigin } from "../../report/origin";
import { type Mined, nameOf } from "../block";
import {
  failureLines,
  type OutcomeWithResult,
  readMined,
  refuseSurplusArguments,
  refuseUserOperation,
} from "../reader";
import { explainMisuse } from "../rejection";
import { type Accounts, describeAccounts, readAccounts } from "./accounts";
import { etherChanges } from "./ether-change";
import { tokenChanges } from "./token-change";

/** `describe` is called only if a check of the changes fails. */
interface Token {
  readonly given: unknown;
  describe(): string;
}

/** Gives the changes in the form of `accounts`. `token` is missing for ether. */
async function readChanges(
  outcome: OutcomeWithResult,
  accounts: Accounts,
  changesOf: (mined: Mined) => Promise<bigint[]>,
  token?: Token,
): Promise<unknown> {
  const given = [token?.given, ...accounts.given];
  refuseUserOperation(outcome, given, "balances");
  const changes = accounts.arrange(await readMined(outcome, given, changesOf));
  if (isObject(changes)) {
    noteOrigin(changes, (keys) => [
      ...(outcome.status === "success"
        ? withLabels(labelsOf(outcome), () => describeInnerFailures(readExecution(outcome), []))
        : [
            `The transaction ${outcome.status}, so it changed no balance but for its fee.`,
            ...failureLines(outcome, given),
          ]),
      ...describeAccounts(accounts, keys, token?.describe(), labelsOf(outcome)),
    ]);
  }
  return changes;
}

export function etherChange(outcome: OutcomeWithResult, args: readonly unknown[]): Promise<unknown> {
  return explainMisuse("Cannot read etherChange", () => {
    refuseSurplusArguments(args, 2);
    const includeFee = readFlag(readOptions(args[1] as FeeOptions, { includeFee: true }), "includeFee");
    const accounts = readAccounts(args[0]);
    const changesOf = (mined: Mined): Promise<bigint[]> => etherChanges(mined, accounts.addresses, includeFee);
    return readChanges(outcome, accounts, changesOf);
  });
}

/** `caller` is for Hardhat's matchers, which call `balanceOf` from the contract's signer. */
export function tokenChange(outcome: OutcomeWithResult, args: readonly unknown[], caller?: Hex): Promise<unknown> {
  return explainMisuse("Cannot read tokenChange", () => {
    refuseSurplusArguments(args, 3);
    const token = readAccount(unwrap(args[0]), "the token");
    const accounts = readAccounts(args[1]);
    const options = readOptions(args[2] as TokenOptions, { id: true });
    const id = options.id === undefined ? undefined : readIntegerOrText(options.id, "the id", 0n, MAX_UINT256);
    const queries = accounts.addresses.map((account) => ({ token, account, id, caller }));
    const describe = (): string => `${id === undefined ? "" : `id ${id} of `}token ${nameOf(token, labelsOf(outcome))}`;
    return readChanges(outcome, accounts, (mined) => tokenChanges(mined, queries), { given: args[0], describe });
  });
}
