// Every method of `viem.assertions` on many subjects. Prints each row's failure, or null for a pass.
import { anyValue } from "@nomicfoundation/hardhat-viem-assertions/predicates";
import { ethMatch } from "eth-matchers";
import { network } from "hardhat";
import { getAddress, keccak256, parseAbi, toHex } from "viem";

const ENDINGS = [
  ...["success", "a reason", "a reason like a code", "an empty reason", "no reason", "a failed assert", "an overflow"],
  ...["a plain error", "an error with arguments", "an error with a struct", "an unknown error"],
  ...["an error with bytes after it", "an error that is cut short", "an invalid opcode", "out of gas"],
];
const L1_BLOCK = "0x4200000000000000000000000000000000000015";
const failures = {};

async function runOn(name, chainType) {
  const { viem, provider } = await network.create({ network: name, chainType });
  const { assertions } = viem;
  const wallets = await viem.getWalletClients();
  const [alice, bob] = wallets.map(({ account }) => getAddress(account.address));
  const [sample, other] = [await viem.deployContract("Sample"), await viem.deployContract("Sample")];
  const order = { size: 3, owner: alice, prices: [9n] };
  const pay = () => sample.write.pay([bob], { value: 100n });
  const ask = (method, ...params) => provider.request({ method, params });

  // A check is a method and the arguments after its subject.
  const event = (name, ...args) => ["emitWithArgs", sample, name, args];
  const error = (name, ...args) => ["revertWithCustomErrorWithArgs", sample, name, args];
  const ether = (...pairs) => ["balancesHaveChanged", pairs.map(([address, amount]) => ({ address, amount }))];
  const declaring = (...abi) => ({ address: sample.address, abi: parseAbi(abi) });

  const EACH_METHOD = {
    emit: ["emit", sample, "Paid"],
    emitWithArgs: event("Paid", bob, 100n),
    revert: ["revert"],
    revertWith: ["revertWith", "too late"],
    revertWithCustomError: ["revertWithCustomError", sample, "Short"],
    revertWithCustomErrorWithArgs: error("Short", alice, 1, 2n),
    balancesHaveChanged: ether([alice, -100n], [bob, 100n]),
  };

  const REVERTS = {
    ...EACH_METHOD,
    "part of the reason": ["revertWith", "too"],
    "the empty reason": ["revertWith", ""],
    "the code 0x11": ["revertWith", "0x11"],
    "the code 0x1": ["revertWith", "0x1"],
    "a padded code": ["revertWith", "0x01"],
    "an error's name as the reason": ["revertWith", "Plain"],
    "a RegExp": ["revertWith", /late/],
    "the plain error": ["revertWithCustomError", sample, "Plain"],
    "the plain error's arguments": error("Plain"),
    "a misspelt error": ["revertWithCustomError", sample, "Plane"],
    "no change of ether": ether([bob, 0n]),
  };

  const ERROR_ARGUMENTS = {
    "a wrong argument": error("Short", alice, 1, 3n),
    "too few arguments": error("Short", alice, 1),
    "a lower-case address": error("Short", alice.toLowerCase(), 1, 2n),
    predicates: error("Short", anyValue, (has) => has === 1, ethMatch.weiEqual("2 wei")),
    "a wrong ethMatch": error("Short", alice, 1, ethMatch.weiEqual(3)),
    "a struct": error("Refused", order),
    "a wrong struct": error("Refused", { ...order, prices: [] }),
    "a predicate on a struct": error("Refused", (given) => Object.keys(given).join() === "size,owner,prices"),
    "an overloaded error": [
      "revertWithCustomError",
      declaring("error Short()", "error Short(address,uint8,uint256)"),
      "Short",
    ],
  };

  const values = (changes) =>
    event("Values", ...Object.assign([5, -6n, true, "0xabcdef01", "0xabcd", "gold"], changes));
  const [goldHash, dataHash] = [keccak256(toHex("gold")), keccak256("0xabcd")];
  const throwUnless = (wanted) => (number) => number === wanted || JSON.parse("");
  const LOGS = {
    "each kind of value": values({}),
    ...Object.fromEntries(
      [6, 6n, false, "0xabcdef02", "0xab", "Gold"].map((value, index) => [
        `a wrong value ${index}`,
        values({ [index]: value }),
      ]),
    ),
    "a predicate on a small integer": values({ 0: (small) => small === 5 }),
    "a predicate on a large integer": values({ 1: (large) => large === -6n }),
    "a predicate that says no": values({ 0: () => false }),
    "a predicate that is only truthy": values({ 0: () => 1 }),
    "an async predicate": values({ 0: async () => true }),
    "a bigint for a number": values({ 0: 5n }),
    "upper-case hex": values({ 4: "0xABCD" }),
    "a bigint for bytes": values({ 3: 0xabcdef01n }),
    "a struct and an array": event("Ordered", order, [1, 2]),
    "an array in another order": event("Ordered", order, [2, 1]),
    "predicates on a struct and an array": event(
      "Ordered",
      ({ size }) => size === 3,
      (pair) => pair[1] === 2,
    ),
    "ethMatch on a struct": event("Ordered", ethMatch.ethEqual(order), anyValue),
    "a struct with a surplus member": event("Ordered", { ...order, more: 1 }, [1, 2]),
    "part of a struct": event("Ordered", { size: 3 }, [1, 2]),
    "indexed values by their hashes": event("Hashed", goldHash, dataHash, anyValue),
    "a wrong hash": event("Hashed", dataHash, dataHash, anyValue),
    "predicates on hashes": event("Hashed", (hash) => hash === goldHash, ethMatch.hexEqual(dataHash), anyValue),
    "indexed values themselves": event("Hashed", "gold", "0xabcd", order),
    "unnamed arguments": event("Unnamed", 7n, alice),
    "an anonymous event": event("Hidden", 8n),
    "the last of several logs": event("Counted", 3n),
    "none of several logs": event("Counted", 4n),
    "a predicate that would throw on a later log": event("Counted", throwUnless(1n)),
    "a predicate that throws on an earlier log": event("Counted", throwUnless(2n)),
    "an overloaded name": ["emit", sample, "Shared"],
    "an overload by its count": event("Shared", 1n, 2n),
    "the overload that was not emitted": event("Shared", 1n),
    "overloads with one count": event("Twin", "gold"),
    "a wrong value for overloads with one count": event("Twin", "lead"),
    "an event that was not emitted": ["emit", sample, "Never"],
    "a misspelt event": ["emit", sample, "Payed"],
    "too many arguments": event("Counted", 1n, 2n),
    "another contract": ["emit", other, "Counted"],
    "an ABI that lacks an argument": ["emit", declaring("event Counted()"), "Counted"],
    "an ABI that lacks an indexed": [
      "emit",
      declaring("event Hashed(string indexed, bytes indexed, (uint8,address,uint256[]))"),
      "Hashed",
    ],
  };

  const PAYMENT = {
    ...EACH_METHOD,
    "the event of the other contract": ["emit", other, "Paid"],
    "lower-case addresses": ether([alice.toLowerCase(), -100n], [bob.toLowerCase(), 100n]),
    "wrong ether": ether([alice, -100n], [bob, 101n]),
    "an account that is not involved": ether([other.address, 0n]),
    "one account twice": ether([bob, 100n], [bob, 100n]),
    "a missing amount": ether([bob, undefined]),
    "an empty list": ether(),
    "a number for a bigint": ether([bob, 100]),
    "ethMatch in the arguments": event("Paid", ethMatch.addressEqual(bob), ethMatch.weiEqual(101, { within: "2%" })),
    "a wrong ethMatch": event("Paid", bob, ethMatch.weiEqual(110, { within: "2%" })),
  };

  async function inSharedBlock() {
    await ask("evm_setAutomine", false);
    const hash = await sample.write.pay([bob], { value: 100n, gas: 100_000n });
    await wallets[2].sendTransaction({ to: bob, value: 11n, gas: 21_000n });
    await ask("evm_mine");
    await ask("evm_setAutomine", true);
    return hash;
  }

  async function beforeAnEdit() {
    const hash = await pay();
    await ask("hardhat_setBalance", bob, toHex(BigInt(await ask("eth_getBalance", bob, "latest")) + 11n));
    return hash;
  }

  /** Each subject, as a function that gives it, and its checks. A `fixed` one is made once. */
  const fixed = (subject) => () => subject;
  const gas = 1_000_000n;
  const endings = (names) =>
    names.flatMap((how) => {
      const checks = how.startsWith("an error with") ? { ...REVERTS, ...ERROR_ARGUMENTS } : REVERTS;
      return [
        [`a write with ${how}`, () => sample.write.end([how]), checks],
        [`a read with ${how}`, () => sample.read.peek([how], { account: alice }), checks],
        [`a mined write with ${how}`, () => sample.write.end([how], { gas }), EACH_METHOD],
      ];
    });
  const subjects = [["a payment", pay, PAYMENT], ...endings(["a reason", "an error with arguments", "no reason"])];
  if (name === "op") {
    // The scalars of the L1 fee are in slot 3 of the L1Block contract, and start at zero.
    await ask("hardhat_setStorageAt", L1_BLOCK, "0x3", toHex(1000n << 96n, { size: 32 }));
    const hash = await pay();
    const { l1Fee } = await ask("eth_getTransactionReceipt", hash);
    const feeChecks = {
      "the value": ether([alice, -100n]),
      "the value and that fee": ether([alice, -100n - BigInt(l1Fee)]),
    };
    subjects.push(["an L1 fee", fixed(hash), feeChecks]);
    await ask("hardhat_setStorageAt", L1_BLOCK, "0x3", toHex(0, { size: 32 }));
  }
  if (name === "default") {
    const hash = await pay();
    const blockChecks = { "its own ether": ether([bob, 100n]), "the block's ether": ether([bob, 111n]) };
    subjects.push(
      ...endings(ENDINGS.filter((how) => !subjects.some(([title]) => title === `a write with ${how}`))),
      ["many logs", fixed(await sample.write.logAll()), LOGS],
      [
        "a payment through another contract",
        () => other.write.payThrough([sample.address, bob], { value: 100n }),
        PAYMENT,
      ],
      ["a hash", fixed(hash), EACH_METHOD],
      ["a receipt", fixed(await (await viem.getPublicClient()).getTransactionReceipt({ hash })), EACH_METHOD],
      ["a function that pays", fixed(pay), EACH_METHOD],
      ["a function that reverts", fixed(() => sample.write.end(["a reason"])), EACH_METHOD],
      ["a simulation", () => sample.simulate.end(["a reason"]), EACH_METHOD],
      ["an estimate", () => sample.estimateGas.end(["a reason"]), EACH_METHOD],
      ["undefined", () => undefined, EACH_METHOD],
      ["an ordinary error", () => Promise.reject(new Error("no network")), EACH_METHOD],
      [
        "an error that is no revert",
        () => Promise.reject(Object.assign(new Error("bad input"), { data: "0x" })),
        EACH_METHOD,
      ],
      ["a wrong argument", () => sample.write.pay(["bob"]), EACH_METHOD],
      ["too little ether", () => sample.write.pay([bob], { value: 10n ** 30n }), EACH_METHOD],
      [
        "a read where there is no code",
        async () => (await viem.getContractAt("Sample", bob)).read.peek([""]),
        EACH_METHOD,
      ],
      ["a shared block", fixed(await inSharedBlock()), blockChecks],
      ["a later setBalance", fixed(await beforeAnEdit()), blockChecks],
    );
  }

  for (const [subject, make, checks] of subjects) {
    for (const [check, [method, ...args]] of Object.entries(checks)) {
      failures[`${name}, ${subject}: ${check}`] = await assertions[method](make(), ...args).then(
        () => null,
        (thrown) => thrown.message,
      );
    }
  }
}

await runOn("default");
await runOn("lenient");
await runOn("op", "op");
await runOn("http");
console.log(JSON.stringify(failures));
