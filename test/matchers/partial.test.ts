// ethEqual's option `partial`, and what its failure says about order and about where a value came from.
import { AbiCoder, Result, TransactionReceipt, Wallet } from "ethers";
import { BigNumber, utils as utils5 } from "ethers5";
import { createClient, custom, decodeAbiParameters, parseAbiParameters } from "viem";
import { decodeParameters } from "web3-eth-abi";
import { noteOrigin } from "../../src/report/origin";
import { AWAIT, describeMatcher, fails, holds, misuse, TOO_DEEP } from "../support/cases";
import { KEY, LOWER, OTHER, SECRET } from "../support/values";

const names = { chai: ["ethEqual"], jest: ["toEthEqual"] };
const partial = (expected) => [expected, { partial: true }];
const ONE = "1 difference.";
const TWO = "2 differences.";

const coder = AbiCoder.defaultAbiCoder();
const POSITION = "(uint256 id, address owner, (uint8 asset, uint256 amount)[] debts)";
const encoded = coder.encode(
  [POSITION],
  [
    [
      7,
      LOWER,
      [
        [1, 10],
        [2, 20],
      ],
    ],
  ],
);
const positions = [
  coder.decode([POSITION], encoded)[0],
  utils5.defaultAbiCoder.decode([POSITION], encoded)[0],
  decodeParameters(parseAbiParameters(POSITION), encoded)[0],
  decodeAbiParameters(parseAbiParameters(POSITION), encoded)[0],
];
const noSuchMember = (path, members) => `At ${path}, the subject has no such member. Its members are ${members}.`;
const partlyNamed = Result.fromItems([1n, 2n], [null, "size"]);
const wallet = new Wallet(KEY);
const receipt = new TransactionReceipt({ status: 1, from: LOWER, gasUsed: 21000n, logs: [] }, null);
const keyed = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}`, 1]));
const cycle = { id: 1n };
cycle.next = cycle;

describeMatcher(names, [
  ...positions.flatMap((position) => [
    holds(position, partial({ id: 7 })),
    holds([position], partial([{ debts: [{ amount: 10 }, { asset: 2 }] }])),
    fails(position, partial({ id: 8 }), ONE, { says: ["} to match {id: 8}", "  .id\n- 8\n"] }),
    fails(position, partial({ debts: [{ amount: 10 }] }), ONE, { says: ["  .debts[1]\n- (missing)"] }),
    fails(position, [{ id: 7 }, { partial: false }], TWO),
    fails(position, [{ id: 7 }, {}], TWO),
  ]),
  // The ABI fixes the members of a result. viem's struct is a plain object, which may lack a member by design.
  ...positions
    .slice(0, 3)
    .flatMap((position) => [
      misuse(
        position,
        partial({ ownr: LOWER }),
        "the subject is a result with no member named 'ownr'",
        "Its members are 'id', 'owner', 'debts'.",
      ),
      misuse(
        position,
        partial({ debts: [{}, { amont: 1 }] }),
        "at .debts[1] is a result with no member named 'amont'",
        /^Its members are .*'amount'/,
      ),
    ]),
  fails(positions[3], partial({ ownr: LOWER }), noSuchMember(".ownr", "'id', 'owner', 'debts'"), ONE),
  holds({ id: 1, size: 2 }, partial(Result.fromItems([1n], ["id"]).toObject())),
  holds({ id: undefined }, partial({ id: undefined })),
  ...[undefined, () => true].map((value) => fails({ id: 1 }, partial({ di: value }), noSuchMember(".di", "'id'"), ONE)),
  fails({ id: 1 }, partial({ toString: () => true }), noSuchMember(".toString", "'id'"), ONE),
  holds({ toString: 1 }, partial({ toString: 1 })),
  fails({}, partial({ id: 1 }), ONE),
  fails(keyed(30), partial({ id: 1 }), /'m29'\.$/, ONE),
  fails(keyed(31), partial({ id: 1 }), ONE),
  fails({ mnemonic: { junk: 1 } }, partial({ mnemonic: { id: 1 } }), ONE, SECRET),
  fails([1], partial([1, 2]), ONE),

  // A member that is left out is never read.
  holds({ id: 1, pending: Promise.resolve(), cycle }, partial({ id: 1 })),
  misuse({ id: Promise.resolve(1) }, partial({ id: 1 }), `the subject at .id ${AWAIT[0]}`, AWAIT[1]),
  // biome-ignore lint/suspicious/noThenProperty: a thenable that is no Promise
  misuse([{ then() {} }], partial([{}]), `the subject at [0] ${AWAIT[0]}`, AWAIT[1]),
  misuse(cycle, partial(cycle), ...TOO_DEEP),

  // So an instance with getters or private fields can be checked.
  holds(receipt, partial({ status: 1, from: LOWER, logs: [] })),
  fails(receipt, partial({ status: 0 }), ONE),
  holds(Object.assign(new Error("late"), { code: 3 }), partial({ code: 3, message: "late" })),
  holds(wallet, partial({ provider: null })),

  // What is not an object or a result is compared whole.
  ...[
    1n,
    null,
    BigNumber.from(1),
    new Date(1),
    new Map(),
    [],
    [1n],
    createClient({ transport: custom({ request() {} }) }),
  ].map((subject) => fails(subject, partial({}), ONE)),
  fails({ id: 1 }, partial(new Map([["id", 1]])), ONE),
  fails(
    new Map([
      ["a", 1],
      ["b", 2],
    ]),
    partial(new Map([["a", 1]])),
    ONE,
  ),
  holds(new Map([["a", { id: 1, size: 2 }]]), partial(new Map([["a", { id: 1 }]]))),
  fails(new Map([[{ id: 1, owner: wallet }, 0]]), partial(new Map([[{ id: 1 }, 0]])), TWO),
  fails({ address: wallet.address, amount: 1n }, partial(wallet), ONE),

  holds(partlyNamed, partial({ size: 2 })),
  misuse(
    partlyNamed,
    partial({ id: 1 }),
    "the subject is a result in which not every member has a name",
    /^Compare it/,
  ),
  misuse(1, [1, { partial: 1 }], "the option partial, 1, is not true or false"),
  misuse(1, [1, { partal: true }], "has an unknown key, 'partal'", "It takes partial."),
]);

const ORDER = "two arrays have the same items, in a different order.";
const range = (length) => Array.from({ length }, (_, index) => index + 1);
const swappedPairs = (count) => [Array(count).fill([1, 2]), [Array(count).fill([2, 1])]];

describeMatcher(names, [
  fails([LOWER, 1n], [[1, LOWER.toUpperCase()]], `The ${ORDER}`, TWO),
  fails({ owners: [wallet.address, OTHER] }, [{ owners: [OTHER, wallet] }], `At .owners, the ${ORDER}`, TWO),
  fails(
    [
      { id: 1, size: 1 },
      { id: 2, size: 1 },
    ],
    partial([{ id: 2 }, { id: 1 }]),
    `The ${ORDER}`,
    TWO,
  ),
  fails([1, 2, "a"], [[(n) => n.toFixed() === "2", 1, "a"]], `The ${ORDER}`, TWO),
  fails([1, "a", 2], [[(n) => n.toFixed() === "2", "a", 1]], `The ${ORDER}`, TWO),
  fails([1, 1, 2], [[1, 2, 2]], ONE),
  fails([1, 2], [[2, 1, 3]], "3 differences."),
  fails({ list: [1, 2], id: 1 }, [{ id: 2, list: [1, 2] }], ONE),
  fails({ mnemonic: ["a", "b"] }, [{ mnemonic: ["b", "a"] }], TWO),
  fails(...swappedPairs(4), ...[0, 1, 2].map((index) => `At [${index}], the ${ORDER}`), "8 differences."),
  fails(
    range(12).map((n) => [n]),
    [
      range(12)
        .reverse()
        .map((n) => [n]),
    ],
    `The ${ORDER}`,
    "12 differences.",
  ),
  fails(range(100), [[(n) => n === 100, ...range(99)]], `The ${ORDER}`, "100 differences."),
  fails(range(102), [range(102).reverse().map(BigInt)], `The ${ORDER}`, "102 differences."),
  fails(range(102), [[0, ...range(101)]], "102 differences."),
]);

function fromReader(value) {
  noteOrigin(value, (keys) => [`These differ: ${keys.join(", ")}.`]);
  return value;
}

describeMatcher(names, [
  fails(fromReader([1n, 2n, 3n]), [[1, 5, 6, 7]], "These differ: 1, 2, 3.", "3 differences."),
  fails(fromReader([1n, 2n]), [[2, 1]], "These differ: 0, 1.", `The ${ORDER}`, TWO),
  fails(fromReader({ a: [1n], b: 2n, c: 3n }), [{ a: [2], b: 2 }], "These differ: a, c.", TWO),
]);
