// The one table of matchers. Every runner's entry, `ethMatch` and the declarations are made from it.
import { abiDecodeTo } from "./abi-decode-to";
import { addressEqual } from "./address-equal";
import { bytesEqual } from "./bytes-equal";
import { createdBy } from "./created-by";
import { emitEvent } from "./emit-event";
import { emitEvents } from "./emit-events";
import { ethEqual } from "./eth-equal";
import { hexEqual } from "./hex-equal";
import { includeBytes } from "./include-bytes";
import { includeCall } from "./include-call";
import { keyOf } from "./key-of";
import type { Matcher } from "./matcher";
import { merkleProofOf } from "./merkle-proof-of";
import { properAddress } from "./proper-address";
import { properChecksumAddress } from "./proper-checksum-address";
import { properChecksumAddressOn } from "./proper-checksum-address-on";
import { properHex } from "./proper-hex";
import { properPrivateKey } from "./proper-private-key";
import { properPublicKey } from "./proper-public-key";
import { properSignature } from "./proper-signature";
import { revertWith } from "./revert-with";
import { signedBy } from "./signed-by";
import { succeed } from "./succeed";
import { toKeccakTo } from "./to-keccak-to";
import { weiEqual } from "./wei-equal";

export interface Entry {
  readonly matcher: Matcher;
  /** Its names in Chai and on `ethAssert`. The first is the name of its function. */
  readonly chai: readonly string[];
  /** Its names in Jest. Vitest has the first, and the Chai names. */
  readonly jest: readonly string[];
  /** Hardhat's and Waffle's plugins define a matcher with the same Chai name. */
  readonly contested?: true;
}

/** A matcher that takes no argument is a property in Chai. */
export const isProperty = (matcher: Matcher): boolean => matcher.length === 0;

// biome-ignore format: one line for each matcher
export const table: readonly Entry[] = [
  { matcher: hexEqual, chai: ["hexEqual"], jest: ["toHexEqual", "hexEqual"], contested: true },
  { matcher: properAddress, chai: ["properAddress"], jest: ["toBeProperAddress", "properAddress"], contested: true },
  { matcher: properChecksumAddress, chai: ["properChecksumAddress"], jest: ["toBeProperChecksumAddress", "properChecksumAddress"] },
  { matcher: properPrivateKey, chai: ["properPrivateKey"], jest: ["toBeProperPrivateKey", "properPrivateKey"], contested: true },
  { matcher: properHex, chai: ["properHex"], jest: ["toBeProperHex", "properHex"], contested: true },
  { matcher: toKeccakTo, chai: ["toKeccakTo", "keccakTo"], jest: ["toKeccakTo"] },
  { matcher: bytesEqual, chai: ["bytesEqual"], jest: ["toBytesEqual"] },
  { matcher: includeBytes, chai: ["includeBytes"], jest: ["toIncludeBytes"] },
  { matcher: addressEqual, chai: ["addressEqual"], jest: ["toAddressEqual"] },
  { matcher: properChecksumAddressOn, chai: ["properChecksumAddressOn"], jest: ["toBeProperChecksumAddressOn"] },
  { matcher: weiEqual, chai: ["weiEqual"], jest: ["toWeiEqual"] },
  { matcher: ethEqual, chai: ["ethEqual"], jest: ["toEthEqual"] },
  { matcher: abiDecodeTo, chai: ["abiDecodeTo"], jest: ["toAbiDecodeTo"] },
  { matcher: properSignature, chai: ["properSignature"], jest: ["toBeProperSignature"] },
  { matcher: signedBy, chai: ["signedBy"], jest: ["toBeSignedBy"] },
  { matcher: properPublicKey, chai: ["properPublicKey"], jest: ["toBeProperPublicKey"] },
  { matcher: keyOf, chai: ["keyOf"], jest: ["toBeKeyOf"] },
  { matcher: merkleProofOf, chai: ["merkleProofOf"], jest: ["toBeMerkleProofOf"] },
  { matcher: createdBy, chai: ["createdBy"], jest: ["toBeCreatedBy"] },
  { matcher: succeed, chai: ["succeed"], jest: ["toSucceed"] },
  { matcher: emitEvent, chai: ["emitEvent"], jest: ["toEmitEvent"] },
  { matcher: emitEvents, chai: ["emitEvents"], jest: ["toEmitEvents"] },
  { matcher: revertWith, chai: ["revertWith"], jest: ["toRevertWith"] },
  { matcher: includeCall, chai: ["includeCall"], jest: ["toIncludeCall"] },
];
