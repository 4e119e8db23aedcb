import { getAddress } from "ethers";
import { outcomeOf } from "../../src";
import { KEY, LOWER, OTHER, word } from "../support/values";
import { HASH, linesOf, outcomeOn, PAYEE, RECEIPT, refusal, SENDER, scripted, switching } from "./scripted-node";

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

  test("reads a balance of zero", async () => {
    expect(await changeOn({ eth_getBalance: (_account, tag) => (tag === BEFORE ? "0x0" : "0x5") }, PAYEE)).toBe(5n);
  });

  test("compares two blocks for an account that the block itself does not pay", async () => {
    const paysOthers = block({ difficulty: "0x1", miner: LOWER, withdrawals: [{ address: LOWER }] });
    expect(await changeOn({ ...byBlocks, ...paysOthers }, PAYEE)).toBe(5n);
  });

  test("leaves the fee out even if the client's receipt does not name the sender", async () => {
    const client = scripted({
      ...byBlocks,
      eth_getTransactionReceipt: switching(1, null, RECEIPT),
      eth_getBlockByNumber: { hash: RECEIPT.blockHash, transactions: [HASH] },
      eth_getBlockByHash: (_hash, withBodies) => ({ transactions: [withBodies ? { hash: HASH } : HASH] }),
    });
    const outcome = await outcomeOf({ ...RECEIPT, from: undefined }, { client });
    expect(await outcome.etherChange(SENDER)).toBe(-5n);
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
      [{ eth_getBlockByHash: 7 }, "the node's answer to eth_getBlockByHash, a number, is not an object"],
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
      ...["from", "blockNumber", "blockHash"].map((field) => [
        { eth_getTransactionReceipt: { ...RECEIPT, [field]: undefined } },
        "the node's answer to eth_getTransactionReceipt, an object, is not a whole receipt",
      ]),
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
      "The action gave a value that is not a transaction.",
    ]);
  });
});

describe("the sender's fee, on a node with tracers", () => {
  const FEE = 42_000;
  const vault = (end) => ({ [`0x42${"00".repeat(18)}${end}`]: { balance: "0x1" } });
  const SENDS_5 = { type: "CALL", from: OTHER, to: LOWER, value: "0x5" };

  /** The sender's balance falls by `loss`, and its transaction makes the `calls`. */
  async function changeOn(loss, { calls = SENDS_5, gains, receipt, miner = PAYEE } = {}) {
    const states = {
      pre: { [SENDER]: { balance: hex(100_000) } },
      post: { [SENDER]: { balance: hex(100_000 - loss) }, ...gains },
    };
    const outcome = await outcomeOn({
      ...block({ miner }),
      eth_getTransactionReceipt: { ...RECEIPT, ...receipt },
      debug_traceTransaction: (_hash, { tracer }) => (tracer === "callTracer" ? calls : states),
    });
    return (await outcome.etherChange([LOWER, SENDER]))[1];
  }

  test("is what its calls do not explain", async () => {
    expect(await changeOn(5 + FEE)).toBe(-5n);
    expect(await changeOn(5 + FEE + 9, { gains: vault("1a") })).toBe(-5n);
    expect(await changeOn(5 + FEE + 9, { gains: vault("1b") })).toBe(-5n);
    expect(await changeOn(5 + FEE + 9, { receipt: { type: "0x3" } })).toBe(-5n);
    // The fee was paid in a token.
    expect(await changeOn(5)).toBe(-5n);
  });

  test("counts every call that moved ether, and none that failed", async () => {
    const refund = (type, value, more) => ({ type, from: LOWER, to: SENDER, value: hex(value), ...more });
    const inner = [
      refund("CALL", 1),
      refund("SELFDESTRUCT", 2),
      refund("DELEGATECALL", 100),
      refund("CALL", 100, { error: "execution reverted", calls: [refund("CALL", 100)] }),
      { type: "CALL", from: LOWER, to: PAYEE, value: "0x1", calls: [refund("CALL", 8), null] },
      { type: "CALL", from: LOWER, to: SENDER },
      { type: "CREATE2", from: SENDER, to: PAYEE, value: "0x3" },
    ];
    expect(await changeOn(FEE - 3, { calls: { ...SENDS_5, type: "CREATE", calls: inner } })).toBe(3n);
    expect(await changeOn(FEE + 4, { calls: { ...SENDS_5, calls: [refund("CALL", 1)] } })).toBe(-4n);
  });

  test("is the receipt's without a trace of the calls, and for a sender that gets the tip", async () => {
    expect(await changeOn(FEE - 7, { calls: null })).toBe(7n);
    expect(await changeOn(FEE - 7, { calls: { structLogs: [] } })).toBe(7n);
    expect(await changeOn(FEE - 7, { miner: OTHER })).toBe(7n);
  });

  test("is none for a deposit that mints ether", async () => {
    expect(await changeOn(-20, { receipt: { effectiveGasPrice: "0x0" } })).toBe(20n);
  });

  test.each([
    [FEE + 9, "0x2", FEE],
    [-9, "0x2", FEE],
    [9, "0x0", 0],
  ])("is rejected if %i wei were paid at a gas price of %s", async (paid, effectiveGasPrice, fee) => {
    expect(await linesOf(changeOn(5 + paid, { receipt: { effectiveGasPrice } }))).toEqual([
      `Cannot read etherChange: the fee of the sender, ${OTHER}, is not certain`,
      `The receipt has a fee of ${fee} wei, but the sender paid ${paid} wei besides what its calls moved.`,
      "With { includeFee: true }, the fee need not be known.",
    ]);
  });
});

describe("requests", () => {
  async function methodsOfSecondRead(answers) {
    const client = scripted({ eth_getBalance: "0x1", eth_getTransactionByHash: null, ...answers });
    await (await outcomeOf(HASH, { client })).etherChange(PAYEE);
    const outcome = await outcomeOf(HASH, { client });
    client.requests.length = 0;
    await outcome.etherChange(PAYEE);
    return client.requests.map(([method]) => method);
  }

  test.each([
    [refusal("Hardhat currently only supports the default tracer, so no tracer parameter should be passed."), false],
    [{ structLogs: [] }, false],
    [refusal("request timed out"), true],
    [() => Promise.reject(7), true],
    [{ pre: {} }, true],
    [{ pre: {}, post: {} }, true],
  ])(
    "a provider is asked for a tracer again unless it plainly has none: %#",
    async (debug_traceTransaction, isAsked) => {
      expect((await methodsOfSecondRead({ debug_traceTransaction })).includes("debug_traceTransaction")).toBe(isAsked);
    },
  );

  test("the receipt is fetched again only if the block at its number has another hash", async () => {
    const withHash = (hash) => ({
      eth_getBlockByNumber: (tag, withBodies) => tag === AT && !withBodies && { hash, transactions: [HASH] },
      ...diff({}, {}),
    });
    expect(await methodsOfSecondRead(withHash(RECEIPT.blockHash))).toEqual([
      "eth_getBlockByNumber",
      "debug_traceTransaction",
    ]);
    expect(await methodsOfSecondRead(withHash(word(1)))).toContain("eth_getTransactionReceipt");
  });

  test("a lagging replica's null is waited out", async () => {
    const [receipts, blocks] = [
      [RECEIPT, null, RECEIPT],
      [null, { transactions: [HASH] }],
    ];
    const outcome = await outcomeOn({
      eth_getTransactionReceipt: () => receipts.shift(),
      eth_getBlockByHash: () => blocks.shift(),
      ...diff({}, { [PAYEE]: { balance: "0x4" } }),
    });
    expect(await outcome.etherChange(PAYEE)).toBe(4n);
  });
});
