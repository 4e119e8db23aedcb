import type { AssertNames } from "../dist/names.js";
import type { Options } from "./values.js";

/**
 * The matchers as plain functions that take the subject first, for `node:test` and `assert` style.
 * @example ethAssert.not.hexEqual("0x01", "0x02")
 */
export declare const ethAssert: AssertNames & { readonly not: AssertNames };

/**
 * Makes an `ethAssert` with options.
 * @example const ethAssert = createEthAssert({ dialect: "hardhat" })
 */
export declare function createEthAssert(options?: Options): typeof ethAssert;
