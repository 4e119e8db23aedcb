// includeCall, on lists in the form that `outcome.calls()` gives. ethers encodes the calldata.
import { Contract, concat, Interface, Wallet } from "ethers";
import { Contract as Contract5 } from "ethers5";
import { createPublicClient, custom, getContract, parseAbi } from "viem";
import { Web3 } from "web3";
import { ethMatch } from "../../src";
import { ENDING } from "../../src/core/execution";
import { describeMatcher, fails, holds, misuse } from "../support/cases";
import { receipt } from "../support/transactions";
import { KEY, SECRET } from "../support/values";

const [USER, ROUTER, PROXY, CODE] = ["1", "2", "3", "4"].map((digit) => `0x${digit.repeat(40)}`);
const ABI = [
  "function pull(address owner, uint256 amount) returns (bool)",
  "function fill((uint256 id, address maker) order, string note)",
  "function pay()",
  "function halt()",
  "function mint(uint256 amount)",
  "function mint(address to, uint256 amount)",
];
const abi = new Interface(ABI);
const encode = (name, ...args) => abi.encodeFunctionData(name, args);
const [proxy, implementation] = [PROXY, CODE].map((address) => new Contract(address, abi));
const frame = (depth, from, to, input, more = {}) => ({
  type: "call",
  from,
  to,
  value: 0n,
  input,
  output: "0x",
  reverted: false,
  depth,
  ...more,
});
const DELEGATE = { type: "delegatecall" };

const pull = encode("pull", USER, 7001);
const top = frame(0, USER, ROUTER, "0x12345678");
const toProxy = (input, more) => frame(1, ROUTER, PROXY, input, more);
const calls = [top, toProxy(pull), frame(2, PROXY, CODE, pull, DELEGATE)];
const paid = [top, toProxy(encode("pay"), { value: 10n ** 18n })];
const TREE = [
  `  call 0  ${ROUTER} 0x12345678`,
  `  call 1    ${PROXY} pull(owner: '${USER}', amount: 7001)`,
  `  call 2      ${CODE} pull(owner: '${USER}', amount: 7001) [delegatecall]`,
].join("\n");
const ONCE = "It was called 1 time.";
const CLOSEST = "The closest pull is call 1, with 1 difference.";
const USE_CALLS = "Read the calls first, and check that list: await outcome.calls().";

const json = parseAbi(ABI);
const client = createPublicClient({ transport: custom({ request: async () => null }) });
const sources = [
  proxy,
  new Contract5(PROXY, ABI),
  getContract({ address: PROXY, abi: json, client }),
  new new Web3().eth.Contract(json, PROXY),
  { address: PROXY, abi: JSON.stringify(json) },
];
const many = [top, ...Array.from({ length: 10_000 }, (_, index) => toProxy(encode("pull", USER, index)))];
const cut = [top, toProxy(pull.slice(0, -2))];
const UNDECODED = [
  "call 1 has the selector of pull(address,uint256), but its arguments do not decode",
  "Bytes are missing: the data has 67, and .amount needs 68.",
  "To count the call whatever its arguments are, leave them out.",
];

describeMatcher({ chai: ["includeCall"], jest: ["toIncludeCall"] }, [
  ...sources.map((source) => holds(calls, [source, "pull", [USER, 7001]], ONCE)),
  holds(calls, [proxy, "pull", { amount: 7001 }, { from: ROUTER, count: 1, value: 0 }], ONCE, {
    first: `Expected the transaction not to call pull(amount: 7001) on ${PROXY} from ${ROUTER} with 0 wei 1 time`,
  }),
  holds(calls, [proxy, "pull(address,uint256)", { amount: ethMatch.weiEqual(7000, { within: 1 }) }], ONCE),
  holds([top, toProxy(encode("fill", [7, USER], "gold"))], [proxy, "fill", { order: { id: 7 }, note: /^g/ }], ONCE),
  holds([top, toProxy(pull, { reverted: true })], [proxy, "pull"], ONCE, { says: ["amount: 7001) [reverted]"] }),
  holds([top, toProxy(pull, { type: "staticcall" })], [proxy, "pull"], ONCE, { says: ["[staticcall]"] }),
  holds(paid, [proxy, "pay", [], { value: "1 ether" }], ONCE, { says: ["pay() [1 ether]"] }),
  holds(calls, [proxy, "halt", {}, { count: 0 }], "It was called 0 times."),
  // An ERC-2771 relay adds the sender to the calldata.
  holds([top, toProxy(concat([pull, USER]))], [proxy, "pull", [USER, 7001]], ONCE),

  // A proxy and its implementation each ran the function once, and so did the two together.
  ...[proxy, implementation, abi].map((source) => holds(calls, [source, "pull", {}, { count: 1 }], ONCE)),
  holds(calls, [implementation, "pull", {}, { from: PROXY }], ONCE),
  holds([...calls, frame(3, PROXY, USER, pull, DELEGATE)], [abi, "pull", {}, { count: 1 }], ONCE),
  holds(
    [top, toProxy(pull), frame(2, PROXY, CODE, concat([pull, USER]), DELEGATE)],
    [abi, "pull", {}, { count: 1 }],
    ONCE,
  ),
  // These forward nothing: another input, a plain call, and a delegatecall from a later frame.
  ...[
    [frame(2, PROXY, CODE, encode("pull", USER, 1), DELEGATE)],
    [frame(2, PROXY, CODE, pull)],
    [toProxy("0x"), frame(2, PROXY, CODE, pull, DELEGATE)],
  ].map((more) => holds([top, toProxy(pull), ...more], [abi, "pull", {}, { count: 2 }], "It was called 2 times.")),

  fails(calls, [proxy, "pull", { amount: 7002 }], CLOSEST, {
    first: `Expected the transaction to call pull(amount: 7002) on ${PROXY}`,
    says: ["  .amount\n- 7002n\n+ 7001n"],
  }),
  fails(calls, [proxy, "pull", {}, { from: USER }], CLOSEST, { says: [`  the caller\n- '${USER}'\n+ '${ROUTER}'`] }),
  fails(paid, [proxy, "pay", [], { value: "2 ether" }], "The closest pay is call 1, with 1 difference.", {
    says: ["  the ether sent\n- 2 ether\n+ 1 ether"],
  }),
  fails(
    [top, toProxy(encode("pull", CODE, 1)), toProxy(encode("pull", USER, 1))],
    [proxy, "pull", [USER, 2]],
    "The closest pull is call 2, with 1 difference.",
  ),
  fails(calls, [proxy, "halt"], "There is no halt in the 3 calls.", { says: [TREE] }),
  fails(calls, [new Contract(ROUTER, abi), "pull"], `pull was called on another address: call 1 is to ${PROXY}.`, {
    says: [TREE],
  }),
  fails(
    [top, toProxy(pull), frame(1, ROUTER, USER, encode("pull", USER, 5))],
    [proxy, "pull", { amount: 5 }],
    `pull was called on another address: call 2 is to ${USER}.`,
    CLOSEST,
  ),
  fails(
    [top, toProxy(encode("mint(uint256)", 1))],
    [proxy, "mint(address,uint256)"],
    "Call 1 is another overload: mint(uint256), not mint(address,uint256).",
  ),
  fails(calls, [proxy, "pull", {}, { count: 2 }], "It was called 1 time, not 2."),
  fails(calls, [proxy, "pull", {}, { count: 0 }], "It was called 1 time, not 0."),
  // Init code that starts like calldata, and calldata that a precompile only copies, call no function.
  ...["create", "create2"].map((type) =>
    fails([top, toProxy(pull, { type })], [proxy, "pull"], "There is no pull in the 2 calls.", {
      says: [`${PROXY} [${type}]`],
    }),
  ),
  fails([top, frame(1, ROUTER, `0x${"4".padStart(40, "0")}`, pull)], [abi, "pull"], "There is no pull in the 2 calls."),

  holds(many, [proxy, "pull", {}, { count: 10_000 }], "It was called 10000 times.", { isLarge: true }),
  fails(many, [proxy, "halt"], "There is no halt in the 10001 calls.", `These are the calls to ${PROXY}:`, {
    says: ["  call 12  ", "… and 9988 more calls"],
    isLarge: true,
  }),

  holds(cut, [proxy, "pull"], ONCE),
  holds([...cut, toProxy(pull)], [proxy, "pull", [USER, 7001]], ONCE),
  fails(cut, [proxy, "pull", [USER, 7001], { from: USER }], CLOSEST),
  misuse(cut, [proxy, "pull", { amount: 7001 }], ...UNDECODED),
  misuse([...cut, toProxy(pull)], [proxy, "pull", { amount: 7001 }, { count: 1 }], ...UNDECODED),

  misuse(calls, [proxy, "pul"], "the ABI has no function named 'pul'", "Its functions: pull, fill, pay, halt, mint."),
  misuse(
    calls,
    [proxy, "mint"],
    "the function mint is overloaded",
    /^Name it by one of its signatures: mint\(uint256\)/,
  ),
  misuse(calls, [proxy, "pull", { amout: 1 }], "pull has no argument named 'amout'", "Its arguments: owner, amount."),
  misuse(
    calls,
    [proxy, "pull", {}, { from: KEY }],
    "the option from, [hidden], is not an account",
    /^It has 32 bytes/,
    SECRET,
  ),
  misuse(
    calls,
    [proxy, "pull", {}, { value: -1 }],
    "the option value is negative",
    "It is the ether that the call sends.",
  ),
  misuse(
    calls,
    [{ contractAddress: PROXY, abi: ABI }, "pull"],
    "the source has no address, but has one under 'contractAddress'",
    "Pass { address, abi }.",
    "To take a call to any address, pass the ABI alone.",
  ),
  holds([frame(0, new Wallet(KEY).address, PROXY, pull)], [proxy, "pull", {}, { from: new Wallet(KEY) }], ONCE, SECRET),

  misuse([], [proxy, "pull"], "the subject is an empty list, but a transaction has at least one call", USE_CALLS),
  misuse({ [ENDING]: { status: "success" } }, [proxy, "pull"], "the subject is an outcome, not its calls", USE_CALLS),
  misuse(
    receipt([]),
    [proxy, "pull"],
    "the subject is a transaction, not its calls",
    "Pass it to outcomeOf.",
    USE_CALLS,
  ),
  misuse(Promise.resolve(calls), [proxy, "pull"], "the subject is a Promise", USE_CALLS),
  misuse(5, [proxy, "pull"], "the subject, 5, is not a list of calls", USE_CALLS),
  ...[{ type: "CALL" }, { to: "0x1" }, { from: null }, { input: "0x1" }, { value: "0x0" }, { depth: undefined }].map(
    (wrong) =>
      misuse([top, toProxy(pull, wrong)], [proxy, "pull"], "is not a call", USE_CALLS, {
        says: ["item 1 of the subject"],
      }),
  ),
]);
