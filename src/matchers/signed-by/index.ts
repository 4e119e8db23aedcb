import { checksummed } from "../../core/address";
import type { Hex } from "../../core/hex";
import { isRecord } from "../../core/objects";
import { type EcdsaSignature, fatalFaults, isWrapped, recoverSigner, signersOf } from "../../core/signature";
import { decodeTransaction } from "../../core/transaction";
import { readAccount } from "../../inputs/account";
import { bytesOf } from "../../inputs/bytes";
import { Misuse, refuse } from "../../inputs/misuse";
import { signatureOf } from "../../inputs/signature";
import { showAccount } from "../../report/address-faults";
import { whyNotBytes } from "../../report/hex-faults";
import { show, showAsAccount } from "../../report/show";
import { describeFault, whyNotSignature } from "../../report/signature-faults";
import type { Matcher } from "../matcher";
import { hintOf } from "../suspects";
import { type Payload, readPayload } from "./payload";

function whyNoSigner(signature: EcdsaSignature): string[] {
  const reasons = fatalFaults(signature).map((fault) => describeFault(fault, signature));
  return reasons.length > 0 ? reasons : ["No key can be recovered from it: it leads to the point at infinity."];
}

function readSignature(subject: unknown): EcdsaSignature {
  const signature = signatureOf(subject, "the subject");
  if (signature) return signature;
  const bytes = bytesOf(subject, "the subject");
  const isTransaction = bytes && decodeTransaction(bytes);
  const reasons = isTransaction
    ? ["It is a transaction, which says what was signed: pass only the account."]
    : whyNotSignature(subject);
  return refuse(subject, "the subject", "a signature", reasons, showAsAccount);
}

function whyNotTransaction(subject: unknown, bytes: Uint8Array | undefined): string[] {
  if (signatureOf(subject, "the subject"))
    return ["It is a signature: pass what was signed, as { message }, { hash } or { typedData }."];
  if (!bytes) return whyNotBytes(subject);
  return isWrapped(bytes) ? whyNotSignature(bytes) : ["It is not the RLP of a transaction of type 0 to 4."];
}

/** A transaction has both what was signed and the signature. An unsigned one has neither. */
function readSigned(subject: unknown, options: unknown): [EcdsaSignature, Payload] | undefined {
  if (options !== undefined) return [readSignature(subject), readPayload(options)];
  if (isRecord(subject) && !signatureOf(subject, "the subject")) {
    throw new Misuse("the subject is an object, not a serialized transaction", ["Serialize it first."]);
  }
  const bytes = bytesOf(subject, "the subject");
  const transaction = bytes && decodeTransaction(bytes);
  if (!transaction)
    refuse(subject, "the subject", "a serialized transaction", whyNotTransaction(subject, bytes), showAsAccount);
  return transaction === "unsigned" ? undefined : [transaction.signature, transaction];
}

function explain([signature, payload]: [EcdsaSignature, Payload], recovered: Hex | undefined, expected: Hex): string[] {
  const facts = payload.facts?.() ?? [];
  if (!recovered) return [...whyNoSigner(signature), ...facts];
  const signerOf = signersOf(signature);
  const hint = hintOf(payload.suspects?.() ?? [], (digest) => signerOf(digest) === expected);
  return [...hint, `It recovers to ${checksummed(recovered)}.`, ...facts];
}

export const signedBy: Matcher = {
  arity: 2,
  check(subject, [account, options]) {
    const signed = readSigned(subject, options);
    const expected = readAccount(account, "the signer");
    const recovered = signed && recoverSigner(signed[1].digest, signed[0]);
    return {
      holds: recovered === expected,
      expectation: (to) => `${show(subject)} ${to} be signed by ${showAccount(expected)}`,
      whyNot: () => (signed ? explain(signed, recovered, expected) : ["It is a transaction with no signature."]),
    };
  },
};
