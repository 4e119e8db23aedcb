import { expect, test } from "@jest/globals";

// The values were made with ethers, from the first account of Hardhat's and Anvil's public test phrase.
const address = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";

test("decodes revert data", () => {
  const data =
    "0x08c379a000000000000000000000000000000000000000000000000000000000000000200000000000000000000000000000000000000000000000000000000000000005636166c3a9000000000000000000000000000000000000000000000000000000";
  expect(data).toAbiDecodeTo("Error(string)", ["café"]);
  expect({ data }).toEqual({ data: expect.toIncludeBytes(Buffer.from("café")) });
});

test("hashes values as Solidity does", () => {
  expect(["café", -1]).toKeccakTo("0x8108934648f30d6a70b2b58dd191886b72b5c0c15eee039fd467aa1b0d860a9d", {
    encoding: "packed",
    types: ["string", "int8"],
  });
  expect(["café", -1]).toKeccakTo("0x2b8f5253bb340c660ecac655e62d6588a9cc5d2a398fba5fd0682e953bff9538", {
    encoding: "abi",
    types: ["string", "int8"],
  });
});

test("recovers a signer", () => {
  const signature =
    "0x6a4196efa4a0ea132ee2f73016da7635b2227b4eb4dfcc0b41c53659d708d5bd59c9486b3911464b9e0069900b74ea6bd03395849e99b72cd4c91293405b9dcb1c";
  const typedData = {
    domain: { name: "Café" },
    types: { Login: [{ name: "site", type: "string" }] },
    primaryType: "Login",
    message: { site: "example.org" },
  };
  expect(signature).toBeProperSignature();
  expect(signature).toBeSignedBy(address, { typedData });
});

test("knows where a contract is created", () => {
  expect("0x5FbDB2315678afecb367f032d93F642f64180aa3").toBeCreatedBy(address, { nonce: 0 });
  expect("0xab1723Dc526b3579Fbc56c1AD70126abE194d8f5").toBeCreatedBy(address, {
    salt: Buffer.alloc(32),
    initCode: "0x00",
  });
});
