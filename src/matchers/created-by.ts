import { WORD_SIZE } from "../core/bytes";
import { create2Address, createAddress, MAX_NONCE } from "../core/contract-address";
import { keccak256 } from "../core/hash";
import type { Hex } from "../core/hex";
import type { Members } from "../core/objects";
import { readAccount } from "../inputs/account";
import { readBytes, readSized, wordOfInteger } from "../inputs/bytes";
import { readInteger } from "../inputs/integer";
import { refuse } from "../inputs/misuse";
import { readForm } from "../inputs/options";
import { addressDiff, showAccount } from "../report/address-faults";
import { ifMeant } from "../report/message";
import { show } from "../report/show";
import type { Matcher } from "./matcher";

const NONCE_REACH = 16n;

interface Creation {
  readonly address: Hex;
  readonly method: string;
  /** Names the mistake that gives the `received` address, if there is one. */
  diagnose(received: Hex): string[];
}

function readCreate(deployer: Hex, value: unknown): Creation {
  const nonce = readInteger(value, "the nonce", 0n, MAX_NONCE);
  return {
    address: createAddress(deployer, nonce),
    method: `CREATE (nonce: ${nonce})`,
    diagnose(received) {
      for (let near = nonce > NONCE_REACH ? nonce - NONCE_REACH : 0n; near <= nonce + NONCE_REACH; near++) {
        if (createAddress(deployer, near) === received)
          return [`The deployer creates that address with nonce ${near}.`];
      }
      return [];
    },
  };
}

function readCreate2(deployer: Hex, form: Members): Creation {
  if (typeof form.salt === "string" && /^\d{1,63}$/.test(form.salt)) {
    refuse(form.salt, "the salt", "32 bytes or an integer", ["Write a number as a bigint, not as a string."], show);
  }
  const salt =
    wordOfInteger(form.salt, "the salt", WORD_SIZE) ?? readSized(form.salt, "the salt", "a bytes32", WORD_SIZE);
  const code = form.initCode === undefined ? undefined : readBytes(form.initCode, "the initCode");
  const codeHash = code ? keccak256(code) : readSized(form.initCodeHash, "the initCodeHash", "a hash", WORD_SIZE);
  return {
    address: create2Address(deployer, salt, codeHash),
    method: "CREATE2",
    diagnose(received) {
      const gives = (first: Uint8Array, second: Uint8Array): boolean =>
        create2Address(deployer, first, second) === received;
      if (gives(codeHash, salt)) return ["That is the address with the salt and the code's hash swapped."];
      if (code?.length !== WORD_SIZE || !gives(salt, code)) return [];
      return ["That is the address with the initCode taken as the code's hash.", ifMeant("pass it as initCodeHash")];
    },
  };
}

export const createdBy: Matcher = {
  arity: 2,
  check(subject, [account, options]) {
    const received = readAccount(subject, "the subject");
    const deployer = readAccount(account, "the deployer");
    const form = readForm(options, [["nonce"], ["salt", "initCode"], ["salt", "initCodeHash"]]);
    const creation = form.nonce === undefined ? readCreate2(deployer, form) : readCreate(deployer, form.nonce);
    return {
      holds: received === creation.address,
      expectation: (to) =>
        `${showAccount(received)} ${to} be created by ${showAccount(deployer)} through ${creation.method}`,
      whyNot: () => [...creation.diagnose(received), ...addressDiff(received, creation.address)],
    };
  },
};
