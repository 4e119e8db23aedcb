// Assertions that need no node.
import "eth-matchers/hardhat";
import { expect } from "chai";

const revert = () => Promise.reject(Object.assign(new Error("execution reverted"), { code: 3, data: "0x" }));

export const holds = () => expect(revert()).to.be.reverted;
export const fails = () => expect(revert()).to.be.revertedWith("paused");
export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
