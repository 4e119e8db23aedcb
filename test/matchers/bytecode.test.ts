import { concat, toBeHex } from "ethers";
import solc from "solc";
import { describeMatcher, fails, holds, ifMeant, misuse } from "../support/cases";
import { LOWER, word } from "../support/values";

function compile({ comment = "", answer = 1, metadata = {}, name = "Owned" } = {}) {
  const content = `// ${comment}
    contract Owned { address public immutable owner = msg.sender; function answer() external pure returns (uint) { return ${answer}; } }
    contract Factory { function make() external returns (Owned) { return new Owned(); } }`;
  const settings = { metadata, outputSelection: { "*": { [name]: ["evm.deployedBytecode"] } } };
  const output = JSON.parse(
    solc.compile(JSON.stringify({ language: "Solidity", sources: { "a.sol": { content } }, settings })),
  );
  const { object, immutableReferences } = output.contracts["a.sol"][name].evm.deployedBytecode;
  const [{ start } = {}] = Object.values(immutableReferences).flat();
  const filled = (value) => `0x${object.slice(0, 2 * start)}${word(value).slice(2)}${object.slice(2 * start + 64)}`;
  return { code: `0x${object}`, filled };
}

const [plain, commented, other] = [{}, { comment: "a note" }, { answer: 2 }].map(compile);
const factories = ["", "a note"].map((comment) => compile({ comment, name: "Factory" }).code);
const PREAMBLE = "0x6080604052";
const IGNORE = { ignoreMetadata: true };
const WHERE = /^First difference at byte \d+/;
const METADATA = [
  "Only the compiler's metadata at the end differs, as it does after any change to a source, its path or the settings.",
  ifMeant("use bytesEqual with { ignoreMetadata: true }"),
];
const immutable = (operands, side) =>
  `The code differs only in ${operands}, zero in the ${side}: the compiler leaves an immutable as zero, and the constructor fills it in.`;
const IMMUTABLE = immutable("1 PUSH32 operand", "expected value");

/** The same program before a map of CBOR entries, by RFC 8949. */
const text = (value) => concat([toBeHex(0x60 + value.length), Buffer.from(value)]);
const ending = (...parts) => ((cbor) => concat(["0x6001fe", cbor, toBeHex(cbor.length / 2 - 1, 2)]))(concat(parts));
const VERSION = concat([text("solc"), "0x43000827"]);
const NIGHTLY = "0.8.40-nightly.2026.1.1+commit.12345678";

describeMatcher({ chai: ["bytesEqual"], jest: ["toBytesEqual"] }, [
  holds(plain.code, [commented.code, IGNORE], { says: [", ignoring metadata"] }),
  ...["bzzr1", "none"].map((bytecodeHash) => holds(plain.code, [compile({ metadata: { bytecodeHash } }).code, IGNORE])),
  ...[
    ending("0xa1", text("bzzr0"), "0x5820", word(1)),
    ending("0xa3", text("bzzr1"), "0x5820", word(1), text("experimental"), "0xf5", VERSION),
    ending("0xa1", text("solc"), "0x78", toBeHex(NIGHTLY.length), Buffer.from(NIGHTLY)),
    ending("0xa1", text("solc"), text("0.8.40-dev")),
  ].map((code) => holds(code, ["0x6001fe", IGNORE])),
  holds("0x", ["0x", IGNORE]),

  // What only ends as a trailer does.
  ...[
    ending("0xa0"),
    ending("0xa2", VERSION),
    ending("0xa1", VERSION, VERSION),
    ending("0xa1", VERSION, "0xff"),
    ending("0xa1", "0xff", VERSION),
    ending("0xa4", VERSION, VERSION, VERSION, VERSION),
    ending("0xa1", text("code"), "0x43000827"),
    ending("0xa1", text("ipfs"), "0x5822", word(1)),
    ending("0xa1", text("solc"), "0x78ff"),
    ending("0x600260"),
    "0x6001fe0000",
    "0x6001feffff",
  ].map((code) => fails(code, ["0x6001fe", IGNORE], ...(code.endsWith("fe0000") ? [/^Only padding/] : []), WHERE)),
  fails(plain.code, [other.code, IGNORE], WHERE),
  fails(plain.code, [other.code], WHERE),
  fails(concat([plain.code, word(1)]), [concat([plain.code, word(2)]), IGNORE], WHERE),
  // One trailer is left out, and no second one.
  fails(concat([plain.code, ending("0xa1", VERSION).replace("6001fe", "")]), [plain.code, IGNORE], WHERE),

  fails(plain.code, [commented.code], ...METADATA, WHERE),
  fails(plain.code, [commented.code, { ignoreMetadata: false }], ...METADATA, WHERE),
  fails(
    factories[0],
    [factories[1], IGNORE],
    "Only metadata hashes differ, some of them inside the code, where no option leaves them out.",
    WHERE,
  ),
  fails(plain.filled(LOWER), [plain.code], IMMUTABLE, WHERE),
  fails(plain.code, [plain.filled(1)], immutable("1 PUSH32 operand", "subject"), WHERE),
  fails(plain.filled(LOWER), [commented.code, IGNORE], IMMUTABLE, WHERE),
  fails(plain.filled(LOWER), [commented.code], IMMUTABLE, "The compiler's metadata at the end differs too.", WHERE),
  fails(
    concat([PREAMBLE, "0x7f", word(1), "0x607f5f7f", word(2)]),
    [concat([PREAMBLE, "0x7f", word(0), "0x607f5f7f", word(0)])],
    immutable("2 PUSH32 operands", "expected value"),
    WHERE,
  ),
  // Code from the IR pipeline starts in another way, and a library is known only by its trailer.
  ...[(code) => concat(["0x608080604052", code]), (code) => concat([code, ending("0xa1", VERSION)])].map((wrap) =>
    fails(wrap(concat(["0x7f", word(1)])), [wrap(concat(["0x7f", word(0)]))], IMMUTABLE, WHERE),
  ),
  // In calldata, 127 and then a zero word only look like PUSH32 and its operand.
  ...["0x", "0xa9059cbb", "0x006080604052"].map((start) =>
    fails(concat([start, word(127), word(5)]), [concat([start, word(127), word(0)])], WHERE),
  ),
  // Bytecode has no selector, whatever its length.
  fails(`${PREAMBLE}${"5b".repeat(31)}`, [`${PREAMBLE}${"5b".repeat(30)}00`], WHERE, { hides: ["selector"] }),
  fails(plain.filled(1), [plain.filled(2)], WHERE),
  fails(plain.filled(1), [other.code], WHERE),
  fails(`${plain.filled(1)}01`, [plain.code], WHERE),
  // No PUSH32: a shorter push, an operand, another opcode, and one that is cut off.
  ...["0x7e", "0x607f", "0x80"].map((start) =>
    fails(concat([PREAMBLE, "0x5f01", start, word(256)]), [concat([PREAMBLE, "0x5f01", start, word(0)])], WHERE),
  ),
  fails(`${PREAMBLE}7f0001`, [`${PREAMBLE}7f0000`], WHERE),
  fails(concat([PREAMBLE, "0x7f", word(1), "0x01"]), [concat([PREAMBLE, "0x7f", word(0), "0x02"])], WHERE),

  misuse("0x", ["0x", { ignoreMetadata: "yes" }], "the option ignoreMetadata, 'yes', is not true or false"),
  misuse("0x", ["0x", { metadata: false }], "has an unknown key, 'metadata'", "It takes ignoreMetadata."),
]);

describeMatcher({ chai: ["hexEqual"], jest: ["toHexEqual"] }, [
  fails(plain.code, [commented.code], ...METADATA, WHERE),
  fails(plain.filled(LOWER), [plain.code], IMMUTABLE, WHERE),
  fails(plain.code, [other.code], WHERE),
  fails(`0x61${"00".repeat(31)}`, [1], "The subject holds the text 'a'.", WHERE),
]);
