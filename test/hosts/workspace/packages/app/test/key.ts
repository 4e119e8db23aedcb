import "eth-matchers/chai/register";
import { expect } from "chai";

it("checks a zero key in Chai 5", () => expect(`0x${"00".repeat(32)}`).to.be.properPrivateKey);
