// The deployed Probe contract, on either major version of Hardhat.
import hardhat from "hardhat";

export const isHardhat3 = !hardhat.ethers;
export const { ethers } = isHardhat3 ? await hardhat.network.create() : hardhat;
// By now, both majors have added Hardhat's matchers.
if (process.env.IMPORT_LAST) await import(process.env.IMPORT_LAST);

/** The leading argument of some of Hardhat 3's matchers. */
export const lead = isHardhat3 ? [ethers] : [];
export const { anyValue, anyUint } = await import(
  `@nomicfoundation/${isHardhat3 ? "hardhat-ethers-chai-matchers/withArgs" : "hardhat-chai-matchers/withArgs.js"}`
);

export const [alice, bob] = await ethers.getSigners();
export const probe = await ethers.deployContract("Probe");
export const pay = () => probe.pay(bob, { value: 100 });
export const reverted = (assertion) => (isHardhat3 ? assertion.revert(ethers) : assertion.be.reverted);
