import type * as Eth from "./values.js";

/**
 * Every matcher, once, under its Chai name. The build writes each runner's names from this interface and the
 * table in `src/matchers`, and recasts each example, which must be one call, in that runner's style.
 */
export interface Matchers<R> {
  /**
   * Asserts the same numeric value, ignoring case, prefix and leading zeros.
   * @example expect("0x00ab").hexEqual("0xAB")
   */
  hexEqual(other: Eth.Bytes | Eth.Integer): R;

  /**
   * Asserts a string of `0x` and 40 hex digits, in any case. The checksum is not checked.
   * @example expect("0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed").properAddress()
   */
  properAddress(): R;

  /**
   * Asserts an address in exactly its EIP-55 spelling.
   * @example expect("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed").properChecksumAddress()
   */
  properChecksumAddress(): R;

  /**
   * Asserts 32 bytes in the range of secp256k1 private keys. A failure never prints the key.
   * @example expect(wallet.privateKey).properPrivateKey()
   */
  properPrivateKey(): R;

  /**
   * Asserts a hex string of exactly `length` bytes (digits, in the Hardhat dialect), or of any whole number of bytes.
   * @example expect("0xa9059cbb").properHex(4)
   */
  properHex(length?: number): R;

  /**
   * Asserts that the subject hashes to `hash` under Keccak-256. `0x` hex is read as bytes, other strings as text.
   * @example expect("hello").toKeccakTo("0x1c8aff950685c2ed4bc3174f3472287b56d9517b9c948127319a09a7a36deac8")
   */
  toKeccakTo(hash: Eth.Bytes, options?: Eth.KeccakOptions): R;
}
