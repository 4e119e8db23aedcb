// Which values are taken for the result of a read, and which are refused.
import * as ethers from "ethers";
import { ethers as ethers5 } from "ethers5";
import * as viem from "viem";
import { eth as web3 } from "web3";
import { outcomeOf } from "../../src";
import { resultOf } from "../../src/chain/action";
import { ChainNode } from "../../src/chain/node";
import { sendThrough } from "../../src/clients/node";
import { JSON_ABI, mint, thrown, token } from "../support/transactions";
import { KEY, LOWER, word } from "../support/values";
import { HASH, linesOf, NEVER, RECEIPT, SENDER, scripted, TRANSACTION } from "./scripted-node";

const GAVE = "Cannot get the outcome: the action gave";
const SEND_IT = "Send it, and pass what sending gives.";
const BY_ITSELF = "Pass each transaction by itself.";
const OTHER_WORD = word(7);

/** A node that knows only the transaction `HASH`. */
const node = (answers) =>
  scripted({
    eth_getTransactionReceipt: (hash) => (hash === HASH ? RECEIPT : null),
    eth_getTransactionByHash: (hash) => (hash === HASH ? TRANSACTION : null),
    ...answers,
  });
const refusalOf = (value, client = node()) => linesOf(outcomeOf(() => value, { client }));

const CALL = { to: LOWER, data: "0x1234" };
const unsigned = ethers.Transaction.from({ ...CALL, chainId: 1, nonce: 3 });
const signed = unsigned.clone();
signed.signature = new ethers.SigningKey(KEY).sign(unsigned.unsignedHash);
const writeRequest = { abi: JSON_ABI, address: LOWER, functionName: "transfer" };
const contract = viem.getContract({
  address: LOWER,
  abi: JSON_ABI,
  client: viem.createClient({ transport: viem.custom(node()) }),
});
const RESPONSE = { hash: OTHER_WORD, wait: NEVER };
const NAMED = [{ name: "hash", type: "bytes32" }];

test.each([
  ["an array of words that the node does not know", [OTHER_WORD, word(8)]],
  ["a struct whose one member is such a word", { hash: OTHER_WORD }],
  ["a struct with such a word", { hash: OTHER_WORD, amount: 5n }],
  ["a struct with a word, a nonce and a sender", [{ hash: OTHER_WORD, nonce: 1n, from: SENDER }]],
  ["a Result of ethers 6", ethers.AbiCoder.defaultAbiCoder().decode(["bytes32"], HASH)],
  ["a Result of ethers 5", ethers5.utils.defaultAbiCoder.decode(NAMED, HASH)],
  ["a result of web3.js", web3.abi.decodeParameters(NAMED, HASH)],
  ["a simulation of viem", { result: HASH, request: writeRequest }],
  ["logs", [{ ...mint(1), transactionHash: HASH }]],
  ["a block", { hash: OTHER_WORD, parentHash: word(6), transactions: [HASH] }],
  ["an instance of a class", Object.assign(new (class Order {})(), { key: HASH })],
  ["calls that all succeeded", { results: [{ status: "success", result: 1n, logs: [] }] }],
  ["an object with a method", { name: "mainnet", connect() {} }],
  ["a struct with a message and a code", [{ message: "hello", code: 1n }]],
  ["a bare call", { ...CALL, value: 1n, from: SENDER, nonce: undefined, gas: null }],
  ["a struct with a nonce and a deadline", { ...CALL, nonce: 1n, deadline: 2n }],
  ["a struct with a nonce and no recipient", { value: 1n, nonce: 1n }],
  ["a struct with an account", { account: LOWER, nonce: 1n }],
  ["a struct with an inner account", { account: { owner: LOWER }, nonce: 1n }],
  ["a struct with a sender and calldata", { sender: SENDER, callData: "0x" }],
  ["a struct with a numeric id", { id: 1n }],
  ["a struct with a text id", { id: "a", owner: LOWER }],
  ["a struct without a version", { atomic: true, status: 1 }],
  ["a struct without a status", { atomic: true, version: "1" }],
  ["a struct with a version and a status", { version: "1", status: 1 }],
  ["a struct with a function's name", { functionName: "transfer" }],
  ["bytes that are no transaction", `${signed.serialized}00`],
  [
    "an address that is also valid RLP for a transaction",
    ethers.encodeRlp(["0x", "0x", "0x", "0x", "0x", `0x${"11".repeat(13)}`]),
  ],
  [
    "a word that is also valid RLP for a transaction",
    [ethers.encodeRlp(["0x", "0x", "0x", "0x", "0x", `0x${"11".repeat(25)}`])],
  ],
  ["a hash five levels down", [[[[[HASH]]]]]],
])("%s is a read's value", async (_kind, value) => {
  const outcome = await outcomeOf(() => value, { client: node() });
  expect(outcome).toEqual({ status: "returned" });
  expect(outcome.value).toBe(value);
});

test.each([
  ["[1]", [OTHER_WORD, HASH, HASH]],
  ["[0]", Object.freeze([HASH])],
  ["[0]", Object.assign([HASH], { name: "x" })],
  ["hash", { hash: HASH, amount: 5n }],
  ["sent[0].txHash", { sent: [{ txHash: HASH }] }],
  ["transactions[0]", { transactions: [HASH] }],
  ["result", { result: HASH, request: {} }],
  ["[0][0][0][0]", [[[[HASH]]]]],
  ["[1]", [1, RESPONSE]],
  ["tx", { tx: RESPONSE }],
  ["[0]", [RECEIPT]],
  ["[0]", [{ ...TRANSACTION, hash: OTHER_WORD, nonce: 0, blockNumber: null }]],
  ["[0]", [{ userOpHash: OTHER_WORD, success: false, logs: [] }]],
])("a transaction at %s is refused", async (path, value) => {
  expect(await refusalOf(value)).toEqual([`${GAVE} a value with a transaction at ${path}`, BY_ITSELF]);
});

test.each([["eth_getTransactionByHash"], ["eth_getTransactionReceipt"]])(
  "a hash is a transaction even if %s misses it",
  async (method) => {
    expect((await refusalOf([HASH], node({ [method]: null })))[0]).toBe(`${GAVE} a value with a transaction at [0]`);
  },
);

test("the node is asked about the first 16 words, and without a node they are a read's", async () => {
  const words = (length) => Array.from({ length }, (_item, index) => word(index));
  expect((await refusalOf([...words(15), HASH]))[0]).toBe(`${GAVE} a value with a transaction at [15]`);
  expect(await refusalOf([...words(16), HASH])).toEqual(["(it resolved)"]);
  expect((await outcomeOf([HASH])).status).toBe("returned");
  expect((await linesOf(outcomeOf({ hash: HASH })))[0]).toBe(`${GAVE} a hash, and only its node has the receipt`);
});

const FAILED_CALL = "One of the calls failed. Pass that error by itself to check how.";
const BATCH = "A batch of calls can be several transactions. Pass one of the receipts that waitForCallsStatus gives.";
const DEPLOY =
  "Pass the deployment's transaction. With hardhat-viem, use sendDeploymentTransaction in place of deployContract.";
const PREPARED = [
  "a transaction that is only prepared",
  SEND_IT,
  "If a read gave this value, check it without outcomeOf.",
];
const SIGNED = ["a transaction that is only signed", SEND_IT];
const UNSENT = ["a call that was not made or sent"];

test.each([
  [
    [{ status: "success" }, { status: "failure", error: thrown("0x") }],
    ["a value with an error at [1].error", FAILED_CALL],
  ],
  [
    [{ parentHash: word(1), calls: [{ error: thrown("0x") }] }],
    ["a value with an error at [0].calls[0].error", FAILED_CALL],
  ],
  [
    [1, Promise.resolve(HASH)],
    ["a value with a Promise at [1]", "Pass each transaction or call by itself."],
  ],
  [[() => HASH], [`a value with ${UNSENT} at [0]`]],
  [writeRequest, UNSENT],
  [{ request: writeRequest }, [`a value with ${UNSENT} at request`]],
  [unsigned, UNSENT],
  [web3.accounts.TransactionFactory.fromSerializedData(ethers.getBytes(signed.serialized)), UNSENT],
  [contract, ["a contract without its deployment transaction", DEPLOY]],
  [token, ["a contract without its deployment transaction", DEPLOY]],
  [{ id: OTHER_WORD }, ["the id of a batch of calls", BATCH]],
  [{ id: "batch", capabilities: {} }, ["the id of a batch of calls", BATCH]],
  [{ atomic: false, version: "2.0.0", status: "failure", receipts: [] }, ["the status of a batch of calls", BATCH]],
  [signed.serialized, SIGNED],
  [ethers.getBytes(signed.serialized), SIGNED],
  [{ rawTransaction: signed.serialized, transactionHash: signed.hash }, SIGNED],
  [{ raw: signed.serialized, tx: {} }, SIGNED],
  [unsigned.unsignedSerialized, PREPARED],
  ...["nonce", "gas", "gasLimit", "gasPrice", "maxFeePerGas", "maxPriorityFeePerGas", "chainId"].map((field) => [
    { ...CALL, [field]: 0, unset: undefined },
    PREPARED,
  ]),
  ...["to", "data", "input"].map((field) => [{ [field]: LOWER, nonce: 0 }, PREPARED]),
  ...`from value type accessList authorizationList hash r s v yParity blobs blobVersionedHashes maxFeePerBlobGas sidecars
    kzg customData ccipReadEnabled chain hardfork common networkId`
    .split(/\s+/)
    .map((field) => [{ ...CALL, nonce: 0, [field]: 1 }, PREPARED]),
  [{ account: { address: SENDER, type: "json-rpc" }, nonce: 0, parameters: [] }, PREPARED],
  [{ sender: SENDER, callData: "0x", callGasLimit: 1n }, PREPARED],
])("a value that no read gives is refused: %#", async (value, [kind, ...advice]) => {
  expect(await refusalOf(value)).toEqual([`${GAVE} ${kind}`, ...advice]);
});

test("an outcome is read as itself, and is refused inside a value", async () => {
  const reverted = await outcomeOf(thrown("0x"));
  expect((await outcomeOf(Promise.resolve(reverted))).status).toBe("reverted");
  expect(await resultOf(reverted, { timeout: 50 })).toEqual({ ending: { status: "returned" }, value: reverted });
  expect(await refusalOf([reverted])).toEqual([
    `${GAVE} a value with an outcome at [0]`,
    "Check each outcome by itself.",
  ]);
});

test("with unknownHashIsRead, 32 bytes are a transaction only if the node knows them, or a client sent them", async () => {
  const client = node();
  const context = { node: new ChainNode(sendThrough(client), 50), timeout: 50, unknownHashIsRead: true };
  expect(await resultOf(OTHER_WORD, context)).toEqual({ ending: { status: "returned" }, value: OTHER_WORD });
  expect(client.requests).toHaveLength(2);
  expect((await resultOf(HASH, context)).ending).toEqual({ status: "success" });
  expect(await linesOf(resultOf(RESPONSE, context))).toEqual(["the node does not know a transaction with this hash"]);
});
