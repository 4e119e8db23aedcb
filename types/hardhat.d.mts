import "./hardhat.js";
