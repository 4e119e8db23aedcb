import { FunctionFragment, parseUnits } from "ethers";
import fc from "fast-check";
import { ethAssert } from "../../src";
import { anyKind } from "../support/abi-arbitraries";
import { messageOf } from "../support/cases";
import { check, hexOf, orNothing, piecesOf, tally } from "../support/properties";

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
  const { count, expectAtLeast } = tally();
  check(2000, piecesOf(pieces, 8), (text) => {
    const digits = /^(?:0[xX])?([0-9a-fA-F]*)$/.exec(text)?.[1];
    count(digits === undefined ? "refused" : "accepted");
    if (text === "" || digits === undefined) {
      expect(messageOf(() => ethAssert.not.hexEqual(text, 1))).toMatch(REFUSED);
      ethAssert.not.properHex(text);
    } else {
      ethAssert.hexEqual(text, BigInt(`0x0${digits}`));
      ethAssert.not.hexEqual(text, BigInt(`0x0${digits}`) + 1n);
    }
  });
  expectAtLeast(200, "accepted", "refused");
});

test("a search for bytes agrees with Buffer's", () => {
  const runs = (maxLength) => fc.uint8Array({ max: 1, maxLength, size: "max" }).map((bytes) => Buffer.from(bytes));
  check(1000, runs(40), runs(8), (data, part) => {
    const index = data.indexOf(part);
    expect(messageOf(() => ethAssert.not.includeBytes(data, part))).toMatch(
      index === -1 ? PASSED : `The part is at byte ${index}.`,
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
    const { count, expectAtLeast } = tally();
    check(
      2000,
      // There is no "_" or "e" here: Solidity's 1_000 and 1e18 are accepted, and ethers has no value for them.
      piecesOf([..."00159", ".", "-", "+", ",", " ", "\n", "0x", "\u0661"], 6),
      units,
      (number, unit) => {
        const wei = orNothing(() => parseUnits(number, unit));
        const message = messageOf(() => ethAssert.weiEqual(wei ?? 0, `${number} ${unit}`));
        if (wei === undefined || message !== PASSED) expect(message).toMatch(REFUSED);
        count(message === PASSED ? "accepted" : "refused");
      },
    );
    expectAtLeast(100, "accepted", "refused");
  });
});

describe("signatures", () => {
  const gaps = fc.constantFrom("", "", " ", "  ");
  const tokensOf = (types) =>
    types
      .join(",")
      .replaceAll("uint256", "uint")
      .match(/\w+ ?|\S/g);
  const signatures = fc
    .tuple(fc.array(anyKind, { maxLength: 4 }), fc.constantFrom("", "function "), gaps)
    .map(([kinds, keyword, gap]) =>
      [`${keyword}f(`, ...(tokensOf(kinds.map(({ type }) => type)) ?? []), ")"].map((token) =>
        token === "," ? `,${gap}` : token,
      ),
    );
  const selectorByEthers = (signature) => orNothing(() => FunctionFragment.from(signature).selector);

  test("a well-formed one has the selector that ethers gives it", () => {
    const { count, expectAtLeast } = tally();
    check(500, signatures, (tokens) => {
      const signature = tokens.join("");
      expect([signature, messageOf(() => ethAssert.abiDecodeTo(selectorByEthers(signature), signature))]).toEqual([
        signature,
        PASSED,
      ]);
      count("a comma", signature.includes(","));
      count("a tuple", /\(.*\(/.test(signature));
      count("an array of tuples", signature.includes(")["));
    });
    expectAtLeast(100, "a comma", "a tuple", "an array of tuples");
  });

  test("a damaged one is refused, or has the selector that ethers gives it", () => {
    const pieces = [
      "",
      "",
      "uint7",
      "bool",
      "tuple(",
      "(",
      ")",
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
    const { count, expectAtLeast } = tally();
    check(
      2000,
      signatures,
      fc.nat(),
      fc.nat(1),
      fc.constantFrom(...pieces),
      hexOf(4),
      (tokens, at, cut, piece, other) => {
        const signature = tokens.toSpliced(1 + (at % (tokens.length - 1)), cut, piece).join("");
        const message = messageOf(() => ethAssert.abiDecodeTo(selectorByEthers(signature) ?? other, signature));
        if (message !== PASSED) expect(message).toMatch(REFUSED);
        count(message === PASSED ? "accepted" : "refused", /,|\(.*\(/.test(signature));
      },
    );
    expectAtLeast(200, "accepted", "refused");
  });
});
