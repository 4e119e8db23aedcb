import type { ChaiNames } from "../dist/names.js";
import type { Bytes, Integer, Options } from "./values.js";

declare global {
  namespace Chai {
    // Hardhat declares its two properties as void, and declarations merge only if they agree.
    interface Assertion extends ChaiNames<Assertion, void> {
      // Hardhat declares these two here as well. Beside its declarations they overload; in the base they would clash.
      hexEqual(other: Bytes | Integer): Assertion;
      properHex(length?: number): Assertion;
    }

    // What chai-as-promised's `eventually` gives.
    interface PromisedAssertion extends ChaiNames<PromisedAssertion> {}
  }
}

/**
 * The Chai plugin.
 * @example chai.use(ethMatchers)
 */
export declare const ethMatchers: (chai: object, utils: object) => void;

/**
 * Makes the Chai plugin with options.
 * @example chai.use(createEthMatchers({ dialect: "hardhat" }))
 */
export declare function createEthMatchers(options?: Options): typeof ethMatchers;
