import { signatureMembers } from "../clients/signature";
import { toBytes } from "../core/hex";
import { isRecord } from "../core/objects";
import {
  type EcdsaSignature,
  type FatalFault,
  FIRST_EIP_155_V,
  type FormFault,
  isSafeV,
  isWrapped,
  SIGNATURE_SIZE,
} from "../core/signature";
import { whyNotSized } from "./hex-faults";
import { showInteger } from "./show";

/** Why a value is not a signature in any form. */
export function whyNotSignature(value: unknown): string[] {
  const bytes = toBytes(value);
  if (bytes && isWrapped(bytes))
    return ["It is wrapped as in ERC-6492, for a contract account. Only a chain can check it."];
  if (!isRecord(value)) return whyNotSized(value, "a signature", [SIGNATURE_SIZE]);
  const unread = Object.entries(signatureMembers(value)).filter(([, member]) => member === undefined);
  return unread.map(([name]) => `Its ${name} is not ${name === "v" ? "" : "32 bytes or "}an integer.`);
}

export function describeFault(fault: FatalFault | FormFault, { v }: EcdsaSignature): string {
  const noKey = "No key can be recovered from it";
  switch (fault) {
    case "rOutOfRange":
      return `${noKey}: r is not between 1 and the curve order.`;
    case "rOffCurve":
      return `${noKey}: r is the x of no point on the curve.`;
    case "sOutOfRange":
      return `${noKey}: s is not between 1 and the curve order.`;
    case "unknownV":
      if (isSafeV(v))
        return `Its v is ${v}, as Safe marks a signature with the EIP-191 prefix. ecrecover takes ${v - 4n}.`;
      return `${noKey}: v is ${showInteger(v)}, not 27 or 28.`;
    case "compact":
      return "It has the 64 bytes of the compact ERC-2098 form: expand it to 65, or pass r and vs.";
    case "highS":
      return "Its s is in the upper half of the range, so it is malleable: use n - s, and flip v.";
    case "parityAsV":
      return `Its v is ${v}, but ecrecover takes 27 or 28: add 27.`;
    case "chainInV":
      return `Its v is ${showInteger(v)}, the EIP-155 form for chain ${showInteger((v - FIRST_EIP_155_V) / 2n)}, but ecrecover takes 27 or 28.`;
  }
}
