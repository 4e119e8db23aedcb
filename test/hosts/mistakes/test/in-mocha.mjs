import "eth-matchers/chai/register";
import { expect } from "chai";
import hardhat from "hardhat";
import { withEthers, withViem } from "../clients.cjs";
import { declareMistakes } from "../mistakes.cjs";

// Hardhat 3 has a provider and an ethers for each connection, and Hardhat 2 has one of each.
const { provider, ethers } = (await hardhat.network.create?.()) ?? { ...hardhat.network, ethers: hardhat.ethers };

const check = (subject, name, ...args) =>
  name === "succeed" ? expect(subject).to.succeed : expect(subject).to[name](...args);

/** Hardhat 3's balance matchers take `ethers` first. */
function expectOnEitherHardhat(subject) {
  const { to } = expect(subject);
  if (!hardhat.network.create) return { to };
  return {
    to: {
      be: to.be,
      emit: (...args) => to.emit(...args),
      changeEtherBalance: (...args) => to.changeEtherBalance(ethers, ...args),
      changeTokenBalances: (...args) => to.changeTokenBalances(ethers, ...args),
    },
  };
}

declareMistakes(it, "Hardhat", "theirs", async () => ({
  expect: expectOnEitherHardhat,
  ...(await withEthers(ethers.provider)),
}));
declareMistakes(it, "ethers", "ours", async () => ({ check, ...(await withEthers(ethers.provider)) }));
declareMistakes(it, "viem", "ours", async () => ({ check, ...(await withViem(provider)) }));
