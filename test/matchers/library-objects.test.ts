// ethEqual on the objects that ethers, viem and web3.js really make.
import BigNumberJs from "bignumber.js";
import { AbiCoder, Contract, Indexed, Interface, id, JsonRpcProvider, Result, Typed, VoidSigner, Wallet } from "ethers";
import { utils as utils5, Wallet as Wallet5 } from "ethers5";
import ts from "typescript";
import { createPublicClient, createWalletClient, custom, getContract, nonceManager, parseAbi } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { celo } from "viem/chains";
import { Web3 } from "web3";
import { decodeParameters } from "web3-eth-abi";
import abi1 from "web3-eth-abi1";
import { AWAIT, describeMatcher, fails, holds, misuse } from "../support/cases";
import { CHECKSUMMED, HELLO_HASH, KEY, LOWER, OTHER, SECRET, word } from "../support/values";

const coder = AbiCoder.defaultAbiCoder();
const wallet = new Wallet(KEY);
const { address } = wallet;
const account = privateKeyToAccount(KEY);
const web3 = new Web3();
const ONE = "1 difference.";
const differs = (subject, expected, ...says) => fails(subject, [expected], ONE, { says, ...SECRET });

// A request would make the case a misuse.
const transport = custom({
  request() {
    throw new Error("a request was sent");
  },
});
const walletClient = (owner) => createWalletClient({ account: owner, transport });
const publicClient = createPublicClient({ transport });
const connected = wallet.connect(new JsonRpcProvider("http://127.0.0.1:1", 1, { staticNetwork: true }));

class Login {
  constructor(members) {
    Object.assign(this, members);
  }
}

const MONEY =
  "class Money { #wei; constructor(wei) { this.address = ADDRESS; this.#wei = wei } wei() { return this.#wei } }";
const moneyOf = (code) => new Function("ADDRESS", `${code}; return Money`)(LOWER);
const hiding = [
  MONEY,
  ts.transpile(MONEY, { target: "ES2020" }),
  // As a minifier leaves a compiler's helpers.
  "const w = new WeakMap(), s = (o, v) => w.set(o, v), g = (o) => w.get(o);" +
    "class Money { constructor(wei) { this.unit = 1; s(this, wei) } wei() { return g(this) } }",
  "function Money(wei) { return new (class { unit = 1; wei() { return wei } })() }",
].map(moneyOf);
const LOOK_ALIKES =
  "They may differ in a private field, which cannot be read. To compare the keys alone, pass { ...instance }.";
const money = new hiding[0](1n);

const book = ["event Named(string indexed name, bytes indexed code, uint8[] indexed list)"];
const log = {
  topics: [new Interface(book).getEvent("Named").topicHash, id("gold"), id("hello"), HELLO_HASH],
  data: "0x",
};
const logged = [new Interface(book), new utils5.Interface(book)].map((reader) =>
  reader.decodeEventLog("Named", log.data, log.topics),
);

const pair = coder.encode(["uint8", "uint8"], [1, 2]);
const inputs = (...names) => names.map((name) => ({ name, type: "uint8" }));
/** What a call of web3.js 1 returns: its contract code deletes the length. */
function calledByWeb3v1(...names) {
  const result = abi1.decodeParameters(inputs(...names), pair);
  delete result.__length__;
  return result;
}
const partlyNamed = (result, expected) =>
  misuse(
    result,
    [expected],
    "the subject is a result in which not every member has a name",
    "Compare it with an array. Libraries drop a name that is repeated, or that arrays have, such as 'values'.",
  );
const keyedBy = (keyOf, order) =>
  new Map(Array.from({ length: 2100 }, (_, index) => [keyOf(order(index)), order(index)]));

describeMatcher({ chai: ["ethEqual"], jest: ["toEthEqual"] }, [
  // No member is skipped for its name.
  ...[wallet, new Wallet5(KEY), new VoidSigner(address), walletClient(account)].flatMap((signer) => [
    holds(signer, [{ address, privateKey: KEY }], SECRET),
    holds(signer, [web3.eth.accounts.privateKeyToAccount(KEY)], SECRET),
    holds(account, [signer], SECRET),
    differs(signer, { address, privateKey: word(1) }, "  .privateKey\n"),
    differs({ address, privateKey: word(1) }, signer, "  .privateKey\n"),
    differs(signer, { ...account, privateKey: word(1) }, "  .privateKey\n"),
    differs(signer, { address, password: "x" }, "  .password\n- [hidden]\n+ (missing)"),
    differs(signer, { address, target: OTHER }, "  .target\n"),
    differs(signer, { address: OTHER }, "  .address\n"),
    differs(signer, {}, "- {}"),
  ]),
  holds(connected, [{ address, provider: connected.provider }]),
  holds(wallet, [{ address: (value) => value === address, provider: null }]),
  holds(new Contract(LOWER, []), [{ address: CHECKSUMMED }]),
  holds({ address, privateKey: KEY }, [address], SECRET),
  holds(new Login({ address }), [{ target: address }]),
  holds(new Login({ address }), [wallet]),
  holds(wallet, [Buffer.from(address.slice(2), "hex")]),
  differs({ address, privateKey: word(1) }, address),
  differs({ address, password: "a" }, address),
  differs({ address: OTHER, target: address }, address),
  differs(new Login({ address }), { target: OTHER }),
  differs(new Login({ address, password: "a" }), new Login({ address, password: "b" }), ".password"),
  differs(new Login({ target: LOWER, address }), new Login({ target: LOWER, address: OTHER }), ".address"),
  differs({ address, type: "local" }, address),

  // A plain object may only look like a library's. Its data is compared under any name.
  ...[
    (x) => ({ address, type: "smart", factory: { x } }),
    (x) => ({ address, type: "json-rpc", client: { x, request() {} } }),
    (x) => ({ address, abi: [], read: { x } }),
    (x) => ({ address, getAddress() {}, signature: { x } }),
  ].flatMap((make) => {
    const subject = make(1);
    const [key] = Object.keys(subject).slice(-1);
    const expecting = (x) => ({ ...make(x), [key]: { ...subject[key], x } });
    return [
      holds(subject, [expecting(1)]),
      holds(subject, [expecting((x) => x === 1)]),
      differs(subject, expecting(2), `  .${key}.x\n- 2\n+ 1`),
    ];
  }),
  holds({ address, type: "smart", client: publicClient }, [{ address, type: "smart", client: walletClient() }]),
  holds({ address, type: "smart", nonceManager: { get() {} } }, [
    { address, type: "smart", nonceManager: { get() {} } },
  ]),
  differs({ address, type: "smart", source: [] }, { address, type: "smart", source: [() => true] }, ".source[0]"),
  differs({ address, type: "smart", source: 1 }, { address, type: "smart", source: 2 }, ".source"),

  // Which side a signer is on makes no difference to the verdict, and the diff keeps the sides.
  holds(account, [new Login({ address })]),
  holds(new Login({ address }), [account]),
  holds(account, [new Login({ address, type: "local" })]),
  holds(new Login({ address, type: "local" }), [account]),
  holds({ target: address }, [new Login({ address })]),
  holds(Buffer.from(address.slice(2), "hex"), [wallet]),
  holds(new VoidSigner(address), [wallet]),
  differs(account, new Login({ address, type: "other" }), "  .type\n- 'other'\n+ 'local'"),
  differs(new Login({ address, type: "other" }), account, "  .type\n- 'local'\n+ 'other'"),
  differs({ address, id: 1 }, wallet, "  .id\n- (missing)\n+ 1"),
  differs(new Login({ address: OTHER }), wallet, "- account("),
  differs(new Login({ address }), { address, id: 1 }, "  .id\n"),
  differs(new Login({ address, id: 1 }), { address }, "  .id\n"),
  differs(wallet, { address, key: KEY.length }, "  .key\n"),
  fails({ address, key: KEY }, [address], ONE),
  differs({ address, privateKey: word(0) }, address),
  differs({ address, privateKey: "none" }, address),
  differs({ address, target: word(address) }, address),
  differs(address, { address, id: 1 }),
  differs(wallet, 1),
  differs(wallet, []),
  fails({ target: address }, [{ address }], "2 differences."),

  // A method may read a private field, so equal keys do not make two instances equal.
  ...hiding.flatMap((Money) =>
    [undefined, { partial: true }].map((options) =>
      misuse(
        [new Money(1n)],
        [[new Money(2n)], options],
        "the subject at [0] and the expected value have equal keys, but both have methods",
        LOOK_ALIKES,
      ),
    ),
  ),
  holds(money, [money]),
  holds(money, [{ ...money }]),
  differs(money, Object.assign(new hiding[0](1n), { address: OTHER }), "  .address\n"),
  holds(new Interface(book).fragments[0].inputs, [new Interface(book).fragments[0].inputs]),
  holds(new utils5.Interface(book).fragments, [new utils5.Interface(book).fragments]),

  // A library's object is never called.
  holds(walletClient(account), [address.toLowerCase()]),
  holds(walletClient(account), [walletClient(address)]),
  holds(publicClient, [publicClient], { first: "Expected [client] not to deeply equal [client]" }),
  holds(celo, [{ ...celo }]),
  holds(privateKeyToAccount(KEY, { nonceManager }), [privateKeyToAccount(KEY, { nonceManager })]),
  holds({ address, abi: [], block: 5 }, [{ address, abi: [], block: (block) => block > 0 }]),
  differs(walletClient(account), walletClient(OTHER), `- account(${OTHER})\n+ account(${address})`),
  differs(publicClient, createPublicClient({ transport }), "- [client]\n+ [client]"),
  differs(walletClient(undefined), walletClient(undefined)),
  fails(
    { address, signMessage: 1 },
    [{ address, signMessage: account.signMessage, getAddress() {} }],
    "2 differences.",
  ),
  fails(
    getContract({ address, abi: parseAbi(["function f() view"]), client: publicClient }),
    [{ address }],
    "2 differences.",
  ),
  misuse(
    [1n],
    [[new Contract(LOWER, ["function burn(uint256)"]).burn]],
    "the expected value at [0] is a contract's method",
    "Call it, and await its result.",
  ),

  holds(new web3.eth.Contract([], LOWER), [CHECKSUMMED]),
  differs(new web3.eth.Contract([], LOWER), OTHER, `+ account(${CHECKSUMMED})`),
  holds([Typed.uint8(1), Typed.int256("-5"), Typed.address(wallet), Typed.string("5")], [[1n, -5, address, "5"]]),
  holds({ a: 1 }, [{ a: Typed.uint8(1) }]),
  differs([Typed.uint8(1)], [2], "- 2\n+ 1"),
  holds([new BigNumberJs("1e21"), new BigNumberJs(-5)], [[10n ** 21n, -5]]),
  differs(new BigNumberJs(5), 6, "+ BigNumber(5)"),
  ...["1.5", "1e1000"].map((number) =>
    misuse(
      new BigNumberJs(number),
      [1],
      "whose content is not in its keys",
      "Turn it into an array or a plain object first, or check it with a predicate.",
    ),
  ),

  ...logged.flatMap((args) => [
    holds(args, [["gold", "0x68656c6c6f", { hash: HELLO_HASH }]]),
    holds({ name: "gold", code: Buffer.from("hello"), list: logged[0].list }, [args]),
    differs(args.name, "lead", `+ Indexed('${id("gold")}')`),
    differs(args.name, args.code),
    differs(args.name, 1),
    misuse(
      args,
      [["gold", "hello", [1]]],
      "the indexed argument at .list is a hash, and an array or a struct cannot be hashed without its type",
      "Compare it with { hash }, or check the event with emitEvent.",
    ),
  ]),
  holds(new Indexed(id("0x12")), ["0x12"]),
  holds(new Indexed(HELLO_HASH.toUpperCase()), [{ hash: HELLO_HASH }]),
  holds(new Indexed(HELLO_HASH), [{ hash: HELLO_HASH.toUpperCase() }]),
  differs(new Indexed(HELLO_HASH), "68656c6c6f"),
  differs(new Indexed(HELLO_HASH), "0xhello"),
  ...[{ hash: HELLO_HASH, id: 1 }, { hash: 1 }].map((struct) =>
    misuse(new Indexed(HELLO_HASH), [struct], "cannot be hashed without its type", /^Compare it/),
  ),
  misuse(new Indexed(null), ["gold"], "the indexed argument has no hash", "Decode the log with its topics."),

  holds(calledByWeb3v1("id", "size"), [{ id: "1", size: "2" }]),
  holds(calledByWeb3v1("id", "size"), [["1", "2"]]),
  holds(calledByWeb3v1("id", "size"), [{ 0: "1", 1: "2", id: "1", size: "2" }]),
  differs(calledByWeb3v1("id", "size"), { id: "1", size: "3" }, "  .size\n- '3'\n+ '2'"),
  holds(utils5.defaultAbiCoder.decode(inputs("id", "length"), pair), [{ id: 1, length: 2 }]),
  holds(utils5.defaultAbiCoder.decode(inputs("id", "length"), pair), [{ id: 1, _length: 2 }]),
  holds(coder.decode(inputs("id", "values"), pair), [{ id: 1, values: 2 }]),
  holds(utils5.defaultAbiCoder.decode(inputs("id", "values"), pair), [[1, 2]]),
  partlyNamed(utils5.defaultAbiCoder.decode(inputs("id", "values"), pair), { id: 1, values: 2 }),
  partlyNamed(utils5.defaultAbiCoder.decode(inputs("keys", "values"), pair), { keys: 1, values: 2 }),
  partlyNamed(coder.decode(inputs("", "size"), pair), { size: 2 }),
  partlyNamed(Result.fromItems([1n], ["valueOf"]), { valueOf: 1 }),
  partlyNamed(decodeParameters(inputs("id", ""), pair), { id: 1 }),
  partlyNamed(calledByWeb3v1("id", ""), { id: "1" }),
  fails([1, 2], [{ values: 2 }], /no member names/, ONE),
  differs(Object.freeze([]), { values: 2 }),

  misuse(
    { balance: Promise.resolve(0n) },
    [{ balance: (wei) => wei !== 0n }],
    `the subject at .balance ${AWAIT[0]}`,
    AWAIT[1],
  ),
  holds({ balance: Promise.resolve(0n) }, [{ balance: expect.any(Promise) }]),

  ...[(index) => [index, 1], (index) => new Date(index), (index) => ({ index })].map((keyOf) =>
    holds(
      keyedBy(keyOf, (index) => index),
      [keyedBy(keyOf, (index) => 2099 - index)],
      { isLarge: true },
    ),
  ),
  holds(new Map([[{ b: 1n, a: LOWER }, 1]]), [new Map([[{ a: CHECKSUMMED, b: 1 }, 1]])]),
  holds(new Map([[Result.fromItems([1n], ["id"]), 1]]), [new Map([[{ id: 1 }, 1]])]),
  holds(
    new Map([
      [[address, 5n], 1],
      [address, 2],
    ]),
    [
      new Map([
        [wallet, 2],
        [[wallet, (id) => id > 0n], 1],
      ]),
    ],
  ),
  holds(new Map([[new Indexed(HELLO_HASH), 1]]), [new Map([["hello", 1]])]),
  holds(new Map([[{ id: 1 }, 1]]), [new Map([[Result.fromItems([1n], ["id"]), 1]])]),
  holds(new Map([[[publicClient], 1]]), [new Map([[[publicClient], 1]])]),
  // Each expected key is paired once, and with the key that has its fingerprint before any predicate gets to it.
  holds(
    new Map([
      [1n, "one"],
      [2n, "two"],
      [3n, "three"],
    ]),
    [
      new Map([
        [() => true, "two"],
        [(key) => key > 0n, "three"],
        [1, "one"],
      ]),
    ],
  ),
  holds(
    new Map([
      [wallet, 1],
      [account, 2],
    ]),
    [
      new Map([
        [address, 1],
        [address.toLowerCase(), 2],
      ]),
    ],
  ),
  differs(
    new Map([
      [new Indexed(HELLO_HASH), 1],
      [new Indexed(HELLO_HASH), 1],
    ]),
    new Map([["hello", 1]]),
  ),
  misuse(new Map([[1e21, 1]]), [new Map([[10n ** 21n, 1]])], "the subject at .key is not a safe integer", /rounded/),
  fails(new Map([[["1"], 1]]), [new Map([[[1], 1]])], "2 differences."),

  // A key that is compared with an account is hidden, in the first line too.
  ...[wallet, account, address].flatMap((owner) => [
    differs({ owner: KEY }, { owner }, "+ [hidden]"),
    differs([owner], [BigInt(KEY)], "- [hidden]"),
  ]),
  differs(word(LOWER), OTHER, `+ '${word(LOWER)}'`),
  differs(
    { [HELLO_HASH]: { [id("a")]: { [id("b")]: { [id("c")]: 1 } } } },
    { [HELLO_HASH]: { [id("a")]: { [id("b")]: { [id("c")]: 2 } } } },
    `  ['${HELLO_HASH}']['${id("a")}']['${id("b")}']['${id("c")}']\n`,
  ),
]);
