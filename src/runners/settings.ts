import type { Dialect, Options } from "../../types/values";
import { isMisuse } from "../inputs/misuse";
import { readChoice, readOptions } from "../inputs/options";
import type { Settings } from "../matchers/matcher";

/** Reads the options of `createEthMatchers` and `createEthAssert`. No assertion is running, so a misuse is a `TypeError`. */
export function readSettings(options: unknown): Settings {
  try {
    const { dialect } = readOptions<Options>(options, { dialect: true });
    if (dialect !== undefined) readChoice<Dialect>(dialect, "the dialect", { hardhat: "hardhat" });
    return { hardhatDialect: dialect === "hardhat" };
  } catch (thrown) {
    if (!isMisuse(thrown)) throw thrown;
    throw new TypeError([`Cannot set up eth-matchers: ${thrown.message}`, ...thrown.reasons].join("\n"));
  }
}
