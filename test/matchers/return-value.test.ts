// A write's transaction, compared as if it were the function's return value.
import { Contract, TransactionReceipt, TransactionResponse } from "ethers";
import { BigNumber, Contract as Contract5 } from "ethers5";
import { formatTransaction, formatTransactionReceipt } from "viem";
import { ENDING } from "../../src/core/execution";
import { describeMatcher, fails, holds, misuse } from "../support/cases";
import { HELLO_HASH, LOWER, OTHER } from "../support/values";

const sent = { hash: HELLO_HASH, nonce: 0, from: OTHER };
const mined = { transactionHash: HELLO_HASH, status: "0x1", gasUsed: "0x5208", logs: [] };
const READ_IT = [
  /^A write does not give the function's return value\. Read it with .*\.returnValue\(contract\)/,
  /staticCall/,
  /simulate/,
];

const RESULTS = [
  [new TransactionResponse(sent, null), "a transaction response"],
  [{ ...sent, wait: async () => mined }, "a transaction response"],
  [formatTransaction({ ...sent, nonce: "0x0" }), "a transaction response"],
  [new TransactionReceipt({ hash: HELLO_HASH, status: 1, gasUsed: 1n, logs: [] }, null), "a transaction receipt"],
  [formatTransactionReceipt(mined), "a transaction receipt"],
  // web3.js 1, and a user operation in viem.
  [{ transactionHash: HELLO_HASH, status: true, gasUsed: 21000, events: {} }, "a transaction receipt"],
  [{ userOpHash: HELLO_HASH, success: true, logs: [], receipt: mined }, "a transaction receipt"],
  [
    { [ENDING]: { status: "returned" } },
    "the outcome of a transaction or a call",
    "What a read returned is in outcome.value.",
  ],
];
const refusals = (makeCall, role) =>
  RESULTS.map(([result, what, ...advice]) =>
    misuse(...makeCall(result), `${role} is ${what}, not a return value`, ...advice, ...READ_IT),
  );
const deployed = Object.assign(new Contract5(LOWER, []), { deployTransaction: RESULTS[1][0] });

describeMatcher({ chai: ["weiEqual"], jest: ["toWeiEqual"] }, [
  ...refusals((result) => [result, [2]], "the subject"),
  ...[deployed, { transactionHash: HELLO_HASH, logIndex: 0 }, { gasUsed: 1n }].map((subject) =>
    misuse(subject, [2], "is not an amount", "It is an object."),
  ),
]);

describeMatcher({ chai: ["ethEqual"], jest: ["toEthEqual"] }, [
  ...refusals((result) => [result, [2n]], "the subject"),
  ...refusals((result) => [{ id: 2n }, [{ id: result }]], "the expected value at .id"),
  ...[2, 1.5, BigNumber.from(2), false, LOWER].map((value) =>
    misuse(sent, [value], "the subject is a transaction response, not a return value", ...READ_IT),
  ),
  holds(mined, [{ ...mined }]),
  holds(deployed, [LOWER]),
  ...[null, undefined].map((nothing) => fails(mined, [nothing], "1 difference.")),
  ...[deployed, new Contract(LOWER, []), { hash: HELLO_HASH }, HELLO_HASH].map((subject) =>
    fails(subject, [2], "1 difference."),
  ),
]);
