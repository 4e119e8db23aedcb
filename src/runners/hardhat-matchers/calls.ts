// A call of one of Hardhat's transaction matchers, and the rules for chaining such calls.
import { isEthers } from "../../clients/hardhat-ethers";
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

export interface HardhatCall {
  readonly name: MatcherName;
  /** Without `ethers`. */
  readonly args: readonly unknown[];
  /** The provider of Hardhat 3's leading `ethers`. */
  readonly client?: unknown;
  /** The arguments of a `withArgs` that follows. */
  readonly withArgs?: readonly unknown[];
  readonly isNegated: boolean;
}

export interface CallFlags extends NegationFlags {
  lastHardhatCall?: HardhatCall;
}

function readWithArgs(previous: HardhatCall | undefined, withArgs: unknown[], isNegated: boolean): HardhatCall {
  if (previous?.name !== "emit" && previous?.name !== "revertedWithCustomError") {
    throw new Misuse("it must follow emit or revertedWithCustomError");
  }
  if (isNegated) {
    throw new Misuse("it cannot be combined with .not", [
      "To rule out certain arguments, use .not.emitEvent or .not.revertWith on an outcome.",
    ]);
  }
  return { ...previous, withArgs };
}

function readMatcherCall(name: MatcherName, given: unknown[], flags: CallFlags): HardhatCall {
  // Hardhat lets one `.not` cover a chain of emits. It refuses every other chain, so no suite relies on the rule there.
  const followsEmit = name === "emit" && flags.lastHardhatCall?.name === "emit";
  if (flags.negate === INHERITED_NOT && !followsEmit) {
    throw new Misuse("the .not earlier in the chain would negate it too", [SPLIT_THE_CHAIN]);
  }
  const ethers = isEthers(given[0]) ? given[0] : undefined;
  const args = ethers ? given.slice(1) : given;
  if (args.length > ARITIES[name]) {
    const takesWithArgs = name === "emit" || name === "revertedWithCustomError";
    throw new Misuse(
      `it takes ${count(ARITIES[name], "argument")}, but got ${args.length}`,
      takesWithArgs ? ["Pass the expected arguments to withArgs."] : [],
    );
  }
  return { name, args, client: ethers?.provider, isNegated: Boolean(flags.negate) };
}

/** Reads the next call of a chain, and notes it in Chai's flags for the call after it. */
export function readCall(name: HardhatName, args: unknown[], flags: CallFlags): HardhatCall {
  const call =
    name === "withArgs"
      ? readWithArgs(flags.lastHardhatCall, args, Boolean(flags.negate))
      : readMatcherCall(name, args, flags);
  flags.lastHardhatCall = call;
  if (call.isNegated) flags.negate = INHERITED_NOT;
  return call;
}
