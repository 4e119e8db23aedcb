import { Interface } from "ethers";
import { outcomeOf } from "../../src";
import { CHECKSUMMED, LOWER, word } from "../support/values";
import { HASH, linesOf, outcomeOn, RECEIPT, refusal, SENDER, scripted, TRANSACTION } from "./scripted-node";

const ABI = [
  "function poke()",
  "function mint(uint256) returns (uint256 id)",
  "function mint(address) external payable returns (address)",
  "function split() returns (uint8 half, bool, string[] notes)",
  "function place() returns ((address maker, uint256[] ids) order)",
  "error Short(uint256 has)",
];
const face = new Interface(ABI);
const MINT = face.encodeFunctionData("mint(uint256)", [1]);

const callTrace = (input, output, type = "CALL") => ({
  debug_traceTransaction: { type, from: SENDER, to: LOWER, input, output },
});
const readOn = async (answers, source = ABI, options = {}) => (await outcomeOn(answers, options)).returnValue(source);

describe.each([
  ["text", ABI],
  ["JSON", face.formatJson()],
  ["an Interface", face],
])("with the ABI as %s", (_form, source) => {
  test.each([
    ["poke", [], [], undefined],
    ["mint(uint256)", [1], [7], 7n],
    ["mint(address)", [LOWER], [LOWER], CHECKSUMMED],
    ["split", [], [3, true, ["a"]], { half: 3n, 1: true, notes: ["a"] }],
    ["place", [], [[LOWER, [5]]], { maker: CHECKSUMMED, ids: [5n] }],
  ])("%s", async (name, args, results, value) => {
    const answers = callTrace(face.encodeFunctionData(name, args), face.encodeFunctionResult(name, results));
    expect(await readOn(answers, source)).toEqual(value);
  });
});

test.each([
  [
    "a deployment",
    callTrace("0x60", "0x", "CREATE"),
    ABI,
    ["the transaction is a deployment, and calls no function", "The new address is contractAddress."],
  ],
  ["a plain transfer", callTrace("0x", "0x"), ABI, ["the transaction calls no function: it has 0 bytes of calldata"]],
  ["no source", callTrace(MINT, word(1)), null, ["the source, null, is not a contract or an ABI", /^Pass a contract/]],
  [
    "a source with no functions",
    callTrace(MINT, word(1)),
    [],
    [
      `the source lacks the function that the transaction called, ${MINT.slice(0, 10)}`,
      "It has no functions.",
      /proxy/,
    ],
  ],
  [
    "a value that the source does not declare",
    callTrace(MINT, word(1)),
    ["function mint(uint256)"],
    ["mint(uint256) returned 32 bytes, but the source declares no return value", /32 bytes left over/],
  ],
  [
    "a value of another type",
    callTrace(MINT, word(2)),
    ["function mint(uint256) returns (bool)"],
    ["mint(uint256) returned 32 bytes, but the source declares (bool)", /is no bool/, /0x0+2/],
  ],
  [
    "a struct by its name",
    callTrace(MINT, word(2)),
    ["function mint(uint256) external returns (Order memory)"],
    ["what mint returns names 'Order', which is not an ABI type", /^Write a struct as a tuple/],
  ],
  [
    "a call to an address with no code",
    {
      ...callTrace(MINT, "0x"),
      eth_getTransactionReceipt: { ...RECEIPT, to: LOWER, gasUsed: "0x5300", logs: [] },
      eth_getCode: "0x",
    },
    ABI,
    ["mint(uint256) returned 0 bytes, but the source declares (uint256)", `There is no code at ${CHECKSUMMED}.`],
  ],
  ["no trace", {}, ABI, ["the node gives no trace of the transaction", /Method not found/]],
])("%s is refused", async (_name, answers, source, [problem, ...reasons]) => {
  expect(await linesOf(readOn(answers, source))).toEqual([
    `Cannot read returnValue: ${problem}`,
    ...reasons.map((reason) => (typeof reason === "string" ? reason : expect.stringMatching(reason))),
  ]);
});

test("a label's ABI names the function that the source lacks", async () => {
  const [problem] = await linesOf(readOn(callTrace(MINT, word(1)), ["function poke()"], { labels: { face } }));
  expect(problem).toMatch(/lacks the function that the transaction called, mint\(uint256\)$/);
});

test("a failure rejects with the revert, decoded by the source, and a read points to its value", async () => {
  const reverted = await outcomeOf(refusal("execution reverted", face.encodeErrorResult("Short", [3])));
  expect(await linesOf(reverted.returnValue(ABI))).toEqual([
    "Cannot read returnValue: the action failed",
    "It reverted with Short(has: 3).",
  ]);
  expect(await linesOf((await outcomeOf(5n)).returnValue(ABI))).toEqual([
    "Cannot read returnValue: nothing was mined",
    "What a read returned is in outcome.value.",
  ]);
});

test("Hardhat 2's trace has the value without the stack", async () => {
  const client = scripted({
    eth_getTransactionByHash: { ...TRANSACTION, input: MINT },
    debug_traceTransaction: (_hash, { tracer, disableStack }) =>
      tracer || !disableStack ? refusal("no")() : { failed: false, returnValue: word(7).slice(2), structLogs: [] },
  });
  expect(await (await outcomeOf(HASH, { client })).returnValue(ABI)).toBe(7n);
});
