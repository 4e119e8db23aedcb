import { once } from "../core/lazy/once";
import type { Judge } from "./judge";

const loadEngine = once<typeof import("./engine")>(() => require("./engine"));

/** Checks the options now, and gives a function that makes the judge for a matcher's name. */
export function judgesWith(options: unknown): (name: string) => Judge {
  const settings = once(() => loadEngine().readSettings(options));
  if (options !== undefined) settings();
  return (name) => {
    const judge = once(() => loadEngine().createJudge(name, settings()));
    return (subject, args, negated) => judge()(subject, args, negated);
  };
}
