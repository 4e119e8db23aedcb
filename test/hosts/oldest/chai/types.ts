import "eth-matchers/chai/register";
import { expect, use } from "chai";
import { createEthMatchers } from "eth-matchers/chai";

// Only type-checked.
use(createEthMatchers({ dialect: "hardhat" }));
expect("0x01").to.be.properHex(2).and.not.be.properChecksumAddress;
// @ts-expect-error a length is a number
expect("0x01").to.be.properHex("4");
