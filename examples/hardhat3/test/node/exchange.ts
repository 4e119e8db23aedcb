import { it } from "node:test";
import { ethAssert } from "eth-matchers";
import { network } from "hardhat";

const { viem, outcomeOf } = await network.create();
const [{ account }] = await viem.getWalletClients();
const exchange = await viem.deployContract("Exchange");

it("deploys Exchange and takes a payment", async () => {
  const placed = await outcomeOf(exchange.write.place([7n], { value: 2_000_000_000n }));

  ethAssert.createdBy(exchange, account, { nonce: 0 });
  ethAssert.emitEvent(placed, exchange, "Placed", [account, 7]);
  ethAssert.ethEqual(placed.event(exchange, "Placed"), { owner: account, id: 7 });
  ethAssert.ethEqual(await placed.etherChange({ account, exchange }), { account: -2e9, exchange: 2e9 });
  ethAssert.revertWith(await outcomeOf(exchange.write.place([7n])), exchange, "TooSmall", { sent: 0 });
});

it("returns a struct, and hashes it", async () => {
  const order = await exchange.read.order([9n], { account });
  const types = ["(uint256 id, address owner, uint8[] sizes, string note)"];

  ethAssert.ethEqual(order, { id: 7, owner: account, sizes: [5], note: "café" });
  ethAssert.not.addressEqual(order.owner, exchange);
  ethAssert.toKeccakTo([order], await exchange.read.abiHash([order]), { encoding: "abi", types });
});
