// Each side makes one passing assertion about the Registry of the Hardhat 2 example, on Hardhat's in-process node.
const { readFileSync } = require("node:fs");

exports.TRANSACTIONS = {
  "`outcomeOf` + `emitEvent`, a mined transaction": {
    against: "`emit().withArgs()`",
    ours: async ({ expect, outcomeOf, registry, mined, owner, id }) =>
      expect(await outcomeOf(mined)).to.emitEvent(registry, "Registered", [owner, id]),
    theirs: ({ expect, registry, mined, owner, id }) =>
      expect(mined).to.emit(registry, "Registered").withArgs(owner, id),
  },
  "`outcomeOf` + `revertWith`, a rejection": {
    against: "`revertedWithCustomError().withArgs()`",
    ours: async ({ expect, outcomeOf, registry, error, id }) =>
      expect(await outcomeOf(Promise.reject(error))).to.revertWith(registry, "Taken", [id]),
    theirs: ({ expect, registry, error, id }) =>
      expect(Promise.reject(error)).to.be.revertedWithCustomError(registry, "Taken").withArgs(id),
  },
};

function compile(solc) {
  const content = readFileSync(`${__dirname}/../examples/hardhat2/contracts/Registry.sol`, "utf8");
  const settings = { outputSelection: { "*": { Registry: ["abi", "evm.bytecode.object"] } } };
  const output = solc.compile(
    JSON.stringify({ language: "Solidity", sources: { "Registry.sol": { content } }, settings }),
  );
  return JSON.parse(output).contracts["Registry.sol"].Registry;
}

/** The transaction and the error are made once, so that only the assertion is timed. */
exports.prepare = async (peer) => {
  process.env.HARDHAT_CONFIG = `${__dirname}/hardhat.config.cjs`;
  const hardhat = peer("hardhat");
  const { HardhatEthersProvider } = peer("@nomicfoundation/hardhat-ethers/internal/hardhat-ethers-provider");
  const { ContractFactory, id } = peer("ethers");
  const signer = await new HardhatEthersProvider(hardhat.network.provider, "hardhat").getSigner(0);
  const { abi, evm } = compile(peer("solc"));
  const registry = await new ContractFactory(abi, evm.bytecode.object, signer).deploy();
  const mined = await registry.register("alice");
  const error = await registry.register("alice").catch((thrown) => thrown);
  const { outcomeOf } = require("eth-matchers");
  return { expect: peer("chai").expect, outcomeOf, registry, mined, error, owner: signer.address, id: id("alice") };
};
