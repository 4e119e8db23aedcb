import { StandardMerkleTree } from "@openzeppelin/merkle-tree";
import { getCreate2Address, getCreateAddress, keccak256, Wallet } from "ethers";
import fc from "fast-check";
import { privateKeyToAccount } from "viem/accounts";
import { ethAssert } from "../../src";
import { check, hexOf } from "../support/properties";
import { formsOf } from "../support/signatures";
import { CURVE_ORDER, OTHER, word } from "../support/values";

const keys = fc.bigInt(1n, CURVE_ORDER - 1n).map(word);
const messages = fc.oneof(fc.string({ unit: "grapheme" }), hexOf(0, 40), fc.uint8Array());

test("keys and signatures made by ethers hold, in every form", () => {
  check(20, keys, messages, hexOf(32), (key, message, hash) => {
    const wallet = new Wallet(key);
    for (const form of [key, wallet.signingKey.publicKey, wallet.signingKey.compressedPublicKey])
      ethAssert.keyOf(form, wallet);
    ethAssert.properChecksumAddress(wallet.address);

    const signature = wallet.signMessageSync(message);
    ethAssert.properSignature(signature);
    ethAssert.signedBy(signature, wallet, { message });
    ethAssert.not.signedBy(signature, OTHER, { message });
    const { compact, parityOnly, highS } = formsOf(wallet.signingKey.sign(hash).serialized);
    for (const form of [compact, parityOnly, highS]) {
      ethAssert.signedBy(form, wallet, { hash });
      ethAssert.not.properSignature(form);
    }
  });
});

test("signatures made by viem hold", async () => {
  const property = fc.asyncProperty(
    keys,
    messages,
    fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    async (key, message, delta) => {
      const account = privateKeyToAccount(key);
      const signature = await account.signMessage({
        message: typeof message === "string" ? message : { raw: message },
      });
      ethAssert.properSignature(signature);
      ethAssert.signedBy(signature, account, { message });

      const typedData = {
        domain: { chainId: 1 },
        types: { Move: [{ name: "delta", type: "int64" }] },
        primaryType: "Move",
        message: { delta },
      };
      const typedSignature = await account.signTypedData(typedData);
      ethAssert.signedBy(typedSignature, account, { typedData });
      ethAssert.not.signedBy(typedSignature, account, { typedData: { ...typedData, domain: { chainId: 2 } } });
    },
  );
  await fc.assert(property, { seed: 1191, numRuns: 20 });
});

test("Merkle proofs hold exactly when OpenZeppelin's library verifies them", () => {
  const types = ["address", "uint256", "string"];
  const leaves = fc.array(fc.tuple(hexOf(20), fc.bigInt(0n, 2n ** 200n), fc.string()), { minLength: 1, maxLength: 12 });
  check(40, leaves, fc.nat(), (values, pick) => {
    const tree = StandardMerkleTree.of(values, types);
    const proof = tree.getProof(pick % values.length);
    for (const value of values) {
      const assert = StandardMerkleTree.verify(tree.root, types, value, proof) ? ethAssert : ethAssert.not;
      assert.merkleProofOf(proof, value, { root: tree.root, types });
      assert.merkleProofOf(proof, tree.leafHash(value), { root: tree.root });
    }
  });
});

test("contract addresses agree with ethers", () => {
  const nonces = fc.tuple(fc.bigInt(0n, 2n ** 64n - 1n), fc.bigInt(0n, 63n)).map(([nonce, shift]) => nonce >> shift);
  check(200, hexOf(20), nonces, hexOf(32), hexOf(0, 64), (from, nonce, salt, initCode) => {
    ethAssert.createdBy(getCreateAddress({ from, nonce }), from, { nonce });
    ethAssert.createdBy(getCreate2Address(from, salt, keccak256(initCode)), from, { salt, initCode });
  });
});
