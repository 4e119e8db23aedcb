import { it } from "node:test";
import { ethAssert, outcomeOf } from "eth-matchers";
import { network } from "hardhat";

const { viem } = await network.create();
const [{ account }] = await viem.getWalletClients();
const exchange = await viem.deployContract("Exchange");

it("deploys Exchange and takes a payment", async () => {
  const client = await viem.getPublicClient();
  const placed = await outcomeOf(exchange.write.place([7n], { value: 2_000_000_000n }), { client });

  ethAssert.createdBy(exchange, account, { nonce: 0 });
  ethAssert.emitEvent(placed, exchange, "Placed", [account, 7]);
  ethAssert.weiEqual(await placed.etherChange(exchange), "2 gwei");
  ethAssert.revertWith(await outcomeOf(exchange.write.place([7n]), { client }), exchange, "TooSmall", { sent: 0 });
});

it("returns a struct, and hashes it", async () => {
  const order = await exchange.read.order([9n], { account });
  const types = ["(uint256 id, address owner, uint8[] sizes, string note)"];

  ethAssert.ethEqual(order, { id: 7, owner: account, sizes: [5], note: "café" });
  ethAssert.not.addressEqual(order.owner, exchange);
  ethAssert.toKeccakTo([order], await exchange.read.abiHash([order]), { encoding: "abi", types });
});
