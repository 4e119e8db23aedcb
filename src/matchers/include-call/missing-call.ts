// Explains why no frame matches an expected call.
import type { Frame } from "../../inputs/calls";
import { hasSelector } from "../../inputs/decoded";
import { attempt } from "../../inputs/misuse";
import { overloadsOf } from "../../inputs/source";
import { Differences } from "../../report/path-diff";
import { count, excerpt } from "../../report/text";
import { showAddress } from "../transaction/show-address";
import { listCallsNear } from "./call-tree";
import type { ExpectedCall } from "./expected-call";

/** The call with the fewest differences among `indexes`. */
function closestOf(expected: ExpectedCall, frames: readonly Frame[], indexes: readonly number[]): NearMiss | undefined {
  let closest: NearMiss | undefined;
  for (const index of indexes) {
    // A predicate may throw on a call that the check itself did not give it.
    const differences = attempt(() => expected.compare(frames[index], index));
    const fewest = closest?.differences.total ?? Infinity;
    if (differences instanceof Differences && differences.total < fewest) closest = { index, differences };
  }
  return closest;
}

interface NearMiss {
  readonly index: number;
  readonly differences: Differences;
}

function describeOtherOverload({ source, called, to }: ExpectedCall, frames: readonly Frame[]): string | undefined {
  for (const overload of overloadsOf(source, "function", called)) {
    const index = frames.findIndex(
      (frame) => (!to || frame.to === to) && frame.calldata && hasSelector(frame.calldata, overload),
    );
    if (index === -1) continue;
    return `Call ${index} is another overload: ${excerpt(overload.canonical)}, not ${excerpt(called.canonical)}.`;
  }
  return undefined;
}

export function explainMissing(expected: ExpectedCall, frames: readonly Frame[]): string[] {
  const { source, called, to } = expected;
  const name = excerpt(called.name);
  const closest = closestOf(expected, frames, expected.callsIn(frames, to));
  const onOthers = to ? expected.callsIn(frames, undefined).filter((index) => frames[index].to !== to) : [];
  const elsewhere = closestOf(expected, frames, onOthers);
  const otherCallee =
    elsewhere &&
    `${name} was called on another address: call ${elsewhere.index} is to ${showAddress(frames[elsewhere.index].to)}.`;
  if (closest) {
    const isExactElsewhere = otherCallee && elsewhere.differences.total === 0;
    const lines = closest.differences.lines(`The closest ${name} is call ${closest.index}, with `);
    return isExactElsewhere ? [otherCallee, ...lines] : lines;
  }
  const absent = `There is no ${name} in the ${count(frames.length, "call")}.`;
  return [otherCallee ?? describeOtherOverload(expected, frames) ?? absent, ...listCallsNear(frames, source, to)];
}
