// Each test asks OpenZeppelin's code on the chain and the matcher the same question, on good and on spoiled input.
import { StandardMerkleTree } from "@openzeppelin/merkle-tree";
import { expect } from "chai";
import { concat, getBytes, id, Signature, toBeHex, toUtf8Bytes, ZeroHash } from "ethers";
import { artifacts, network } from "hardhat";

const { ethers } = await network.create();
const [alice, bob] = await ethers.getSigners();
const verifier = await ethers.deployContract("Verifier");

const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
const expecting = (subject: unknown, holds: boolean) => (holds ? expect(subject).to : expect(subject).not.to);
const signerOf = (message: string, signature: string) =>
  verifier.messageSigner(toUtf8Bytes(message), signature).catch(() => undefined);

describe("Verifier", () => {
  it("takes the signatures that properSignature takes", async () => {
    const good = await alice.signMessage("hello");
    const { r, s, v, compactSerialized } = Signature.from(good);
    const spoiled = [
      compactSerialized,
      concat([r, s, toBeHex(v - 27, 1)]),
      concat([r, toBeHex(CURVE_ORDER - BigInt(s), 32), toBeHex(55 - v)]),
      concat([ZeroHash, s, toBeHex(v)]),
      concat([toBeHex(5, 32), s, toBeHex(v)]),
      concat([r, ZeroHash, toBeHex(v)]),
      concat([r, s, "0x25"]),
      concat([good, "0x00"]),
    ];
    for (const signature of [good, ...spoiled]) {
      const isTaken = (await signerOf("hello", signature)) !== undefined;
      expect(isTaken).to.equal(signature === good);
      expecting(signature, isTaken).be.properSignature;
    }
  });

  it("finds the signer of a message that signedBy finds", async () => {
    const message = id("hello");
    const good = await alice.signMessage(message);
    const spoiled = [
      await bob.signMessage(message),
      await alice.signMessage(getBytes(message)),
      await alice.signMessage("other"),
    ];
    for (const signature of [good, ...spoiled]) {
      const signer = await signerOf(message, signature);
      expect(signer === alice.address).to.equal(signature === good);
      expect(signature).to.be.signedBy(signer, { message });
      expecting(signature, signature === good).be.signedBy(alice, { message });
    }
  });

  it("finds the signer of typed data that signedBy finds", async () => {
    const { chainId } = await ethers.provider.getNetwork();
    const domain = { name: "Verifier", version: "1", chainId, verifyingContract: await verifier.getAddress() };
    const types = { Claim: [{ name: "amount", type: "uint256" }] };
    const signature = await alice.signTypedData(domain, types, { amount: 5 });
    for (const amount of [5, 6]) {
      const isAlices = (await verifier.claimSigner(amount, signature)) === alice.address;
      expect(isAlices).to.equal(amount === 5);
      expecting(signature, isAlices).be.signedBy(alice, {
        typedData: { domain, types, primaryType: "Claim", message: { amount } },
      });
    }
  });

  it("takes the proofs that merkleProofOf takes", async () => {
    const types = ["address", "uint256"];
    const tree = StandardMerkleTree.of(
      [1, 2, 3, 4].map((amount) => [alice.address, amount]),
      types,
    );
    const good = tree.getProof(0);
    for (const proof of [good, good.toReversed(), good.slice(1), tree.getProof(1), []]) {
      const isListed = await verifier.isListed(proof, tree.root, alice, 1);
      expect(isListed).to.equal(proof === good);
      expecting(proof, isListed).be.merkleProofOf([alice, 1], { root: tree.root, types });
    }
  });

  it("creates the addresses that createdBy expects", async () => {
    await verifier.create();
    // A contract's nonce starts at 1.
    expect(await verifier.last()).to.be.createdBy(verifier, { nonce: 1 });
    expect(await verifier.last()).not.to.be.createdBy(verifier, { nonce: 0 });

    const { bytecode: initCode } = await artifacts.readArtifact("Child");
    await verifier.create2(id("salt"), initCode);
    expect(await verifier.last()).to.be.createdBy(verifier, { salt: id("salt"), initCode });
    expect(await verifier.last()).not.to.be.createdBy(verifier, { salt: id("pepper"), initCode });
    expect(await verifier.last()).not.to.be.createdBy(alice, { salt: id("salt"), initCode });
  });
});
