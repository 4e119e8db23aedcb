import type { Account } from "../../../types/values";
import { checksummed } from "../../core/address";
import type { Hex } from "../../core/hex";
import { isRecord } from "../../core/objects";
import {
  type EcdsaSignature,
  isErc6492Signature,
  prepareSignerRecovery,
  recoverSigner,
  recoveryFaults,
} from "../../core/signature";
import { decodeTransaction } from "../../core/transaction";
import { readAccount } from "../../inputs/account";
import { bytesOf } from "../../inputs/bytes";
import { Misuse, refuse } from "../../inputs/misuse";
import { signatureOf } from "../../inputs/signature";
import { showAccount } from "../../report/address-faults";
import { whyNotBytes } from "../../report/hex-faults";
import { show } from "../../report/show";
import { describeFault, whyNotSignature } from "../../report/signature-faults";
import type { Check } from "../matcher";
import { findHint } from "../mistakes";
import { type Payload, readPayload, type Signed } from "./payload";

interface SignedPayload extends Payload {
  readonly signature: EcdsaSignature;
}

function readSignature(subject: unknown): EcdsaSignature {
  const signature = signatureOf(subject, "the subject");
  if (signature) return signature;
  const bytes = bytesOf(subject, "the subject");
  const isTransaction = bytes && decodeTransaction(bytes);
  const reasons = isTransaction
    ? ["It is a transaction, which says what was signed: pass only the account."]
    : whyNotSignature(subject);
  return refuse(subject, "the subject", "a signature", reasons);
}

function whyNotTransaction(subject: unknown, bytes: Uint8Array | undefined): string[] {
  if (signatureOf(subject, "the subject")) {
    return ["If it is a signature, pass what was signed, as { message }, { hash } or { typedData }."];
  }
  if (!bytes) return whyNotBytes(subject);
  return isErc6492Signature(bytes) ? whyNotSignature(bytes) : ["It is not the RLP of a transaction of type 0 to 4."];
}

/** A serialized transaction holds both the signature and what was signed. */
function readTransaction(subject: unknown): SignedPayload | "unsigned" {
  if (isRecord(subject) && !signatureOf(subject, "the subject")) {
    throw new Misuse("the subject is an object, not a serialized transaction", ["Serialize it first."]);
  }
  const bytes = bytesOf(subject, "the subject");
  const transaction = bytes && decodeTransaction(bytes);
  if (transaction) return transaction;
  return refuse(subject, "the subject", "a serialized transaction", whyNotTransaction(subject, bytes));
}

function whyNoSigner(signature: EcdsaSignature): string[] {
  const reasons = recoveryFaults(signature).map((fault) => describeFault(fault, signature));
  return reasons.length > 0 ? reasons : ["No key can be recovered from it: it leads to the point at infinity."];
}

function explain(signed: SignedPayload, recovered: Hex | undefined, expected: Hex): string[] {
  const details = signed.details?.() ?? [];
  if (!recovered) return [...whyNoSigner(signed.signature), ...details];
  const signerOf = prepareSignerRecovery(signed.signature);
  const hint = findHint(signed.mistakes?.() ?? [], (digest) => signerOf(digest) === expected);
  return [...hint, `It recovers to ${checksummed(recovered)}.`, ...details];
}

/**
 * Asserts that a signature over a message, a raw hash or EIP-712 data recovers to the account.
 * If `signed` is left out, the subject is a signed, serialized transaction.
 * @example expect(wallet.signMessageSync("hello")).signedBy(wallet, { message: "hello" })
 */
export function signedBy(account: Account, signed?: Signed): Check {
  const expected = readAccount(account, "the signer");
  const payload = signed === undefined ? undefined : readPayload(signed);
  return (subject) => {
    const found = payload ? { signature: readSignature(subject), ...payload } : readTransaction(subject);
    const expectation = (to: string): string => `${show(subject)} ${to} be signed by ${showAccount(expected)}`;
    if (found === "unsigned")
      return { holds: false, expectation, whyNot: () => ["It is a transaction with no signature."] };
    const recovered = recoverSigner(found.digest, found.signature);
    return { holds: recovered === expected, expectation, whyNot: () => explain(found, recovered, expected) };
  };
}
