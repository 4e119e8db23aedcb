// Values that real suites pass: signers inside signers, amounts with units, and members named `secret`.
import { AbstractSigner, Contract, Interface, NonceManager, parseEther, Wallet } from "ethers";
import { describeMatcher, fails, holds, misuse } from "../support/cases";
import { KEY, LOWER, OTHER, SECRET } from "../support/values";

const ONE = "1 difference.";
const wallet = new Wallet(KEY);
const managed = new NonceManager(wallet);

class Wrapper extends AbstractSigner {
  constructor(members) {
    super();
    Object.assign(this, members);
  }
  getAddress() {
    throw new Error("a signer's method was called");
  }
}
const circular = new Wrapper({});
circular.signer = circular;

describeMatcher({ chai: ["addressEqual"], jest: ["toAddressEqual"] }, [
  ...[managed, new NonceManager(managed), new Wrapper({ inner: managed, calls: [] })].flatMap((signer) => [
    holds(wallet.address, [signer], SECRET),
    holds(signer, [wallet], SECRET),
    fails(OTHER, [signer], SECRET),
  ]),
  // Each of these may be the signer of a smart account, which has an address of its own.
  ...[
    { signer: wallet, safe: new Contract(OTHER, []) },
    { signer: wallet, account: OTHER },
    { signer: wallet, second: Wallet.createRandom() },
    { originalSigner: wallet },
    { entryPoint: new Contract(OTHER, []) },
    { signer: circular },
  ].map((members) =>
    misuse(
      wallet.address,
      [new Wrapper(members)],
      "is not an account",
      "Neither its target nor its address is an address.",
      SECRET,
    ),
  ),
]);

const FOREIGN_PHRASE = Array(12).fill("ábaco").join(" ");
const ENTROPY = `0x${"9c".repeat(16)}`;

describeMatcher({ chai: ["ethEqual"], jest: ["toEthEqual"] }, [
  holds({ owner: wallet.address }, [{ owner: managed }], SECRET),

  holds({ alice: parseEther("1.5") }, [{ alice: "1.5 ether" }]),
  holds(["-2 gwei"], [[-2_000_000_000]]),
  holds(new Map([[1000n, 1]]), [new Map([["1 kwei", 1]])]),
  fails({ alice: 999n }, [{ alice: "1 kwei" }], ONE, { says: ["  .alice\n- 1000n\n+ 999n"] }),
  fails("1000 wei", ["1 kwei"], ONE),
  fails([1n], [["1 apple"]], ONE),
  misuse([0n], [["0.5 wei"]], "the expected value at [0], '0.5 wei', is not an amount", /wei/),

  ...["secret", "entropy", "privateKey"].flatMap((name) => [
    fails({ [name]: 7001n }, [{ [name]: 7002n }], ONE, { says: [`{${name}: 7001n}`, "- 7002n\n+ 7001n"] }),
    fails({ [name]: true }, [{ [name]: null }], ONE, { says: ["- null\n+ true"] }),
    fails({ [name]: KEY }, [{ [name]: 5n }], ONE, { says: ["- 5n\n+ [hidden]"], ...SECRET }),
    ...[ENTROPY, BigInt(ENTROPY), Buffer.from(ENTROPY.slice(2), "hex"), FOREIGN_PHRASE, [156, 156]].map((value) =>
      fails({ [name]: value }, [{ [name]: 5n }], ONE, { says: [`{${name}: [hidden]}`, "+ [hidden]"] }),
    ),
  ]),
  ...["rock", "my sealed vote", "0x1234", LOWER].map((secret) =>
    fails({ secret }, [{ secret: true }], ONE, { says: [`+ '${secret}'`] }),
  ),
  fails({ password: "rock" }, [{ password: true }], ONE, { hides: ["rock"] }),
]);

// Two facets of a diamond declare one event, and a third has the same names in other places.
const [first, second, swapped] = [
  "address from, uint256 secret",
  "address payer, uint256 amount",
  "address amount, uint256 payer",
].map((parameters) => `event Paid(${parameters})`);
const paid = [{ address: LOWER, ...new Interface([first]).encodeEventLog("Paid", [OTHER, 7]) }];
const anything = () => true;

describeMatcher({ chai: ["emitEvent"], jest: ["toEmitEvent"] }, [
  holds(paid, [[first, second], "Paid", { secret: 7 }], "It was emitted 1 time.", { says: ["secret: 7)"] }),
  holds(paid, [[first, second], "Paid", { payer: OTHER, amount: 7 }], "It was emitted 1 time."),
  fails(paid, [[first, second], "Paid", { amount: 8 }], "The closest Paid is log 0, with 1 difference."),
  misuse(
    paid,
    [[first, second], "Paid", { from: OTHER, amount: 7 }],
    "Paid has no argument named 'amount'",
    "Its arguments: from, secret.",
  ),
  misuse(
    paid,
    [[second, swapped], "Paid", { amount: anything }],
    "the ABI has Paid twice, with these names in other places",
    "Pass the arguments in an array.",
  ),
]);
