import { AbiCoder, getBytes, hexlify, Interface, keccak256, solidityPackedKeccak256, TypedDataEncoder } from "ethers";
import fc from "fast-check";
import { decodeAbiParameters, parseAbiParameters } from "viem";
import { ethAssert } from "../../src";
import { anyKind, arrayOf, leaf, staticLeaf, typedValues } from "../support/abi-arbitraries";
import { messageOf } from "../support/cases";
import { check, hexOf, orNothing } from "../support/properties";

const coder = AbiCoder.defaultAbiCoder();

test("abi hashes agree with ethers", () => {
  check(300, typedValues(anyKind), ({ types, values }) => {
    ethAssert.toKeccakTo(values, keccak256(coder.encode(types, values)), { encoding: "abi", types });
  });
});

test("packed hashes agree with ethers", () => {
  check(300, typedValues(fc.oneof(leaf, arrayOf(staticLeaf))), ({ types, values }) => {
    ethAssert.toKeccakTo(values, solidityPackedKeccak256(types, values), { encoding: "packed", types });
  });
});

test("EIP-712 hashes agree with ethers", () => {
  const domains = fc.record(
    { name: fc.string(), version: fc.string(), chainId: fc.nat(), verifyingContract: hexOf(20), salt: hexOf(32) },
    { requiredKeys: [] },
  );
  check(
    150,
    domains,
    typedValues(fc.oneof(leaf, arrayOf(leaf), arrayOf(arrayOf(leaf)))),
    (domain, { types: fieldTypes, values }) => {
      const types = {
        Outer: [
          { name: "one", type: "Inner" },
          { name: "many", type: "Inner[]" },
        ],
        Inner: fieldTypes.map((type, index) => ({ name: `f${index}`, type })),
      };
      const one = Object.fromEntries(values.map((value, index) => [`f${index}`, value]));
      const message = { one, many: [one, one] };
      ethAssert.toKeccakTo(
        { domain, types, primaryType: "Outer", message },
        TypedDataEncoder.hash(domain, types, message),
        { encoding: "eip712" },
      );
    },
  );
});

test("calldata from ethers decodes to its values", () => {
  check(300, typedValues(anyKind), ({ types, values }) => {
    const signature = `function f(${types.join(", ")})`;
    ethAssert.abiDecodeTo(new Interface([signature]).encodeFunctionData("f", values), signature, values);
  });
});

test("with one bit flipped, data never has its old values, and decodes only if ethers would write it", () => {
  check(500, typedValues(anyKind), fc.nat(), fc.nat(7), ({ types, values }, place, bit) => {
    const data = getBytes(coder.encode(types, values));
    data[place % data.length] ^= 1 << bit;
    ethAssert.not.abiDecodeTo(data, types, values);

    // Solidity takes any bytes as a string, which ethers does not.
    const asBytes = types.map((type) => type.replaceAll("string", "bytes"));
    const isCanonical = orNothing(() => coder.encode(asBytes, coder.decode(asBytes, data))) === hexlify(data);
    expect(messageOf(() => ethAssert.abiDecodeTo(data, types))).toMatch(
      isCanonical ? "(it passed)" : /^Expected .*\n.*(dirty|offset|length|missing|left over)/,
    );
  });
});

test("what ethers decodes equals the values, and what viem decodes", () => {
  check(200, typedValues(anyKind), ({ types, values }) => {
    const data = coder.encode(types, values);
    const result = coder.decode(types, data);
    ethAssert.ethEqual(result, values);
    ethAssert.ethEqual(result, decodeAbiParameters(parseAbiParameters(types.join(", ")), data));
    ethAssert.not.ethEqual(result, values.slice(1));
  });
});
