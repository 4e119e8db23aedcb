export { outcomeOf } from "./chain";
export { createEthAssert, ethAssert } from "./runners/assert";
