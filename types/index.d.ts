import type { AssertNames, MatchNames } from "../dist/names.js";
import type { Outcome, OutcomeOptions } from "./transactions.js";
import type { Options } from "./values.js";

export type { Source } from "./sources.js";
export type { Call, Outcome, OutcomeOptions } from "./transactions.js";
export type { Account, Amount } from "./values.js";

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

/**
 * Waits for a write, a deployment, a read or an estimate, and gives its result to pass to the transaction matchers.
 * It never throws on a revert or a halt, so `await outcomeOf(tx)` as a plain wait hides one: check the outcome, as
 * with `succeed()`. Any other error is thrown again.
 * @example const sale = await outcomeOf(market.buy(7), { client })
 */
export declare function outcomeOf(action: unknown, options?: OutcomeOptions): Promise<Outcome>;

/**
 * Makes an `outcomeOf` with default options. A call's own options win, and its labels are added to the defaults.
 * @example const outcomeOf = createOutcomeOf({ client, labels: { alice, token } })
 */
export declare function createOutcomeOf(options?: OutcomeOptions): typeof outcomeOf;

/**
 * The matchers as predicates, for a value inside an event, an error, a struct or an array.
 * @example expect(sale).to.emitEvent(market, "Sold", { fee: ethMatch.weiEqual("0.03 ether", { within: "1%" }) })
 */
export declare const ethMatch: MatchNames & { readonly not: MatchNames };
