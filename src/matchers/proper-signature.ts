import { encodingFaults, recoveryFaults } from "../core/signature";
import { signatureOf } from "../inputs/signature";
import { describeFault, whyNotSignature } from "../report/signature-faults";
import type { Check } from "./matcher";
import { properVerdict } from "./proper-verdict";

/**
 * Asserts a signature that OpenZeppelin's `ECDSA.recover` takes: 65 bytes or `{ r, s, v }`, low s, v 27 or 28.
 * @example expect(wallet.signMessageSync("hello")).properSignature()
 */
export function properSignature(): Check {
  return (subject) => {
    const signature = signatureOf(subject, "the subject");
    if (!signature) return properVerdict(subject, "signature", false, () => whyNotSignature(subject));
    const faults = [...encodingFaults(signature), ...recoveryFaults(signature)];
    const whyNot = (): string[] => faults.map((fault) => describeFault(fault, signature));
    return { ...properVerdict(subject, "signature", true, whyNot), holds: faults.length === 0 };
  };
}
