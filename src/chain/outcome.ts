// The object that `outcomeOf` gives.
import type { Outcome } from "../../types/transactions";
import { unwrap } from "../clients/values";
import { ENDING } from "../core/execution";
import { type Hex, toHex } from "../core/hex";
import { readAccount } from "../inputs/account";
import { readLogs } from "../inputs/execution";
import { Misuse } from "../inputs/misuse";
import { readFlag, readOptions } from "../inputs/options";
import type { Result } from "./action";
import { locate, type Mined } from "./block";
import { etherChanges } from "./ether-change";
import { PASS_A_CLIENT } from "./node";
import { explaining } from "./rejection";
import { tokenChanges } from "./token-change";

type Changes = (mined: Mined, accounts: readonly Hex[]) => Promise<bigint[]>;

function findMined({ ending, node, hash, receipt }: Result): Promise<Mined> {
  if (!hash && ending.status === "returned")
    throw new Misuse("nothing was mined", ["The action gave a value that is no transaction."]);
  if (!hash) {
    throw new Misuse("nothing was mined, as far as the error tells", [
      "A call or an estimate is not mined, and some clients and nodes lose the hash of a transaction that reverts.",
    ]);
  }
  if (!node) throw new Misuse("only the node has the balances", [PASS_A_CLIENT]);
  return locate(node, hash, receipt?.blockHash);
}

async function readChanges(result: Result, given: unknown, changesOf: Changes): Promise<bigint | bigint[]> {
  const accounts = Array.isArray(given)
    ? Array.from(given, (account, index) => readAccount(unwrap(account), `account ${index}`))
    : [readAccount(unwrap(given), "the account")];
  const changes = await changesOf(await findMined(result), accounts);
  return Array.isArray(given) ? changes : changes[0];
}

export function toOutcome(result: Result): Outcome {
  const { ending, receipt } = result;
  const etherChange = (account: unknown, options?: unknown): Promise<unknown> =>
    explaining("Cannot read etherChange", () => {
      const withFee = readFlag(readOptions(options, ["includeFee"]), "includeFee");
      return readChanges(result, account, (mined, accounts) => etherChanges(mined, accounts, withFee));
    });
  const tokenChange = (token: unknown, account: unknown): Promise<unknown> =>
    explaining("Cannot read tokenChange", () => {
      const address = readAccount(unwrap(token), "the token");
      return readChanges(result, account, (mined, accounts) => tokenChanges(mined, address, accounts));
    });

  const facts = {
    status: ending.status,
    ...(receipt && {
      hash: receipt.hash,
      gasUsed: receipt.gasUsed,
      fee: receipt.fee,
      logs: readLogs(receipt.logs, "the logs"),
    }),
    ...(ending.status === "reverted" && ending.data && { revertData: toHex(ending.data) }),
  };
  // Only the facts are its keys, so that it prints and compares as they do.
  const hidden = {
    [ENDING]: { value: ending },
    value: { value: result.value },
    error: { value: result.error },
    etherChange: { value: etherChange },
    tokenChange: { value: tokenChange },
  };
  return Object.freeze(Object.defineProperties(facts, hidden)) as unknown as Outcome;
}
