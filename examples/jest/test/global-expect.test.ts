// The first account of Hardhat's and Anvil's public test phrase.
const address = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";
const hash = "0x1c8aff950685c2ed4bc3174f3472287b56d9517b9c948127319a09a7a36deac8";

test("checks shapes, under either set of names", () => {
  expect(address).toBeProperChecksumAddress();
  expect(address).properAddress();
  expect(hash).not.toBeProperHex(20);
});

test("hashes text and Buffers", async () => {
  expect(Buffer.from("hello")).toKeccakTo(hash);
  await expect(Promise.resolve("hello")).resolves.toKeccakTo(hash);
});

test("matches inside toEqual", () => {
  expect({ to: address, value: 10n ** 18n }).toEqual({
    to: expect.toAddressEqual(address.toLowerCase()),
    value: expect.not.toWeiEqual("1 gwei"),
  });
});
