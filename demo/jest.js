require("eth-matchers/jest/register");

const { ethMatch } = require("eth-matchers");
const { id } = require("ethers");
const { mined, outcomeOf, refused, token, transfer, wallet } = require("./wallet.cjs");

describe("passing", () => {
  it("a transaction has an address and 68 bytes of calldata", () => {
    expect({ from: wallet.address, data: transfer("1") }).toEqual({
      from: expect.toBeProperChecksumAddress(),
      data: expect.toBeProperHex(68),
    });
  });

  it("case and prefix do not count", () => {
    expect(wallet.address).toHexEqual(wallet.address.slice(2).toLowerCase());
  });

  it("a transfer of about 1,000 is logged", async () => {
    const value = ethMatch.weiEqual(1000, { within: "1%" });
    expect(await outcomeOf(mined(995))).toEmitEvent(token, "Transfer", { to: wallet, value });
  });
});

describe("failing on purpose", () => {
  it("a revert with another error", async () => {
    expect(await outcomeOf(refused(1, 5))).toRevertWith(token, "InsufficientBalance", [1, 6]);
  });

  it("an address with one letter in the wrong case", () => {
    expect(wallet.address.replace("F", "f")).toBeProperChecksumAddress();
  });

  it("an event signature with its names left in", () => {
    expect("Transfer(address from, address to, uint value)").toKeccakTo(id("Transfer(address,address,uint256)"));
  });
});
