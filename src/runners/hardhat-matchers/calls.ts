// A call of one of Hardhat's transaction matchers, and the rules for chaining such calls.
import { isEthers } from "../../clients/hardhat-ethers";
import { isObject, isRecord } from "../../core/objects";
import { isRegExp } from "../../inputs/abi-values";
import { Misuse } from "../../inputs/misuse";
import { count } from "../../report/text";
import { INHERITED_NOT, type NegationFlags, SPLIT_THE_CHAIN } from "../negation";

/** The most arguments that each matcher takes, not counting Hardhat 3's leading `ethers`. */
const ARITIES = {
  emit: 2,
  reverted: 0,
  revert: 0,
  revertedWith: 1,
  revertedWithCustomError: 2,
  revertedWithPanic: 1,
  revertedWithoutReason: 0,
  changeEtherBalance: 3,
  changeEtherBalances: 3,
  changeTokenBalance: 3,
  changeTokenBalances: 3,
};

export type MatcherName = keyof typeof ARITIES;
export type HardhatName = MatcherName | "withArgs";

export const HARDHAT_NAMES = [...Object.keys(ARITIES), "withArgs"] as readonly HardhatName[];
export const HARDHAT_DIALECT = { hardhatDialect: true };

export const isPropertyName = (name: HardhatName): boolean => name === "reverted";
export const isRevertName = (name: MatcherName): boolean => name.startsWith("revert");

const takesWithArgs = (name: MatcherName): boolean => name === "emit" || name === "revertedWithCustomError";

export interface HardhatCall {
  readonly name: MatcherName;
  /** Without `ethers`. */
  readonly args: readonly unknown[];
  /** The provider of Hardhat 3's leading `ethers`. */
  readonly client?: unknown;
  /** The arguments of a `withArgs` that follows. */
  readonly withArgs?: readonly unknown[];
  readonly isNegated: boolean;
  /** The Chai plugin that the test was written for. */
  readonly plugin?: "hardhat" | "waffle";
}

export interface CallFlags extends NegationFlags {
  lastHardhatCall?: HardhatCall;
}

function readWithArgs(previous: HardhatCall | undefined, withArgs: unknown[], isNegated: boolean): HardhatCall {
  if (!previous || !takesWithArgs(previous.name)) {
    throw new Misuse("it must follow emit or revertedWithCustomError");
  }
  if (isNegated) {
    throw new Misuse("it cannot be combined with .not", [
      "To rule out certain arguments, use .not.emitEvent or .not.revertWith on an outcome.",
    ]);
  }
  return { ...previous, withArgs };
}

const isText = (value: unknown): boolean => typeof value === "string" || isRegExp(value);

/** Hardhat 3 uses the `ethers` of `revert` only to look up a hash, and that of `revertedWithoutReason` not at all. */
function hasLeadingEthers(name: MatcherName, [first]: unknown[]): boolean {
  return name === "revert" || name === "revertedWithoutReason" ? !isText(first) : isEthers(first);
}

/**
 * Hardhat ignores surplus arguments. Some are harmless: Chai's message, and the options of `changeEtherBalance` on a
 * token. Any other, like the text in `revert(ethers, "Paused")`, looks like an expectation that is never checked.
 */
function isHarmless(name: MatcherName, surplus: unknown): boolean {
  if (surplus === undefined || surplus === null) return true;
  if (typeof surplus === "string") return name !== "revert" && !takesWithArgs(name);
  return name.startsWith("changeToken") && isRecord(surplus);
}

function adviceOnSurplus(name: MatcherName): string[] {
  if (name === "revert") return ["To check the reason, write revertedWith(reason)."];
  return takesWithArgs(name) ? ["Pass the expected arguments to withArgs."] : [];
}

function readMatcherCall(
  name: MatcherName,
  given: unknown[],
  flags: CallFlags,
  plugin: HardhatCall["plugin"],
): HardhatCall {
  // Hardhat lets one `.not` cover a chain of emits. It refuses every other chain, so no suite relies on the rule there.
  const followsEmit = name === "emit" && flags.lastHardhatCall?.name === "emit";
  if (flags.negate === INHERITED_NOT && !followsEmit) {
    throw new Misuse("the .not earlier in the chain would negate it too", [SPLIT_THE_CHAIN]);
  }
  const [ethers, ...args] = hasLeadingEthers(name, given) ? given : [undefined, ...given];
  if (!args.slice(ARITIES[name]).every((surplus) => isHarmless(name, surplus))) {
    throw new Misuse(`it takes ${count(ARITIES[name], "argument")}, but got ${args.length}`, adviceOnSurplus(name));
  }
  const client = isObject(ethers) ? ethers.provider : undefined;
  return { name, args, client, isNegated: Boolean(flags.negate), plugin };
}

/** Reads the next call of a chain, and notes it in Chai's flags for the call after it. */
export function readCall(
  name: HardhatName,
  args: unknown[],
  flags: CallFlags,
  plugin: HardhatCall["plugin"],
): HardhatCall {
  const call =
    name === "withArgs"
      ? readWithArgs(flags.lastHardhatCall, args, Boolean(flags.negate))
      : readMatcherCall(name, args, flags, plugin);
  flags.lastHardhatCall = call;
  if (call.isNegated) flags.negate = INHERITED_NOT;
  return call;
}
