import "./hardhat.js";

/**
 * The Hardhat 3 plugin.
 * @example defineConfig({ plugins: [toolbox, ethMatchers] })
 */
declare const ethMatchers: { readonly id: "eth-matchers" };
export default ethMatchers;
