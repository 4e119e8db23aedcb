import { Eip838ExecutionError } from "web3";
import { ethAssert, outcomeOf } from "../../src";
import { ChainNode } from "../../src/chain/node";
import { traceFailure } from "../../src/chain/trace";
import { sendThrough } from "../../src/clients/node";
import { messageOf } from "../support/cases";
import { errorData } from "../support/transactions";
import { LOWER, word } from "../support/values";
import {
  HASH,
  linesOf,
  NEVER,
  outcomeOn,
  RECEIPT,
  refusal,
  SENDER,
  scripted,
  switching,
  TRANSACTION,
} from "./scripted-node";

const DATA = errorData("Error", "not allowed");
const DENIED = "It reverted with the reason 'not allowed'.";
const BARE = "It reverted with no reason.";
const LOST = "It reverted, but the client or the node did not keep the bytes.";
const GAS = "It ran out of gas.";
const INVALID = "It halted on an invalid opcode.";
const REPLAYED = "The node gave no trace, so these bytes come from a replay on the block before, which may differ.";
const UNNAMED =
  "It used all its gas, so it halted: out of gas, on an invalid opcode or on another fault. The node does not say.";
const FAULT = "It halted on a fault of the EVM, such as a bad jump or code that is too large.";
const STATIC = "It halted on a write inside a static call.";
const NO_TRACE = "The request debug_traceTransaction met an error. It says 'Method not found'.";
const USELESS_TRACE = "The node's trace does not show how the transaction failed.";
const MAY_BE_FLOOR = "The transaction used all its gas, which is either a halt or the EIP-7623 floor for its calldata.";
const FAILED = { ...RECEIPT, status: "0x0", logs: [] };
const ALL_GAS = { eth_getTransactionReceipt: { ...FAILED, gasUsed: TRANSACTION.gas } };
const replay = { eth_call: refusal("execution reverted", DATA) };

const failedOn = (answers, options) => outcomeOn({ eth_getTransactionReceipt: FAILED, ...answers }, options);
const traced = (trace) => ({ debug_traceTransaction: trace });
const atTop = (...logs) => logs.map((log) => ({ depth: 1, ...log }));
const steps = (last, more) =>
  traced((_hash, { tracer }) =>
    tracer ? refusal("no tracers")() : { structLogs: atTop({ op: "PUSH1" }, last), ...more },
  );
/** Ganache has the bytes only in the memory of a full trace. */
const memoryTrace = (stack, memory, length = 1) =>
  traced((_hash, { disableMemory }) => ({
    returnValue: "",
    structLogs: Array(length).fill({
      depth: 1,
      op: "REVERT",
      ...(!disableMemory && { stack: stack.map((item) => word(item).slice(2)), memory }),
    }),
  }));
/** The errors of a chain of calls, from the innermost to the one that the transaction made. */
const calls = (...errors) =>
  traced(
    [...errors, "execution reverted"].reduce((inner, error) => ({ error, calls: inner && [{}, {}, inner] }), undefined),
  );
const innerHaltWith = (gas) => traced({ error: "execution reverted", calls: [{ error: "out of gas", gas }] });
/** By EIP-7623, 1,000 zero bytes and 1,000 others are 5,000 tokens. At the floor, the execution has 30,000 gas. */
const FLOOR = 21_000 + 10 * 5000;
const paying = (gas) => ({
  eth_getTransactionReceipt: { ...FAILED, gasUsed: gas },
  eth_getTransactionByHash: { ...TRANSACTION, gas, input: `0x${"00ff".repeat(1000)}` },
});
const innerSteps = (op, gas) =>
  traced({
    failed: true,
    returnValue: "",
    structLogs: [
      [1, "CALL"],
      [2, "DELEGATECALL"],
      [3, "SSTORE"],
      [3, op],
      [2, "POP"],
      [2, "REVERT"],
      [1, "POP"],
      [1, "REVERT"],
    ].map(([depth, op]) => ({ depth, op, gas })),
  });
const haltAndThen = (op) =>
  traced({
    failed: true,
    returnValue: "",
    structLogs: atTop({ op: "CALL" }, { op: "SSTORE", depth: 2 }, { op }, { op: "REVERT" }),
  });
const authorizing = (count, gasUsed) => ({
  eth_getTransactionReceipt: { ...FAILED, gasUsed },
  eth_getTransactionByHash: { ...TRANSACTION, authorizationList: Array(count).fill({ address: LOWER }) },
});
// The transaction has 0x10000.
const [NEARLY_ALL, JUST_LESS] = ["0xe000", "0xdfff"].map((gasUsed) => ({
  eth_getTransactionReceipt: { ...FAILED, gasUsed },
}));
/** A brief trace that ends in REVERT, and a full trace that ends in the step `last`. */
const fullTrace = (last) =>
  traced((_hash, { disableMemory }) => ({ structLogs: atTop(disableMemory ? { op: "REVERT" } : last) }));
const NO_TRANSACTION = { eth_getTransactionByHash: refusal("no") };
/** By the Yellow Paper and EIP-2929, these pay for memory, for their operands' size, or for a cold account or slot. */
const VARIABLE_COST = `EXP SHA3 KECCAK256 BALANCE CALLDATACOPY CODECOPY EXTCODESIZE EXTCODECOPY EXTCODEHASH MLOAD MSTORE
  MSTORE8 SLOAD SSTORE MCOPY LOG0 LOG1 LOG2 LOG3 LOG4 CREATE CALL CALLCODE RETURN DELEGATECALL CREATE2 STATICCALL
  SELFDESTRUCT`.split(/\s+/);
const MEMORY = ["ff".repeat(32), DATA.slice(2, 66), DATA.slice(66, 130), DATA.slice(130, 194)];

test.each([
  ["a call trace with bytes", traced({ error: "execution reverted", output: DATA }), [DENIED]],
  ["a call trace with a reason", traced({ error: "execution reverted: x", output: DATA }), [DENIED]],
  ["a call trace with none", traced({ error: "execution reverted" }), [BARE]],
  ["a call trace of a halt", traced({ error: "out of gas: not enough gas for reentrancy sentry" }), [GAS]],
  ["a call trace of something else", traced({ error: "who knows" }), [FAULT]],
  ["steps with bytes", traced({ failed: true, returnValue: DATA.slice(2), structLogs: [] }), [DENIED]],
  ["steps that end in REVERT", steps({ op: "REVERT" }, { failed: true, returnValue: "" }), [BARE]],
  ["steps that end in INVALID", steps({ op: "INVALID" }, { failed: true, returnValue: "" }), [INVALID]],
  ["steps that end in no opcode", steps({ op: "opcode 0xc not defined" }), [INVALID]],
  ["steps that end anywhere else", steps({ op: "SSTORE", gas: 2000 }), [GAS]],
  ["steps that end before one that cannot be paid for", steps({ op: "POP", gas: 24_999 }), [GAS]],
  ["steps that jump wrong", steps({ op: "JUMP", gas: 25_000 }), [FAULT]],
  ...["ADD", "CALLER", "RETURNDATACOPY"].map((op) => [`steps that fail at ${op}`, steps({ op, gas: 50_000 }), [FAULT]]),
  ...VARIABLE_COST.map((op) => [`steps that fail at ${op}`, steps({ op, gas: 50_000 }), [GAS]]),

  [
    "an inner call that took nearly all the gas",
    { ...NEARLY_ALL, ...calls("out of gas", "execution reverted") },
    [GAS],
  ],
  ["an inner call that took little", { ...JUST_LESS, ...calls("out of gas") }, [BARE]],
  ...["insufficient balance for transfer", "Insufficient balance for transfer", "max call depth exceeded"].flatMap(
    (error) => [
      [`an inner call that failed with '${error}'`, { ...NEARLY_ALL, ...calls(error) }, [BARE]],
      [`'${error}' at the floor`, { ...paying(FLOOR), ...calls(error, "execution reverted") }, [BARE]],
    ],
  ),
  ["an inner write in a static call", { ...NEARLY_ALL, ...calls("out of gas: write protection") }, [STATIC]],
  ["the steps of a halt, and then of a call that ran no code", { ...NEARLY_ALL, ...haltAndThen("CALL") }, [BARE]],
  ["the steps of a halt, and then of a console.log", { ...NEARLY_ALL, ...haltAndThen("STATICCALL") }, [GAS]],
  ["an inner halt under an EIP-7702 refund", { ...authorizing(1, 0x10000 - 13_000), ...calls("out of gas") }, [GAS]],
  [
    "a replay of a halt with that refund",
    { ...authorizing(1, 0x10000 - 12_500), eth_call: refusal("out of gas") },
    [GAS],
  ],
  ["a replay of a revert with that refund", { ...authorizing(1, 0x10000 - 12_500), ...replay }, [DENIED, REPLAYED]],
  ["nothing, where more than that refund is left", authorizing(1, 0x10000 - 12_501), [LOST, NO_TRACE]],
  ["nothing, where more than a fifth is left", authorizing(2, 0x10000 - 13_108), [LOST, NO_TRACE]],
  ["an inner call that reverted", { ...NEARLY_ALL, ...calls("execution reverted") }, [BARE]],
  ["an inner halt that a call in between caught", { ...NEARLY_ALL, ...calls("out of gas", undefined) }, [BARE]],
  [
    "an inner halt that was given a reason",
    { ...NEARLY_ALL, ...traced({ error: "execution reverted", output: DATA, calls: [{ error: "out of gas" }] }) },
    [DENIED],
  ],
  ["the steps of an inner halt", { ...NEARLY_ALL, ...innerSteps("INVALID") }, [INVALID]],
  ...["RETURN", "STOP", "SELFDESTRUCT"].map((op) => [
    `the steps of an inner call that ended in ${op}`,
    { ...NEARLY_ALL, ...innerSteps(op) },
    [BARE],
  ]),
  [
    "a call trace with an empty list of calls",
    { ...NEARLY_ALL, ...traced({ error: "execution reverted", calls: [] }) },
    [BARE],
  ],
  ["the steps of an inner call that reverted", { ...NEARLY_ALL, ...innerSteps("REVERT") }, [BARE]],
  ["a trace, where the node does not give the transaction", { ...NO_TRANSACTION, ...calls("out of gas") }, [BARE]],
  [
    "a trace without bytes, where the node does not give the transaction",
    { ...NO_TRANSACTION, ...fullTrace({ op: "REVERT" }) },
    [LOST, USELESS_TRACE],
  ],
  [
    "steps, after a call trace that is no object",
    traced((_hash, { tracer }) => (tracer ? "unsupported" : { failed: true, returnValue: DATA })),
    [DENIED],
  ],
  ["a step without an opcode", steps({ gas: 100 }), [LOST, USELESS_TRACE]],
  [
    "a full trace that ends elsewhere",
    fullTrace({ op: "RETURN", stack: ["00", "00"], memory: [] }),
    [LOST, USELESS_TRACE],
  ],
  ["a full trace with only the stack", fullTrace({ op: "REVERT", stack: ["00", "00"] }), [LOST, USELESS_TRACE]],
  ["a negative size", fullTrace({ op: "REVERT", stack: ["-01", "00"], memory: [] }), [LOST, USELESS_TRACE]],
  ["steps that claim success", steps({ op: "STOP" }, { failed: false }), [LOST, USELESS_TRACE]],
  ["steps that are nonsense", steps(7), [LOST, USELESS_TRACE]],
  ["the memory of the last step", { ...replay, ...memoryTrace([9, 100, 32], MEMORY) }, [DENIED]],
  ["a full trace that has no memory", traced({ structLogs: atTop({ op: "REVERT" }) }), [LOST, USELESS_TRACE]],
  ["an empty memory", memoryTrace([0, 0], []), [BARE]],
  ["a size that no memory has", memoryTrace([2n ** 40n, 0], MEMORY), [LOST, USELESS_TRACE]],
  ["a stack that is too short", memoryTrace([0], MEMORY), [LOST, USELESS_TRACE]],
  ["a replay, where the trace is too long", { ...replay, ...memoryTrace([0, 0], [], 20_001) }, [DENIED, REPLAYED]],
  ["a revert that used all its gas", { ...ALL_GAS, ...memoryTrace([], []) }, [LOST, USELESS_TRACE]],
  ["a replay", replay, [DENIED, REPLAYED]],
  ["a replay that succeeds", { eth_call: "0x" }, [LOST, NO_TRACE]],
  ["a replay that lost its bytes", { eth_call: refusal("execution reverted") }, [LOST, NO_TRACE]],
  ["a replay that halts, where gas was left", { eth_call: refusal("out of gas") }, [LOST, NO_TRACE]],
  [
    "no replay in the middle of a block",
    { ...replay, eth_getTransactionByHash: { ...TRANSACTION, transactionIndex: "0x1" } },
    [LOST, NO_TRACE],
  ],
  [
    "no replay in the middle of a block, where all gas was used",
    { ...ALL_GAS, eth_getTransactionByHash: { ...TRANSACTION, transactionIndex: "0x1" } },
    [UNNAMED, NO_TRACE],
  ],
  ["a replay that names the halt", { ...ALL_GAS, eth_call: refusal("invalid opcode: INVALID") }, [INVALID]],
  ["a replay that reverts, where all gas was used", { ...ALL_GAS, ...replay }, [UNNAMED, NO_TRACE]],
  [
    "a trace that is too long",
    memoryTrace([0, 0], [], 20_001),
    [LOST, "The node's trace has no revert data, and its 20001 steps are too many to fetch with memory."],
  ],
  [
    "a trace that is too long, of a revert that used all its gas",
    { ...ALL_GAS, ...memoryTrace([0, 0], [], 20_001) },
    [LOST, "The node's trace has no revert data, and its 20001 steps are too many to fetch with memory."],
  ],
  ["a trace that is just short enough", memoryTrace([0, 0], [], 20_000), [BARE]],
  [
    "a trace whose memory the node refuses",
    traced((_hash, { disableMemory }) =>
      disableMemory ? { structLogs: atTop({ op: "REVERT" }) } : refusal("too big")(),
    ),
    [LOST, "The request debug_traceTransaction met an error. It says 'too big'."],
  ],
  [
    "a replay, from a replica that lags",
    { ...replay, eth_getTransactionByHash: switching(2, null, TRANSACTION) },
    [DENIED, REPLAYED],
  ],
  ["a call trace that says Reverted", traced({ error: "Reverted", output: DATA }), [DENIED]],

  ["a revert at the floor", { ...paying(FLOOR), ...calls() }, [BARE]],
  ["a halt at the floor", { ...paying(FLOOR), ...traced({ error: "out of gas" }) }, [GAS]],
  [
    "a revert at the floor, whose replay halts",
    { ...paying(FLOOR), ...calls(), eth_call: refusal("out of gas") },
    [BARE],
  ],
  ["a replay of a revert at the floor", { ...paying(FLOOR), ...replay }, [DENIED, REPLAYED]],
  ["a replay of a halt at the floor", { ...paying(FLOOR), eth_call: refusal("out of gas") }, [GAS]],
  ["nothing, at the floor", paying(FLOOR), [LOST, `${NO_TRACE} ${MAY_BE_FLOOR}`]],
  ["nothing, at the highest floor", paying(21_000 + 64 * 2000), [LOST, `${NO_TRACE} ${MAY_BE_FLOOR}`]],
  ["nothing, above any floor", paying(21_001 + 64 * 2000), [UNNAMED, NO_TRACE]],
  ["an inner call that had 7/8 of the gas under the floor", { ...paying(FLOOR), ...innerHaltWith(26_250) }, [GAS]],
  ["an inner call that had less", { ...paying(FLOOR), ...innerHaltWith(26_249) }, [BARE]],
  ["an inner call whose gas the trace lacks", { ...paying(FLOOR), ...calls("out of gas") }, [GAS]],
  ["an inner call, where the gas used is no floor", { ...paying(FLOOR + 1), ...innerHaltWith(2300) }, [GAS]],
  ["steps that leave 1/8 of the gas under the floor", { ...paying(FLOOR), ...innerSteps("SSTORE", 3750) }, [GAS]],
  ["steps that leave more", { ...paying(FLOOR), ...innerSteps("SSTORE", 3751) }, [BARE]],
])("a mined failure is read from %s", async (_kind, answers, lines) => {
  const outcome = await failedOn(answers);
  expect(messageOf(() => ethAssert.succeed(outcome)).split("\n")).toEqual([
    "Expected the transaction to succeed",
    ...lines,
  ]);
  expect(outcome.status).toBe([DENIED, BARE, LOST].includes(lines[0]) ? "reverted" : "halted");
});

test("revert data is read from memory up to 32 MiB", async () => {
  const sizeRead = async (size) => {
    const node = new ChainNode(sendThrough(scripted(memoryTrace([size, 0], []))), 1000);
    return (await traceFailure(node, HASH)).failure.data?.length;
  };
  expect(await sizeRead(2 ** 25)).toBe(2 ** 25);
  expect(await sizeRead(2 ** 25 + 1)).toBeUndefined();
});

const HARDHATS_BARE = "Transaction reverted without a reason string";
const HARDHATS_INNER = "Transaction reverted: contract call run out of gas and made the transaction revert";

test.each([
  [HARDHATS_BARE, { ...JUST_LESS, ...traced(NEVER) }, BARE],
  [HARDHATS_BARE, { ...ALL_GAS, ...traced(NEVER) }, FAULT],
  [HARDHATS_BARE, { ...NEARLY_ALL, ...calls("out of gas") }, GAS],
  [HARDHATS_BARE, NEARLY_ALL, BARE],
  [HARDHATS_INNER, { ...NEARLY_ALL, ...traced(NEVER) }, GAS],
  [HARDHATS_INNER, { ...JUST_LESS, ...calls("out of gas") }, BARE],
  [HARDHATS_INNER, JUST_LESS, GAS],
  [HARDHATS_BARE, { ...paying(FLOOR), ...steps({ op: "REVERT" }, { failed: true, returnValue: "" }) }, BARE],
  [HARDHATS_BARE, { ...paying(FLOOR), ...steps({ op: "JUMP", gas: 100 }) }, FAULT],
  [HARDHATS_INNER, { ...paying(FLOOR), ...innerHaltWith(2300) }, BARE],
])("an error with no bytes is held against the gas that was used: %#", async (message, answers, cause) => {
  const error = Object.assign(new Error(message), { data: "0x", transactionHash: HASH });
  const outcome = await outcomeOf(error, { client: scripted(answers), timeout: 100 });
  expect(messageOf(() => ethAssert.succeed(outcome)).split("\n")[1]).toBe(cause);
});

test("a replay is the same call on the block before", async () => {
  const made = [];
  await failedOn({ eth_call: (...params) => made.push(params) });
  expect(made).toEqual([[{ from: SENDER, to: LOWER, data: "0x1234", gas: "0x10000", value: "0x5" }, "0xf"]]);
});

test("a replay has the transaction's access list and authorizations", async () => {
  const lists = { accessList: [{ address: LOWER, storageKeys: [] }], authorizationList: [{ address: LOWER }] };
  const made = [];
  await failedOn({
    eth_getTransactionByHash: { ...TRANSACTION, ...lists, to: null, value: "0x0" },
    eth_call: (call) => made.push(call),
  });
  expect(made).toEqual([{ from: SENDER, data: "0x1234", gas: "0x10000", ...lists }]);
});

const nethermind = (data, message = "VM execution error.") => ({ code: -32015, message, data });
const rejecting = (fields) => Promise.reject(new Error("call failed", { cause: fields }));

// Geth's messages are those of its core/vm/errors.go.
test.each([
  ["out of gas", GAS],
  ["contract creation code storage out of gas", GAS],
  ["gas uint64 overflow", GAS],
  ["invalid opcode: INVALID", INVALID],
  ["max call depth exceeded", FAULT],
  ["contract address collision", FAULT],
  ["max code size exceeded", FAULT],
  ["invalid jump destination", FAULT],
  ["write protection", STATIC],
  ["out of gas: write protection", STATIC],
  ["return data out of bounds", FAULT],
  ["invalid code: must not begin with 0xef", FAULT],
  ["nonce uint64 overflow", FAULT],
  ["stack underflow (0 <=> 2)", FAULT],
  ["stack limit reached 1024 (1023)", FAULT],
  ["EVM error: CallTooDeep", FAULT],
  ["EVM error: CallNotAllowedInsideStatic", STATIC],
  ["EVM error: CreateInitCodeSizeLimit", FAULT],
])("'%s' is a halt, but not as a revert's reason", async (message, cause) => {
  const halted = await outcomeOf(rejecting({ code: -32000, message }));
  expect(messageOf(() => ethAssert.succeed(halted)).split("\n")[1]).toBe(cause);
  const reverted = await outcomeOf(rejecting({ code: -32000, message: `execution reverted: ${message}` }));
  expect(reverted.status).toBe("reverted");
});

test.each([
  [nethermind(`Reverted ${DATA}`), DENIED],
  [nethermind(DATA, "Returned error: VM execution error"), DENIED],
  [nethermind("Reverted 0x"), BARE],
  [nethermind("revert"), LOST],
  [nethermind("revert: out of gas 0x12345678"), LOST],
  [nethermind("OutOfGas"), GAS],
  [nethermind("BadInstruction"), INVALID],
  [nethermind("Bad instruction fe"), INVALID],
  [nethermind("StaticCallViolation"), STATIC],
  [{ code: 3, message: "execution reverted" }, BARE],
  [{ code: 3, message: "execution reverted", data: undefined }, LOST],
  [{ code: 3, message: "execution reverted:" }, LOST],
  [{ code: -32000, message: "execution reverted" }, LOST],
  [new Eip838ExecutionError({ code: 3, message: "execution reverted" }), BARE],
  [new Eip838ExecutionError({ code: 3, message: "execution reverted", data: DATA }), DENIED],
])("the errors of Nethermind and Reth are read: %j", async (error, cause) => {
  const outcome = await outcomeOf(rejecting(error));
  expect(messageOf(() => ethAssert.succeed(outcome)).split("\n")[1]).toBe(cause);
});

test.each([
  [{ code: -32000, message: "insufficient balance for transfer" }],
  [nethermind("sender cannot pay, so no revert")],
  [nethermind(undefined)],
  [nethermind("Reverted 0x", "another error")],
])("%j is no revert or halt", async (error) => {
  expect(await linesOf(outcomeOf(rejecting(error)))).toEqual(["call failed"]);
});

test("a trace asks for no more than it needs", async () => {
  async function requestsFor(trace) {
    const client = scripted({ eth_getTransactionReceipt: FAILED, ...traced(trace) });
    await outcomeOf(HASH, { client });
    return client.requests.filter(([method]) => method === "debug_traceTransaction").map(([, ...params]) => params);
  }
  const brief = { disableMemory: true, disableStack: true, disableStorage: true };
  const callTrace = [HASH, { ...brief, tracer: "callTracer" }];
  expect(await requestsFor({ error: "out of gas" })).toEqual([callTrace]);
  expect(await requestsFor(null)).toEqual([callTrace, [HASH, brief]]);
  expect(await requestsFor({ structLogs: atTop({ op: "REVERT" }) })).toEqual([
    callTrace,
    [HASH, { disableStorage: true }],
  ]);
});

test.each([
  [traced(NEVER), "the node did not answer debug_traceTransaction within 40 ms"],
  ...[authorizing(1, 0x10000 - 12_500), authorizing(2, 0x10000 - 13_107)].map((answers) => [
    answers,
    "the transaction failed, and only a trace can tell whether it reverted or ran out of gas",
    "It has little gas left, which may be only the EIP-7702 refund for its authorizations.",
    NO_TRACE,
  ]),
  ...[null, {}].map((answer) => [
    { eth_getTransactionByHash: answer },
    "the transaction failed, and the node gives neither it nor its trace",
    NO_TRACE,
  ]),
])("a node that answers never or nonsense is an error: %#", async (...[answers, problem, ...reasons]) => {
  expect(await linesOf(failedOn(answers, { timeout: 40 }))).toEqual([`Cannot get the outcome: ${problem}`, ...reasons]);
});
