import type { ChaiNames } from "../dist/names.js";
import type { Bytes, Integer, Options } from "./values.js";

declare global {
  namespace Chai {
    // Hardhat declares `properAddress` and `properPrivateKey` as void. Ours must be void too, or they would not merge.
    interface Assertion extends ChaiNames<Assertion, void> {
      // Hardhat declares these two methods in this interface, with other types.
      // Declaring ours here makes them overloads. If they were only inherited, Hardhat's would conflict with them.
      hexEqual(other: Bytes | Integer): Assertion;
      properHex(length?: number): Assertion;
    }

    // The assertion after chai-as-promised's `eventually`.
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
