// The error of Hardhat Ignition's `deploy`, which has only text where other clients keep the revert data.
import { encodeEach } from "../core/abi/coding";
import { type LeafType, leafType } from "../core/abi/type";
import { concatBytes } from "../core/bytes";
import type { Failure } from "../core/execution";
import { decodeHex } from "../core/hex";

/** Hardhat 3 puts its own prefix first. Each failure follows as "  * Module#Future/1: text". */
const FAILURES =
  /^(?:HHE\d+: Hardhat Ignition deployment error: )?The deployment wasn't successful, there were failures:\n\nFailures:\n\n {2}\* (.*)$/s;
const REVERT = /^\S+: (?:Simulating the transaction|Static call) failed with error: (Reverted .*)$/s;
const MINED_FAILURE = /^\S+: Transaction (0x[0-9a-f]{64}) reverted$/;

const encodeError = (selector: `0x${string}`, type: string, value: string | bigint): Uint8Array =>
  concatBytes([decodeHex(selector), encodeEach([leafType(type) as LeafType], [value])]);

/**
 * The text has all of an `Error(string)` or a `Panic(uint256)`. It lacks a custom error's types, and Ignition says
 * "without reason" for a halt too.
 */
function revertDataIn(text: string): Uint8Array | undefined {
  const reason = /^Reverted with reason "(.*)"$/s.exec(text)?.[1];
  if (reason !== undefined) return encodeError("0x08c379a0", "string", reason);
  const panic = /^Reverted with panic code (\d{1,15}) /.exec(text)?.[1];
  return panic ? encodeError("0x4e487b71", "uint256", BigInt(panic)) : undefined;
}

/** Gives nothing for another error, or if no step of the deployment reverted. */
export function ignitionError(message: unknown): { message: unknown; failure: Failure; hash?: string } | undefined {
  const failures = typeof message === "string" ? FAILURES.exec(message)?.[1].split("\n  * ") : undefined;
  const texts = failures?.flatMap(
    (failure) => REVERT.exec(failure)?.[1] ?? (MINED_FAILURE.test(failure) ? failure : []),
  );
  if (!failures || !texts?.length) return undefined;
  const isSingle = failures.length === 1;
  const data = isSingle ? revertDataIn(texts[0]) : undefined;
  if (data) return { message, failure: { status: "reverted", data } };
  const failure: Failure = {
    status: "reverted",
    cause: "It reverted, but Hardhat Ignition keeps only text, and not the revert data.",
    remark: texts.join("; "),
    whyUnknown: "To check the revert data, deploy with ethers.deployContract or viem.deployContract.",
  };
  return { message, failure, hash: isSingle ? MINED_FAILURE.exec(texts[0])?.[1] : undefined };
}
