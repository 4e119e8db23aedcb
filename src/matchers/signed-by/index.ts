import { checksummed } from "../../core/address";
import type { Hex } from "../../core/hex";
import { type EcdsaSignature, fatalFaults, recoverSigner } from "../../core/signature";
import { readAccount } from "../../inputs/account";
import { refuse } from "../../inputs/misuse";
import { signatureOf } from "../../inputs/signature";
import { showAccount } from "../../report/address-faults";
import { show, showUnlessKey } from "../../report/show";
import { describeFault, whyNotSignature } from "../../report/signature-faults";
import type { Matcher } from "../matcher";
import { type Payload, readPayload } from "./payload";

function whyNoSigner(signature: EcdsaSignature): string[] {
  const reasons = fatalFaults(signature).map((fault) => describeFault(fault, signature));
  return reasons.length > 0 ? reasons : ["No key can be recovered from it: it leads to the point at infinity."];
}

function diagnose(signature: EcdsaSignature, payload: Payload, expected: Hex): string[] {
  for (const [digest, hint] of payload.suspects()) {
    if (digest && recoverSigner(digest, signature) === expected) return [hint];
  }
  return [];
}

export const signedBy: Matcher = {
  arity: 2,
  check(subject, [account, options]) {
    const signature =
      signatureOf(subject, "the subject") ??
      refuse(subject, "the subject", "a signature", whyNotSignature(subject), showUnlessKey);
    const expected = readAccount(account, "the signer");
    const payload = readPayload(options);
    const recovered = recoverSigner(payload.digest, signature);
    return {
      holds: recovered === expected,
      expectation: (to) => `${show(subject)} ${to} be signed by ${showAccount(expected)}`,
      whyNot: () =>
        recovered
          ? [`It recovers to ${checksummed(recovered)}.`, ...diagnose(signature, payload, expected)]
          : whyNoSigner(signature),
    };
  },
};
