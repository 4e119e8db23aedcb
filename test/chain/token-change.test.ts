// `tokenChange` on a small model of a node. The host tests show that real nodes behave as this model does.
import { getAddress, Interface, keccak256 } from "ethers";
import { outcomeOf } from "../../src";
import { tokenChange } from "../../src/chain/balances";
import { CHECKSUMMED, LOWER, word } from "../support/values";
import { HASH, linesOf, NEVER, outcomeOn, PAYEE, refusal, scripted, TRANSACTION } from "./scripted-node";

const [PARENT, BLOCK] = ["0xf", "0x10"];
const TIMES = { [PARENT]: 100n, [BLOCK]: 101n, latest: 101n, pending: 102n };
const SLOTS = { shares: word(0xa), scale: word(0xb), other: word(0xc) };
const ROOT_NODE = "0xc0";
const ORACLE = `0x${"0a".repeat(20)}`;
const CALL = `balanceOf(${getAddress(PAYEE)}) of ${CHECKSUMMED}`;
const EDITED = "Cannot read tokenChange: the state of the transaction's block was edited after it was mined";

const step = (op, stack = [], depth = 1) => ({ op, depth, stack });
const storageOf = (values) => Object.fromEntries(Object.entries(values).map(([name, n]) => [SLOTS[name], word(n)]));
const pick = (state, names) => Object.fromEntries(names.map((name) => [name, state[name]]));

const plain = (read) => read("shares");
const scaled = (read) => read("shares") * read("scale");
const growing = (read, time) => (read("shares") === 0n ? 0n : read("shares") * read("scale") * time());

/**
 * A token whose holder starts with 10 shares at a scale of 1. `earlier`, `own` and `later` are the slots that each
 * transaction of the block writes, and `edit` those that the test sets afterwards. `lacks` lists missing features.
 */
function nodeWith({ balanceOf, earlier = [], own = { shares: 15 }, later = [], ownReads = [], edit, lacks = [] }) {
  const writes = [...earlier, own, ...later];
  const hashes = writes.map((_, index) => (index === earlier.length ? HASH : word(index)));
  const stateAfter = (count) => Object.assign({ shares: 10, scale: 1, other: 1 }, ...writes.slice(0, count));
  const storage = { [PARENT]: storageOf(stateAfter(0)), [BLOCK]: storageOf({ ...stateAfter(writes.length), ...edit }) };
  const need = (feature) => {
    if (lacks.includes(feature)) throw new Error("Method not found");
  };

  function run(tag, overrides, blockOverrides) {
    const steps = [step("PUSH1")];
    const read = (name) => {
      steps.push(step("SLOAD", [SLOTS[name]]));
      return BigInt(overrides?.[LOWER]?.stateDiff[SLOTS[name]] ?? (storage[tag] ?? storage[BLOCK])[SLOTS[name]]);
    };
    const time = () => {
      steps.push(step("TIMESTAMP"));
      return BigInt(blockOverrides?.time ?? TIMES[tag]);
    };
    // No transaction touches the oracle, whose rate is always 2.
    const rate = () => {
      steps.push(step("STATICCALL", [ORACLE, "0xffff"]), step("SLOAD", [word(0)], 2));
      return 2n;
    };
    return { result: word(balanceOf(read, time, rate)), steps };
  }

  function traceTransaction(hash, { tracer, tracerConfig }) {
    const index = hashes.indexOf(hash);
    const written = Object.keys(writes[index]);
    const account = (count, names) => ({ [LOWER]: { storage: storageOf(pick(stateAfter(count), names)) } });
    need(tracer ?? "opcodes");
    if (!tracer) return { structLogs: written.map((name) => step("SSTORE", [word(own[name]), SLOTS[name]])) };
    if (tracerConfig?.diffMode) return { pre: account(index, written), post: account(index + 1, written) };
    return account(index, [...written, ...ownReads]);
  }

  return scripted({
    eth_getBlockByHash: { transactions: hashes, stateRoot: keccak256(ROOT_NODE), timestamp: "0x65", miner: ORACLE },
    eth_getTransactionByHash: { ...TRANSACTION, value: "0x0" },
    eth_getProof: () => need("proof") ?? { accountProof: [edit ? "0xc1" : ROOT_NODE] },
    eth_getStorageAt: (_address, slot, tag) => storage[tag][slot],
    eth_getCode: "0x60",
    eth_getBalance: "0xfffff",
    debug_traceTransaction: traceTransaction,
    debug_traceCall: (_call, tag) => need("traceCall") ?? { structLogs: run(tag).steps },
    eth_call(call, tag, overrides, blockOverrides) {
      if (call.to !== LOWER) throw new Error("execution reverted");
      if (blockOverrides) need("blockOverrides");
      return run(tag, overrides, blockOverrides).result;
    },
  });
}

const changeOn = async (client, ...rest) => (await outcomeOf(HASH, { client })).tokenChange(LOWER, PAYEE, ...rest);
const requestsOf = (client, method) =>
  client.requests.filter(([name]) => name === method).map(([, ...params]) => params);
const others = (count) => Array.from({ length: count }, (_, index) => ({ other: index + 2 }));

const HARDHAT_2 = ["prestateTracer"];
const HARDHAT_2_FORK = [...HARDHAT_2, "proof"];
const GANACHE = [...HARDHAT_2, "traceCall", "blockOverrides"];
const HOSTED = [...HARDHAT_2, "traceCall", "opcodes"];

describe("a transaction that is alone in its block", () => {
  describe.each([[[]], [["proof"]], [HARDHAT_2], [HARDHAT_2_FORK]])("on a node that lacks %j", (lacks) => {
    test.each([undefined, { scale: 7 }, { shares: 0 }])("after the edit %j", async (edit) => {
      expect(await changeOn(nodeWith({ balanceOf: scaled, edit, lacks }))).toBe(5n);
      expect(await changeOn(nodeWith({ balanceOf: growing, edit, lacks }))).toBe(505n);
      expect(await changeOn(nodeWith({ balanceOf: growing, own: { shares: 0 }, edit, lacks }))).toBe(-1010n);
      expect(await changeOn(nodeWith({ balanceOf: growing, own: { other: 2 }, edit, lacks }))).toBe(0n);
    });
  });

  test.each([[GANACHE], [[...GANACHE, "proof"]], [HOSTED], [[...HARDHAT_2_FORK, "opcodes"]]])(
    "interest is left out on a node that lacks %j",
    async (lacks) => {
      expect(await changeOn(nodeWith({ balanceOf: growing, lacks }))).toBe(505n);
    },
  );

  test("a node with neither traces nor block overrides compares the two blocks", async () => {
    expect(await changeOn(nodeWith({ balanceOf: scaled, lacks: [...HOSTED, "blockOverrides"] }))).toBe(5n);
  });

  test("such a node's balance is rejected if it is seen to grow", async () => {
    const lines = [
      `Cannot read tokenChange: the balance of ${getAddress(PAYEE)} changes from block to block`,
      "Without traces or block overrides, the node cannot tell that change from the transaction's.",
    ];
    expect(await linesOf(changeOn(nodeWith({ balanceOf: growing, lacks: [...HOSTED, "blockOverrides"] })))).toEqual(
      lines,
    );
    // This node traces balanceOf only without the stack.
    const client = scripted({
      debug_traceCall: (_call, _tag, { disableStack }) => disableStack && { structLogs: [step("TIMESTAMP")] },
      eth_call: (_call, _tag, _overrides, blockOverrides) => !blockOverrides && word(1),
    });
    expect(await linesOf(changeOn(client))).toEqual(lines);
  });

  test("a balance that cannot be read at the earlier time is read at the block's", async () => {
    function balanceOf(read, time) {
      if (time() < 101n) throw new Error("execution reverted");
      return read("shares");
    }
    expect(await changeOn(nodeWith({ balanceOf, lacks: ["traceCall"] }))).toBe(5n);
  });

  test.each([[HOSTED], [GANACHE], [["traceCall"]]])("an edit is rejected on a node that lacks %j", async (lacks) => {
    expect(await linesOf(changeOn(nodeWith({ balanceOf: scaled, edit: { scale: 7 }, lacks })))).toEqual([
      EDITED,
      "setBalance, setStorageAt and setCode write into the latest block, and no trace tells this transaction's part.",
      "Read the change before the edit, or mine a block between the two.",
    ]);
  });

  describe("a first-time holder of a growing token, whose shares are zeroed afterwards", () => {
    // This holder starts with nothing: the first 10 shares do not count.
    const balanceOf = (read, time) => (read("shares") <= 10n ? 0n : (read("shares") - 10n) * time());

    test.each([[[]], [["proof"]], [HARDHAT_2]])("is refused after an edit, on a node that lacks %j", async (lacks) => {
      expect((await linesOf(changeOn(nodeWith({ balanceOf, edit: { shares: 0 }, lacks }))))[0]).toBe(EDITED);
    });

    test("is exact after a later transaction", async () => {
      expect(await changeOn(nodeWith({ balanceOf, later: [{ shares: 0 }] }))).toBe(505n);
    });
  });

  test("an ordinary token takes no trace of opcodes but one of balanceOf, and the tracer's diff takes none", async () => {
    const methodsOn = async (lacks) => {
      const client = nodeWith({ balanceOf: scaled, lacks });
      await changeOn(client);
      return client.requests.map(([method]) => method).filter((method) => /^debug|Proof|Storage/.test(method));
    };
    expect(await methodsOn(HARDHAT_2)).toEqual(["debug_traceTransaction", "eth_getProof", "debug_traceCall"]);
    expect(await methodsOn([])).toEqual(["debug_traceTransaction"]);
  });
});

describe("many accounts", () => {
  const changesOn = async (client) => (await outcomeOf(HASH, { client })).tokenChange(LOWER, Array(9).fill(PAYEE));

  test("are read without overrides, if the transaction alone made its block", async () => {
    const client = nodeWith({ balanceOf: scaled });
    expect(await changesOn(client)).toEqual(Array(9).fill(5n));
    const calls = requestsOf(client, "eth_call").filter(([{ to }]) => to);
    expect(calls.map((params) => params.length)).toEqual(Array(2 * 9).fill(2));
  });

  test.each([
    [{ balanceOf: growing }, 505n],
    [{ balanceOf: growing, lacks: ["traceCall", "blockOverrides"] }, 505n],
    [{ balanceOf: scaled, edit: { scale: 7 } }, 5n],
    [{ balanceOf: scaled, edit: { scale: 7 }, lacks: ["proof"] }, 5n],
    [{ balanceOf: scaled, later: [{ scale: 7 }] }, 5n],
    [{ balanceOf: scaled, earlier: [{ scale: 2 }] }, 10n],
  ])("are exact in any other case: %j", async (options, change) => {
    expect(await changesOn(nodeWith(options))).toEqual(Array(9).fill(change));
  });
});

test("balanceOf is called from the account that Hardhat's matchers name, and otherwise from none", async () => {
  const outcome = await outcomeOf(HASH, {
    client: scripted({ eth_call: ({ from }, tag) => word(tag === PARENT ? 0 : from === ORACLE ? 2 : 1) }),
  });
  expect(await tokenChange(outcome, [LOWER, PAYEE], ORACLE)).toBe(2n);
  expect(await outcome.tokenChange(LOWER, PAYEE)).toBe(1n);
});

describe("a shared block", () => {
  const tracesOn = async (options, expected) => {
    const client = nodeWith(options);
    expect(await changeOn(client)).toBe(expected);
    return requestsOf(client, "debug_traceTransaction").length;
  };

  describe.each([0, 4])("with %i more transactions in front", (count) => {
    const earlier = [{ scale: 2 }, ...others(count), { scale: 3 }];
    const laterOnes = [[], [{ scale: 9 }, { scale: 1 }], [{ shares: 0 }, ...others(7)]];
    test.each(laterOnes.flatMap((later) => [undefined, { scale: 7 }].map((edit) => ({ later, edit }))))(
      "is exact: %j",
      async (options) => {
        expect(await changeOn(nodeWith({ balanceOf: scaled, earlier, ...options }))).toBe(15n);
        expect(await changeOn(nodeWith({ balanceOf: growing, earlier, ...options }))).toBe(1515n);
        expect(await changeOn(nodeWith({ balanceOf: growing, earlier, ownReads: ["scale"], ...options }))).toBe(1515n);
      },
    );
  });

  test("without a trace of balanceOf, the later transactions are undone, last first", async () => {
    const later = [{ scale: 9 }, { scale: 4 }, ...others(3)];
    expect(await changeOn(nodeWith({ balanceOf: growing, earlier: others(4), later, lacks: ["traceCall"] }))).toBe(
      505n,
    );
  });

  test("the first transaction takes one trace, even if a later one rebases", async () => {
    expect(await tracesOn({ balanceOf: scaled, later: [...others(9), { scale: 2 }] }, 5n)).toBe(1);
  });

  test("any transaction takes two if it touched all that the balance reads, or wrote none of it", async () => {
    const around = { earlier: [...others(8), { scale: 2 }], later: [...others(8), { scale: 1 }] };
    expect(await tracesOn({ balanceOf: plain, ...around }, 5n)).toBe(2);
    expect(await tracesOn({ balanceOf: scaled, ownReads: ["scale"], ...around }, 10n)).toBe(2);
    expect(await tracesOn({ balanceOf: scaled, own: { other: 0 }, ...around }, 0n)).toBe(2);
  });

  test("a slot of another contract counts among those that the balance reads", async () => {
    const priced = (read, _time, rate) => rate() * read("shares");
    const around = { balanceOf: priced, earlier: others(4), later: others(9) };
    expect(await tracesOn(around, 10n)).toBe(2 + 4);
    expect(await tracesOn({ ...around, own: { other: 0 } }, 0n)).toBe(2);
  });

  test("a trace of the touched slots that is no object is rejected", async () => {
    const client = scripted({
      eth_getBlockByHash: { transactions: [...[1, 2, 3, 4].map(word), HASH] },
      debug_traceCall: { structLogs: [] },
      debug_traceTransaction: (_hash, { tracerConfig }) => (tracerConfig ? { pre: {}, post: {} } : null),
    });
    expect(await linesOf(changeOn(client))).toEqual([
      "Cannot read tokenChange: the node's answer to debug_traceTransaction, null, is not an object",
    ]);
  });

  test("with as many transactions on each side, the earlier ones are traced, which needs no proof", async () => {
    const client = nodeWith({ balanceOf: scaled, earlier: others(4), later: others(4) });
    expect(await changeOn(client)).toBe(5n);
    expect(requestsOf(client, "eth_getProof")).toEqual([]);
  });

  describe("on a node that replays a block", () => {
    const hashes = [1, 2, 3, 4].map(word);
    const altered = (to) => ({ "*": { from: "0x1", to } });
    const diffs = [
      { [CHECKSUMMED]: { balance: { "+": "0x2" }, code: { "+": "0x60" }, storage: { [word(1)]: { "+": word(5) } } } },
      { [LOWER]: { balance: "=", code: "=", storage: { [word(1)]: "=", [word(2)]: altered(word(6)) } } },
      { [LOWER]: { balance: altered("0x3"), code: "=", storage: { [word(2)]: altered(word(7)) } } },
      { [ORACLE]: { balance: { "-": "0x1" }, code: { "-": "0x60" }, storage: { [word(3)]: { "-": word(1) } } } },
      { [PAYEE]: { balance: altered("0x9") } },
    ];
    const replay = diffs.map((stateDiff, index) => ({ stateDiff, transactionHash: hashes[index] ?? HASH }));

    async function requestsWith(answer) {
      const client = scripted({
        eth_getBlockByHash: { transactions: [...hashes, HASH] },
        debug_traceTransaction: { pre: {}, post: {} },
        trace_replayBlockTransactions: (tag, kinds) => tag === BLOCK && kinds.join() === "stateDiff" && answer,
        eth_call: word(1),
      });
      await changeOn(client);
      return [requestsOf(client, "debug_traceTransaction").length, requestsOf(client, "eth_call")[0][2]];
    }

    test("one request gives the earlier transactions' changes", async () => {
      expect(await requestsWith(replay)).toStrictEqual([
        1,
        {
          [LOWER]: { balance: "0x3", code: "0x60", stateDiff: { [word(1)]: word(5), [word(2)]: word(7) } },
          [ORACLE]: { balance: "0x0", code: "0x", stateDiff: { [word(3)]: word(0) } },
        },
      ]);
    });

    test.each([[null], [[]], [replay.toReversed()], [replay.map((each) => ({ ...each, stateDiff: null }))]])(
      "an answer that is not this block's is not used: %#",
      async (answer) => expect(await requestsWith(answer)).toEqual([1 + 4, {}]),
    );
  });

  test("otherwise the shorter side of the block is traced", async () => {
    const tracesAround = (before, after, lacks) =>
      tracesOn({ balanceOf: scaled, earlier: others(before), later: others(after), lacks }, 5n);
    expect(await tracesAround(3, 0)).toBe(1 + 3);
    expect(await tracesAround(9, 1)).toBe(2 + 1);
    expect(await tracesAround(4, 9)).toBe(2 + 4);
    // Without a proof, the state after the block may have been edited.
    expect(await tracesAround(9, 1, ["proof"])).toBe(2 + 9);
  });

  test.each([
    [[HASH, word(1)], () => false],
    [[word(1), HASH], () => false],
    [[word(1), HASH], (hash) => hash === HASH && { pre: {}, post: {} }],
  ])("is rejected without the diffs: %#", async (transactions, debug_traceTransaction) => {
    expect(await linesOf(changeOn(scripted({ eth_getBlockByHash: { transactions }, debug_traceTransaction })))).toEqual(
      [
        "Cannot read tokenChange: the transaction shares its block with 1 other, and the node has no state diff",
        "Mine it in a block of its own, or use a node that has prestateTracer, such as Anvil or Hardhat 3.",
      ],
    );
  });
});

describe("the overrides", () => {
  test("of a diff have zero for a slot that one side leaves out, and code only where it changed", async () => {
    const [made, zeroed] = [word(1), word(2)];
    const pre = { [CHECKSUMMED]: { code: "0x60", storage: { [zeroed]: word(1) } } };
    const post = { [CHECKSUMMED]: { storage: { [made]: word(8) } }, [PAYEE]: { code: "0x61", balance: "0x9" } };
    const client = scripted({ debug_traceTransaction: { pre, post }, eth_call: word(3) });
    expect(await changeOn(client)).toBe(0n);
    const overrides = requestsOf(client, "eth_call")
      .filter(([, tag]) => tag === PARENT)
      .map((params) => params[2]);
    expect(overrides).toEqual([
      {
        [LOWER]: { balance: "0x0", stateDiff: { [made]: word(8), [zeroed]: word(0) } },
        [PAYEE]: { balance: "0x9", code: "0x61", stateDiff: {} },
      },
      {
        [LOWER]: { balance: "0x0", stateDiff: { [made]: word(0), [zeroed]: word(1) } },
        [PAYEE]: { balance: "0x0", code: "0x", stateDiff: {} },
      },
    ]);
  });

  describe("leave out a precompile, which Geth would switch off", () => {
    const SHA256 = `0x${"02".padStart(40, "0")}`;
    const account = (shares) => ({ [LOWER]: { storage: storageOf({ shares }) } });
    /** This balanceOf hashes with the precompile, and finds no balance without it. */
    const geth = (precompileBefore, precompileAfter, earlier = []) =>
      scripted({
        eth_getBlockByHash: { transactions: [...earlier, HASH] },
        debug_traceCall: { structLogs: [step("SLOAD", [SLOTS.shares])] },
        debug_traceTransaction: (_hash, { tracerConfig }) =>
          tracerConfig
            ? { pre: { ...account(10), ...precompileBefore }, post: { ...account(15), ...precompileAfter } }
            : { ...account(10), [SHA256]: { balance: "0x0" } },
        eth_call: ({ to }, _tag, overrides) =>
          to && (overrides[SHA256] ? word(0) : overrides[LOWER].stateDiff[SLOTS.shares]),
      });

    test("if the diff or the touched slots list it", async () => {
      expect(await changeOn(geth({ [SHA256]: { balance: "0x0" } }, {}))).toBe(5n);
      expect(await changeOn(geth({}, { [SHA256]: { balance: "0x1" } }))).toBe(5n);
      expect(await changeOn(geth({}, {}, [1, 2, 3, 4].map(word)))).toBe(5n);
    });

    test.each([
      [{ code: "0x60" }, PAYEE],
      [{ storage: { [word(1)]: word(1) } }, PAYEE],
      [{ balance: "0x1" }, SHA256],
    ])("unless it has a contract, or is the account that is read: %j", async (fields, holder) => {
      const client = geth({}, { [SHA256]: fields });
      await (await outcomeOf(HASH, { client })).tokenChange(LOWER, holder);
      expect(requestsOf(client, "eth_call")[0][2]).toHaveProperty(SHA256);
    });
  });

  /** The overrides of the call for the old balance, on a node like Hardhat 2 whose `balanceOf` takes these steps. */
  async function oldInputsFor(steps, answers) {
    const client = scripted({
      debug_traceCall: (_call, _tag, { disableStack }) => ({
        structLogs: steps.map((each) => (disableStack ? { ...each, stack: undefined } : each)),
      }),
      eth_getCode: "0x60",
      eth_getBalance: "0x0",
      eth_getStorageAt: (_address, slot, tag) => tag === PARENT && (slot === word(1) ? "0x" : "0x07"),
      eth_call: word(1),
      ...answers,
    });
    await changeOn(client);
    return requestsOf(client, "eth_call").findLast(([call]) => call.to)[2];
  }

  test("of a balance that grows follow its calls into other contracts", async () => {
    const [code, payee] = [`0x${"0c".repeat(20)}`, PAYEE];
    const call = (op, to, depth) => step(op, [`0xff${to.slice(2)}`, "0xffff"], depth);
    const steps = [
      call("DELEGATECALL", code, 1),
      step("SLOAD", ["0x1"], 2),
      call("STATICCALL", ORACLE, 2),
      step("NUMBER", [], 3),
      step("SLOAD", ["2"], 3),
      call("CALLCODE", code, 3),
      step("SLOAD", ["0x3"], 4),
      step("BALANCE", [payee], 1),
      step("SLOAD", ["0x4"], 1),
    ];
    const overrides = await oldInputsFor(steps, {
      eth_getCode: (address, tag) => (address === code && tag === PARENT ? "0x01" : "0x60"),
      eth_getBalance: (address, tag) => (address === payee && tag === PARENT ? "0x5" : "0x0"),
    });
    expect(overrides).toEqual({
      [LOWER]: { stateDiff: { [word(1)]: word(0), [word(4)]: word(7) } },
      [ORACLE]: { stateDiff: { [word(2)]: word(7), [word(3)]: word(7) } },
      [code]: { code: "0x01", stateDiff: {} },
      [payee]: { balance: "0x5", stateDiff: {} },
    });
  });

  test("name the storage of a proxy that the token calls, and not that of its implementation", async () => {
    const steps = [
      step("STATICCALL", [ORACLE, "0xffff"]),
      step("DELEGATECALL", [PAYEE, "0xffff"], 2),
      step("TIMESTAMP", [], 3),
      step("SLOAD", ["0x2"], 3),
    ];
    expect(await oldInputsFor(steps)).toEqual({ [ORACLE]: { stateDiff: { [word(2)]: word(7) } } });
  });

  test("give way to block overrides if the node traces the call at only one of the two blocks", async () => {
    const client = scripted({
      debug_traceCall: (_call, tag) => tag === PARENT && { structLogs: [step("TIMESTAMP")] },
      eth_call: (_call, tag, _overrides, blockOverrides) => word(tag === BLOCK ? 9 : blockOverrides ? 5 : 1),
    });
    expect(await changeOn(client)).toBe(4n);
  });

  test("put back the code of the token, and of an account whose code it reads", async () => {
    const eth_getCode = (_address, tag) => (tag === PARENT ? "0x01" : "0x60");
    const steps = [step("TIMESTAMP"), step("EXTCODESIZE", [ORACLE]), step("SELFBALANCE", [PAYEE])];
    expect(Object.keys(await oldInputsFor(steps, { eth_getCode }))).toEqual([LOWER, ORACLE]);
  });

  test.each([
    "TIMESTAMP",
    "NUMBER",
    "BLOCKHASH",
    "COINBASE",
    "PREVRANDAO",
    "DIFFICULTY",
    "GASLIMIT",
    "BASEFEE",
    "BLOBBASEFEE",
  ])("are used if balanceOf runs %s", async (op) => expect(await oldInputsFor([step(op)])).toEqual({}));

  test("are not used if it reads nothing of the block", async () => {
    expect(await oldInputsFor([step("CHAINID")])).toBeUndefined();
  });

  test.each([
    [[step("NUMBER"), step("SLOAD")], {}, "the node's trace lacks the stack of a step"],
    [[step("NUMBER"), { op: "SLOAD", depth: 1 }], {}, "the node's trace lacks the stack of a step"],
    [[step("NUMBER"), step("SLOAD", ["0xg1"])], {}, "the node's trace lacks the stack of a step"],
    [
      [step("NUMBER"), step("SLOAD", ["0x1"])],
      { eth_getStorageAt: null },
      "the node's answer to eth_getStorageAt, null, is not a storage value",
    ],
  ])("are rejected where the node's answers are broken: %#", async (steps, answers, problem) => {
    expect(await linesOf(oldInputsFor(steps, answers))).toEqual([`Cannot read tokenChange: ${problem}`]);
  });
});

describe("balanceOf", () => {
  const coder = new Interface(["function balanceOf(address)", "function balanceOf(address, uint256)"]);
  const ERC20_DATA = coder.encodeFunctionData("balanceOf(address)", [PAYEE]);
  const erc1155Data = (id) => coder.encodeFunctionData("balanceOf(address,uint256)", [PAYEE, id]);
  const answering = (old, now, data = ERC20_DATA) =>
    scripted({
      eth_call(call, tag) {
        if (call.to !== LOWER || call.data !== data) throw new Error("execution reverted");
        return tag === PARENT ? old : now;
      },
    });

  test("gives its first word, and nothing before the token had code", async () => {
    expect(await changeOn(answering(word(9), word(2)))).toBe(-7n);
    expect(await changeOn(answering("0x", `${word(2)}00`))).toBe(2n);
    const deployed = { pre: {}, post: { [LOWER]: { code: "0x60" } } };
    expect(await changeOn(scripted({ debug_traceTransaction: deployed, eth_call: word(3) }))).toBe(3n);
  });

  test.each([0, 255n, "255", "0xff", 2n ** 256n - 1n])("takes the ERC-1155 id %p", async (id) => {
    expect(await changeOn(answering(word(1), word(4), erc1155Data(id)), { id })).toBe(3n);
  });

  const REVERTED = [
    `${CALL} reverted`,
    "The node gave the revert data as the call's result, as Hardhat does under throwOnCallFailures: false.",
  ];
  const SAYS = "It says 'execution reverted'.";
  const ID_HINT = "The token's balanceOf takes an id, as in ERC-1155: tokenChange(token, account, { id }).";
  test.each([
    [answering(word(1), "0x"), undefined, [`${CHECKSUMMED} has no code, or no balanceOf`]],
    [answering(word(1), "0x01"), undefined, [`${CALL} gave no uint256`]],
    [answering(null, word(1)), undefined, [`${CALL} gave no bytes`]],
    [answering(word(1), `0x4e487b71${word(1).slice(2)}`), undefined, REVERTED],
    [scripted({ eth_call: refusal("execution reverted") }), undefined, [`${CALL} met an error`, SAYS]],
    [answering(word(1), word(1), erc1155Data(0)), undefined, [`${CALL} met an error`, SAYS, ID_HINT]],
    [answering("0x", "0x", erc1155Data(0)), undefined, [`${CALL} met an error`, SAYS]],
    [answering(word(1), word(1), erc1155Data(0)), { id: 7 }, [`${CALL.replace(")", ", 7)")} met an error`, SAYS]],
    [answering(null, null, erc1155Data(0)), undefined, [`${CALL} met an error`, SAYS]],
    [scripted(), { id: -1 }, ["the id, -1, is not 0 or more"]],
    [scripted(), { ids: [1] }, ["the options argument has an unknown key, 'ids'", "It takes id."]],
  ])("rejects: %#", async (client, options, [problem, ...reasons]) => {
    expect(await linesOf(changeOn(client, options))).toEqual([`Cannot read tokenChange: ${problem}`, ...reasons]);
  });

  test("only a revert of ownerOf means that an ERC-721 token has no owner", async () => {
    const ownerOf = new Interface(["function ownerOf(uint256)"]).encodeFunctionData("ownerOf", [7]);
    const minting = (message) =>
      scripted({
        eth_call({ data }, tag) {
          if (data !== ownerOf || tag === PARENT) throw new Error(message);
          return word(BigInt(PAYEE));
        },
      });
    expect(await changeOn(minting("execution reverted"), { id: 7 })).toBe(1n);
    expect(await linesOf(changeOn(minting("missing trie node"), { id: 7 }))).toEqual([
      `Cannot read tokenChange: ownerOf(7) of ${CHECKSUMMED} met an error`,
      "It says 'missing trie node'.",
    ]);
  });

  test("refuses an id that is no uint256, and a token that is no account", async () => {
    expect((await linesOf(changeOn(scripted(), { id: 2n ** 256n })))[0]).toMatch(/the id, .* or less$/);
    expect((await linesOf(changeOn(scripted(), { id: null })))[0]).toMatch(/the id, null, is not an integer$/);
    expect((await linesOf(changeOn(scripted(), { id: "gold" })))[0]).toMatch(/the id, 'gold', is not an integer$/);
    expect((await linesOf((await outcomeOn()).tokenChange(7, PAYEE)))[0]).toBe(
      "Cannot read tokenChange: the token, 7, is not an account",
    );
  });

  test("on a node that gives revert data as a result, asks whether the call succeeded", async () => {
    // CODECOPY the 36 bytes of calldata, CALL the token, and RETURN the flag.
    const probe = `0x6024602438036000396000600060246000600073${LOWER.slice(2)}5af160005260206000f3${ERC20_DATA.slice(2)}`;
    const lenient = (failingTag) =>
      scripted({
        eth_call({ to, data }, tag) {
          if (to) return word(tag === PARENT ? 1 : 3);
          if (data === probe) return word(tag === failingTag ? 0 : 1);
          return data === "0x63deadc0de6000526004601cfd" && tag === "latest" && "0xdeadc0de";
        },
      });
    expect(await linesOf(changeOn(lenient(PARENT)))).toEqual([`Cannot read tokenChange: ${REVERTED[0]}`, REVERTED[1]]);

    const client = lenient();
    expect([await changeOn(client), await changeOn(client)]).toEqual([2n, 2n]);
    expect(requestsOf(client, "eth_call").filter(([, tag]) => tag === "latest")).toHaveLength(1);
  });

  test("a node that was silent on that question is asked again", async () => {
    const probes = [NEVER, refusal("execution reverted")];
    const client = scripted({
      eth_call: ({ to }) => (to ? word(1) : probes.shift()()),
      debug_traceCall: { structLogs: [] },
    });
    const outcome = await outcomeOf(HASH, { client, timeout: 300 });
    expect(await linesOf(outcome.tokenChange(LOWER, PAYEE))).toEqual([
      "Cannot read tokenChange: the node did not answer eth_call within 300 ms",
    ]);
    expect(await outcome.tokenChange(LOWER, PAYEE)).toBe(0n);
  });
});
