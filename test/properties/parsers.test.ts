import { FunctionFragment, parseUnits } from "ethers";
import fc from "fast-check";
import { ethAssert } from "../../src";
import { messageOf } from "../support/cases";
import { check, hexOf, orNothing, piecesOf } from "../support/properties";

const PASSED = "(it passed)";
/** A refusal that names its cause, as opposed to an error that was only caught. */
const REFUSED = /^Cannot check \w+: the /;

test("hex has the value that BigInt gives it, and anything else is refused", () => {
  const pieces = [
    ..."00123456789abcdefABCDEF",
    "0x",
    "0x",
    "0X",
    "x",
    "g",
    "G",
    "/",
    ":",
    "@",
    "`",
    " ",
    "\n",
    "-",
    "\u0130",
    "\u0161",
  ];
  check(2000, piecesOf(pieces, 8), (text) => {
    const digits = /^(?:0[xX])?([0-9a-fA-F]*)$/.exec(text)?.[1];
    if (text === "" || digits === undefined) {
      expect(messageOf(() => ethAssert.not.hexEqual(text, 1))).toMatch(REFUSED);
      ethAssert.not.properHex(text);
    } else {
      ethAssert.hexEqual(text, BigInt(`0x0${digits}`));
      ethAssert.not.hexEqual(text, BigInt(`0x0${digits}`) + 1n);
    }
  });
});

test("a search for bytes agrees with Buffer's", () => {
  const runs = (maxLength) => fc.uint8Array({ max: 1, maxLength, size: "max" }).map((bytes) => Buffer.from(bytes));
  check(1000, runs(40), runs(8), (data, part) => {
    const index = data.indexOf(part);
    expect(messageOf(() => ethAssert.not.includeBytes(data, part))).toMatch(
      index === -1 ? PASSED : `It is at byte ${index}.`,
    );
  });
});

describe("amounts", () => {
  const units = fc.constantFrom("wei", "kwei", "mwei", "gwei", "szabo", "finney", "ether");

  test("well-formed ones have the value that ethers gives them", () => {
    check(500, fc.stringMatching(/^-?\d{1,25}(\.\d{1,20})?$/), units, (number, unit) => {
      const wei = orNothing(() => parseUnits(number, unit));
      expect(messageOf(() => ethAssert.weiEqual(wei ?? 0, `${number} ${unit}`))).toMatch(
        wei === undefined ? "fraction of a wei" : PASSED,
      );
    });
  });

  test("any other text is refused, or has the value that ethers gives it", () => {
    check(
      2000,
      piecesOf([..."00159", ".", "-", "+", ",", "_", "e", " ", "\n", "0x", "\u0661"], 6),
      units,
      (number, unit) => {
        const wei = orNothing(() => parseUnits(number, unit));
        const message = messageOf(() => ethAssert.weiEqual(wei ?? 0, `${number} ${unit}`));
        if (wei === undefined || message !== PASSED) expect(message).toMatch(REFUSED);
      },
    );
  });
});

test("a signature is refused, or has the selector that ethers gives it", () => {
  const pieces = [
    "uint",
    "int8",
    "uint7",
    "bytes",
    "bytes4",
    "bool",
    "address",
    "tuple(",
    "(",
    ")",
    ")",
    ",",
    ",",
    "[]",
    "[2]",
    "[",
    "]",
    "0",
    " a",
    " ",
    " memory",
    "é",
  ];
  check(3000, piecesOf(pieces, 7), hexOf(4), (parameters, otherSelector) => {
    const signature = `f(${parameters})`;
    const selector = orNothing(() => FunctionFragment.from(signature).selector);
    const message = messageOf(() => ethAssert.abiDecodeTo(selector ?? otherSelector, signature));
    if (message !== PASSED) expect(message).toMatch(REFUSED);
  });
});
