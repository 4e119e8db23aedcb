// Time and peak memory at three sizes, and the time of refusals. Each runs in its own process, with a 512 MB heap.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { ethAssert, outcomeOf } from "eth-matchers";
import { id, Wallet } from "ethers";

const MIB = 1024 * 1024;
const SIZES = [MIB / 8, 1.28 * MIB, 12.8 * MIB].map((size) => 32 * Math.round(size / 32));
const HASH = `0x${"11".repeat(32)}`;

const hex = (size) => `0x${randomBytes(size).toString("hex")}`;
const word = (value) => BigInt(value).toString(16).padStart(64, "0");
const words = (size, value) => Array.from({ length: size / 32 }, () => value);
const doubling = (depth) => (depth === 0 ? [] : Array(2).fill(doubling(depth - 1)));
const lastByteApart = (size) => ((start) => [`${start}01`, `${start}02`])(hex(size - 1));
const orders = (size, id) => Array.from({ length: size / 64 }, () => ({ id, hash: HASH }));
const array = (size) => `0x${word(32)}${word(size / 32)}${word(1).repeat(size / 32)}`;
const typedData = (size) => ({
  domain: {},
  types: { A: [{ name: "a", type: "uint8[]" }] },
  primaryType: "A",
  message: { a: words(size, 1) },
});

// Each row takes a size, and gives a matcher's name and its arguments. All but the first two rows fail,
// so the diagnosis and the diff are timed too.
const GROWTH = {
  "a bare decode of both sides, passing": (size) => [undefined, ...Array(2).fill(hex(size))],
  "`hexEqual`, passing": (size) => ["hexEqual", ...Array(2).fill(hex(size))],
  "`hexEqual`, last byte differs": (size) => ["hexEqual", ...lastByteApart(size)],
  "`bytesEqual`, all differs": (size) => ["bytesEqual", hex(size), hex(size)],
  "`properHex`, stray at the end": (size) => ["properHex", `${hex(size)}z`],
  "`includeBytes`, runs of zeros": (size) => [
    "includeBytes",
    new Uint8Array(size),
    new Uint8Array(size / 2).fill(1, size / 4, size / 4 + 1),
  ],
  "`toKeccakTo`, hex": (size) => ["toKeccakTo", hex(size), HASH],
  "`toKeccakTo`, packed array": (size) => [
    "toKeccakTo",
    [words(size, 1)],
    HASH,
    { encoding: "packed", types: ["uint8[]"] },
  ],
  "`toKeccakTo`, EIP-712 array": (size) => ["toKeccakTo", typedData(size), HASH, { encoding: "eip712" }],
  "`ethEqual`, all structs differ": (size) => ["ethEqual", orders(size, 1n), orders(size, 2n)],
  "`abiDecodeTo`, all items differ": (size) => ["abiDecodeTo", array(size), ["uint256[]"], [words(size, 2)]],
  "`merkleProofOf`": (size) => ["merkleProofOf", words(size, HASH), HASH, { root: HASH }],
};

const keyed = (count, keyOf, order) => new Map(Array.from({ length: count }, (_, index) => [keyOf(order(index)), 1]));
const reordered = (count, keyOf) => [
  "ethEqual",
  keyed(count, keyOf, (index) => index),
  keyed(count, keyOf, (index) => count - 1 - index),
];
const deepItems = (depth) => {
  const [items, type] = [2000, `uint8${"[1]".repeat(depth)}[]`];
  return ["abiDecodeTo", `0x${word(32)}${word(items)}${word(1).repeat(items)}`, [type]];
};

const TOKEN = { address: `0x${"22".repeat(20)}`, abi: ["event Minted(uint256 indexed id, uint256 value)"] };
const minted = (count) =>
  Array.from({ length: count }, (_, index) => ({
    address: TOKEN.address,
    topics: [id("Minted(uint256,uint256)"), `0x${word(index)}`],
    data: `0x${word(1)}`,
  }));
const mintedEvents = (count) => Array.from({ length: count }, (_, index) => [TOKEN, "Minted", { id: index }]);
const LOG_COUNTS = [1000, 10_000, 100_000];

// Growth in a count, such as that of logs. Each row lists its counts first. A row passes unless it names a mismatch.
const SHAPES = {
  "`emitEvent`, the last of this many logs": [
    LOG_COUNTS,
    (count) => ["emitEvent", minted(count), TOKEN, "Minted", { id: count - 1 }],
  ],
  "`emitEvent`, a mismatch with this many logs": [
    LOG_COUNTS,
    (count) => ["emitEvent", minted(count), TOKEN, "Minted", { value: 2 }],
  ],
  "`events`, reading this many logs": [
    LOG_COUNTS,
    async (count) => {
      const outcome = await outcomeOf({ status: 1, logs: minted(count) });
      return [() => outcome.events(TOKEN, "Minted")];
    },
  ],
  "`emitEvents`, this many logs and events": [
    LOG_COUNTS,
    (count) => ["emitEvents", minted(count), mintedEvents(count)],
  ],
  "`emitEvents`, a mismatch in the order of this many": [
    LOG_COUNTS,
    (count) => ["emitEvents", minted(count), mintedEvents(count).reverse()],
  ],
  "`ethEqual`, a `Map` with this many `Date` keys": [
    [1000, 10_000, 100_000],
    (count) => reordered(count, (index) => new Date(index)),
  ],
  "`ethEqual`, a `Map` with this many pair keys": [
    [1000, 10_000, 100_000],
    (count) => reordered(count, (index) => [index, 1]),
  ],
  "`abiDecodeTo`, 2,000 items of this depth": [[6, 20, 60], deepItems],
  "`merkleProofOf`, a plain mismatch with this many hashes": [
    [8, 16, 32],
    (count) => ["merkleProofOf", Array.from({ length: count }, () => hex(32)), [1], { root: HASH, types: ["uint8"] }],
  ],
};

const wallet = new Wallet(HASH);
const fieldsOf = (text) => text.split(",").map((field) => ({ type: field.split(" ")[0], name: field.split(" ")[1] }));
const permit = {
  domain: { name: "Coin", version: "1", chainId: 1, verifyingContract: TOKEN.address },
  types: { Permit: fieldsOf("address owner,address spender,uint256 value,uint256 nonce,uint256 deadline") },
  message: { owner: wallet.address, spender: TOKEN.address, value: 5, nonce: 7, deadline: 2e9 },
};
const signature = wallet.signMessageSync("other");
const claim = { root: HASH, types: ["address", "uint256"] };

// Failures that no known mistake explains, so the diagnosis tries every hint that it has.
const DIAGNOSES = {
  "`toKeccakTo`, a signature": () => ["toKeccakTo", "transfer(address to, uint amount)", HASH],
  "`toKeccakTo`, a permit": () => ["toKeccakTo", permit, HASH, { encoding: "eip712" }],
  "`signedBy`, a permit": () => ["signedBy", signature, wallet, { typedData: permit }],
  "`signedBy`, a message": () => ["signedBy", signature, wallet, { message: HASH }],
  "`bytesEqual`, 24 KiB of code": () => ["bytesEqual", ...lastByteApart(24 * 1024)],
  "`includeBytes`, 24 KiB of code": () => ["includeBytes", hex(24 * 1024), hex(32)],
  "`weiEqual`": () => ["weiEqual", "1.0", "2 ether"],
  "`ethEqual`, 100 structs": () => ["ethEqual", orders(6400, 1n), orders(6400, 2n)],
  "`abiDecodeTo`, another selector": () => ["abiDecodeTo", hex(68), "transfer(address to, uint amount)"],
  "`merkleProofOf`, 12 hashes": () => ["merkleProofOf", Array.from({ length: 12 }, () => hex(32)), [wallet, 5], claim],
  "`createdBy`": () => ["createdBy", TOKEN.address, wallet, { nonce: 20 }],
  "`emitEvent`, 100 logs": () => ["emitEvent", minted(100), TOKEN, "Minted", { value: 2 }],
};

const REFUSALS = {
  "33 MiB of bytes": () => ["toKeccakTo", new Uint8Array(33 * MIB), HASH],
  "33 MiB as hex": () => ["hexEqual", hex(33 * MIB), HASH],
  "a cycle": () => ((node) => ["ethEqual", Object.assign(node, { node }), node])({}),
  "2⁶⁰ arrays, by shared references": () => ["ethEqual", doubling(60), doubling(60)],
  "a type of a million brackets": () => ["abiDecodeTo", "0x", [`bool${"[]".repeat(1e6)}`]],
  "data that claims 2²⁰⁰ items": () => ["abiDecodeTo", `0x${word(32)}${word(2n ** 200n)}`, ["bool[]"], [[]]],
  "offsets that point at themselves": () => ["abiDecodeTo", `0x${word(0).repeat(1000)}`, ["bytes[][][]"], [[]]],
};

async function measureHere(name, size) {
  const [matcher, ...args] = await (GROWTH[name] ?? SHAPES[name]?.[1] ?? DIAGNOSES[name] ?? REFUSALS[name])(size);
  // Measuring a string makes V8 flatten it, and a string from a node is flat too.
  for (const arg of args) if (typeof arg === "string") Buffer.byteLength(arg);
  const start = performance.now();
  let message = "";
  try {
    if (typeof matcher === "function") matcher();
    else if (matcher) ethAssert[matcher](...args);
    else for (const text of args) Buffer.from(text.slice(2), "hex");
  } catch (error) {
    message = error.message;
  }
  const millis = performance.now() - start;
  // Checks that the row passed, failed or was refused as its name says. Otherwise its time would mislead.
  const isAsNamed =
    name in REFUSALS
      ? /limit|length|offset/.test(message)
      : name.endsWith("passing") || (name in SHAPES && !name.includes("mismatch"))
        ? !message
        : /^Expected/.test(message);
  if (!isAsNamed || /threw/.test(message)) throw new Error(`${name}: ${message || "it passed"}`);
  console.log(`${millis.toFixed(0)} ms, ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
}

const measure = (name, size) =>
  execFileSync(process.execPath, ["--max-old-space-size=512", process.argv[1], name, `${size}`], {
    encoding: "utf8",
  }).trim();

if (process.argv.length > 2) {
  await measureHere(process.argv[2], Number(process.argv[3]));
} else {
  console.log("| work | 128 KiB | 1.28 MiB | 12.8 MiB |\n| --- | --- | --- | --- |");
  for (const name of Object.keys(GROWTH))
    console.log(`| ${name} | ${SIZES.map((size) => measure(name, size)).join(" | ")} |`);
  console.log("\n| work | small | medium | large |\n| --- | --- | --- | --- |");
  for (const [name, [steps]] of Object.entries(SHAPES))
    console.log(`| ${name} | ${steps.map((step) => `${step}: ${measure(name, step).split(",")[0]}`).join(" | ")} |`);
  console.log("\n| failure | explained in |\n| --- | --- |");
  for (const name of Object.keys(DIAGNOSES)) console.log(`| ${name} | ${measure(name, 0).split(",")[0]} |`);
  console.log("\n| input | answered in |\n| --- | --- |");
  for (const name of Object.keys(REFUSALS)) console.log(`| ${name} | ${measure(name, 0).split(",")[0]} |`);
}
