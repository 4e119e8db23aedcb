// Each side makes one passing assertion about Token.sol, on Hardhat 2's in-process node.
const { readFileSync } = require("node:fs");

const NOBODY = `0x${"00".repeat(20)}`;
const TOO_MUCH = 10n ** 31n;

const transfer = ({ token, bob }) => token.transfer(bob, 5, { value: 7 });
const overdraw = ({ token, bob }) => token.transfer(bob, TOO_MUCH);

const emitWithArgs = ({ expect, token, alice, bob }, subject) =>
  expect(subject).to.emit(token, "Transfer").withArgs(alice, bob, 5);
const errorWithArgs = ({ expect, token, alice }, subject) =>
  expect(subject).to.be.revertedWithCustomError(token, "Short").withArgs(alice, TOO_MUCH);
const emitEvent = async ({ expect, outcomeOf, token, alice, bob }, action) =>
  expect(await outcomeOf(action)).to.emitEvent(token, "Transfer", [alice, bob, 5]);
const revertWith = async ({ expect, outcomeOf, token, alice }, action) =>
  expect(await outcomeOf(action)).to.revertWith(token, "Short", [alice, TOO_MUCH]);

/** Both sides run the same line: ours under `eth-matchers/hardhat`, theirs under Hardhat's plugin alone. */
const sameLine = (line) => ({ against: "Hardhat's", ours: line, theirs: line });

exports.TRANSACTIONS = {
  "`outcomeOf` + `emitEvent`, with the send": {
    against: "`emit().withArgs()`",
    ours: (tools) => emitEvent(tools, transfer(tools)),
    theirs: (tools) => emitWithArgs(tools, transfer(tools)),
  },
  "`outcomeOf` + `revertWith`, with the send": {
    against: "`revertedWithCustomError().withArgs()`",
    ours: (tools) => revertWith(tools, overdraw(tools)),
    theirs: (tools) => errorWithArgs(tools, overdraw(tools)),
  },
  "`outcomeOf` + `emitEvent`, a mined transaction": {
    against: "`emit().withArgs()`",
    ours: (tools) => emitEvent(tools, tools.mined),
    theirs: (tools) => emitWithArgs(tools, tools.mined),
  },
  "`outcomeOf` + `revertWith`, a rejection": {
    against: "`revertedWithCustomError().withArgs()`",
    ours: (tools) => revertWith(tools, Promise.reject(tools.error)),
    theirs: (tools) => errorWithArgs(tools, Promise.reject(tools.error)),
  },
  "`emit`, with the send": sameLine((tools) => tools.expect(transfer(tools)).to.emit(tools.token, "Transfer")),
  "`emit().withArgs()`, with the send": sameLine((tools) => emitWithArgs(tools, transfer(tools))),
  "`reverted`, with the send": sameLine((tools) => tools.expect(overdraw(tools)).to.be.reverted),
  "`not.reverted`, with the send": sameLine((tools) => tools.expect(transfer(tools)).not.to.be.reverted),
  "`revertedWith`, with the send": sameLine(({ expect, token }) =>
    expect(token.transfer(NOBODY, 5)).to.be.revertedWith("no receiver"),
  ),
  "`revertedWithCustomError`, with the send": sameLine((tools) =>
    tools.expect(overdraw(tools)).to.be.revertedWithCustomError(tools.token, "Short"),
  ),
  "`revertedWithCustomError().withArgs()`, with the send": sameLine((tools) => errorWithArgs(tools, overdraw(tools))),
  "`revertedWithPanic`, with the send": sameLine(({ expect, token }) =>
    expect(token.split(0)).to.be.revertedWithPanic(0x12),
  ),
  "`revertedWithoutReason`, with the send": sameLine(({ expect, token }) =>
    expect(token.split(10)).to.be.revertedWithoutReason(),
  ),
  "`changeEtherBalance`, with the send": sameLine((tools) =>
    tools.expect(transfer(tools)).to.changeEtherBalance(tools.alice, -7),
  ),
  "`changeEtherBalances`, with the send": sameLine((tools) =>
    tools.expect(transfer(tools)).to.changeEtherBalances([tools.alice, tools.token], [-7, 7]),
  ),
  "`changeTokenBalance`, with the send": sameLine((tools) =>
    tools.expect(transfer(tools)).to.changeTokenBalance(tools.token, tools.bob, 5),
  ),
  "`changeTokenBalances`, with the send": sameLine((tools) =>
    tools.expect(transfer(tools)).to.changeTokenBalances(tools.token, [tools.alice, tools.bob], [-5, 5]),
  ),
};

/** Gives the ABI and the bytecode as JSON. */
exports.compileToken = (solc) => {
  const sources = { "Token.sol": { content: readFileSync(`${__dirname}/Token.sol`, "utf8") } };
  const settings = { outputSelection: { "*": { Token: ["abi", "evm.bytecode.object"] } } };
  const output = JSON.parse(solc.compile(JSON.stringify({ language: "Solidity", sources, settings })));
  const { abi, evm } = output.contracts["Token.sol"].Token;
  return JSON.stringify({ abi, bytecode: evm.bytecode.object });
};

/** `mined` and `error` are made once, for the rows that time only the assertion. */
exports.prepare = async (peer, side, compiledToken) => {
  // Our entry looks for Chai from the working folder.
  process.chdir(`${__dirname}/../examples/hardhat2`);
  process.env.HARDHAT_CONFIG = `${__dirname}/hardhat.config.cjs`;
  const { ethers } = peer("hardhat");
  if (side === "ours") require("eth-matchers/hardhat");

  const [alice, bob] = await ethers.getSigners();
  const { abi, bytecode } = JSON.parse(compiledToken);
  const token = await new ethers.ContractFactory(abi, bytecode, alice).deploy();
  const tools = { expect: peer("chai").expect, outcomeOf: require("eth-matchers").outcomeOf, token, alice, bob };
  return { ...tools, mined: await transfer(tools), error: await overdraw(tools).catch((thrown) => thrown) };
};
