/** Hardhat 2 registers its matchers as it loads the config, and Hardhat 3 at the first connection. */
export async function loadHardhatsMatchers() {
  const { default: hardhat } = await import("hardhat");
  await hardhat.network.create?.();
}
