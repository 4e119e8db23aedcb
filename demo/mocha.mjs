import "eth-matchers/chai/register";
import { expect } from "chai";
import { id } from "ethers";
import { transfer, wallet } from "./wallet.cjs";

describe("passing", () => {
  it("a wallet has a checksummed address and a key", () => {
    expect(wallet.address).to.be.properAddress.and.properChecksumAddress;
    expect(wallet.privateKey).to.be.properPrivateKey;
  });

  it("a role is the hash of its name", () => {
    expect("MINTER_ROLE").to.keccakTo(id("MINTER_ROLE"));
  });
});

describe("failing on purpose", () => {
  it("calldata with another amount", () => {
    expect(transfer("1")).to.hexEqual(transfer("1.000000000000000001"));
  });

  it("a key from a file with Windows line ends", () => {
    expect(`${wallet.privateKey}\r`).to.be.properPrivateKey;
  });
});
