// What a transaction changed, worked out from its opcodes on a node that has no tracer.
import { keccak256 } from "ethers";
import { outcomeOf } from "../../src";
import { checkBlockState } from "../../src/chain/balances/two-blocks";
import { findMined } from "../../src/chain/block";
import { ChainNode } from "../../src/chain/node";
import { sendThrough } from "../../src/clients/node";
import { CHECKSUMMED, LOWER, word } from "../support/values";
import { HASH, linesOf, PAYEE, RECEIPT, refusal, SENDER, scripted, TRANSACTION } from "./scripted-node";

const [MINER, CHILD, LIBRARY] = ["33", "cd", "55"].map((byte) => `0x${byte.repeat(20)}`);
const BLOCK = { transactions: [HASH], stateRoot: keccak256("0xc0"), miner: MINER, baseFeePerGas: "0x1" };
const FEE = 42_000n;
const EDITED = "Cannot read etherChange: the state of the transaction's block was edited after it was mined";

/** `operands` are in the order that the opcode takes them, the top of the stack first. */
const step = (depth, op, ...operands) => ({ depth, op, stack: operands.map((value) => word(BigInt(value))).reverse() });
const call = (depth, op, to, value = 0) => step(depth, op, 50_000, to, value);
const resume = (depth, result) => step(depth, "POP", result);

/** The transaction sends 5 wei to the contract at `LOWER`, which takes these steps. Its block has been edited. */
function nodeWith(steps, answers) {
  return scripted({
    eth_getBlockByHash: BLOCK,
    eth_getTransactionByHash: { ...TRANSACTION, to: CHECKSUMMED },
    eth_getProof: { accountProof: ["0xc1"] },
    eth_getBalance: (_account, tag) => (tag === "0xf" ? "0x100000" : "0x100007"),
    eth_getCode: (_account, tag) => (tag === "0xf" ? "0x" : "0x6001"),
    eth_getStorageAt: (_account, _slot, tag) => tag === "0xf" && "0x1",
    debug_traceTransaction: (_hash, options) => !options.disableStack && options.disableMemory && { structLogs: steps },
    ...answers,
  });
}

const etherOn = async (client, ...args) => (await outcomeOf(HASH, { client })).etherChange(...args);

describe("ether", () => {
  test("the sender pays the value and the fee, and the fee recipient gets the tip", async () => {
    expect(await etherOn(nodeWith([]), [SENDER, LOWER, MINER, PAYEE])).toEqual([-5n, 5n, 21_000n, 0n]);
    expect(await etherOn(nodeWith([]), SENDER, { includeFee: true })).toBe(-5n - FEE);
    expect(await etherOn(nodeWith([], { eth_getBlockByHash: { ...BLOCK, baseFeePerGas: undefined } }), MINER)).toBe(
      FEE,
    );
  });

  test.each([
    [{ type: "0x3", blobGasUsed: "0x20000", blobGasPrice: "0x3" }, 393_216n],
    [{ l1Fee: "0x64" }, 100n],
  ])("the fee recipient gets no part of the fee in %j", async (fields, extraFee) => {
    const client = nodeWith([], { eth_getTransactionReceipt: { ...RECEIPT, ...fields } });
    expect(await etherOn(client, [SENDER, MINER], { includeFee: true })).toEqual([-5n - FEE - extraFee, 21_000n]);
  });

  test("a failed transaction moves only its fee", async () => {
    const client = nodeWith([call(1, "CALL", PAYEE, 1), resume(1, 1), step(1, "REVERT")], {
      eth_getTransactionReceipt: { ...RECEIPT, status: "0x0" },
    });
    expect(await etherOn(client, [SENDER, LOWER, PAYEE], { includeFee: true })).toEqual([-FEE, 0n, 0n]);
  });

  test.each([
    ["a call", [call(1, "CALL", PAYEE, 2), resume(1, 1)], [3n, 2n, 0n]],
    ["a failed call", [call(1, "CALL", PAYEE, 2), resume(1, 0)], [5n, 0n, 0n]],
    ["a static call, which has no value", [call(1, "STATICCALL", PAYEE, 2), resume(1, 1)], [5n, 0n, 0n]],
    ["a CALLCODE, which pays the caller itself", [call(1, "CALLCODE", PAYEE, 2), resume(1, 1)], [5n, 0n, 0n]],
    [
      "a call inside a call",
      [call(1, "CALL", CHILD, 3), call(2, "CALL", PAYEE, 1), resume(2, 1), resume(1, 1)],
      [2n, 1n, 2n],
    ],
    [
      "a call inside a call that then reverts",
      [call(1, "CALL", CHILD, 3), call(2, "CALL", PAYEE, 1), resume(2, 1), resume(1, 0)],
      [5n, 0n, 0n],
    ],
    [
      "a call on which its caller runs out of gas",
      [call(1, "CALL", CHILD, 3), call(2, "CALL", PAYEE, 1), resume(1, 0), call(1, "CALL", PAYEE, 2), resume(1, 1)],
      [3n, 2n, 0n],
    ],
    [
      "a call from a library's code",
      [call(1, "DELEGATECALL", CHILD), call(2, "CALL", PAYEE, 1), resume(2, 1), resume(1, 1)],
      [4n, 1n, 0n],
    ],
    ...["DELEGATECALL", "CALLCODE"].map((op) => [
      `a call inside a ${op} that then reverts`,
      [call(1, op, CHILD), call(2, "CALL", PAYEE, 1), resume(2, 1), resume(1, 0)],
      [5n, 0n, 0n],
    ]),
    ...["CREATE", "CREATE2"].map((op) => [
      `a constructor's call after ${op}`,
      [step(1, op, 3), call(2, "CALL", PAYEE, 1), resume(2, 1), step(2, "RETURN", 0, 2), resume(1, CHILD)],
      [2n, 1n, 2n],
    ]),
  ])("%s", async (_name, steps, changes) => {
    expect(await etherOn(nodeWith(steps), [LOWER, PAYEE, CHILD])).toEqual(changes);
  });

  test("a deployment's value goes to the new contract", async () => {
    const client = nodeWith([step(1, "RETURN", 0, 2)], {
      eth_getTransactionByHash: { ...TRANSACTION, to: null },
      eth_getTransactionReceipt: { ...RECEIPT, contractAddress: CHECKSUMMED },
    });
    expect(await etherOn(client, LOWER)).toBe(5n);
  });

  test("a million gas is still traced", async () => {
    expect(
      await etherOn(
        nodeWith([], { eth_getTransactionReceipt: { ...RECEIPT, gasUsed: "0xf4240" }, eth_getBalance: "0xffffff" }),
        LOWER,
      ),
    ).toBe(5n);
  });

  describe.each([
    ["no trace", [], { debug_traceTransaction: refusal("Method not found") }],
    ["steps that are none", [step(1, "STOP"), { op: "STOP" }], {}],
    ["steps without an opcode", [{ depth: 1 }], {}],
    ["no steps for a contract", [], { eth_getCode: "0x60" }],
    ["no steps for a deployment", [], { eth_getTransactionByHash: { ...TRANSACTION, to: null } }],
    ["no transaction", [], { eth_getTransactionByHash: null }],
    ["a SELFDESTRUCT", [step(1, "POP", 1), step(1, "SELFDESTRUCT", PAYEE)], {}],
    ["an EIP-7702 authorization", [], { eth_getTransactionByHash: { ...TRANSACTION, authorizationList: [{}] } }],
    ["an unknown fee", [], { eth_getTransactionReceipt: { ...RECEIPT, type: "0x3" } }],
    ["more than a million gas", [], { eth_getTransactionReceipt: { ...RECEIPT, gasUsed: "0xf4241" } }],
    ["new code of another size", [step(1, "CREATE", 0), step(2, "RETURN", 0, 3), resume(1, CHILD)], {}],
    [
      "new code that the node does not give",
      [step(1, "CREATE", 0), step(2, "RETURN", 0, 2), resume(1, CHILD)],
      { eth_getCode: null },
    ],
  ])("with %s", (_name, steps, answers) => {
    test("an edited block is rejected", async () => {
      expect((await linesOf(etherOn(nodeWith(steps, answers), LOWER)))[0]).toBe(EDITED);
    });

    test("a block that has no proof is compared with the block before", async () => {
      expect(await etherOn(nodeWith(steps, { ...answers, eth_getProof: refusal("unsupported") }), LOWER)).toBe(7n);
    });
  });

  test.each([null, {}, { accountProof: [] }])("the proof %j is none, so the trace is used", async (eth_getProof) => {
    expect(await etherOn(nodeWith([], { eth_getProof }), LOWER)).toBe(5n);
    expect(await etherOn(nodeWith([], { eth_getProof, debug_traceTransaction: null }), LOWER)).toBe(7n);
  });

  test("a block that is as it was mined needs no trace", async () => {
    const eth_getProof = (account, slots, tag) =>
      account === SENDER && slots.length === 0 && tag === "0x10" && { accountProof: ["0xc0"] };
    expect(await etherOn(nodeWith([], { eth_getProof }), LOWER)).toBe(7n);
  });
});

test.each([
  ["asMined", { eth_getProof: { accountProof: ["0xc0"] } }],
  ["edited", {}],
  ["unknown", { eth_getProof: null }],
  ["unknown", { eth_getBlockByHash: { ...BLOCK, stateRoot: undefined } }],
])("a block's state is %s, by its proof and its state root: %#", async (state, answers) => {
  const node = new ChainNode(sendThrough(nodeWith([], answers)), 1000);
  expect(await checkBlockState(await findMined(node, HASH, undefined, []))).toBe(state);
});

test("storage and code go to the account that each call runs as", async () => {
  const steps = [
    step(1, "SSTORE", 1, 7),
    step(1, "SSTORE", 1, 8),
    call(1, "DELEGATECALL", LIBRARY),
    step(2, "SSTORE", 2, 9),
    step(2, "RETURN", 0, 32),
    resume(1, 1),
    call(1, "CALL", PAYEE),
    step(2, "SSTORE", 3, 9),
    resume(1, 0),
    call(1, "CALL", LIBRARY),
    step(2, "RETURN", 0, 32),
    resume(1, 1),
    step(1, "CREATE", 0),
    step(2, "SSTORE", 4, 6),
    step(2, "RETURN", 0, 2),
    resume(1, CHILD),
  ];
  const client = nodeWith(steps, { eth_call: word(1) });
  await (await outcomeOf(HASH, { client })).tokenChange(LOWER, PAYEE);
  const [after, before] = client.requests
    .filter(([method, , tag]) => method === "eth_call" && tag === "0xf")
    .map((request) => request[3]);
  const slots = (values) =>
    Object.fromEntries(Object.entries(values).map(([slot, value]) => [word(Number(slot)), word(value)]));
  expect(Object.keys(after).sort()).toEqual([LOWER, CHILD, SENDER, MINER].sort());
  expect([before[LOWER], before[CHILD]]).toEqual([
    { balance: "0x100000", stateDiff: slots({ 1: 1, 2: 1 }) },
    { code: "0x", stateDiff: slots({ 4: 1 }) },
  ]);
  expect([after[LOWER], after[CHILD]]).toEqual([
    { balance: "0x100005", stateDiff: slots({ 1: 8, 2: 9 }) },
    { code: "0x6001", stateDiff: slots({ 4: 6 }) },
  ]);
});
