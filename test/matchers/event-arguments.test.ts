// What an argument of an event or an error may be given as, besides its whole value.
import { Interface, id, parseEther } from "ethers";
import { describeMatcher, fails, holds, misuse } from "../support/cases";
import { HELLO_HASH, LOWER, OTHER } from "../support/values";

const ORDER = "(uint256 id, address maker, (uint8 kind, string memo) terms)";
const abi = new Interface([
  `event Sold(uint256 fee, ${ORDER} order, string note)`,
  `event Batch(${ORDER}[] orders)`,
  "event Keyed(string indexed name, (uint256 id, string memo) indexed order)",
  "event Sized((uint256 length, uint256[] values) box, (uint8, bool) pair)",
  `error Refused(${ORDER} order, string why)`,
]);
const logsOf = (name, ...values) => [{ address: LOWER, ...abi.encodeEventLog(name, values) }];
const order = (number) => [number, OTHER, [2, "net 30"]];
const sold = logsOf("Sold", parseEther("1.5"), order(7), "paid in full");
const batch = logsOf("Batch", [order(1), order(2)]);
const keyed = [{ address: LOWER, topics: [abi.getEvent("Keyed").topicHash, id("gold"), HELLO_HASH], data: "0x" }];
const sized = logsOf("Sized", [3, [4]], [1, true]);

const ONCE = "It was emitted 1 time.";
const ONLY_A_HASH = "The argument is indexed, so the log has only its hash. Pass its whole value, or { hash }.";
const MEMBERS = "Its members: id, maker, terms.";
const closest = (name) => `The closest ${name} is log 0, with 1 difference.`;
const selling = (args) => [abi, "Sold", args];

describeMatcher({ chai: ["emitEvent"], jest: ["toEmitEvent"] }, [
  // Amounts.
  ...["1.5 ether", "1.5e18", "1_500_000_000 gwei"].map((fee) => holds(sold, selling({ fee }), ONCE)),
  fails(sold, selling({ fee: "1.4 ether" }), closest("Sold"), { says: ["1400000000000000000"] }),
  ...["1.5", "1.0", "1.00", "1 wie", "many"].map((fee) =>
    misuse(sold, selling({ fee }), "is not a valid uint256", /^Write a whole number/),
  ),
  misuse(sold, selling({ order: { terms: { kind: "1 gwei" } } }), "is not a valid uint8", "The range is 0 to 2^8 - 1."),

  // Structs that leave members out.
  holds(sold, selling({ order: { id: 7 } }), ONCE, { first: "Expected the logs not to have Sold(order: {id: 7})" }),
  holds(sold, selling([() => true, { terms: { memo: /30$/ } }, "paid in full"]), ONCE),
  holds(batch, [abi, "Batch", [[{ id: 1 }, { maker: OTHER }]]], ONCE),
  fails(sold, selling({ order: { terms: { kind: 3 } } }), closest("Sold"), { says: [".order.terms.kind"] }),
  fails(batch, [abi, "Batch", [[{ id: 1 }]]], closest("Batch"), {
    says: [".orders[1]", `{id: 2, maker: '${OTHER}', terms: {kind: 2, memo: 'net 30'}}`, "(missing)"],
  }),
  fails(batch, [abi, "Batch", [[{}, {}, { id: 3 }]]], closest("Batch"), { says: [".orders[2]", "{id: 3}"] }),
  fails(batch, [abi, "Batch", [[{}, {}, () => true]]], closest("Batch"), { says: [".orders[2]", "(missing)"] }),
  misuse(sold, selling({ order: { idd: 7 } }), "at .order has 'idd', which is not a member of its struct", MEMBERS),
  misuse(sold, selling({ order: { id: undefined } }), "is not a valid uint256", "It is undefined."),
  misuse(sold, selling({ order: [7] }), "has 1 item, but (uint256,address,(uint8,string)) takes 3"),
  misuse(sold, selling({ order: new (class Order {})() }), "the argument at .order lacks the member 'id'"),

  // Patterns.
  ...[/^paid/, /full$/g].map((note) => holds(sold, selling({ note }), ONCE)),
  fails(sold, selling({ note: /^full/ }), closest("Sold"), {
    first: "Expected the logs to have Sold(note: /^full/)",
    says: ["(a match for /^full/)", "'paid in full'"],
  }),
  misuse(sold, selling({ fee: /^15/ }), "is not a valid uint256", /./),

  // A struct for a predicate.
  ...[(given) => given[0] === 7n && given.maker === OTHER && given.terms.kind === 2n && given[2][1] === "net 30"].map(
    (predicate) => holds(sold, selling({ order: predicate }), ONCE),
  ),
  holds(
    sized,
    [abi, "Sized", [(box) => box.length === 2 && box[0] === 3n, (pair) => `${Object.keys(pair)}` === "0,1"]],
    ONCE,
  ),

  // An indexed string or struct is only a hash.
  misuse(keyed, [abi, "Keyed", { name: /old/ }], "the argument at .name is a RegExp", ONLY_A_HASH),
  misuse(keyed, [abi, "Keyed", { order: { id: 7 } }], "at .order lacks the member 'memo'", ONLY_A_HASH),
  misuse(keyed, [abi, "Keyed", { order: { id: () => true, memo: "x" } }], "at .order.id is a predicate", ONLY_A_HASH),
  misuse(
    keyed,
    [abi, "Keyed", { order: { id: 7, memo: "x", meno: "y" } }],
    "has 'meno', which is not a member of its struct",
    "Its members: id, memo.",
  ),
  ...[{ name: (name) => name === "gold" }, { order: (given) => given.id === 7n }].map((args) =>
    misuse(keyed, [abi, "Keyed", args], "is given { hash }, and not the value", ONLY_A_HASH),
  ),
  holds(keyed, [abi, "Keyed", [({ hash }) => hash === id("gold"), () => true]], ONCE),
  fails(keyed, [abi, "Keyed", { name: ({ hash }) => hash === id("lead") }], closest("Keyed"), { says: [id("gold")] }),

  // The runner's own asymmetric matchers.
  ...[
    { order: expect.objectContaining({ id: 7n }) },
    { order: expect.objectContaining({ 0: 7n, maker: OTHER }) },
    { order: expect.objectContaining({ terms: { kind: 2n, memo: "net 30" } }) },
    { order: expect.objectContaining({ terms: [2n, "net 30"] }) },
    { order: expect.objectContaining({ terms: expect.objectContaining({ kind: 2n }) }) },
    { order: expect.not.objectContaining({ id: 8n }) },
    { order: expect.arrayContaining([7n, OTHER]) },
    { order: expect.any(Array) },
  ].map((args) => holds(sold, selling(args), ONCE)),
  ...[
    expect.not.objectContaining({ id: 7n }),
    expect.not.objectContaining({ terms: { kind: 2n, memo: "net 30" } }),
    expect.not.objectContaining({ terms: [2n, "net 30"] }),
    expect.objectContaining({ id: 8n }),
  ].map((matcher) => fails(sold, selling({ order: matcher }), closest("Sold"))),
  holds(
    sized,
    [abi, "Sized", [expect.objectContaining({ length: 3n, values: [4n] }), expect.objectContaining({ 1: true })]],
    ONCE,
  ),
  holds(batch, [abi, "Batch", [expect.arrayContaining([expect.objectContaining({ id: 2n })])]], ONCE),
  fails(batch, [abi, "Batch", [expect.not.arrayContaining([expect.objectContaining({ id: 2n })])]], closest("Batch")),
  ...[expect.anything(), expect.objectContaining({ hash: id("gold") })].map((name) =>
    holds(keyed, [abi, "Keyed", { name }], ONCE),
  ),
  ...[
    { name: expect.stringContaining("old") },
    { name: expect.not.stringMatching(/old/) },
    { name: expect.any(String) },
    { order: expect.objectContaining({ id: 7n }) },
    { order: expect.not.objectContaining({ id: 7n }) },
    { order: expect.arrayContaining([]) },
  ].map((args) => misuse(keyed, [abi, "Keyed", args], "is given { hash }, and not the value", ONLY_A_HASH)),
]);

const refused = abi.encodeErrorResult("Refused", [order(7), "too late"]);
const REFUSED = `It reverted with Refused(order: {id: 7, maker: '${OTHER}', terms: {kind: 2, memo: 'net 30'}}, why: 'too late').`;

describeMatcher({ chai: ["revertWith"], jest: ["toRevertWith"] }, [
  holds(refused, [abi, "Refused", { order: { id: 7 }, why: /late/ }], REFUSED),
  fails(refused, [abi, "Refused", { order: { id: 8 } }], REFUSED, "1 difference.", { says: [".order.id"] }),
]);
