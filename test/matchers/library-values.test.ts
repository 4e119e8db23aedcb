// The other matchers, on values as ethers, viem, web3.js and JSON-RPC hand them over.
import BigNumberJs from "bignumber.js";
import * as ethers from "ethers";
import { utils as utils5 } from "ethers5";
import * as viem from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { Web3 } from "web3";
import { describeMatcher, fails, holds, misuse, TOO_DEEP } from "../support/cases";
import { joined } from "../support/signatures";
import { CHECKSUMMED, HELLO_HASH, KEY, LOWER, OTHER, SECRET, word } from "../support/values";

const { Typed, TypedDataEncoder, id } = ethers;
const coder = ethers.AbiCoder.defaultAbiCoder();
const wallet = new ethers.Wallet(KEY);
const { address } = wallet;
const client = (account) => viem.createWalletClient({ account, transport: viem.custom({ request: async () => null }) });

describeMatcher({ chai: ["addressEqual"], jest: ["toAddressEqual"] }, [
  holds(address, [client(privateKeyToAccount(KEY))]),
  holds(new new Web3().eth.Contract([], LOWER), [Typed.address(CHECKSUMMED)]),
  misuse(
    address,
    [client()],
    "the expected value, [client], is not an account",
    "Neither its target nor its address is an address.",
  ),
]);

describeMatcher({ chai: ["weiEqual"], jest: ["toWeiEqual"] }, [
  holds(new BigNumberJs("1e21"), ["1000 ether"]),
  holds(
    Typed.uint256(5),
    [Typed.uint256("7"), { within: Typed.uint8(2) }],
    "The actual value is 2 less than expected.",
  ),
]);

describeMatcher({ chai: ["hexEqual"], jest: ["toHexEqual"] }, [
  fails(KEY, [address], "Expected 20 bytes, received 32 bytes.", SECRET),
  fails(`${LOWER}${"00".repeat(11)}01`, [LOWER], "First difference at byte 20. Expected 20 bytes, received 32 bytes."),
]);

describeMatcher({ chai: ["bytesEqual"], jest: ["toBytesEqual"] }, [
  fails(address, [KEY], "Expected 32 bytes, received 20 bytes.", SECRET),
]);

const domain = { name: "Book", chainId: 1 };
const types = {
  Order: [
    { name: "amount", type: "uint256" },
    { name: "price", type: "uint256" },
  ],
};
const message = ethers.Result.fromItems([7n, 100n], ["price", "amount"]);
const message5 = utils5.defaultAbiCoder.decode(["uint price", "uint amount"], coder.encode(["uint", "uint"], [7, 100]));
const signOrder = (order) => wallet.signingKey.sign(TypedDataEncoder.hash(domain, types, order)).serialized;
const swapped = signOrder({ amount: 7, price: 100 });

const transactions = [1, 31337].flatMap((chainId) =>
  [0, 1, 2, 3].map((nonce) => {
    const transaction = ethers.Transaction.from({ type: 0, to: LOWER, nonce, gasPrice: 1, gasLimit: 21000, chainId });
    transaction.signature = wallet.signingKey.sign(transaction.unsignedHash);
    return transaction;
  }),
);
const hashes = Array.from({ length: 60 }, (_, index) => id(`${index}`));
const [shortR, shortS] = ["r", "s"].map((name) =>
  hashes.find((hash) => wallet.signingKey.sign(hash)[name].startsWith("0x0")),
);
function asQuantities(hash) {
  const { r, s, yParity } = wallet.signingKey.sign(hash);
  return { r: ethers.toQuantity(r), s: ethers.toQuantity(s), yParity: ethers.toQuantity(yParity) };
}
const overHello = wallet.signingKey.sign(HELLO_HASH);

describeMatcher({ chai: ["signedBy"], jest: ["toBeSignedBy"] }, [
  ...[message, message5].map((result) =>
    holds(signOrder(message), [address, { typedData: { domain, types, message: result } }]),
  ),
  fails(
    swapped,
    [address, { typedData: { domain, types, message } }],
    `It recovers to ${ethers.verifyTypedData(domain, types, message, swapped)}.`,
    "Encoded type:     Order(uint256 amount,uint256 price)",
    `Domain separator: ${ethers.TypedDataEncoder.hashDomain(domain)}`,
    `Struct hash:      ${ethers.TypedDataEncoder.from(types).hash(message)}`,
  ),
  ...transactions.flatMap(({ serialized, unsignedHash: hash }) => [
    holds(viem.parseTransaction(serialized), [address, { hash }]),
    holds(utils5.parseTransaction(serialized), [address, { hash }]),
  ]),
  holds(joined(overHello.r, overHello.s, overHello.v + 8), [address, { hash: HELLO_HASH }]),
  ...[shortR, shortS].map((hash) => holds(asQuantities(hash), [address, { hash }])),
  ...["0x1234", Uint8Array.of(0x12, 0x34)].map((raw) =>
    holds(wallet.signMessageSync(Uint8Array.of(0x12, 0x34)), [address, { message: { raw } }]),
  ),
  misuse(overHello, [address, { message: { raw: "0x12", text: "" } }], "has an unknown key, 'text'", "It takes raw."),
  fails(overHello, [OTHER, { hash: HELLO_HASH }], `It recovers to ${address}.`, {
    first: `Expected Signature {r: '${overHello.r}', s: '${overHello.s}', v: ${overHello.v}} to be signed by '${OTHER}'`,
  }),
]);

describeMatcher({ chai: ["properSignature"], jest: ["toBeProperSignature"], isProperty: true }, [
  holds({ ...asQuantities(shortR), v: "0x1b" }),
  fails(
    { r: overHello.r, s: overHello.s, v: 38 },
    [],
    "Its v is 38, the EIP-155 form for chain 1, but ecrecover takes 27 or 28.",
  ),
  fails({ r: `${overHello.r}0`, s: overHello.s, v: 27 }, [], "Its r is not 32 bytes or an integer."),
]);

const EIP712 = { encoding: "eip712" };
const field = [{ name: "a", type: "uint64" }];
const nesting = (outer, inner) => ({
  domain,
  types: { [outer]: [{ name: "list", type: `${inner}[]` }], [inner]: field },
  message: { list: [{ a: 1n }] },
});
const AS_TYPED_DATA = "The subject was read as EIP-712 typed data (66 bytes).";
const byViem = (data) => holds(data, [viem.hashTypedData(data), EIP712], AS_TYPED_DATA);
const byEthers = (data) =>
  holds(data, [TypedDataEncoder.hash(data.domain, data.types, data.message), EIP712], AS_TYPED_DATA);

describeMatcher({ chai: ["toKeccakTo"], jest: ["toKeccakTo"] }, [
  byViem({ types: { A: field }, primaryType: "A", message: { a: 1n }, account: address }),
  byViem({ domain, types: { "Exchange:Approve": field }, primaryType: "Exchange:Approve", message: { a: 1n } }),
  byEthers(nesting("Exchange:Approve", "Exchange:Agent")),
  byEthers(nesting("A$B", "C$D")),
  holds(
    { domain: ethers.Result.fromItems([1n, "Book"], ["chainId", "name"]), types, message },
    [TypedDataEncoder.hash(domain, types, message), EIP712],
    AS_TYPED_DATA,
  ),
  misuse(
    { types: { A: field, B: field }, message: { a: 1 } },
    [HELLO_HASH, EIP712],
    "needs a primaryType",
    "It could be 'A' or 'B'.",
  ),
  misuse(
    { types: {}, message: {} },
    [HELLO_HASH, EIP712],
    "needs a primaryType",
    "There is no struct in types that no other uses.",
  ),
  misuse(
    { domain, types, message: ethers.Result.fromItems([1n, 2n], ["amount", "cost"]) },
    [HELLO_HASH, EIP712],
    "the message lacks the member 'price'",
  ),
  holds(
    [Typed.uint8(1)],
    [ethers.keccak256(word(1)), { encoding: "abi", types: [ethers.ParamType.from("uint8")] }],
    "The subject was read as ABI-encoded values (32 bytes).",
  ),
]);

const SET = "function set(address payee, (uint8 size, bool[] flags)[2][] orders)";
const values = [
  LOWER,
  [
    [
      { size: 1, flags: [true] },
      { size: 2, flags: [] },
    ],
  ],
];
const calldata = new ethers.Interface([SET]).encodeFunctionData("set", values);
const items = [ethers.Fragment.from(SET), utils5.Fragment.from(SET), viem.parseAbiItem(SET)];
const reverted = (reason) => ethers.concat(["0x08c379a0", coder.encode(["string"], [reason])]);
const lateWith = (reason, shown, more = {}) =>
  fails(
    reverted(reason),
    ["Late()"],
    `The data is Error(string), with the reason ${shown}.`,
    `Its selector is 0x08c379a0, not ${id("Late()").slice(0, 10)}.`,
    more,
  );
const phraseOf = (size) => ethers.Mnemonic.entropyToPhrase(`0x${"7f".repeat(size)}`);
const SENTENCES = [
  "solo el propietario puede llamar esta función cuando la caja tiene fondos",
  "transfer amount exceeds allowance because spender limit never allows such large values",
  "Only the owner can call this function when the vault has funds",
  "sale has not started yet please wait until the owner opens it",
  "Только владелец может вызвать эту функцию когда в хранилище есть свободные средства",
];
const cyclic = { type: "tuple", components: [] };
cyclic.components.push(cyclic);

describeMatcher({ chai: ["abiDecodeTo"], jest: ["toAbiDecodeTo"] }, [
  ...items.flatMap((item) => [
    holds(calldata, [item, values]),
    holds(`0x${calldata.slice(10)}`, [item.inputs, [Typed.address(LOWER), values[1]]]),
    fails(calldata, [item, [OTHER, values[1]]], "1 difference.", { says: [".payee"] }),
  ]),
  ...["constructor(address owner) payable", viem.parseAbiItem("constructor(address owner)")].flatMap((item) => [
    holds(word(LOWER), [item, [LOWER]]),
    holds(word(LOWER), [item]),
    fails(word(LOWER), [item, [OTHER]], "1 difference."),
  ]),
  // The selector of f(function,uint8), as the ABI specification names the type.
  ...[
    "f(function (uint256, (bool, bool)) external view returns (bool) callback, uint8 n)",
    "f(function() external, uint8)",
    { type: "function", name: "f", inputs: [{ type: "function" }, { type: "uint8" }] },
  ].map((signature) => holds(id("f(function,uint8)").slice(0, 10), [signature])),
  misuse("0x", [{ type: "fallback" }], "is not a string or an item of an ABI"),
  misuse("0x", [{ type: "function", name: "a b" }], "is not a string or an item of an ABI"),
  misuse("0x", [[{ type: "tuple" }]], "types[0], {type: 'tuple'}, is not a tuple with components"),
  misuse("0x", [[cyclic]], ...TOO_DEEP),

  ...SENTENCES.map((sentence) => lateWith(sentence, `'${sentence}'`)),
  ...[16, 24, 32].map((size) => lateWith(phraseOf(size), "[hidden]")),
  lateWith(`bad phrase: "${phraseOf(16)}", try again`, "[hidden]"),
  lateWith(phraseOf(16).replace("thank", "thnak"), "[hidden]"),
]);
