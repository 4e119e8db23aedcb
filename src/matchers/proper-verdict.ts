import { show, showRefused } from "../report/show";
import type { Verdict } from "./matcher";

/** The verdict of a `proper…` matcher. A subject of another kind altogether may be a private key that was passed by mistake. */
export function properVerdict(subject: unknown, kind: string, isOfKind: boolean, whyNot: () => string[]): Verdict {
  const expectation = (to: string): string => `${(isOfKind ? show : showRefused)(subject)} ${to} be a proper ${kind}`;
  return { holds: isOfKind, expectation, whyNot };
}
