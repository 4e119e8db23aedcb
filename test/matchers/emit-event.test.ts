import {
  AbiCoder,
  Contract,
  ContractFactory,
  concat,
  getBytes,
  Interface,
  id,
  keccak256,
  Typed,
  ZeroAddress,
  zeroPadBytes,
} from "ethers";
import { ethers as ethers5 } from "ethers5";
import * as viem from "viem";
import { Web3 } from "web3";
import { describeMatcher, fails, holds, misuse } from "../support/cases";
import {
  ABI,
  ASK_THE_NODE,
  CHECK_INDEXED,
  coder,
  errorData,
  JSON_ABI,
  log,
  mint,
  receipt,
  SYSTEM,
  thrown,
  token,
  USE_OUTCOME_OF,
} from "../support/transactions";
import { CHECKSUMMED, HELLO_HASH, KEY, LOWER, OTHER, SECRET, word } from "../support/values";

const ONCE = "It was emitted 1 time.";
const closest = (name, index, differences = "1 difference") =>
  `The closest ${name} is log ${index}, with ${differences}.`;
const lookAlike = (name) => `Log 0 has the signature of ${name}, but is not that event.`;
const FOREIGN = `Transfer came from another address: log 0 is from ${OTHER}, not from ${CHECKSUMMED}.`;
const MINT = `Transfer(from: '${ZeroAddress}', to: '${OTHER}', value: 1)`;
const WRONG_ABI = `${CHECKSUMMED} logged Transfer(address,address,uint256) in a shape that its ABI does not decode`;
const SYSTEM_TRANSFER = "Log 0 is the chain's own Transfer for ether (EIP-7708), and no contract's event.";
const three = receipt([mint(1), mint(1), mint(2)]);
const nft = { address: LOWER, topics: [...mint(0).topics, word(9)], data: "0x" };

const client = viem.createPublicClient({ transport: viem.custom({ request: async () => {} }) });
const CONTRACTS = [
  token,
  new ethers5.Contract(LOWER, ABI),
  viem.getContract({ address: LOWER, abi: JSON_ABI, client }),
  new new Web3().eth.Contract(JSON_ABI, LOWER),
  { address: CHECKSUMMED, abi: ABI },
  { target: LOWER, abi: ABI },
  { address: LOWER, abi: coder },
  { address: LOWER, abi: coder.formatJson() },
  { address: LOWER, abi: new ethers5.utils.Interface(ABI), deployer: OTHER },
];
const ABIS = [
  ABI,
  JSON_ABI,
  coder.formatJson(),
  coder,
  new ethers5.utils.Interface(ABI),
  new ContractFactory(ABI, "0x00"),
  new ethers5.ContractFactory(ABI, "0x00"),
  { contractName: "Token", abi: JSON_ABI },
  { abi: coder },
  [...ABI, ...JSON_ABI, "event Broken(Order order)", 7],
];

/** A log of one event whose parameters are all indexed. */
function indexed(signature, ...topics) {
  const event = `event E(${signature})`;
  return [
    [{ address: LOWER, topics: [new Interface([event]).getEvent("E").topicHash, ...topics], data: "0x" }],
    [event],
  ];
}
const hashedCase = (signature, value, preimage) => {
  const [logs, abi] = indexed(signature, keccak256(concat(preimage)));
  return holds(logs, [abi, "E", [value]], ONCE);
};
const padded = (text) => zeroPadBytes(Buffer.from(text), 32 * Math.ceil(text.length / 32));

const QUIET = "event Quiet(bytes32 indexed tag, uint256 n) anonymous";
const quiet = { address: LOWER, topics: [HELLO_HASH], data: word(3) };
const BOTH_TRANSFERS = [ABI[1], "event Transfer(address indexed from, address indexed to, uint256 indexed id)"];
const [hashLogs, hashAbi] = indexed("(bytes32 hash) indexed box", keccak256(HELLO_HASH));
const [keyLogs, keyAbi] = indexed("bytes32 indexed privateKey", KEY);

describeMatcher({ chai: ["emitEvent"], jest: ["toEmitEvent"] }, [
  // Sources.
  ...[...CONTRACTS, ...ABIS].map((source) =>
    holds(three, [source, "Transfer", [ZeroAddress, OTHER.toLowerCase(), 2]], ONCE),
  ),
  ...CONTRACTS.map((source) => fails([mint(1, OTHER)], [source, "Transfer"], FOREIGN)),
  ...ABIS.map((source) => holds([mint(1, OTHER)], [source, "Transfer"], ONCE)),
  ...[undefined, 7, "Transfer", {}, { abi: "Token" }, { abi: {} }].map((source) =>
    misuse(
      three,
      [source, "Transfer"],
      "is not a contract or an ABI",
      "Pass a contract, { address, abi }, or an ABI alone.",
    ),
  ),
  misuse(three, [Promise.resolve(token), "Transfer"], "the source is a Promise", "Did you forget to await it?"),
  ...[
    { address: undefined, abi: ABI },
    new Contract("token.eth", ABI, { provider: null, resolveName: () => new Promise(() => {}) }),
    new new Web3().eth.Contract(JSON_ABI),
  ].map((source) =>
    misuse(three, [source, "Transfer"], "is not an address", "To take the event from any address, pass the ABI alone."),
  ),
  ...[ABI, coder].map((abi) =>
    misuse(
      three,
      [{ name: "Token", contractAddress: OTHER, abi }, "Transfer"],
      "the source has no address, but has one under 'contractAddress'",
      "Pass { address, abi }.",
      "To take the event from any address, pass the ABI alone.",
    ),
  ),

  // Names.
  holds(three, [["function f(uint error Transfer)", `  ${ABI[1].replace(" ", "  ")}`], "Transfer", { value: 2 }], ONCE),
  holds([log("Over(uint256)", [1])], [token, "Over(uint n)", [1]], ONCE),
  fails(
    [log("Over(uint256)", [1])],
    [token, "Over(address)"],
    "Log 0 is another overload: Over(uint256), not Over(address).",
  ),
  fails([log("Over(uint256)", [1], OTHER), mint(1)], [token, "Over(address)"], "There is no Over in the 2 logs."),
  holds([nft], [BOTH_TRANSFERS, "Transfer(address indexed, address indexed, uint256 indexed)", { id: 9 }], ONCE),
  misuse(
    three,
    [token, "Over"],
    "the event Over is overloaded",
    "Name it by one of its signatures: Over(uint256), Over(address).",
  ),
  misuse(
    three,
    [BOTH_TRANSFERS, "Transfer"],
    "is overloaded",
    "Name it by one of its signatures: Transfer(address indexed,address indexed,uint256), Transfer(address indexed,address indexed,uint256 indexed).",
  ),
  misuse(three, [token, "Over(bool)"], "the ABI has no event Over(bool)", "It has Over(uint256), Over(address)."),
  misuse(
    three,
    [token, "Tagged(bytes32 indexed, bool)"],
    "no event Tagged(bytes32 indexed, bool)",
    "It has Tagged(bytes32 indexed).",
  ),
  misuse(
    three,
    [token, "placed"],
    "the ABI has no event named 'placed'",
    "Its events: Placed, Plain, Transfer, Named, Tagged, Over.",
  ),
  misuse(three, [ABI, "Short"], "no event named 'Short'", "Its events: Transfer, Named, Placed, Tagged, Plain, Over."),
  misuse(three, [[], "Transfer"], "no event named 'Transfer'", "It has no events."),
  misuse(
    three,
    [Array.from({ length: 500 }, (_, index) => `event Number${index}()`), "X"],
    "no event named 'X'",
    /^Its events: Number0, .*, Number118 and 381 more\.$/,
  ),
  misuse(three, [token], "the event's name, undefined, is not a string"),

  // Arguments.
  holds(three, [token, "Transfer"], "It was emitted 3 times.", {
    first: "Expected the transaction not to emit Transfer",
  }),
  holds(three.logs, [token, "Transfer", { to: OTHER, value: (value) => value > 1n }], ONCE, {
    first: `Expected the logs not to have Transfer(to: '${OTHER}', value: (a predicate))`,
    says: [`From ${CHECKSUMMED}:\n  log 2  Transfer(`],
    hides: ["log 1"],
  }),
  holds(three, [token, "Transfer", { value: Typed.uint256(2), to: (to) => to === OTHER }], ONCE),
  holds(three, [token, "Transfer", coder.parseLog(mint(2)).args], ONCE),
  fails(receipt([mint(100)]), [token, "Transfer", { value: 101 }], closest("Transfer", 0), {
    first: "Expected the transaction to emit Transfer(value: 101)",
    says: [".value\n", "101n", "100n"],
  }),
  fails(
    [log("Transfer", [OTHER, LOWER, 1]), mint(1), mint(2), mint(5, OTHER)],
    [token, "Transfer", [ZeroAddress, OTHER, 3]],
    closest("Transfer", 1),
  ),
  fails([mint(1, OTHER), mint(2)], [token, "Transfer", { value: 1 }], FOREIGN),
  fails([mint(1, OTHER)], [token, "Transfer", { value: 2 }], FOREIGN),
  fails([mint(1, OTHER)], [token, "Transfer", { value: () => undefined }], "There is no Transfer in the 1 log."),
  holds([log("Placed", [[OTHER, [1, 2]]])], [token, "Placed", [{ maker: OTHER, ids: [1, 2] }]], ONCE, {
    says: [`log 0  Placed(order: {maker: '${OTHER}', ids: [1, 2]})`],
  }),
  fails(
    [log("Placed", [[OTHER, [1, 2]]])],
    [token, "Placed", { order: [LOWER, [1]] }],
    closest("Placed", 0, "2 differences"),
    {
      says: [".order.maker", ".order.ids[1]"],
    },
  ),
  fails(keyLogs, [keyAbi, "E", [HELLO_HASH]], closest("E", 0), SECRET),
  holds(keyLogs, [keyAbi, "E", [KEY]], ONCE, SECRET),
  misuse(
    three,
    [token, "Transfer", { amount: 1 }],
    "Transfer has no argument named 'amount'",
    "Its arguments: from, to, value.",
  ),
  misuse(
    three,
    [token, "Transfer", { count: 3 }],
    "no argument named 'count'",
    "Its arguments: from, to, value.",
    "The option count comes after the arguments: pass {} for those.",
  ),
  misuse(three, [["event E(uint256)"], "E", { n: 1 }], "no argument named 'n'", "It has no named arguments."),
  misuse(
    three,
    [token, "Transfer", [ZeroAddress, OTHER]],
    "Transfer has 3 arguments, but the array has 2",
    "Its arguments: from, to, value. To check only some, pass an object.",
  ),
  misuse(three, [["event E()"], "E", [1]], "E has 0 arguments, but the array has 1"),
  misuse([], [token, "Transfer", { value: undefined }], "is not a valid uint256", "It is undefined."),
  misuse(
    [],
    [token, "Transfer", { value: -1 }],
    "the argument at .value, -1, is not a valid uint256",
    "The range is 0 to 2^256 - 1.",
  ),
  ...[5, null, new (class {})()].map((args) =>
    misuse(three, [token, "Transfer", args], "is not an array or a plain object"),
  ),
  misuse(three, [token, "Transfer", { value: () => 1 }], "returned a number, not true or false"),

  // Indexed values that are hashed. The bytes follow "Encoding of Indexed Event Parameters" in Solidity's manual.
  holds([log("Named", ["0x12", "x"])], [token, "Named", ["0x12", "x"]], ONCE),
  hashedCase("bytes indexed", "0x12", ["0x12"]),
  hashedCase("string indexed", "", []),
  hashedCase("int8[] indexed", [1, -1], [word(1), word(2n ** 256n - 1n)]),
  hashedCase("bool[2] indexed", [true, false], [word(1), word(0)]),
  hashedCase(
    "string[] indexed",
    ["a", "", "b".repeat(33), "c".repeat(32)],
    ["a", "", "b".repeat(33), "c".repeat(32)].map(padded),
  ),
  hashedCase("(address who, bytes2 code, bytes more) indexed", { who: LOWER, code: "0x1234", more: "0x61" }, [
    word(LOWER),
    zeroPadBytes("0x1234", 32),
    padded("a"),
  ]),
  ...["(bytes32 hash, bool b) indexed", "(bytes32 h) indexed"].map((type) => {
    const [logs, abi] = indexed(type, HELLO_HASH);
    return holds(logs, [abi, "E", [{ hash: HELLO_HASH }]], ONCE);
  }),
  holds(hashLogs, [hashAbi, "E", [{ hash: HELLO_HASH }]], ONCE),
  ...[
    { hash: id("gold") },
    coder.parseLog(log("Named", ["gold", "x"])).args.key,
    ({ hash }) => hash === id("gold"),
  ].map((key) =>
    holds([log("Named", ["gold", "x"])], [token, "Named", { key }], ONCE, {
      says: [`Named(key: {hash: '${id("gold")}'}, value: 'x')`],
    }),
  ),
  fails([log("Named", ["gold", "x"])], [token, "Named", { key: "lead" }], closest("Named", 0), {
    says: [".key", `{hash: '${id("lead")}'}, the hash of 'lead'`, id("gold")],
  }),
  fails([log("Named", ["gold", "x"])], [token, "Named", { key: { hash: HELLO_HASH } }], closest("Named", 0), {
    first: `Expected the logs to have Named(key: {hash: '${HELLO_HASH}'})`,
    hides: ["the hash of"],
  }),
  fails([log("Named", ["gold", "x"])], [token, "Named", { key: id("gold") }], closest("Named", 0), {
    says: ["pass it as { hash }"],
  }),
  misuse(
    [],
    [token, "Named", { key: { hash: "0x12" } }],
    "the hash at .key, '0x12', is not a hash",
    "It has 2 digits; a hash has 64 (32 bytes).",
  ),

  // Logs that only look alike.
  fails([log("Tagged", [mint(0).topics[0]])], [token, "Transfer"], "There is no Transfer in the 1 log.", {
    says: ["log 0  Tagged(tag: "],
  }),
  fails([{ ...nft, address: OTHER }], [token, "Transfer"], "There is no Transfer in the 1 log."),
  ...[
    [nft, "It has 4 topics, not 3: other arguments are indexed."],
    [{ ...mint(1), data: "0x" }, "Bytes are missing: the data has 0, and .value needs 32."],
    [{ ...mint(1), data: `${word(1)}00` }, "It has 1 byte left over, from byte 32."],
    ...["0xzz", "0x1", null].map((data) => [{ ...mint(1), data }, "Its data is not bytes."]),
    [{ ...mint(1), topics: mint(1).topics.with(2, LOWER) }, "A topic is not 32 bytes."],
    [
      { ...mint(1), topics: mint(1).topics.with(2, HELLO_HASH) },
      "The word of .to, at byte 32, is no address: it has dirty padding.",
      `  ${HELLO_HASH}`,
    ],
  ].flatMap(([odd, fault, ...more]) => [
    // With an ABI alone, the log may be another contract's. From the source's own address, it shows that the ABI is wrong.
    fails([odd], [ABI, "Transfer"], lookAlike("Transfer"), fault, ...more),
    misuse([odd], [token, "Transfer"], WRONG_ABI, `That is log 0. ${fault}`, ...more, CHECK_INDEXED),
  ]),
  fails([nft], [ABI, "Transfer"], lookAlike("Transfer"), /4 topics/, { says: ["tokenId: 9"] }),
  misuse([mint(1), nft], [token, "Transfer", { value: 2 }, { count: 0 }], WRONG_ABI, /^That is log 1/, CHECK_INDEXED),
  holds([mint(1), nft], [token, "Transfer"], ONCE),
  fails(
    [nft],
    [{ address: LOWER, abi: BOTH_TRANSFERS }, ABI[1].slice("event ".length)],
    lookAlike("Transfer"),
    /4 topics/,
  ),
  misuse(
    [nft],
    [
      {
        address: LOWER,
        abi: [...ABI, "event Any(bytes32 indexed, bytes32 indexed, bytes32 indexed, bytes32 indexed) anonymous"],
      },
      "Transfer",
    ],
    WRONG_ABI,
    /^That is log 0/,
    CHECK_INDEXED,
  ),
  fails([{ ...quiet, data: "0x" }], [{ address: LOWER, abi: [QUIET] }, "Quiet"], "There is no Quiet in the 1 log."),

  // Under EIP-7708, the chain logs a transfer of ether as a token would.
  fails([mint(1, SYSTEM)], [ABI, "Transfer"], SYSTEM_TRANSFER, { says: ["the chain's own log of ether (EIP-7708):"] }),
  fails([mint(1, SYSTEM)], [token, "Transfer"], SYSTEM_TRANSFER),
  holds([mint(1, SYSTEM), mint(1)], [ABI, "Transfer", {}, { count: 1 }], ONCE),
  holds([mint(1, SYSTEM)], [{ address: SYSTEM, abi: ABI }, "Transfer"], ONCE),
  fails(
    [{ ...mint(1), address: 7 }],
    [token, "Transfer"],
    `Transfer came from another address: log 0 is from 7, not from ${CHECKSUMMED}.`,
  ),
  misuse(
    [{ ...mint(1), address: undefined }],
    [token, "Transfer"],
    "a log has no address",
    "To take the event from any address, pass the ABI alone.",
  ),
  holds([{ ...mint(1), address: undefined }], [ABI, "Transfer"], ONCE),
  misuse(
    three,
    [["Transfer(address)"], "Transfer"],
    "no event named 'Transfer'",
    "It has no events.",
    "Its line for that name lacks the word event in front.",
  ),
  fails([{ ...mint(1), removed: true }], [token, "Transfer"], "There are no logs."),
  holds(
    [{ ...mint(1), address: CHECKSUMMED, topics: mint(1).topics.map((topic) => `0x${topic.slice(2).toUpperCase()}`) }],
    [token, "Transfer"],
    ONCE,
  ),
  holds(
    [{ address: LOWER, topics: mint(1).topics.map((topic) => getBytes(topic)), data: getBytes(word(1)) }],
    [token, "Transfer"],
    ONCE,
  ),

  // Anonymous events.
  holds([quiet], [[QUIET], "Quiet", [HELLO_HASH, 3]], ONCE),
  holds([quiet], [[QUIET, QUIET.replace("Quiet", "Hushed")], "Quiet"], ONCE),
  fails([mint(3), { ...quiet, data: "0x" }], [[QUIET], "Quiet"], "There is no Quiet in the 2 logs."),
  fails([log("Plain", [3])], [[QUIET, ...ABI], "Quiet"], "There is no Quiet in the 1 log.", {
    says: ["log 0  Plain(n: 3)"],
  }),

  // Counts.
  holds(three, [token, "Transfer", { value: 1 }, { count: 2 }], "It was emitted 2 times.", {
    first: "Expected the transaction not to emit Transfer(value: 1) 2 times",
  }),
  holds(three, [token, "Tagged", undefined, { count: 0 }], "It was emitted 0 times."),
  fails(three, [token, "Transfer", { value: 1 }, { count: 1 }], "It was emitted 2 times, not 1.", { hides: ["log 2"] }),
  fails(three, [token, "Transfer", { value: 1 }, { count: 3n }], "It was emitted 2 times, not 3.", { says: ["log 2"] }),
  fails(
    three,
    [token, "Transfer", { value: 7 }, { count: 1 }],
    "It was emitted 0 times, not 1.",
    closest("Transfer", 0),
  ),
  misuse(three, [token, "Transfer", {}, { count: -1 }], "the count, -1, is not 0 or more"),
  misuse(three, [token, "Transfer", {}, { times: 1 }], "has an unknown key, 'times'", "It takes count."),

  // What did happen.
  fails(receipt([]), [token, "Tagged"], "There are no logs."),
  fails(
    [mint(1, OTHER), mint(1, OTHER), quiet, { ...quiet, topics: [] }],
    [[ABI[4]], "Tagged"],
    "There is no Tagged in the 4 logs.",
    {
      says: [
        `\n\nFrom ${OTHER}:\n  log 0  ${MINT}\n  log 1  ${MINT}\nFrom ${CHECKSUMMED}:\n  log 2  an unknown event, with the topic '${HELLO_HASH}'\n  log 3  a log with no topics`,
      ],
    },
  ),
  fails(Array(12).fill(mint(1)), [token, "Tagged"], "There is no Tagged in the 12 logs.", {
    says: [`log 9  ${MINT}\n  … and 2 more logs`],
  }),
  fails(Array(10).fill(mint(1)), [token, "Tagged"], "There is no Tagged in the 10 logs.", { hides: ["more log"] }),
  fails([log("Named", ["", "#{this}\n- \u001b[31m"])], [token, "Tagged"], "There is no Tagged in the 1 log.", {
    says: ["value: '#{this}\\n- \\u001b[31m'"],
  }),
  holds(
    [
      {
        address: LOWER,
        topics: [id("E(bytes32,bytes32,bytes32,bytes32)")],
        data: AbiCoder.defaultAbiCoder().encode(["bytes32[4]"], [Array(4).fill(HELLO_HASH)]),
      },
    ],
    [["event E(bytes32, bytes32, bytes32, bytes32)"], "E"],
    ONCE,
    { says: [`E('${HELLO_HASH}', '${HELLO_HASH}', '${HELLO_HASH}', …)`] },
  ),

  // Subjects.
  misuse(
    receipt([], 0),
    [token, "Transfer"],
    "the transaction failed, so it emitted nothing",
    "It failed.",
    ASK_THE_NODE,
  ),
  misuse(
    thrown(errorData("Short", 1, 5)),
    [token, "Transfer"],
    "the call failed, so it emitted nothing",
    "It reverted with Short(has: 1, needs: 5).",
  ),
  misuse(Promise.resolve(three), [token, "Transfer"], "the subject is a Promise", USE_OUTCOME_OF),
  misuse("0x", [token, "Transfer"], "is not an outcome, a receipt or an array of logs", USE_OUTCOME_OF),
  ...[three, { topics: [] }, { data: "0x" }, null].map((item) =>
    misuse([mint(1), item], [token, "Transfer"], "is not a log", "A log has an address, topics and data.", {
      says: ["item 1 of the logs"],
    }),
  ),
]);
