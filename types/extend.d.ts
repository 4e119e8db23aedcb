import type { ExtendMatchers, Options } from "./values.js";

/**
 * The matchers, for `expect.extend()`.
 * @example expect.extend(ethMatchers)
 */
export declare const ethMatchers: ExtendMatchers;

/**
 * Makes the matchers with options.
 * @example expect.extend(createEthMatchers({ dialect: "hardhat" }))
 */
export declare function createEthMatchers(options?: Options): ExtendMatchers;
