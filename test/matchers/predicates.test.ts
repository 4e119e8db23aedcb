// A predicate that checks with `expect` or `assert` inside, in Node and with a stand-in for Bun.
import { expect as chaiExpect } from "chai4";
import { ethAssert } from "../../src";
import { describeMatcher, fails, holds, messageOf, misuse } from "../support/cases";
import { HELLO_HASH, KEY, LOWER, PHRASE, SECRET } from "../support/values";

const ONE = "1 difference.";
const FAILED = "the predicate's assertion failed:";
const RETURN_TRUE = "If it checks with an assertion, end it with `return true`.";
const throwing = (thrown) => () => {
  throw thrown;
};
const failing = (message) => throwing({ name: "AssertionError", message });
const saying = (value, message, ...lines) =>
  fails([value], [[failing(message)]], ...lines.slice(0, -1), ONE, lines.at(-1));
class JestExtendError extends Error {}

describeMatcher({ chai: ["ethEqual"], jest: ["toEthEqual"] }, [
  fails({ fee: 5n }, [{ fee: (n) => chaiExpect(n).to.equal(6n) }], `At .fee, ${FAILED} expected 5n to equal 6n`, ONE, {
    says: ["  .fee\n- (what the predicate accepts)\n+ 5n"],
  }),
  fails(0n, [failing("no fee")], "The predicate's assertion failed: no fee", ONE),
  fails([1], [[throwing({ matcherResult: {}, message: "too low" })]], `At [0], ${FAILED} too low`, ONE),
  fails([1], [[throwing(new JestExtendError("too low"))]], `At [0], ${FAILED} too low`, ONE),

  // The message stays text, and stays short.
  saying(1, "\u001b[31ma\u001b[39m\u0007\n \n- b", `At [0], ${FAILED} a\\u0007`, "  - b", {}),
  saying(1, "x".repeat(201), `At [0], ${FAILED} ${"x".repeat(200)}…`, {}),
  saying(1, `${"x".repeat(190)} ${HELLO_HASH}`, `At [0], ${FAILED} ${"x".repeat(190)} ${HELLO_HASH}`, {}),
  saying(1, "a\n".repeat(8), `At [0], ${FAILED} a`, ...Array(7).fill("  a"), {}),
  saying(1, "a\n".repeat(9), `At [0], ${FAILED} a`, ...Array(7).fill("  a"), "  …", {}),
  saying(1, undefined, {}),

  saying(1, PHRASE, SECRET),
  saying({ privateKey: KEY }, KEY, SECRET),
  saying(1, `no\nReceived: {"privateKey": "${KEY}"}`, `At [0], ${FAILED} no`, "  [hidden]", SECRET),
  saying(LOWER, `expected ${LOWER} to equal ${KEY}`, `At [0], ${FAILED} [hidden]`, SECRET),
  saying(LOWER, `not ${LOWER}`, `At [0], ${FAILED} not ${LOWER}`, {}),
  fails({ password: "hunter2" }, [{ password: (text) => chaiExpect(text).to.equal("") }], ONE, { hides: ["hunter2"] }),

  misuse(
    [6n],
    [[(n) => chaiExpect(n).to.equal(6n)]],
    "at [0] returned a Chai assertion, not true or false",
    RETURN_TRUE,
  ),
  misuse(6n, [() => {}], "the predicate returned undefined, not true or false", RETURN_TRUE),
  misuse(6n, [() => ({})], "the predicate returned an object, not true or false"),
  misuse(6n, [() => null], "the predicate returned null, not true or false"),
  misuse(6n, [throwing("no")], "the predicate threw 'no'"),
  misuse(6n, [throwing(null)], "the predicate threw null"),
  misuse(6n, [throwing(Object.create(null))], "the predicate threw {}"),
  holds(6n, [{ asymmetricMatch: () => 1 }]),
  fails(6n, [{ asymmetricMatch: () => undefined }], ONE),
]);

// The host tests run these in Bun itself, from which the errors' shapes are taken.
(globalThis.Bun ? () => {} : describe)("in Bun", () => {
  const bunError = (message, frame = "toEqual (unknown)", name = "Error") =>
    Object.assign(new Error(message), { name, stack: `Error: ${message}\n    at ${frame}\n    at toBe (unknown)` });
  const FAILURE = "expect(received).toEqual(expected)\n\nExpected: Any<String>";
  const matcher = (tag, accepted) => ({ [Symbol.toStringTag]: tag, accepted });
  const bunExpect = (value) => ({
    toEqual({ accepted }) {
      if (value !== accepted) throw bunError(FAILURE);
    },
  });

  function verdictOf(expected, isBun = true) {
    if (isBun) globalThis.Bun = { main: "a.test.ts", jest: (file) => file === "a.test.ts" && { expect: bunExpect } };
    try {
      return messageOf(() => ethAssert.ethEqual(1n, expected)).split(" ")[0];
    } finally {
      delete globalThis.Bun;
    }
  }
  const [HOLDS, FAILS, MISUSE] = ["(it", "Expected", "Cannot"];

  test.each([
    ["its matcher accepts", matcher("ExpectAny", 1n), HOLDS],
    ["its matcher refuses", matcher("ExpectAny", 2n), FAILS],
    ["another kind of object", matcher("Expectation", 1n), MISUSE],
    ["a tag that only ends so", matcher("MyExpectAny", 1n), MISUSE],
    ["its failure", throwing(bunError(FAILURE)), FAILS],
    ["a one-line failure of ours", throwing(bunError("Expected 1 gwei not to equal 1 gwei")), FAILS],
    ["a bad argument", throwing(bunError("Expected value must be a number")), MISUSE],
    ["a bad argument that quotes a failure", throwing(bunError("not: Expected 1 to be")), MISUSE],
    ["an error from the user's frame", throwing(bunError(FAILURE, "check (a.test.ts:1:1)")), MISUSE],
    ["an error from a frame with more text", throwing(bunError(FAILURE, "toEqual (unknown):1")), MISUSE],
    ["a TypeError", throwing(bunError(FAILURE, "toEqual (unknown)", "TypeError")), MISUSE],
    ["an error with no stack", throwing({ name: "Error", message: FAILURE }), MISUSE],
  ])("%s", (_name, expected, verdict) => expect(verdictOf(expected)).toBe(verdict));

  test("nothing is taken for Bun's elsewhere", () => {
    expect(verdictOf(matcher("ExpectAny", 1n), false)).toBe(MISUSE);
    expect(verdictOf(throwing(bunError(FAILURE)), false)).toBe(MISUSE);
  });
});
