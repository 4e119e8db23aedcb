import "eth-matchers/chai/register";
import { expect } from "chai";
import { id } from "ethers";
import { mined, outcomeOf, refused, token, transfer, wallet } from "./wallet.cjs";

describe("passing", () => {
  it("a wallet has a checksummed address and a key", () => {
    expect(wallet.address).to.be.properAddress.and.properChecksumAddress;
    expect(wallet.privateKey).to.be.properPrivateKey;
  });

  it("a role is the hash of its name", () => {
    expect("MINTER_ROLE").to.keccakTo(id("MINTER_ROLE"));
  });

  it("a transfer of too much reverts", async () => {
    expect(await outcomeOf(refused(1, 5))).to.revertWith(token, "InsufficientBalance", { needs: 5 });
  });
});

describe("failing on purpose", () => {
  it("an event with another amount", async () => {
    expect(await outcomeOf(mined(99))).to.emitEvent(token, "Transfer", { to: wallet, value: 100 });
  });

  it("calldata with another amount", () => {
    expect(transfer("1")).to.hexEqual(transfer("1.000000000000000001"));
  });

  it("a key from a file with Windows line ends", () => {
    expect(`${wallet.privateKey}\r`).to.be.properPrivateKey;
  });
});
