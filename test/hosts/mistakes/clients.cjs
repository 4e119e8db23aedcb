// Deploys the contracts through an EIP-1193 provider, and gives what the mistakes need.
const { createOutcomeOf } = require("eth-matchers");
const ethers = require("ethers");
const viem = require("viem");

const { abi: tokenAbi, bytecode: tokenCode } = require("./artifacts/contracts/App.sol/Token.json");
const { abi: vaultAbi, bytecode: vaultCode } = require("./artifacts/contracts/App.sol/Vault.json");

/** `provider` is an ethers provider. */
exports.withEthers = async (provider) => {
  const [signer, { address: bob }] = [await provider.getSigner(0), await provider.getSigner(1)];
  const deploy = async (abi, code, ...args) =>
    (await new ethers.ContractFactory(abi, code, signer).deploy(...args)).waitForDeployment();
  const token = await deploy(tokenAbi, tokenCode);
  const vault = await deploy(vaultAbi, vaultCode, token);
  const labels = { alice: signer.address, bob, token, vault };
  const outcomeOf = createOutcomeOf({ labels });
  return { ...labels, send: (name, args, options = {}) => outcomeOf(vault[name](...args, options)) };
};

exports.withViem = async (provider) => {
  const [alice, bob] = await provider.request({ method: "eth_accounts" });
  const transport = viem.custom(provider, { retryCount: 0 });
  const client = viem.createWalletClient({ account: alice, transport, pollingInterval: 20 }).extend(viem.publicActions);
  async function deploy(abi, bytecode, ...args) {
    const hash = await client.deployContract({ abi, bytecode, args, chain: null });
    const { contractAddress } = await client.waitForTransactionReceipt({ hash });
    return viem.getContract({ abi, address: contractAddress, client });
  }
  const token = await deploy(tokenAbi, tokenCode);
  const vault = await deploy(vaultAbi, vaultCode, token.address);
  const labels = { alice, bob, token, vault };
  const outcomeOf = createOutcomeOf({ client, labels });
  return { ...labels, send: (name, args, options) => outcomeOf(vault.write[name](args, { chain: null, ...options })) };
};
