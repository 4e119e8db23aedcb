// What the readers in src/clients take from each library's objects, and the lookalikes that they leave alone.
import BigNumberJs from "bignumber.js";
import { AbiCoder, Contract, ContractFactory, Result, Typed } from "ethers";
import { utils as utils5 } from "ethers5";
import { createClient, custom, getContract, parseAbi } from "viem";
import { privateKeyToAccount, toAccount } from "viem/accounts";
import { Web3 } from "web3";
import { decodeParameters } from "web3-eth-abi";
import {
  contractOf,
  deploymentOf,
  isContractMethod,
  isRpcClient,
  librarySignerOf,
  proofAdviceFor,
  tupleComponentsOf,
  userOperationOf,
} from "../../src/clients";
import { rpcSenderOf } from "../../src/clients/node";
import { signatureMembers } from "../../src/clients/signature";
import { namedMembers, signerOf, toInteger, tupleOf, unwrap } from "../../src/clients/values";
import { CHECKSUMMED, HELLO_HASH, KEY, LOWER, word } from "../support/values";

const abi = parseAbi(["function f() view"]);
const client = createClient({ transport: custom({ request: async () => null }) });
const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([name]) => name !== key));

test.each([
  ["a bignumber.js number that lost its methods", { ...new BigNumberJs(5), _isBigNumber: true }],
  ["another decimal type with an exponent", { e: 0, isInteger: () => true, toFixed: () => "5" }],
  ["an ethers 5 number without hex", { _hex: 5, _isBigNumber: true }],
])("%s is not an integer", (_, value) => expect(toInteger(value)).toBeUndefined());

describe("ethers' Typed", () => {
  test("has its text read as an integer only under an integer type", () => {
    const values = [Typed.int8("-7"), Typed.string("7"), Typed.from("Point", "7"), Typed.uint8(null)];
    expect(values.map(unwrap)).toEqual([-7n, "7", "7", null]);
  });

  test("is known by ethers' own symbol", () => {
    const lookalike = { ...Typed.uint8(7), _typedSymbol: Symbol("_ethers_typed") };
    expect(unwrap(lookalike)).toBe(lookalike);
  });
});

describe("the members that a plain signer has from its library", () => {
  const otherKeys = (signer) => Object.keys(signer).filter((key) => !signerOf(signer).owns(key));
  const method = () => {};
  const data = { signature: "0x12", sender: LOWER, isAdmin: true, typeId: 1, subtype: 1, readOnly: 1, thread: 1 };
  const added = { ...data, resign: method, issue: method };

  test.each([
    ["a viem account", privateKeyToAccount(KEY)],
    ["a viem account without the optional methods", toAccount({ address: LOWER, signTransaction: method })],
    ["a viem smart account", { address: LOWER, type: "smart", client, getNonce: method, isDeployed: method }],
    ["a viem contract", getContract({ address: LOWER, abi, client })],
    ["a web3.js account", without(new Web3().eth.accounts.privateKeyToAccount(KEY), "privateKey")],
    ["a stub of an ethers 5 contract", { address: LOWER, attach: method }],
  ])("are all but the address and what the test added, for %s", (_, signer) => {
    expect(otherKeys({ ...signer, ...added })).toEqual(["address", ...Object.keys(added)]);
  });
});

test("an ethers 6 contract stands for its target, even if its ABI has a function named address", () => {
  const contract = new Contract(LOWER, [{ ...abi[0], name: "address" }]);
  expect(librarySignerOf(contract)).toEqual({ address: LOWER });
});

test("an ABI beside something that is not an address is not a signer", () => {
  expect(signerOf({ address: "vault.eth", abi })).toBeUndefined();
});

test.each(["uid", "request", "transport"])("an object without a viem client's %s is not a client", (key) => {
  expect([client, without(client, key)].map(isRpcClient)).toEqual([true, false]);
});

test("a contract's method is told from a function that has only one of its members", () => {
  const lookalikes = ["staticCall", "_contract"].map((key) => Object.assign(() => true, { [key]: {} }));
  expect([new Contract(LOWER, abi).f, ...lookalikes].map(isContractMethod)).toEqual([true, false, false]);
});

test("an ethers factory is not a deployment", () => {
  expect(deploymentOf(new ContractFactory(abi, "0x00"))).toBeUndefined();
});

test("a web3.js contract with no separate list of errors has just its ABI", () => {
  const contract = Object.assign(new new Web3().eth.Contract(abi, LOWER), { _errorsInterface: undefined });
  expect(contractOf(contract)).toEqual({ abi: [expect.objectContaining(abi[0])], address: CHECKSUMMED });
});

test("the search for a tuple's components ends on a cycle", () => {
  const parameter = { type: "tuple[]" };
  parameter.arrayChildren = parameter;
  expect(tupleComponentsOf(parameter)).toBeUndefined();
});

test("only an object with a position and data is a step of a merkletreejs proof", () => {
  expect([{ position: "left" }, { data: HELLO_HASH }].map(proofAdviceFor)).toEqual([undefined, undefined]);
});

describe("the names in a decoded tuple", () => {
  const encoded = AbiCoder.defaultAbiCoder().encode(["uint256", "uint256"], [1, 2]);

  test("may have digits, and do not include web3.js's positions", () => {
    const parameters = ["amount0", "amount1"].map((name) => ({ name, type: "uint256" }));
    expect([...namedMembers(decodeParameters(parameters, encoded))]).toEqual([
      ["amount0", 1n],
      ["amount1", 2n],
    ]);
  });

  test("are given only if every member has one", () => {
    const partlyNamed = AbiCoder.defaultAbiCoder().decode(["uint256 id", "uint256"], encoded);
    expect([partlyNamed, [], 1n].map(namedMembers)).toEqual([undefined, undefined, undefined]);
  });

  test("keep ethers 5's _length unless length is looked for", () => {
    const tuple = tupleOf(utils5.defaultAbiCoder.decode(["uint256 length"], word(1)));
    expect([...tuple.members().keys()]).toEqual(["_length"]);
    expect([...tuple.members((name) => name === "length").keys()]).toEqual(["length"]);
  });

  test.each([
    ["ethers 6", (items) => Result.fromItems(items, ["first"])],
    ["ethers 5", (items) => Object.assign(items, { first: 0n })],
  ])("are looked for in up to 4096 items of %s", (_, withName) => {
    const namesIn = (length) => [
      ...tupleOf(withName(Array(length).fill(0n)))
        .members()
        .keys(),
    ];
    expect([4096, 4097].map(namesIn)).toEqual([["first"], []]);
  });
});

test("a signature's member that cannot be read is undefined", () => {
  expect(signatureMembers({ r: "-0x1", s: ["0x1"], v: "0x1b" })).toStrictEqual({ r: undefined, s: undefined, v: 27n });
  expect(signatureMembers({ r: "0x1", vs: 1n << 256n })).toStrictEqual({ r: 1n, s: undefined, v: undefined });
});

test("the receipt of a user operation needs its hash, a boolean success and its logs", () => {
  const receipt = { userOpHash: HELLO_HASH, success: false, logs: [] };
  expect(userOperationOf(receipt)).toMatchObject({ isSuccess: false, userOpHash: HELLO_HASH });
  const others = [without(receipt, "userOpHash"), { ...receipt, success: "false" }, without(receipt, "logs")];
  expect(others.map(userOperationOf)).toEqual([undefined, undefined, undefined]);
});

describe("a request through web3.js", () => {
  const echoingProvider = () => ({
    supportsSubscriptions: () => false,
    request: async (request) => ({ jsonrpc: "2.0", id: request.id, result: request }),
  });

  test.each([
    ["a Web3", () => new Web3(echoingProvider())],
    ["a provider", echoingProvider],
  ])("is a whole JSON-RPC request for %s", async (_, make) => {
    expect(await rpcSenderOf(make())("eth_getCode", [LOWER, "latest"])).toMatchObject({
      jsonrpc: "2.0",
      method: "eth_getCode",
      params: [LOWER, "latest"],
    });
  });

  test("needs a provider that has request", () => {
    expect(rpcSenderOf(without(echoingProvider(), "request"))).toBeUndefined();
  });
});
