import "eth-matchers/vitest/register";
import { expect, test } from "vitest";

test("asserts in each style", async () => {
  expect({ fee: 10n ** 9n }).toEqual({ fee: expect.toWeiEqual("1 gwei") });
  await expect(Promise.resolve("0x01")).resolves.not.toBeProperHex(2);
  await expect(Promise.resolve("hello")).resolves.toKeccakTo(
    "0x1c8aff950685c2ed4bc3174f3472287b56d9517b9c948127319a09a7a36deac8",
  );
  expect(() => expect("0x123").toBeProperAddress()).toThrow("Expected '0x123' to be a proper address");
  expect(() => expect("0x123").to.be.properAddress).toThrow("Expected '0x123' to be a proper address");
});

test("refuses a wrong argument, as its types do", () => {
  // @ts-expect-error a length is a number
  expect(() => expect("0x01").toBeProperHex("4")).toThrow("Cannot check toBeProperHex");
});
