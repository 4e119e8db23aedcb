import type { Account, Bytes, Integer } from "../../types/values";
import { WORD_SIZE } from "../core/bytes";
import { create2Address, createAddress, MAX_NONCE } from "../core/contract-address";
import { keccak256 } from "../core/hash";
import type { Hex } from "../core/hex";
import { readAccount } from "../inputs/account";
import { readBytes, readSized, wordOfInteger } from "../inputs/bytes";
import { readIntegerOrText } from "../inputs/integer";
import { refuseData } from "../inputs/misuse";
import { readForm, type Unchecked } from "../inputs/options";
import { addressDiff, showAccount } from "../report/address-faults";
import { ifMeant } from "../report/message";
import type { Check } from "./matcher";

/** A failure tries this many nonces below the given one, and as many above it. */
const NEARBY_NONCES = 16n;
/** With 64 digits, a string is 32 bytes of hex with no prefix. */
const DECIMAL_NUMBER = /^\d{1,63}$/;

interface Deployment {
  readonly address: Hex;
  /** How the first line of a failure names the opcode. */
  readonly method: string;
  /** Names the mistake that gives the `received` address, if there is one. */
  diagnose(received: Hex): string[];
}

function readCreate(deployer: Hex, givenNonce: unknown): Deployment {
  const nonce = readIntegerOrText(givenNonce, "the nonce", 0n, MAX_NONCE);
  return {
    address: createAddress(deployer, nonce),
    method: `CREATE (nonce: ${nonce})`,
    diagnose(received) {
      const lowest = nonce > NEARBY_NONCES ? nonce - NEARBY_NONCES : 0n;
      for (let nearby = lowest; nearby <= nonce + NEARBY_NONCES; nearby++) {
        if (createAddress(deployer, nearby) === received) {
          return [`The deployer creates that address with nonce ${nearby}.`];
        }
      }
      return [];
    },
  };
}

function readSalt(salt: unknown): Uint8Array {
  if (typeof salt === "string" && DECIMAL_NUMBER.test(salt)) {
    refuseData(salt, "the salt", "32 bytes or an integer", ["Write a number as a bigint, not as a string."]);
  }
  return wordOfInteger(salt, "the salt", WORD_SIZE) ?? readSized(salt, "the salt", "a bytes32", WORD_SIZE);
}

function readCreate2(deployer: Hex, options: Unchecked<Creation>): Deployment {
  const salt = readSalt(options.salt);
  const code = options.initCode === undefined ? undefined : readBytes(options.initCode, "the initCode");
  const codeHash = code ? keccak256(code) : readSized(options.initCodeHash, "the initCodeHash", "a hash", WORD_SIZE);
  return {
    address: create2Address(deployer, salt, codeHash),
    method: "CREATE2",
    diagnose(received) {
      if (create2Address(deployer, codeHash, salt) === received) {
        return ["That is the address with the salt and the code's hash swapped."];
      }
      if (code?.length === WORD_SIZE && create2Address(deployer, salt, code) === received) {
        return ["That is the address with the initCode taken as the code's hash.", ifMeant("pass it as initCodeHash")];
      }
      return [];
    },
  };
}

/** A nonce for CREATE, or a salt (32 bytes or an integer) and the creation code or its hash for CREATE2. */
export type Creation =
  | { nonce: Integer | string; salt?: undefined; initCode?: undefined; initCodeHash?: undefined }
  | { salt: Bytes | Integer; initCode: Bytes; nonce?: undefined; initCodeHash?: undefined }
  | { salt: Bytes | Integer; initCodeHash: Bytes; nonce?: undefined; initCode?: undefined };

/**
 * Asserts the address that a deployer creates with CREATE or CREATE2.
 * @example expect("0x5FbDB2315678afecb367f032d93F642f64180aa3").createdBy(wallet, { nonce: 0 })
 */
export function createdBy(deployer: Account, creation: Creation): Check {
  const from = readAccount(deployer, "the deployer");
  const options = readForm(creation, [["nonce"], ["salt", "initCode"], ["salt", "initCodeHash"]]);
  const { address, method, diagnose } =
    options.nonce === undefined ? readCreate2(from, options) : readCreate(from, options.nonce);
  return (subject) => {
    const received = readAccount(subject, "the subject");
    return {
      holds: received === address,
      expectation: (to) => `${showAccount(received)} ${to} be created by ${showAccount(from)} through ${method}`,
      whyNot: () => [...diagnose(received), ...addressDiff(received, address)],
    };
  };
}
