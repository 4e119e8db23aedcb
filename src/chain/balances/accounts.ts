// The accounts argument of a balance reader: one account, an array of them, or an object of named ones.
import { addressOfObject, toAccount, unwrap } from "../../clients/values";
import type { Label } from "../../core/execution";
import type { Hex } from "../../core/hex";
import { isPlain, isRecord, type Members } from "../../core/objects";
import { readAccount } from "../../inputs/account";
import { show } from "../../report/show";
import { nameOf } from "../block";

export interface Accounts {
  /** Each account as the test gave it. */
  readonly given: readonly unknown[];
  /** In lower case. */
  readonly addresses: readonly Hex[];
  /** The index or the name of each address. A single account has none. */
  readonly keys: readonly (number | string)[];
  /** Puts one value for each address into the form that the argument had. */
  arrange(values: bigint[]): unknown;
}

/** More would crowd the rest out of a failure. */
const MAX_DESCRIBED = 5;

/** `{ alice, bob }` names accounts, and so does `{ caller, target }`. `{ address }` and `{ target }` are one account. */
function isNamedAccounts(value: unknown): value is Members {
  if (!isRecord(value) || !isPlain(value)) return false;
  const members = Object.values(value);
  if (!addressOfObject(value)) return members.length > 0;
  return !("address" in value) && members.length > 1 && members.every((member) => toAccount(member));
}

export function readAccounts(argument: unknown): Accounts {
  const given = unwrap(argument);
  if (Array.isArray(given)) {
    const addresses = Array.from(given, (account, index) => readAccount(unwrap(account), `account ${index}`));
    return { given, addresses, keys: [...addresses.keys()], arrange: (values) => values };
  }
  if (isNamedAccounts(given)) {
    const keys = Object.keys(given);
    return {
      given: Object.values(given),
      addresses: keys.map((key) => readAccount(unwrap(given[key]), `account ${show(key)}`)),
      keys,
      arrange: (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]])),
    };
  }
  return { given: [given], addresses: [readAccount(given, "the account")], keys: [], arrange: ([value]) => value };
}

/**
 * Says whose balance each of the `differingKeys` stands for, and names the other accounts in one more line. If no key
 * is an account's, it describes the first accounts. `token` is missing for ether.
 */
export function describeAccounts(
  { addresses, keys }: Accounts,
  differingKeys: readonly unknown[],
  token: string | undefined,
  labels: readonly Label[],
): string[] {
  const differing = new Set(differingKeys.map(String));
  const all = keys.map((key, index) => ({ key, address: addresses[index] }));
  const wrong = all.filter(({ key }) => differing.has(String(key)));
  const described = (wrong.length > 0 ? wrong : all).slice(0, MAX_DESCRIBED);
  const lines = described.map(({ key, address }) => {
    const member = typeof key === "number" ? `Item ${key}` : `The member ${show(key)}`;
    const holder = nameOf(address, labels);
    return token ? `${member} is the change of ${holder} in ${token}.` : `${member} is the ether change of ${holder}.`;
  });

  const others = all.filter((account) => !described.includes(account));
  if (others.length === 0) return lines;
  const names = others.slice(0, MAX_DESCRIBED).map(({ address }) => nameOf(address, labels));
  const more = others.length > MAX_DESCRIBED ? ` and ${others.length - MAX_DESCRIBED} more` : "";
  return [...lines, `Also read: ${names.join(", ")}${more}.`];
}
