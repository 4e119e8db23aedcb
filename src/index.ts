export { createOutcomeOf, outcomeOf } from "./chain";
export { createEthAssert, ethAssert } from "./runners/assert";
export { ethMatch } from "./runners/eth-match";
