// Chooses the explanation for a failed comparison.
import { tupleOf } from "../../clients/values";
import { addressOfPrivateKey } from "../../core/curve";
import { decodeHex } from "../../core/hex";
import { isPrivateKey } from "../../core/private-key";
import { isMisuse } from "../../inputs/misuse";
import { showAddress } from "../../matchers/transaction/show-address";
import { labelSuffix } from "../../report/labels";
import { capitalised } from "../../report/text";
import { explainBounds } from "./bounds";
import type { FailedComparison } from "./comparison";
import { explainEqual, explainNotEqual } from "./equal";
import { explainInclude, explainMembers, explainOneOf } from "./lists";

function linesOf(failed: FailedComparison): readonly string[] {
  // The comparison was of a length, which is a small number.
  if (failed.flags.doLength) return [];
  if (!failed.isVerdict && failed.kind === "members" && Object.isFrozen(failed.subject) && tupleOf(failed.subject)) {
    return ["Chai 4 cannot look for members in a Result, which is frozen. Pass a copy: [...result]."];
  }
  // Under `.not`, only a verdict tells that the two values match.
  if (!failed.isVerdict && failed.flags.negate) return [];
  switch (failed.kind) {
    case "equal":
    case "eql":
      return failed.flags.negate ? explainNotEqual(failed) : explainEqual(failed);
    case "members":
      return explainMembers(failed);
    case "include":
      return explainInclude(failed);
    case "oneOf":
      return explainOneOf(failed);
    default:
      return explainBounds(failed, failed.kind);
  }
}

/** More than the 32-byte values that fit in a message. */
const MAX_WORDS = 100;

/**
 * A private key looks like any hash, and Chai may have cut it short where the explanation would not. But the key of an
 * account that has a name, such as a deployer's in Hardhat's config, is known by its address.
 */
function accountWithKeyIn(lines: readonly string[]): string | undefined {
  const words = [...new Set(lines.join("\n").match(/[\da-f]{64}/gi))].slice(0, MAX_WORDS);
  return words.map(decodeHex).filter(isPrivateKey).map(addressOfPrivateKey).find(labelSuffix);
}

/** The lines that follow Chai's message. There are none if they would add nothing. */
export function explain(failed: FailedComparison): string[] {
  try {
    const lines = linesOf(failed);
    const account = accountWithKeyIn(lines);
    return account ? [`One value is the private key of ${showAddress(account)}, so no diff is shown.`] : [...lines];
  } catch (thrown) {
    if (!isMisuse(thrown)) throw thrown;
    return [`${capitalised(thrown.message)}.`, ...thrown.reasons];
  }
}
