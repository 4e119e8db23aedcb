// Only type-checked, beside the toolbox's own declarations.
import { ethAssert, ethMatch, type Outcome } from "eth-matchers";
import { network } from "hardhat";

const { viem, outcomeOf } = await network.create();
const vault = await viem.deployContract("Vault");
const hash = vault.write.deposit();

await viem.assertions.emitWithArgs(hash, vault, "Deposited", [ethMatch.properAddress, ethMatch.not.weiEqual(0)]);
await viem.assertions.revertWithCustomErrorWithArgs(hash, vault, "TooLittle", [
  (held) => held > 0n,
  ethMatch.weiEqual(1),
]);
// @ts-expect-error the event has two arguments
await viem.assertions.emitWithArgs(hash, vault, "Deposited", [ethMatch.properAddress]);

const sample = await viem.deployContract("Sample");
const order = ethMatch.ethEqual({ size: 3, owner: ethMatch.properAddress }, { partial: true });
await viem.assertions.emitWithArgs(hash, sample, "Ordered", [order, [1, 2]]);

const outcome: Outcome = await outcomeOf(hash, { labels: { vault } });
export const amount: bigint = outcome.event(vault, "Deposited").amount;
// @ts-expect-error the contract has no such event
ethAssert.emitEvent(outcome, vault, "Deposit");
// @ts-expect-error there is no such option
await outcomeOf(hash, { label: {} });

export const onOp: typeof outcomeOf = (await network.create({ chainType: "op" })).outcomeOf;
