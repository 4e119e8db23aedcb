// One of these matchers inside a predicate or an asymmetric matcher that another applies, in every pair of runners.
import { describeMatcher, fails, holds, messageOf, misuse } from "../support/cases";
import { register } from "../support/runners";
import { word } from "../support/values";

const inner = register()({ chai: ["weiEqual"], jest: ["toWeiEqual"] });
const UNIT = "Its unit is not wei, kwei, mwei, gwei, szabo, finney, ether or eth.";
const typo = (name) => [`Cannot check ${name}: the expected value, '1 gwie', is not an amount`, UNIT];
const predicate = (style, amount) => (fee) => style.run(fee, [amount], false) === null || true;
const FEE = 10n ** 9n;

describeMatcher({ chai: ["ethEqual"], jest: ["toEthEqual"] }, [
  ...inner.flatMap((style) => [
    holds({ fee: FEE }, [{ fee: predicate(style, "1 gwei") }]),
    misuse(
      { fee: FEE },
      [{ fee: predicate(style, "1 gwie") }],
      "the predicate at .fee has a misuse in it",
      ...typo(style.name),
    ),
  ]),
  ...[
    expect.toWeiEqual("1 gwie"),
    expect.not.toWeiEqual("1 gwie"),
    (fee) => expect.objectContaining({ fee: expect.toWeiEqual("1 gwie") }).asymmetricMatch({ fee }),
  ].map((matcher) => misuse([FEE], [[matcher]], "the predicate at [0] has a misuse in it", ...typo("toWeiEqual"))),
  fails([FEE], [[expect.toWeiEqual("2 gwei")]], "1 difference."),
  misuse(
    [Promise.resolve(FEE)],
    [[expect.toWeiEqual(FEE)]],
    "has a misuse in it",
    "Cannot check toWeiEqual: the subject is a Promise",
    "Did you forget to await it?",
  ),
  misuse({ password: "hunter2" }, [{ password: expect.toHexEqual(1) }], "has a misuse in it", { hides: ["hunter2"] }),
]);

describeMatcher({ chai: ["abiDecodeTo"], jest: ["toAbiDecodeTo"] }, [
  misuse(word(FEE), [["uint fee"], [expect.toWeiEqual("1 gwie")]], "at .fee has a misuse in it", ...typo("toWeiEqual")),
]);

test.each(inner.map((style) => [style.label, style]))("shows the failure of a matcher that %s ran", (_label, style) => {
  expect(messageOf(() => expect({ fee: FEE }).toEthEqual({ fee: predicate(style, "2 gwei") })).split("\n", 3)).toEqual([
    "Expected {fee: 1000000000n} to deeply equal {fee: [function]}",
    "At .fee, the predicate's assertion failed: Expected 1 gwei to equal 2 gwei",
    "  The actual value is 1 gwei less than expected.",
  ]);
});

test("a misuse outside any predicate is not held against the next one", () => {
  expect(messageOf(() => expect(FEE).toWeiEqual("1 gwie"))).toContain(UNIT);
  expect([FEE]).toEthEqual([expect.toWeiEqual("1 gwei")]);
});
