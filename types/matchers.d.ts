import type * as Eth from "./values.js";

/**
 * Every matcher, under its Chai name. The build writes the declarations for each runner, for `ethAssert` and for
 * `ethMatch` from this interface and the table in `src/matchers`. It rewrites each example in that runner's style, so
 * an example must be a single call.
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
   * Asserts an address whose letter case is exactly its EIP-55 checksum.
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
  toKeccakTo(hash: Eth.Bytes | Exclude<Eth.Integer, number>, options?: Eth.KeccakOptions): R;

  /**
   * Asserts the same bytes. Case and prefix are ignored, and length counts.
   * @example expect("0xC0FFEE").bytesEqual(Uint8Array.of(0xc0, 0xff, 0xee))
   */
  bytesEqual(other: Eth.Bytes, options?: Eth.BytesOptions): R;

  /**
   * Asserts that the subject contains these bytes, on a byte boundary.
   * @example expect("0x6080604052").includeBytes("0x4052", { at: -2 })
   */
  includeBytes(part: Eth.Bytes, options?: Eth.IncludeOptions): R;

  /**
   * Asserts the same account, given as an address, an address padded to 32 bytes, a signer or a contract.
   * @example expect(wallet.address.toLowerCase()).addressEqual(wallet)
   */
  addressEqual(other: Eth.Account): R;

  /**
   * Asserts an address with the checksum of a chain: ERC-1191 on chains 30 and 31, EIP-55 elsewhere.
   * @example expect("0x5aaEB6053f3e94c9b9a09f33669435E7ef1bEAeD").properChecksumAddressOn(30)
   */
  properChecksumAddressOn(chainId: Eth.Integer | string): R;

  /**
   * Asserts an amount of wei or of a token, exactly or within a tolerance.
   * @example expect(1_499_999_999_999_979_000n).weiEqual("1.5 ether", { within: "1 gwei" })
   */
  weiEqual(amount: Eth.Amount, options?: Eth.WeiOptions): R;

  /**
   * Asserts deep equality, comparing hex as bytes, integers by value and signers by address.
   * A function in `expected` is a predicate.
   * @example expect({ id: 7n, owner: wallet.address }).ethEqual({ id: 7, owner: wallet })
   */
  ethEqual(expected: unknown, options?: Eth.EthEqualOptions): R;

  /**
   * Asserts that the subject decodes to these values.
   * Pass a signature for calldata or revert data, and an array of types for return data.
   * @example expect(calldata).abiDecodeTo("transfer(address to, uint256 amount)", [wallet, 1000])
   */
  abiDecodeTo(signature: Eth.AbiItem | readonly Eth.AbiType[], values?: readonly unknown[]): R;

  /**
   * Asserts a signature that OpenZeppelin's `ECDSA.recover` takes: 65 bytes or `{ r, s, v }`, low s, v 27 or 28.
   * @example expect(wallet.signMessageSync("hello")).properSignature()
   */
  properSignature(): R;

  /**
   * Asserts that a signature over a message, a raw hash or EIP-712 data recovers to the account.
   * If `signed` is left out, the subject is a signed, serialized transaction.
   * @example expect(wallet.signMessageSync("hello")).signedBy(wallet, { message: "hello" })
   */
  signedBy(account: Eth.Account, signed?: Eth.Signed): R;

  /**
   * Asserts a point on secp256k1, in 33, 64 or 65 bytes.
   * @example expect(wallet.signingKey.publicKey).properPublicKey()
   */
  properPublicKey(): R;

  /**
   * Asserts the private or public key of an account. A failure never prints the key.
   * @example expect(wallet.privateKey).keyOf(wallet.address)
   */
  keyOf(account: Eth.Account): R;

  /**
   * Asserts a proof that OpenZeppelin's `MerkleProof.verify` accepts, for a 32-byte leaf or for values with types.
   * @example expect(proof).merkleProofOf([wallet, 100], { root, types: ["address", "uint256"] })
   */
  merkleProofOf(leaf: Eth.Bytes | readonly unknown[], tree: Eth.MerkleTree): R;

  /**
   * Asserts the address that a deployer creates with CREATE or CREATE2.
   * @example expect("0x5FbDB2315678afecb367f032d93F642f64180aa3").createdBy(wallet, { nonce: 0 })
   */
  createdBy(deployer: Eth.Account, creation: Eth.Creation): R;

  /**
   * Asserts that a transaction was mined and succeeded. The subject is from `await outcomeOf(…)`, or is a receipt.
   * @example expect(outcome).succeed()
   */
  succeed(): R;

  /**
   * Asserts that a transaction emitted an event, with all its arguments by position or some by name.
   * @example expect(outcome).emitEvent(token, "Transfer", { to: wallet, value: 1000 })
   */
  emitEvent<S extends Eth.Source, Name extends Eth.EventName<S> = Eth.EventName<S>, Given = unknown>(
    source: S,
    name: Name,
    args?: Eth.EventArguments<S, Name, Given>,
    options?: Eth.EventOptions,
  ): R;

  /**
   * Asserts that a transaction emitted these events in this order, each in a log of its own.
   * @example expect(outcome).emitEvents([[token, "Approval"], [token, "Transfer", { value: 1000 }]], { only: true })
   */
  emitEvents<
    S extends readonly Eth.Source[],
    Names extends readonly string[] = string[],
    Given extends readonly unknown[] = unknown[],
  >(events: Eth.Events<S, Names, Given>, options?: Eth.EventsOptions): R;

  /**
   * Asserts a revert with a reason (its whole text, or a `RegExp`), with `{ panic }`, or with exactly `{ data }`.
   * @example expect(refusal).revertWith({ panic: 0x11 })
   */
  revertWith(expected: Eth.Revert): R;

  /**
   * Asserts a revert with a custom error, with all its arguments by position or some by name.
   * @example expect(shortfall).revertWith(token, "Short", { needs: 5 })
   */
  revertWith<S extends Eth.Source, Name extends Eth.ErrorName<S> = Eth.ErrorName<S>, Given = unknown>(
    source: S,
    name: Name | Eth.OptionalAfterRejects<S>,
    args?: Eth.ErrorArguments<S, Name, Given>,
  ): R;
}
