// Compares the dialect with the installed Hardhat plugin on generated strings, and prints the kinds of difference.
import { createHash } from "node:crypto";
import { expect } from "chai";
import { createEthAssert } from "eth-matchers";
import { loadHardhatsMatchers } from "./hardhats-matchers.mjs";

await loadHardhatsMatchers();
const ours = createEthAssert({ dialect: "hardhat" });

let draws = 0;
const below = (limit) => createHash("sha256").update(`${draws++}`).digest().readUInt32BE() % limit;
const pick = (choices) => choices[below(choices.length)];

function generate() {
  const alphabet = pick(["0", "01", "f", "0123456789abcdefABCDEF", "0123456789abcdefABCDEF"]);
  const digits = Array.from({ length: pick([0, 1, 2, 3, 39, 40, 40, 41, 63, 64, 64, 65]) }, () => pick(alphabet));
  if (below(8) === 0) digits[below(digits.length + 1)] = pick(["g", " ", "-", "\n", "x", "é"]);
  return pick(["0x", "0x", "0x", "0x", "0x", "0X", "", "0x0x"]) + digits.join("");
}

function passes(run) {
  try {
    run();
    return true;
  } catch {
    return false;
  }
}

const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

function kindOf(name, negated, subject) {
  const isHex = /^0x[0-9a-f]*$/i.test(subject) && subject[1] === "x";
  if (name === "properHex" && negated && !isHex) return "not.properHex on a string that is not hex";
  if (name === "properPrivateKey" && isHex && (BigInt(subject) === 0n || BigInt(subject) >= CURVE_ORDER))
    return "a key out of range";
  return `${negated ? "not." : ""}${name} on ${JSON.stringify(subject)}`;
}

const differences = new Set();
const seen = new Set();
for (let round = 0; round < 3000; round++) {
  const subject = generate();
  const calls = {
    properAddress: [],
    properPrivateKey: [],
    properHex: [pick([Math.max(0, subject.length - 2), 2, 32, 64])],
    hexEqual: [pick([generate(), subject.toUpperCase().replace("0X", "0x00")])],
  };
  for (const [name, args] of Object.entries(calls)) {
    for (const negated of [false, true]) {
      const chain = () => (negated ? expect(subject).not : expect(subject));
      const theirs = passes(() => (args.length > 0 ? chain()[name](...args) : chain()[name]));
      seen.add(`${name} ${negated} ${theirs}`);
      if (passes(() => (negated ? ours.not : ours)[name](subject, ...args)) !== theirs)
        differences.add(kindOf(name, negated, subject));
    }
  }
}
console.log(JSON.stringify({ outcomesSeen: seen.size, differences: [...differences].sort() }));
