// The build replaces this module with its value, so that registering the names loads no matcher.
import { type Entry, table } from "../matchers";

export interface Names extends Omit<Entry, "matcher"> {
  /** It takes no argument, so in Chai it is a property. */
  readonly isProperty: boolean;
}

export const allNames: readonly Names[] = table.map(({ matcher, ...names }) => ({
  ...names,
  isProperty: matcher.arity === 0,
}));
