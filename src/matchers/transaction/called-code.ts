// Says that a successful transaction ran no code, or not the code that its EIP-7702 authorization names.
import type { Ending, SkippedAuthorization } from "../../core/execution";
import { showAddress } from "./show-address";

const MAX_DESCRIBED = 3;

const SENDER_NONCE =
  'The account also sends the transaction, which uses a nonce first. With viem, sign with executor: "self".';

function describeSkipped({ account, isSender, nonce, neededNonce, otherChainId }: SkippedAuthorization): string[] {
  const authorization = `The EIP-7702 authorization of ${showAddress(account)}`;
  if (otherChainId !== undefined) return [`${authorization} was skipped: it is for another chain, ${otherChainId}.`];
  if (neededNonce === undefined) {
    return [`${authorization} is not in force after the block. A node skips one whose nonce, here ${nonce}, is wrong.`];
  }
  const hints = isSender && nonce + 1n === neededNonce ? [SENDER_NONCE] : [];
  return [`${authorization} was skipped: it has the nonce ${nonce}, and needed ${neededNonce}.`, ...hints];
}

export function describeCalledCode(ending: Ending): string[] {
  if (ending.status !== "success") return [];
  const { skipped = [], noCodeAt } = ending;
  const noCode = noCodeAt ? [`The calldata went to ${showAddress(noCodeAt)}, which has no code, so nothing ran.`] : [];
  return [...skipped.slice(0, MAX_DESCRIBED).flatMap(describeSkipped), ...noCode];
}
