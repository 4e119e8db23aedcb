import type { Options } from "../../types/values";
import { isMisuse } from "../inputs/misuse";
import { readChoice, readOptions } from "../inputs/options";
import type { Settings } from "../matchers/matcher";

/** Reads the options of `createEthMatchers` and `createEthAssert`. No assertion is running, so a misuse is a `TypeError`. */
export function readSettings(options: Options | undefined): Settings {
  try {
    const { dialect } = readOptions(options, { dialect: true });
    if (dialect !== undefined) readChoice(dialect, "the dialect", ["hardhat"]);
    return { hardhatDialect: dialect === "hardhat" };
  } catch (thrown) {
    if (!isMisuse(thrown)) throw thrown;
    throw new TypeError([`Cannot set up eth-matchers: ${thrown.message}`, ...thrown.reasons].join("\n"));
  }
}
