import { getAddress, Interface } from "ethers";
import { outcomeOf } from "../../src";
import { token } from "../support/transactions";
import { CHECKSUMMED, KEY, LOWER, OTHER, word } from "../support/values";
import { HASH, linesOf, outcomeOn, PAYEE, RECEIPT, refusal, SENDER, scripted } from "./scripted-node";

const [BEFORE, AT] = ["0xf", "0x10"];
const ADVICE = "Mine it in a block of its own, or use a node that has prestateTracer, such as Anvil or Hardhat 3.";
const hex = (value) => `0x${value.toString(16)}`;
const block = (fields) => ({ eth_getBlockByHash: { transactions: [HASH], ...fields } });
const diff = (pre, post) => ({ debug_traceTransaction: { pre, post } });

describe("etherChange", () => {
  const BALANCES = { [SENDER]: { [BEFORE]: 100_000, [AT]: 57_995 }, [PAYEE]: { [BEFORE]: 1, [AT]: 6 } };
  const byBlocks = { eth_getBalance: (account, tag) => hex(BALANCES[account][tag]) };
  const changeOn = async (answers, ...args) => (await outcomeOn(answers)).etherChange(...args);

  test("compares two blocks, and leaves the sender's fee out unless asked", async () => {
    const { etherChange } = await outcomeOn(byBlocks);
    expect(await etherChange([OTHER, { address: PAYEE }])).toEqual([-5n, 5n]);
    expect(await etherChange(OTHER, { includeFee: true })).toBe(-42_005n);
    expect(await etherChange([])).toEqual([]);
  });

  test("counts blob and L1 fees as fees", async () => {
    const receipt = {
      ...RECEIPT,
      type: "0x3",
      effectiveGasPrice: "0x1",
      blobGasUsed: "0x2710",
      blobGasPrice: "0x2",
      l1Fee: "0x3e8",
      operatorFeeScalar: "0x0",
    };
    const outcome = await outcomeOn({ ...byBlocks, eth_getTransactionReceipt: receipt });
    expect([outcome.fee, await outcome.etherChange(SENDER)]).toEqual([21_000n + 20_000n + 1000n, -5n]);
  });

  test.each([
    { effectiveGasPrice: undefined },
    { gasUsed: null },
    { type: "0x3" },
    { type: "eip4844" },
    { operatorFeeScalar: "0x1" },
    { operatorFeeConstant: "0x1" },
  ])("does not guess at a fee: %j", async (change) => {
    const outcome = await outcomeOn({ ...byBlocks, eth_getTransactionReceipt: { ...RECEIPT, ...change } });
    expect(await linesOf(outcome.etherChange(SENDER))).toEqual([
      "Cannot read etherChange: the receipt does not tell the sender's whole fee",
      "With { includeFee: true }, the fee need not be known.",
    ]);
    expect([outcome.fee, await outcome.etherChange(PAYEE)]).toEqual([undefined, 5n]);
  });

  test("prefers the state diff, whose second half has only what changed", async () => {
    const [kept, destroyed, made, untouched] = ["11", "22", "33", "44"].map((byte) => `0x${byte.repeat(20)}`);
    const pre = { [OTHER]: { balance: hex(50_000) }, [kept]: { balance: "0x7" }, [destroyed]: { balance: "0x3" } };
    const post = { [OTHER]: { balance: hex(7999) }, [kept]: { nonce: 1 }, [made]: { balance: "0x4" } };
    expect(await changeOn(diff(pre, post), [SENDER, kept, destroyed, made, untouched])).toEqual([-1n, 0n, -3n, 4n, 0n]);
  });

  test.each(
    [
      [
        block({ transactions: [word(1), HASH] }),
        "the transaction shares its block with 1 other, and the node has no state diff",
        ADVICE,
      ],
      [
        block({ difficulty: "0x1", miner: PAYEE }),
        `the block itself pays ${getAddress(PAYEE)}, and the node has no state diff`,
      ],
      [
        block({ withdrawals: [null, { address: PAYEE }] }),
        `the block itself pays ${getAddress(PAYEE)}, and the node has no state diff`,
      ],
      [
        block({ transactions: [word(1)] }),
        "the node's answer to eth_getBlockByHash, an object, is not this transaction's block",
      ],
      [
        block({ transactions: [HASH, 7] }),
        "the node's answer to eth_getBlockByHash, an object, is not this transaction's block",
      ],
      [{ eth_getBalance: null }, "the node's answer to eth_getBalance, null, is not a quantity"],
      [{ eth_getBalance: "-1" }, "the node's answer to eth_getBalance, a string, is not a quantity"],
      [
        { eth_getBalance: refusal("missing trie node at wss://node.example/api-key") },
        "the request eth_getBalance met an error",
        "It says 'missing trie node at [url]'.",
      ],
      ...[7, { balance: "lots" }, { storage: 7 }].map((account) => [
        diff({}, { [PAYEE]: account }),
        "the node's answer to debug_traceTransaction, an object, is not a state diff",
      ]),
      [
        { eth_getTransactionReceipt: { ...RECEIPT, from: undefined } },
        "the node's answer to eth_getTransactionReceipt, an object, is not a whole receipt",
      ],
    ].map(([answers, ...lines]) => ({ answers, lines })),
  )("rejects: $lines", async ({ answers, lines: [problem, ...reasons] }) => {
    expect(await linesOf(changeOn({ ...byBlocks, ...answers }, PAYEE))).toEqual([
      `Cannot read etherChange: ${problem}`,
      ...reasons,
    ]);
  });

  test.each([[null], [{ ...RECEIPT, blockHash: word(1) }]])("rejects once the block is gone: %#", async (later) => {
    const receipts = [RECEIPT, later];
    expect(
      await linesOf(
        changeOn(
          { ...byBlocks, eth_getTransactionReceipt: () => receipts.shift(), eth_getBlockByNumber: { hash: word(1) } },
          PAYEE,
        ),
      ),
    ).toContain(`Cannot read etherChange: the node no longer has ${HASH} in the block that it was mined in`);
  });

  test("refuses bad arguments, and a read", async () => {
    const firstLine = async (...args) => (await linesOf(changeOn(byBlocks, ...args)))[0];
    expect(await firstLine(KEY)).toBe("Cannot read etherChange: the account, [hidden], is not an account");
    expect(await firstLine([PAYEE, 7])).toBe("Cannot read etherChange: account 1, 7, is not an account");
    expect(await firstLine(PAYEE, { includeFee: 1 })).toBe(
      "Cannot read etherChange: the option includeFee, 1, is not true or false",
    );
    expect(await firstLine(PAYEE, { fee: true })).toBe(
      "Cannot read etherChange: the options argument has an unknown key, 'fee'",
    );
    expect(await linesOf((await outcomeOf(7n)).etherChange(PAYEE))).toEqual([
      "Cannot read etherChange: nothing was mined",
      "The action gave a value that is no transaction.",
    ]);
  });
});

describe("tokenChange", () => {
  const data = new Interface(["function balanceOf(address)"]).encodeFunctionData("balanceOf", [PAYEE]);
  const byBlocks = (old, now) => ({
    eth_call: (call, tag) => call.to === LOWER && call.data === data && { [BEFORE]: old, [AT]: now }[tag],
  });
  const changeOn = async (answers, account = PAYEE) => (await outcomeOn(answers)).tokenChange(token, account);

  test("compares two blocks", async () => {
    expect(await changeOn(byBlocks(word(9), word(2)))).toBe(-7n);
    expect(await changeOn(byBlocks("0x", `${word(2)}00`), [PAYEE])).toEqual([2n]);
  });

  test("a token that the transaction did not touch has no change", async () => {
    expect(await changeOn({ ...diff({}, {}), eth_call: word(3) })).toBe(0n);
  });

  test("a token that the transaction deployed had no balances", async () => {
    expect(await changeOn({ ...diff({}, { [LOWER]: { code: "0x60" } }), eth_call: word(3) })).toBe(3n);
  });

  const CALL = `balanceOf(${getAddress(PAYEE)}) of ${CHECKSUMMED}`;
  const SHARED = ["the transaction shares its block with 1 other, and the node has no state diff", ADVICE];
  test.each(
    [
      [block({ transactions: [HASH, word(1)] }), ...SHARED],
      [
        {
          ...block({ transactions: [HASH, word(1)] }),
          debug_traceTransaction: (hash) => hash === HASH && { pre: {}, post: {} },
        },
        ...SHARED,
      ],
      [byBlocks(word(1), "0x"), `${CHECKSUMMED} has no code, or no balanceOf`],
      [byBlocks(word(1), "0x01"), `${CALL} gave no uint256`],
      [byBlocks(null, word(1)), `${CALL} gave no bytes`],
      [{ eth_call: refusal("execution reverted") }, `${CALL} met an error`, "It says 'execution reverted'."],
    ].map(([answers, ...lines]) => ({ answers, lines })),
  )("rejects: $lines", async ({ answers, lines: [problem, ...reasons] }) => {
    expect(await linesOf(changeOn(answers))).toEqual([`Cannot read tokenChange: ${problem}`, ...reasons]);
  });

  test("refuses a token that is no account", async () => {
    expect((await linesOf((await outcomeOn()).tokenChange(7, PAYEE)))[0]).toBe(
      "Cannot read tokenChange: the token, 7, is not an account",
    );
  });
});
