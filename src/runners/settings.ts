import { isMisuse } from "../inputs/misuse";
import { readChoice, readOptions } from "../inputs/options";
import type { Settings } from "../matchers/matcher";

export function readSettings(options: unknown): Settings {
  try {
    const { dialect } = readOptions(options, ["dialect"]);
    if (dialect !== undefined) readChoice(dialect, "the dialect", ["hardhat"]);
    return { hardhatDialect: dialect !== undefined };
  } catch (thrown) {
    if (!isMisuse(thrown)) throw thrown;
    throw new TypeError([`Cannot set up eth-matchers: ${thrown.message}`, ...thrown.reasons].join("\n"));
  }
}
