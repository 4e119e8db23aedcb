// createdBy: an address is the one that a deployer gets from CREATE or CREATE2.
import type { Creation } from "../../types/values";
import { WORD_SIZE } from "../core/bytes";
import { create2Address, createAddress, MAX_NONCE } from "../core/contract-address";
import { keccak256 } from "../core/hash";
import type { Hex } from "../core/hex";
import { readAccount } from "../inputs/account";
import { readBytes, readSized, wordOfInteger } from "../inputs/bytes";
import { readIntegerOrText } from "../inputs/integer";
import { refuse } from "../inputs/misuse";
import { readForm, type Unchecked } from "../inputs/options";
import { addressDiff, showAccount } from "../report/address-faults";
import { ifMeant } from "../report/message";
import { show } from "../report/show";
import type { Matcher } from "./matcher";

const FORMS = [["nonce"], ["salt", "initCode"], ["salt", "initCodeHash"]] as const;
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
    refuse(salt, "the salt", "32 bytes or an integer", ["Write a number as a bigint, not as a string."], show);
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

export const createdBy: Matcher = {
  arity: 2,
  check(subject, [account, givenOptions]) {
    const received = readAccount(subject, "the subject");
    const deployer = readAccount(account, "the deployer");
    const options = readForm<Creation, typeof FORMS>(givenOptions, FORMS);
    const { address, method, diagnose } =
      options.nonce === undefined ? readCreate2(deployer, options) : readCreate(deployer, options.nonce);
    return {
      holds: received === address,
      expectation: (to) => `${showAccount(received)} ${to} be created by ${showAccount(deployer)} through ${method}`,
      whyNot: () => [...diagnose(received), ...addressDiff(received, address)],
    };
  },
};
