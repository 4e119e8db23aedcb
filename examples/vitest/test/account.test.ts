import { encodeFunctionData, erc20Abi, keccak256, parseEther, toHex } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { describe, expect, test } from "vitest";

const key = generatePrivateKey();
const account = privateKeyToAccount(key);
const data = encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args: [account.address, parseEther("1")] });

describe("in Jest style", () => {
  test("an account has a key, and signs", async () => {
    expect(key).toBeKeyOf(account);
    await expect(account.signMessage({ message: "hello" })).resolves.toBeSignedBy(account, { message: "hello" });
  });

  test("matchers work inside toEqual", () => {
    expect({ to: account.address, data, role: "ADMIN" }).toEqual({
      to: expect.toBeProperChecksumAddress(),
      data: expect.not.toBeProperHex(4),
      role: expect.toKeccakTo(keccak256(toHex("ADMIN"))),
    });
  });
});

describe("in Chai style", () => {
  test("properties assert", () => {
    expect(account.address).to.be.properAddress;
    expect(key).to.be.properPrivateKey;
    expect(() => expect("0x123").to.be.properAddress).toThrow("Expected '0x123' to be a proper address");
  });

  test("methods chain", () => {
    expect(data)
      .to.be.properHex(68)
      .and.abiDecodeTo("transfer(address to, uint256 amount)", [account, 10n ** 18n]);
  });
});
