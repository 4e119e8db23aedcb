import { describeMatcher, fails, holds, misuse } from "../support/cases";
import {
  ABI,
  ASK_THE_NODE,
  CHECK_INDEXED,
  log,
  mint,
  receipt,
  SYSTEM,
  token,
  USE_OUTCOME_OF,
} from "../support/transactions";
import { CHECKSUMMED, OTHER } from "../support/values";

const FORM = "Write each event as [source, name] or [source, name, args].";
const minted = (value) => [token, "Transfer", { value }];
const etherSent = [{ address: SYSTEM, abi: ABI }, "Transfer"];
const notIndexed = [
  { address: CHECKSUMMED, abi: ["event Transfer(address from, address to, uint256 value)"] },
  "Transfer",
];
const plain = log("Plain", [1]);
const three = receipt([mint(1), mint(1), mint(2)]);

describeMatcher({ chai: ["emitEvents"], jest: ["toEmitEvents"] }, [
  holds(three, [[minted(1), minted(2)]], {
    first: "Expected the transaction not to emit Transfer, then Transfer",
    says: ["log 0", "log 2"],
    hides: ["log 1"],
  }),
  holds(three, [[minted(1), minted(1), minted(2)], { only: true }]),
  holds(three, [[minted(1)], { only: false }]),
  holds([mint(2), mint(1), plain, mint(2)], [[minted(1), [ABI, "Plain"], minted(2)]]),
  holds([], [[], { only: true }], { first: "Expected the logs not to have no events" }),
  holds(Array(6).fill(plain), [Array(6).fill([token, "Plain"])], { first: "Expected the logs not to have 6 events" }),

  fails(three, [[minted(1), minted(2)], { only: true }], "There are other logs too: 3 in all, not 2.", {
    first: "Expected the transaction to emit only Transfer, then Transfer",
    says: ["log 1"],
    hides: ["log 0", "log 2"],
  }),
  fails([plain], [[], { only: true }], "There are other logs too: 1 in all, not 0."),
  fails(
    three,
    [[minted(2), minted(1)]],
    "Event 1, Transfer(value: 1), is out of order: it is log 0, and event 0 is log 2.",
    { says: ["log 1"] },
  ),
  fails(
    [plain, mint(1)],
    [
      [
        [token, "Plain"],
        [token, "Plain"],
      ],
    ],
    "Event 1, Plain, has no log left: it was emitted 1 time, not 2.",
    "There is no further Plain in the 2 logs.",
  ),
  fails(
    three,
    [[minted(2), minted(2)]],
    "Event 1, Transfer(value: 2), has no log left: it was emitted 1 time, not 2.",
    "The closest Transfer is log 0, with 1 difference.",
  ),
  fails(
    three,
    [[minted(1), minted(3)]],
    "Event 1, Transfer(value: 3), has no log.",
    "The closest Transfer is log 1, with 1 difference.",
  ),
  fails(
    [mint(1, OTHER)],
    [[minted(1)]],
    "Event 0, Transfer(value: 1), has no log.",
    `Transfer came from another address: log 0 is from ${OTHER}, not from ${CHECKSUMMED}.`,
  ),
  fails([], [[minted(1)], { only: true }], "Event 0, Transfer(value: 1), has no log.", "There are no logs."),

  // EIP-7708's logs are the chain's, and count only for a test that expects one.
  holds([mint(5, SYSTEM), plain], [[[token, "Plain"]], { only: true }]),
  holds([mint(5, SYSTEM)], [[], { only: true }]),
  fails(
    [mint(5, SYSTEM), plain, plain],
    [[[token, "Plain"]], { only: true }],
    "There are other logs too: 2 in all, not 1.",
    { hides: ["log 0"] },
  ),
  holds([mint(5, SYSTEM), plain], [[etherSent, [token, "Plain"]], { only: true }]),
  fails(
    [mint(5, SYSTEM), plain, mint(5, SYSTEM)],
    [[etherSent, [token, "Plain"]], { only: true }],
    "There are other logs too: 3 in all, not 2.",
  ),

  // An ABI that forgets an `indexed`.
  misuse([mint(1)], [[notIndexed]], "that its ABI does not decode", /^That is log 0/, CHECK_INDEXED),
  misuse(
    [plain, mint(1)],
    [[[token, "Plain"], notIndexed]],
    "that its ABI does not decode",
    /^That is log 1/,
    CHECK_INDEXED,
  ),
  fails(
    [mint(1), plain],
    [[[token, "Plain"], notIndexed]],
    "Event 1, Transfer, has no log.",
    /^Log 0 has the signature/,
    /3 topics/,
  ),
  fails(
    [mint(1)],
    [[minted(1), notIndexed]],
    "Event 1, Transfer, has no log.",
    "There is no further Transfer in the 1 log.",
  ),

  misuse(three, [[]], "the list of events is empty", "To assert that there are no logs, add { only: true }."),
  misuse(three, [token], `the list of events, account(${CHECKSUMMED}), is not an array`, FORM),
  misuse(three, [minted(1)], `event 0, account(${CHECKSUMMED}), is not an array of two or three items`, FORM),
  misuse(
    three,
    [[minted(1), [token]]],
    `event 1, [account(${CHECKSUMMED})], is not an array of two or three items`,
    FORM,
  ),
  misuse(three, [[[...minted(1), { count: 2 }]]], "{value: 1}, {…}], is not an array of two or three items", FORM),
  misuse(
    three,
    [[[7, "Transfer"]]],
    "the source of event 0, 7, is not a contract or an ABI",
    "Pass a contract, { address, abi }, or an ABI alone.",
  ),
  // No log is left for it, and still it is read.
  misuse([], [[minted(1), [[], "Tranfser"]]], "no event named 'Tranfser'", "It has no events."),
  misuse(three, [[minted(1)], { only: 1 }], "the option only, 1, is not true or false"),
  misuse(three, [[minted(1)], { exact: true }], "has an unknown key, 'exact'", "It takes only."),
  misuse(receipt([], 0), [[], { only: true }], "failed, so it emitted nothing", "It failed.", ASK_THE_NODE),
  misuse(Promise.resolve(three), [[minted(1)]], "the subject is a Promise", USE_OUTCOME_OF),
]);
