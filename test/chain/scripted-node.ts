// A node that gives set answers, for what no real one can be made to do. The host tests have the real ones.
import { outcomeOf } from "../../src";
import { Backoff } from "../../src/core/timers";
import { mint } from "../support/transactions";
import { HELLO_HASH, LOWER, OTHER, word } from "../support/values";

export const HASH = HELLO_HASH;
export const [SENDER, PAYEE] = [OTHER.toLowerCase(), `0x${"77".repeat(20)}`];
export const RECEIPT = {
  transactionHash: HASH,
  from: OTHER,
  blockHash: word(0xb10c),
  blockNumber: "0x10",
  gasUsed: "0x5208",
  effectiveGasPrice: "0x2",
  status: "0x1",
  logs: [mint(1)],
};
export const TRANSACTION = {
  hash: HASH,
  from: SENDER,
  to: LOWER,
  input: "0x1234",
  gas: "0x10000",
  value: "0x5",
  transactionIndex: "0x0",
};
export const NEVER = () => new Promise(() => {});
export const refusal = (message, data) => () => Promise.reject(Object.assign(new Error(message), { data }));

/** An answer that is `before` for the first `times` requests, and then `after`. Either may be a function. */
export function switching(times, before, after) {
  // Counted for each node, because a table of cases can be run more than once.
  const counts = new WeakMap();
  return function (...params) {
    counts.set(this, (counts.get(this) ?? 0) + 1);
    const answer = counts.get(this) <= times ? before : after;
    return typeof answer === "function" ? answer(...params) : answer;
  };
}

/** In these tests, each pause between requests counts as 250 ms, and takes no time. */
export function skipPauses() {
  beforeEach(() => {
    jest.spyOn(Backoff.prototype, "pause").mockImplementation(function () {
      this.waited += 250;
      // No timer can fire during the first pauses, however slow the machine. Later ones let a time-out end a loop.
      return this.waited <= 1000 ? Promise.resolve() : new Promise((resolve) => setImmediate(resolve));
    });
  });
  afterEach(() => void jest.restoreAllMocks());
}

/** Each answer is a value, or a function of the request's parameters. Any other method is refused. */
export function scripted(answers = {}) {
  const all = {
    eth_getTransactionReceipt: RECEIPT,
    eth_getTransactionByHash: TRANSACTION,
    eth_getBlockByHash: { transactions: [HASH], difficulty: "0x0", miner: PAYEE },
    ...answers,
  };
  const requests = [];
  async function request({ method, params }) {
    requests.push([method, ...params]);
    if (!(method in all)) throw new Error("Method not found");
    return typeof all[method] === "function" ? all[method](...params) : all[method];
  }
  return { request, requests };
}

export const outcomeOn = (answers, options) => outcomeOf(HASH, { client: scripted(answers), ...options });

/** The lines of the error that a Promise rejects with. */
export const linesOf = (promise) =>
  promise.then(
    () => ["(it resolved)"],
    (error) => error.message.split("\n"),
  );
