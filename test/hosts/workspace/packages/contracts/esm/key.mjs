import "eth-matchers/chai/register";
import { expect, version } from "chai";

it(`checks a zero key in Chai ${version}`, () => expect(`0x${"00".repeat(32)}`).to.be.properPrivateKey);
