export { createEthAssert, ethAssert } from "./runners/assert";
