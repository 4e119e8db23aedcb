// Reads bytes as a call or as revert data, with the ABIs that are known for messages.
import type { AbiValue } from "../../core/abi/coding";
import { ADDRESS_SIZE } from "../../core/address";
import { SELECTOR_SIZE, WORD_SIZE } from "../../core/bytes";
import { toHex } from "../../core/hex";
import type { AbiItem } from "../../inputs/abi-item";
import { pathInto } from "../../inputs/abi-path";
import { decodeAnyCall } from "../../inputs/decoded";
import { showAbiValue, showDecoded } from "../../matchers/abi/show";
import { compareValues } from "../../matchers/abi/values";
import { KnownErrors } from "../../matchers/transaction/known-errors";
import { labelledAbis } from "../../report/labels";
import { Path } from "../../report/path";
import { Differences } from "../../report/path-diff";
import { showMember } from "../../report/show";
import { excerpt, listed } from "../../report/text";

interface Decoded {
  readonly item: AbiItem;
  readonly values: readonly AbiValue[];
  readonly isError: boolean;
}

function decode(data: Uint8Array): Decoded | undefined {
  // A word or an address can start like a selector too, and no artifact needs to be read for it.
  if (data.length < SELECTOR_SIZE || data.length % WORD_SIZE === 0 || data.length === ADDRESS_SIZE) return undefined;
  const call = decodeAnyCall(data, labelledAbis(toHex(data.subarray(0, SELECTOR_SIZE))));
  if (call) return { ...call, isError: false };
  const decoded = new KnownErrors([], undefined).decode(data);
  return decoded && { item: decoded.error, values: decoded.values, isError: true };
}

/** "The subject is a call of transfer(to: '0x…', value: 5).", or nothing if no ABI decodes the data. */
export function describeCall(role: string, data: Uint8Array): string[] {
  const decoded = decode(data);
  if (!decoded) return [];
  return [`${role} is ${decoded.isError ? "the error" : "a call of"} ${showDecoded(decoded.item, decoded.values)}.`];
}

/** For two calls of one function, or two errors of one kind, whose arguments differ. `summary` starts in lower case. */
export function compareCalls(
  receivedData: Uint8Array,
  expectedData: Uint8Array,
): { summary: string; diff: string[] } | undefined {
  const received = decode(receivedData);
  const expected = received && decode(expectedData);
  if (!received || expected?.item.hash !== received.item.hash) return undefined;

  const { name, parameters } = received.item;
  const differences = new Differences();
  const differing = parameters.members.flatMap((member, index) => {
    const before = differences.total;
    const sides = [received.values[index], expected.values[index]];
    compareValues(member.type, sides[0], sides[1], pathInto(parameters, index, Path.ROOT), differences);
    return differences.total > before ? [{ ...member, index, sides }] : [];
  });
  if (differing.length === 0) return undefined;

  const names = parameters.members.map((member) => member.name ?? member.type.canonical);
  const signature = `${excerpt(name)}(${listed(names)})`;
  const where = listed(differing.map((member) => member.name ?? `argument ${member.index + 1}`));
  // The diff has a list, a struct or long bytes in full. One word fits in the sentence too.
  const [only] = differing;
  const values =
    differing.length === 1 && only.type.staticSize === WORD_SIZE
      ? `: ${only.sides.map((side) => showMember(only.name, side, () => showAbiValue(only.type, side))).join(" against ")}`
      : "";
  return {
    summary: `both are ${received.isError ? "the error" : "calls of"} ${signature}, and they differ in ${where}${values}.`,
    diff: differences.lines(),
  };
}
