require("eth-matchers/jest/register");

const { id } = require("ethers");
const { transfer, wallet } = require("./wallet.cjs");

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
});

describe("failing on purpose", () => {
  it("an address with one letter in the wrong case", () => {
    expect(wallet.address.replace("F", "f")).toBeProperChecksumAddress();
  });

  it("an event signature with its names left in", () => {
    expect("Transfer(address from, address to, uint value)").toKeccakTo(id("Transfer(address,address,uint256)"));
  });
});
