// Explains why no frame matches an expected call.
import type { Frame } from "../../inputs/calls";
import { hasSelector } from "../../inputs/decoded";
import { isMisuse } from "../../inputs/misuse";
import { overloadsOf } from "../../inputs/source";
import type { Differences } from "../../report/path-diff";
import { count, excerpt } from "../../report/text";
import { closestOf, describeClosest } from "../abi/closest";
import { showAddress } from "../transaction/show-address";
import { listCallsNear } from "./call-tree";
import type { ExpectedCall } from "./expected-call";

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
  function compare(index: number): Differences | undefined {
    const result = expected.compare(frames[index], index);
    return isMisuse(result) ? undefined : result;
  }
  const closest = closestOf(expected.callsIn(frames, to), compare);
  const onOthers = to ? expected.callsIn(frames, undefined).filter((index) => frames[index].to !== to) : [];
  const elsewhere = closestOf(onOthers, compare);
  const otherCallee =
    elsewhere &&
    `${name} was called on another address: call ${elsewhere.index} is to ${showAddress(frames[elsewhere.index].to)}.`;
  if (closest) {
    const isExactElsewhere = otherCallee && elsewhere.differences.total === 0;
    const lines = describeClosest(name, "call", closest);
    return isExactElsewhere ? [otherCallee, ...lines] : lines;
  }
  const absent = `There is no ${name} in the ${count(frames.length, "call")}.`;
  return [otherCallee ?? describeOtherOverload(expected, frames) ?? absent, ...listCallsNear(frames, source, to)];
}
