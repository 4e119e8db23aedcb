// Transactions, each with the calls that it makes by the rules of the EVM. Bytes and addresses come from ethers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as ethers from "ethers";
import solc from "solc";

const input = {
  language: "Solidity",
  sources: { source: { content: readFileSync(join(__dirname, "Calls.sol"), "utf8") } },
  settings: {
    // Ganache knows no later one.
    evmVersion: "shanghai",
    optimizer: { enabled: true },
    outputSelection: { "*": { "*": ["abi", "evm.bytecode.object"] } },
  },
};
export const CONTRACTS = JSON.parse(solc.compile(JSON.stringify(input))).contracts.source;
export const abi = [...CONTRACTS.Calls.abi, ...CONTRACTS.Adder.abi];

const face = new ethers.Interface(abi);
const { ZeroAddress, getAddress, getCreateAddress, getCreate2Address, keccak256, toBeHex, zeroPadValue } = ethers;
export const data = (name, ...args) => face.encodeFunctionData(name, args);
export const encoded = (types, ...values) => ethers.AbiCoder.defaultAbiCoder().encode(types, values);
const word = (value) => toBeHex(value, 32);
const address = (value) => getAddress(toBeHex(value, 20));

export const STORE = "store(uint256)";
export const PAYEE = address(0xabcdef);
const CONSOLE = getAddress("0x000000000000000000636f6e736f6c652e6c6f67");
export const SHORT = face.encodeErrorResult("Short", [1, 5]);
const TOO_MUCH = 10n ** 30n;
const KINDS = ["call", "staticcall", "delegatecall", "callcode", "create", "create2"];

// Init code, by hand.
/** Returns the code 0x2a. */
const DEPLOYS = "0x602a5f5360015ff3";
/** Reverts with 0x2a. */
const REFUSES = "0x602a5f5360015ffd";
/** Returns 0xef, which EIP-3541 forbids as code. */
const DEPLOYS_EF = "0x60ef5f5360015ff3";
/** Calls the address 0xabcdef, and then reverts. */
export const CALLS_AND_REFUSES = "0x5f5f5f5f5f62abcdef5af15f5ffd";
/** Runtime code that returns its own last two bytes, and init code that deploys it and so returns it. */
export const ECHOES_CODE = "0x6002600a5f3960025ff3beef";
export const DEPLOYS_ECHO = `0x600c600a5f39600c5ff3${ECHOES_CODE.slice(2)}`;

/** One step of `Calls.run`. */
export const step = (type, to, input, { value = 0n, gas = 200_000 } = {}) => [
  KINDS.indexOf(type),
  to,
  value,
  gas,
  input,
];
export const create = (type, initCode, value) => step(type, ZeroAddress, initCode, { value });

export const call = (depth, type, from, to, input, more) => ({
  ...{ type, from, to, value: 0n, input, output: "0x", reverted: false, depth },
  ...more,
});
const FAILED = { reverted: true };

/** Deploys the contracts. `deploy` takes init code, and gives the new address. */
export async function deployAll(deploy) {
  const codeOf = (name) => `0x${CONTRACTS[name].evm.bytecode.object}`;
  const [app, other, sums] = [
    await deploy(codeOf("Calls")),
    await deploy(codeOf("Calls")),
    await deploy(codeOf("Sums")),
  ];
  const proxy = await deploy(codeOf("Proxy") + word(other).slice(2));
  const adder = await deploy(codeOf("Adder").replace(/__\$\w+\$__/, sums.slice(2)));
  return { app, other, sums, proxy, adder };
}

/**
 * Each scenario takes the addresses, the sender and `app`'s nonce. It gives `write`: the contract, the function, its
 * arguments and the value. `inner` are the calls below the transaction's own, and `own` are that call's other fields.
 */
export const SCENARIOS = {
  "nested calls, a static call and a plain transfer"({ app, other }) {
    const inner = [step("staticcall", app, data("double", 21)), step("call", PAYEE, "0x", { value: 2n })];
    return {
      write: [
        app,
        "run",
        [[step("call", other, data("run", inner), { value: 3n }), step("call", other, data(STORE, 7))]],
        5n,
      ],
      inner: [
        call(1, "call", app, other, data("run", inner), { value: 3n }),
        call(2, "staticcall", other, app, data("double", 21), { output: word(42) }),
        call(2, "call", other, PAYEE, "0x", { value: 2n }),
        call(1, "call", app, other, data(STORE, 7), { output: word(8) }),
      ],
    };
  },

  "a proxy"({ other, proxy }) {
    const steps = [step("call", other, data(STORE, 1), { value: 1n })];
    return {
      write: [proxy, "run", [steps], 4n],
      inner: [
        call(1, "delegatecall", proxy, other, data("run", steps), { value: 4n }),
        call(2, "call", proxy, other, data(STORE, 1), { value: 1n, output: word(2) }),
      ],
    };
  },

  "a library": ({ adder, sums }) => ({
    write: [adder, "add", [2, 3], 1n],
    own: { output: word(5) },
    inner: [call(1, "delegatecall", adder, sums, data("add", 2, 3), { value: 1n, output: word(5) })],
  }),

  "a callcode, and a call to Hardhat's console"({ app, other }) {
    const steps = [step("call", PAYEE, "0x12")];
    return {
      write: [
        app,
        "run",
        [[step("callcode", other, data("run", steps), { value: 1n }), step("staticcall", CONSOLE, "0x34")]],
        2n,
      ],
      inner: [
        call(1, "callcode", app, other, data("run", steps), { value: 1n }),
        call(2, "call", app, PAYEE, "0x12"),
        call(1, "staticcall", app, CONSOLE, "0x34"),
      ],
    };
  },

  precompiles({ app }) {
    const hashes = [ethers.sha256("0x1234"), ethers.ripemd160("0x1234")];
    const steps = [
      step("staticcall", app, data("hash", "0x1234")),
      step("call", address(4), "0x56"),
      // This is no point of the curve, and that is too little gas.
      step("staticcall", address(6), "0x12", { gas: 1000 }),
      step("staticcall", address(2), "0x12", { gas: 1 }),
    ];
    const output = encoded(["bytes32", "bytes20", "address"], ...hashes, ZeroAddress);
    return {
      write: [app, "run", [steps]],
      inner: [
        call(1, "staticcall", app, app, data("hash", "0x1234"), { output }),
        call(2, "staticcall", app, address(2), "0x1234", { output: hashes[0] }),
        call(2, "staticcall", app, address(3), "0x1234", { output: zeroPadValue(hashes[1], 32) }),
        call(2, "staticcall", app, address(1), toBeHex(0, 128)),
        call(1, "call", app, address(4), "0x56", { output: "0x56" }),
        call(1, "staticcall", app, address(6), "0x12", FAILED),
        call(1, "staticcall", app, address(2), "0x12", FAILED),
      ],
    };
  },

  "create and create2, and a call to the new code"({ app, nonce }) {
    const first = getCreateAddress({ from: app, nonce });
    const salted = `${DEPLOYS}${toBeHex(nonce, 1).slice(2)}`;
    const steps = [create("create", DEPLOYS_ECHO, 1n), create("create2", salted), step("call", first, "0x")];
    return {
      write: [app, "run", [steps], 1n],
      inner: [
        call(1, "create", app, first, DEPLOYS_ECHO, { value: 1n, output: ECHOES_CODE }),
        call(1, "create2", app, getCreate2Address(app, word(7), keccak256(salted)), salted, { output: "0x2a" }),
        call(1, "call", app, first, "0x", { output: "0xbeef" }),
      ],
    };
  },

  "creations that fail, and one that destroys itself"({ app, nonce }) {
    const halting = data("run", [create("create", DEPLOYS_EF)]);
    const steps = [create("create", "0x33ff"), create("create", REFUSES), create("create2", CALLS_AND_REFUSES)];
    return {
      write: [app, "run", [[...steps, step("call", app, halting)]]],
      inner: [
        call(1, "create", app, getCreateAddress({ from: app, nonce }), "0x33ff"),
        call(1, "create", app, ZeroAddress, REFUSES, { ...FAILED, output: "0x2a" }),
        call(1, "create2", app, ZeroAddress, CALLS_AND_REFUSES, FAILED),
        call(2, "call", getCreate2Address(app, word(7), keccak256(CALLS_AND_REFUSES)), PAYEE, "0x"),
        call(1, "call", app, app, halting),
        call(2, "create", app, ZeroAddress, DEPLOYS_EF, FAILED),
      ],
    };
  },

  "a caught revert, after a call that succeeded"({ app, other }) {
    const reverting = data("runAndRevert", [step("call", app, data("double", 1))], "0xc0ffee");
    return {
      write: [app, "run", [[step("call", other, reverting), step("call", other, data("refuse"))]]],
      inner: [
        call(1, "call", app, other, reverting, { ...FAILED, output: "0xc0ffee" }),
        call(2, "call", other, app, data("double", 1), { output: word(2) }),
        call(1, "call", app, other, data("refuse"), { ...FAILED, output: SHORT }),
      ],
    };
  },

  "an inner out-of-gas, and writes in a static call"({ app, other }) {
    const paying = data("run", [step("call", PAYEE, "0x", { value: 1n })]);
    const steps = [
      step("call", other, data("burnGas"), { gas: 30_000 }),
      step("staticcall", other, data(STORE, 1), { gas: 30_000 }),
      step("staticcall", other, paying, { gas: 30_000 }),
      step("call", other, "0x", { gas: 0 }),
    ];
    return {
      write: [app, "run", [steps]],
      inner: steps.map(([kind, to, , , input]) => call(1, KINDS[kind], app, to, input, FAILED)),
    };
  },

  "calls that fail before they start": ({ app, other }) => ({
    write: [app, "run", [[step("call", other, "0x12", { value: TOO_MUCH }), create("create", DEPLOYS, TOO_MUCH)]]],
    inner: [
      call(1, "call", app, other, "0x12", { ...FAILED, value: TOO_MUCH }),
      call(1, "create", app, ZeroAddress, DEPLOYS, { ...FAILED, value: TOO_MUCH }),
    ],
  }),

  "a mined failure": ({ app, other }) => ({
    write: [app, "runAndRevert", [[step("call", other, data(STORE, 3))], SHORT]],
    own: { ...FAILED, output: SHORT },
    inner: [call(1, "call", app, other, data(STORE, 3), { output: word(4) })],
  }),
};
