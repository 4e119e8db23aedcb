// Hardhat's plugin stays installed, and declares `emit`, `revertedWith` and the rest. This entry adds our own matchers.
import "./chai.js";
