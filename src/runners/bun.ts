// Bun runs matchers as Jest does. Only the types differ.
export { createEthMatchers, ethMatchers } from "./jest";
