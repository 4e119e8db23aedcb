// Under `eth-matchers/hardhat`, this package answers for Hardhat's transaction matchers, whatever the subject is.
import { assertAndChain } from "../chai-assertion";
import { reserveNames } from "../chai-matchers";
import { balanceCheckFor } from "./balances";
import { HARDHAT_NAMES, isPropertyName } from "./calls";
import { assertCall, type ChainedAssertion, type Mode } from "./driver";
import { outcomeOfSubject } from "./subject";

export function replaceHardhatsMatchers(chai: Chai.ChaiStatic, utils: Chai.ChaiUtils, watch: Mode["watch"]): void {
  const mode = { outcomeOf: outcomeOfSubject, balanceCheckFor, watch };
  for (const name of HARDHAT_NAMES) {
    const add = isPropertyName(name) ? utils.addProperty : utils.addMethod;
    add(chai.Assertion.prototype, name, function (this: ChainedAssertion, ...args: unknown[]): unknown {
      return assertAndChain(utils, this, isPropertyName(name), () => assertCall(chai, mode, this, name, args));
    });
  }
  reserveNames(chai.Assertion, HARDHAT_NAMES);
}
