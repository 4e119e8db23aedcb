import { concat, decodeRlp, encodeRlp, getBytes, Transaction, toBeArray, Wallet } from "ethers";
import { keccak256, serializeTransaction } from "viem";
import { describeMatcher, fails, holds, misuse } from "../support/cases";
import { NO_KEY } from "../support/signatures";
import { KEY, LOWER, OTHER, SECRET, word } from "../support/values";

const wallet = new Wallet(KEY);
const BASE = { to: LOWER, nonce: 3, gasLimit: 21_000, value: 5, data: "0x1234", chainId: 31337 };
const FEES = { maxFeePerGas: 9, maxPriorityFeePerGas: 1, accessList: [{ address: LOWER, storageKeys: [word(1)] }] };
const FIELDS = [
  { type: 0, gasPrice: 9 },
  { type: 1, gasPrice: 9, accessList: FEES.accessList },
  { type: 2, ...FEES },
  { type: 3, ...FEES, maxFeePerBlobGas: 2, blobVersionedHashes: [`0x01${"ab".repeat(31)}`] },
  { type: 4, ...FEES, authorizationList: [wallet.authorizeSync({ address: LOWER, nonce: 4, chainId: 1 })] },
];

function sign(fields) {
  const transaction = Transaction.from({ ...BASE, ...fields });
  transaction.signature = wallet.signingKey.sign(transaction.unsignedHash);
  return transaction;
}
const signed = FIELDS.map(sign);

function byViem(transaction) {
  const { r, s, yParity, v } = wallet.signingKey.sign(keccak256(serializeTransaction(transaction)));
  return serializeTransaction(transaction, { r, s, yParity, v: BigInt(v) });
}

/** A transaction of this type, with its list of fields changed. */
function edited(type, change) {
  const prefix = type === 0 ? "0x" : `0x0${type}`;
  return concat([prefix, encodeRlp(change(decodeRlp(`0x${signed[type].serialized.slice(prefix.length)}`)))]);
}
const setting = (type, index, item) => edited(type, (fields) => fields.with(index, item));
const tampered = setting(2, 6, "0x06");

describeMatcher({ chai: ["signedBy"], jest: ["toBeSignedBy"] }, [
  ...signed.flatMap(({ serialized, unsignedSerialized }) => [
    holds(serialized, [wallet]),
    fails(serialized, [OTHER], `It recovers to ${wallet.address}.`),
    fails(unsignedSerialized, [wallet], "It is a transaction with no signature."),
  ]),
  // With these nonces, both parities come up.
  ...[0, 1, 2, 3].flatMap((nonce) =>
    [0, 1, 300].map((chainId) => holds(sign({ type: 0, nonce, chainId }).serialized, [wallet])),
  ),
  ...[0, 2].map((type) =>
    holds(getBytes(sign({ type, to: null, value: 2n ** 256n - 1n }).serialized), [wallet, undefined]),
  ),
  holds(byViem({ type: "eip1559", chainId: 10, to: LOWER, maxFeePerGas: 1n }), [wallet]),
  holds(byViem({ type: "legacy", to: LOWER, gasPrice: 1n }), [wallet]),
  // With its blobs, as EIP-4844 and EIP-7594 send it.
  ...[[], ["0x01"]].map((version) =>
    holds(
      edited(3, (fields) => [fields, ...version, ["0xb1"], ["0xc0"], ["0xf0"]]),
      [wallet],
    ),
  ),
  fails(tampered, [wallet], `It recovers to ${Transaction.from(tampered).from}.`),
  fails(sign({ type: 0, chainId: 0 }).unsignedSerialized, [wallet], "It is a transaction with no signature."),
  fails(setting(0, 8, "0x"), [wallet], `${NO_KEY}: s is not between 1 and the curve order.`),
  fails(setting(0, 7, "0x"), [wallet], `${NO_KEY}: r is not between 1 and the curve order.`),

  ...[
    "0x",
    "0x02",
    "0x1234",
    "0xc0",
    "0x0280",
    `${signed[2].serialized}00`,
    signed[2].serialized.slice(0, -2),
    `0x05${signed[2].serialized.slice(4)}`,
    `0x01${signed[2].serialized.slice(4)}`,
    `0x00${signed[0].serialized.slice(2)}`,
    // The nonce, 3, with a length in front.
    signed[0].serialized.replace(/^0xf8(..)03/, (_, size) => `0xf8${(Number.parseInt(size, 16) + 1).toString(16)}8103`),
    edited(2, (fields) => [...fields, "0x01"]),
    edited(2, (fields) => fields.slice(0, -1)),
    edited(2, (fields) => fields.slice(0, 8)),
    edited(2, (fields) => [fields, [], [], []]),
    edited(3, (fields) => [fields]),
    setting(0, 0, "0x0003"),
    setting(0, 0, toBeArray(2n ** 256n)),
    setting(0, 0, []),
    setting(0, 3, "0x12"),
    setting(0, 3, []),
    setting(0, 5, []),
    setting(0, 6, "0x01"),
    setting(0, 6, "0x22"),
    setting(0, 8, []),
    setting(1, 7, "0x"),
    setting(2, 9, "0x02"),
    setting(3, 5, "0x"),
    setting(4, 5, "0x"),
  ].map((bytes) =>
    misuse(bytes, [wallet], "is not a serialized transaction", "It is not the RLP of a transaction of type 0 to 4."),
  ),
  misuse(
    KEY,
    [wallet],
    "the subject, [hidden], is not a serialized transaction",
    "It is not the RLP of a transaction of type 0 to 4.",
    SECRET,
  ),
  misuse(
    wallet.signMessageSync("hello"),
    [wallet],
    "is not a serialized transaction",
    "If it is a signature, pass what was signed, as { message }, { hash } or { typedData }.",
  ),
  misuse(signed[2], [wallet], "the subject is an object, not a serialized transaction", "Serialize it first."),
  misuse(7, [wallet], "is not a serialized transaction", "It is a number, not hex or a byte array."),
  misuse(
    signed[2].serialized,
    [wallet, { message: "" }],
    "is not a signature",
    "It is a transaction, which says what was signed: pass only the account.",
  ),
]);
