// The sentences that say what is wrong with a signature.
import { signatureMembers, vsNameOf } from "../clients/signature";
import { toBytes } from "../core/hex";
import { isRecord, type Members } from "../core/objects";
import {
  chainIdOfV,
  type EcdsaSignature,
  type EncodingFault,
  isErc6492Signature,
  isSafeEthSignV,
  type RecoveryFault,
  SIGNATURE_SIZE,
} from "../core/signature";
import { whyNotSized } from "./hex-faults";
import { showInteger } from "./show";

const NO_KEY = "No key can be recovered from it";

function unreadableMembers(value: Members): string[] {
  const { r, s, v } = signatureMembers(value);
  const reasons = r === undefined ? ["Its r is not 32 bytes or an integer."] : [];
  // The s and the v of a compact signature are one member.
  const vsName = s === undefined ? vsNameOf(value) : undefined;
  if (vsName) return [...reasons, `Its ${vsName} is not 32 bytes or a uint256.`];
  if (s === undefined) reasons.push("Its s is not 32 bytes or an integer.");
  if (v === undefined) reasons.push("Its v is not an integer.");
  return reasons;
}

/** Why a value is not a signature in any form. */
export function whyNotSignature(value: unknown): string[] {
  if (isRecord(value)) return unreadableMembers(value);
  const bytes = toBytes(value);
  if (bytes && isErc6492Signature(bytes)) {
    return ["It is wrapped as in ERC-6492, for a contract account. Only a chain can check it."];
  }
  return whyNotSized(value, "a signature", [SIGNATURE_SIZE]);
}

export function describeFault(fault: RecoveryFault | EncodingFault, { v }: EcdsaSignature): string {
  switch (fault) {
    case "rOutOfRange":
      return `${NO_KEY}: r is not between 1 and the curve order.`;
    case "rOffCurve":
      return `${NO_KEY}: r is the x of no point on the curve.`;
    case "sOutOfRange":
      return `${NO_KEY}: s is not between 1 and the curve order.`;
    case "unknownV":
      return isSafeEthSignV(v)
        ? `Its v is ${v}, as Safe marks a signature with the EIP-191 prefix. ecrecover takes ${v - 4n}.`
        : `${NO_KEY}: v is ${showInteger(v)}, not 27 or 28.`;
    case "compactBytes":
      return "It has the 64 bytes of the compact ERC-2098 form: expand it to 65, or pass { r, vs }.";
    case "highS":
      return "Its s is in the upper half of the range, so it is malleable: use n - s, and flip v.";
    case "parityAsV":
      return `Its v is ${v}, but ecrecover takes 27 or 28: add 27.`;
    case "chainIdInV":
      return `Its v is ${showInteger(v)}, the EIP-155 form for chain ${showInteger(chainIdOfV(v))}, but ecrecover takes 27 or 28.`;
  }
}
