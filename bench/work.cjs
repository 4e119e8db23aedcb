// `input` makes the arguments of one call. `ours` and `theirs` make that call, as a passing Chai assertion.
const { randomBytes } = require("node:crypto");

const hex = (size) => `0x${randomBytes(size).toString("hex")}`;
const upper = (text) => `0x${text.slice(2).toUpperCase()}`;
const both = (call) => ({ ours: call, theirs: call, withHardhat: true, against: "Hardhat's" });

function hexEqual(size) {
  function input() {
    const value = hex(size);
    return [value, upper(value)];
  }
  return { input, ...both(({ expect }, left, right) => expect(left).to.hexEqual(right)) };
}

exports.WORK = {
  "`properAddress`": {
    input: () => [hex(20)],
    ...both(({ expect }, address) => expect(address).to.be.properAddress),
  },
  "`properHex`": {
    input: () => [hex(32)],
    ...both(({ expect }, hash) => expect(hash).to.be.properHex(64)),
    ours: ({ expect }, hash) => expect(hash).to.be.properHex(32),
  },
  "`hexEqual`, 32 bytes": hexEqual(32),
  "`hexEqual`, 24 KiB": hexEqual(24 * 1024),
  "`properChecksumAddress`": {
    against: "`getAddress` + `equal`",
    input: (ethers) => [ethers.getAddress(hex(20))],
    ours: ({ expect }, address) => expect(address).to.be.properChecksumAddress,
    theirs: ({ expect, ethers }, address) => expect(address).to.equal(ethers.getAddress(address)),
  },
  "`toKeccakTo`, 24 KiB of hex": {
    against: "`keccak256` + `equal`",
    input(ethers) {
      const data = hex(24 * 1024);
      return [data, ethers.keccak256(data)];
    },
    ours: ({ expect }, data, hash) => expect(data).toKeccakTo(hash),
    theirs: ({ expect, ethers }, data, hash) => expect(ethers.keccak256(data)).to.equal(hash),
  },
  "`addressEqual`": {
    against: "Hardhat's `equal`",
    withHardhat: true,
    input: (ethers) => Array(2).fill(ethers.getAddress(hex(20))),
    ours: ({ expect }, left, right) => expect(left).to.addressEqual(right),
    theirs: ({ expect }, left, right) => expect(left).to.equal(right),
  },
};
