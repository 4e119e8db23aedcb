// `calls()` on nodes that cannot be started here, and on traces that are broken. The host tests have the real nodes.
import { getAddress, ZeroAddress } from "ethers";
import { outcomeOf } from "../../src";
import { sizeWithStack } from "../../src/chain/calls/trace-size";
import { readOpcodeTrace } from "../../src/chain/opcodes";
import { errorData } from "../support/transactions";
import { CHECKSUMMED, LOWER, word } from "../support/values";
import { HASH, linesOf, outcomeOn, RECEIPT, refusal, SENDER, scripted, switching, TRANSACTION } from "./scripted-node";

const [LOGIC, CHILD] = ["ab", "cd"].map((byte) => getAddress(`0x${byte.repeat(20)}`));
const DENIED = errorData("Error", "not allowed");
const TOP = { type: "CALL", from: SENDER, to: LOWER, value: "0x5", gas: "0x10000", gasUsed: "0x5208", input: "0x1234" };
const inner = (type, to, more) => ({ type, from: LOWER, to: to?.toLowerCase(), gas: "0x100", input: "0x56", ...more });
const call = (type, to, more) => ({
  ...{ type, from: CHECKSUMMED, to, value: 0n, input: "0x56", output: "0x", reverted: false, depth: 1 },
  ...more,
});
const OUTERMOST = call("call", CHECKSUMMED, { from: getAddress(SENDER), value: 5n, input: "0x1234", depth: 0 });

const traced = (trace, answers) => ({ debug_traceTransaction: trace, ...answers });
const callsOn = async (answers) => (await outcomeOn(answers)).calls();
const tracesAskedOf = ({ requests }) => requests.filter(([method]) => method === "debug_traceTransaction").length;

// The forms are those of Geth's eth/tracers/native/call.go and core/vm/evm.go, and of the `geth_empty_call_frame` in
// revm-inspectors, which Reth uses. Both leave out an empty `output`, and the `value` of a static call.
describe.each([
  ["Geth", { revert: "execution reverted", poor: "insufficient balance for transfer", failedTo: undefined }],
  ["an older Geth", { revert: "execution reverted", poor: "insufficient balance for transfer", failedTo: ZeroAddress }],
  ["Reth", { revert: "execution reverted", poor: "insufficient balance for transfer", failedTo: undefined }],
  ["an older Reth", { revert: "Reverted", poor: "Insufficient balance for transfer", failedTo: CHILD }],
])("the callTracer of %s", (node, { revert, poor, failedTo }) => {
  const isGeth = node.endsWith("Geth");
  test("gives the list that other nodes give", async () => {
    const calls = [
      inner("STATICCALL", LOGIC, { output: "0x01" }),
      inner("DELEGATECALL", LOGIC, {
        value: node === "an older Geth" ? undefined : "0x5",
        calls: [
          inner("CALL", CHILD, { value: "0x2", calls: [inner("SELFDESTRUCT", LOGIC, { value: "0x2", input: "0x" })] }),
        ],
      }),
      inner("CALLCODE", LOGIC, { value: "0x1" }),
      inner("CREATE2", CHILD, { value: "0x0", output: "0x6001" }),
      inner("CREATE", failedTo, { value: "0x0", error: revert, output: DENIED, revertReason: "not allowed" }),
      // An older Reth keeps the code that was too large as the output.
      inner(
        "CREATE",
        failedTo,
        isGeth ? { error: "max code size exceeded" } : { error: "CreateContractSizeLimit", output: "0x60" },
      ),
      inner("CALL", CHILD, { value: "0xff", error: poor, gasUsed: "0x0" }),
      inner("STATICCALL", CHILD, { error: isGeth ? "out of gas: write protection" : "StateChangeDuringStaticCall" }),
    ];
    expect(await callsOn(traced({ ...TOP, calls }))).toEqual([
      OUTERMOST,
      call("staticcall", LOGIC, { output: "0x01" }),
      call("delegatecall", LOGIC, { value: 5n }),
      call("call", CHILD, { value: 2n, depth: 2 }),
      call("callcode", LOGIC, { value: 1n }),
      call("create2", CHILD, { output: "0x6001" }),
      call("create", ZeroAddress, { reverted: true, output: DENIED }),
      call("create", ZeroAddress, { reverted: true }),
      call("call", CHILD, { reverted: true, value: 255n }),
      call("staticcall", CHILD, { reverted: true }),
    ]);
  });

  test("gives a failed transaction's calls", async () => {
    const trace = { ...TOP, error: revert, output: DENIED, calls: [inner("CALL", CHILD)] };
    expect(
      await callsOn(traced(trace, { eth_getTransactionReceipt: { ...RECEIPT, status: "0x0", logs: [] } })),
    ).toEqual([{ ...OUTERMOST, reverted: true, output: DENIED }, call("call", CHILD)]);
  });
});

test("bytes are lower case, and calls as deep as the EVM allows are read", async () => {
  const deepest = Array(1024)
    .fill()
    .reduce((below) => inner("CALL", CHILD, { input: "0xAB", calls: below && [below] }), undefined);
  expect((await callsOn(traced({ ...TOP, calls: [deepest] }))).at(-1)).toEqual(
    call("call", CHILD, { input: "0xab", depth: 1024 }),
  );
});

test.each([
  [{ type: "AUTHCALL" }, "type"],
  [{ from: undefined }, "from"],
  [{ to: "0x12" }, "to"],
  [{ value: "much" }, "value"],
  [{ input: "0x123" }, "input"],
  [{ output: "12" }, "output"],
  [{ calls: [null] }, "calls"],
])("a call with %j is refused", async (fields, name) => {
  expect(await linesOf(callsOn(traced({ ...TOP, calls: [{ ...inner("CALL", CHILD), ...fields }] })))).toEqual([
    `Cannot read calls: the node's call trace has a call without a valid "${name}"`,
  ]);
});

test("nothing is traced until a reader is called, and then only once", async () => {
  const client = scripted(traced({ ...TOP, input: "0x26121ff0" }));
  const outcome = await outcomeOf(HASH, { client });
  expect(tracesAskedOf(client)).toBe(0);
  const [first, second] = await Promise.all([outcome.calls(), outcome.calls(), outcome.returnValue(["function f()"])]);
  const asked = client.requests.length;
  first.pop().depth = 7;
  expect([second[0].depth, await outcome.calls()]).toEqual([0, second]);
  expect([tracesAskedOf(client), client.requests.length]).toEqual([1, asked]);
});

test("a node's refusal is not remembered", async () => {
  const outcome = await outcomeOn(traced(switching(2, refusal("historical state is not available"), TOP)));
  expect(await linesOf(outcome.calls())).toEqual([
    "Cannot read calls: the node gives no trace of the transaction",
    "The request debug_traceTransaction met an error. It says 'historical state is not available'.",
  ]);
  expect(await outcome.calls()).toEqual([OUTERMOST]);
});

test("what was not mined has no calls", async () => {
  expect(await linesOf((await outcomeOf(5n)).calls())).toEqual([
    "Cannot read calls: nothing was mined",
    "The action gave a value that is not a transaction.",
  ]);
  const estimate = await outcomeOf(refusal("execution reverted", DENIED));
  expect((await linesOf(estimate.calls())).slice(1, 3)).toEqual([
    "It reverted with the reason 'not allowed'.",
    "Besides, nothing was mined, as far as the error tells.",
  ]);
  expect(await linesOf(estimate.calls(1))).toEqual(["Cannot read calls: it takes 0 arguments, but got 1"]);
});

test("a user operation is not given the calls of its bundle", async () => {
  const operation = { userOpHash: word(1), success: true, logs: [], receipt: RECEIPT };
  const outcome = await outcomeOf(operation, { client: scripted(traced(TOP)) });
  for (const reading of [outcome.calls(), outcome.returnValue([])]) {
    expect((await linesOf(reading))[0]).toMatch(
      /a user operation's, and the node has only the trace of its whole bundle$/,
    );
  }
});

describe("without callTracer", () => {
  /** `operands` are in the order that the opcode takes them, the top of the stack first. */
  const step = (depth, op, ...operands) => ({
    depth,
    op,
    gas: 1e6,
    stack: operands.map((item) => word(BigInt(item))).reverse(),
  });
  const callTo = (to, size = 0) => step(1, "CALL", 0, to, 0, 0, size, 0, 0);
  const hardhat2 = (structLogs, answers) =>
    traced(
      (_hash, { tracer }) =>
        tracer
          ? refusal("Hardhat currently only supports the default tracer")()
          : { failed: false, returnValue: "", structLogs },
      { eth_getCode: "0x60", ...answers },
    );
  const spending = (gasUsed) => ({ eth_getTransactionReceipt: { ...RECEIPT, gasUsed } });
  const NOT_SHOWN = "the node's trace does not show";
  const TOO_LARGE = "the transaction's trace is too large to read";

  test("memory is replayed, and a call's output is cut to the room that it was given", async () => {
    const steps = [
      step(1, "MSTORE", 0, `0x${"11".repeat(32)}`),
      step(1, "CALLDATACOPY", 1, 1, 2),
      step(1, "STATICCALL", 0, CHILD, 0, 4, 3, 1),
      step(2, "MSTORE8", 0, 0xffaa),
      step(2, "RETURN", 0, 2),
      step(1, "POP", 1),
      step(1, "RETURNDATACOPY", 5, 1, 1),
      step(1, "RETURN", 0, 7),
    ];
    expect(await callsOn(hardhat2(steps))).toEqual([
      { ...OUTERMOST, output: "0x113400aa110011" },
      call("staticcall", CHILD, { input: "0x11340011", output: "0xaa00" }),
    ]);
  });

  test.each([
    ["no steps for a contract", hardhat2([]), `${NOT_SHOWN} the opcodes that ran`],
    [
      "memory that the steps do not explain",
      hardhat2([step(1, "MLOAD", 0), step(1, "STOP", 1)]),
      `${NOT_SHOWN} the bytes that a call read`,
    ],
    [
      "return data from an unknown precompile",
      hardhat2([callTo(CHILD), step(1, "RETURNDATASIZE", 1), step(1, "STOP", 32)]),
      `${NOT_SHOWN} the bytes that a call read`,
    ],
    ["no step after a call", hardhat2([callTo(CHILD)]), `${NOT_SHOWN} how a call ended`],
    [
      "a revert that the receipt denies",
      hardhat2([step(1, "REVERT", 0, 0)]),
      `${NOT_SHOWN} the execution that was mined`,
    ],
    [
      "a failure that the receipt denies",
      traced({ failed: true, structLogs: [] }),
      "the transaction fails in the node's trace, but not in its receipt",
    ],
    [
      "a failed call that the receipt denies",
      traced({ ...TOP, error: "out of gas" }),
      "the transaction fails in the node's trace, but not in its receipt",
    ],
    ["no stack", hardhat2([{ depth: 1, op: "RETURN" }]), "the node's trace lacks the stack of a step"],
    [
      "an answer that is no trace",
      traced({}),
      "the node's answer to debug_traceTransaction, an object, is not a trace",
    ],
    [
      "a transaction without its input",
      hardhat2([], { eth_getTransactionByHash: { ...TRANSACTION, input: undefined } }),
      "the node's answer to eth_getTransactionByHash, an object, is not a transaction",
    ],
    [
      "code that changed in the block",
      hardhat2([step(1, "CODECOPY", 0, 0, 1), step(1, "STOP")], {
        eth_getBlockByHash: { transactions: [word(1), HASH] },
        eth_getCode: (_address, tag) => (tag === "0xf" ? "0x01" : "0x02"),
      }),
      `the node's trace lacks the code of ${CHECKSUMMED}, which changed in this block`,
    ],
    [
      "40 inputs of 1 MiB",
      hardhat2(
        Array(40)
          .fill([callTo(CHILD, 2 ** 20), step(1, "POP", 1)])
          .flat(),
      ),
      TOO_LARGE,
    ],
  ])("%s is refused", async (_name, answers, problem) => {
    expect((await linesOf(callsOn(answers)))[0]).toBe(`Cannot read calls: ${problem}`);
  });

  test.each([
    [
      "too much gas, on Hardhat 2",
      hardhat2([], spending(5_000_001)),
      1,
      "It used 5000001 gas, and the limit is 5000000.",
    ],
    [
      "too much gas, on Ganache",
      traced({ structLogs: [] }, { ...spending(5_000_001), web3_clientVersion: "Ganache/v7.9.2" }),
      0,
      "It used 5000001 gas, and the limit is 5000000.",
    ],
    [
      "a high stack in few steps",
      hardhat2([...Array(1000).fill(step(1, "PUSH0")), ...Array(3000).fill(step(1, "JUMPDEST"))], spending(5_000_000)),
      2,
      "That would take 235 MB, and the limit is 200.",
    ],
  ])("%s is refused before the large trace is asked for", async (_name, answers, traces, why) => {
    const client = scripted(answers);
    expect((await linesOf((await outcomeOf(HASH, { client })).calls())).slice(0, 2)).toEqual([
      `Cannot read calls: ${TOO_LARGE}`,
      `The node has no callTracer, so every opcode must be traced. ${why}`,
    ]);
    expect(tracesAskedOf(client)).toBe(traces);
  });

  test("past the limit of gas, callTracer still serves, and a node with no trace says so", async () => {
    expect(await callsOn(traced(TOP, spending(30_000_000)))).toEqual([OUTERMOST]);
    expect((await linesOf(callsOn(spending(30_000_000))))[0]).toBe(
      "Cannot read calls: the node gives no trace of the transaction",
    );
  });

  // What each opcode gives to the stack, less what it takes, by the Yellow Paper and the EIPs since.
  test.each([
    [1, "PUSH0 PUSH32 DUP16 ADDRESS ORIGIN CALLER CALLVALUE CALLDATASIZE CODESIZE GASPRICE RETURNDATASIZE COINBASE"],
    [1, "TIMESTAMP NUMBER DIFFICULTY PREVRANDAO GASLIMIT CHAINID SELFBALANCE BASEFEE BLOBBASEFEE PC MSIZE GAS"],
    [
      0,
      "SWAP1 JUMPDEST ISZERO NOT CLZ BALANCE CALLDATALOAD EXTCODESIZE EXTCODEHASH BLOCKHASH BLOBHASH MLOAD SLOAD TLOAD",
    ],
    [
      -1,
      "ADD MUL SUB DIV SDIV MOD SMOD EXP SIGNEXTEND LT GT SLT SGT EQ AND OR XOR BYTE SHL SHR SAR SHA3 KECCAK256 POP JUMP",
    ],
    [-2, "ADDMOD MULMOD MSTORE MSTORE8 SSTORE TSTORE JUMPI LOG0 CREATE"],
    [-3, "CALLDATACOPY CODECOPY RETURNDATACOPY MCOPY LOG1 CREATE2"],
    [-4, "EXTCODECOPY LOG2"],
    [-5, "LOG3 DELEGATECALL STATICCALL"],
    [-6, "LOG4 CALL CALLCODE"],
  ])("the size of a trace counts %i for %s", (change, ops) => {
    const sizeAfter = (op) =>
      sizeWithStack(readOpcodeTrace({ result: { structLogs: [step(1, op), step(1, "STOP")] } }).steps);
    for (const op of ops.split(" ")) expect([op, (sizeAfter(op) - sizeAfter("JUMPDEST")) / 67]).toEqual([op, change]);
  });
});
