// Each mistake is made with ethers, and tried against the hash and against the signature.
import { getBytes, hashMessage, id, recoverAddress, TypedDataEncoder, Wallet, ZeroAddress, ZeroHash } from "ethers";
import { domainSeparator, hashTypedData } from "viem";
import { describeMatcher, fails, holds, ifMeant, misuse } from "../support/cases";
import { joined, NO_KEY } from "../support/signatures";
import { CHECKSUMMED, KEY, OTHER } from "../support/values";

const wallet = new Wallet(KEY);
const fieldsOf = (text) =>
  text
    .split(",")
    .map((field) => field.split(" "))
    .map(([type, name]) => ({ type, name }));
const permit = {
  domain: { name: "Coin", version: "1", chainId: 1, verifyingContract: CHECKSUMMED },
  types: { Permit: fieldsOf("address spender,uint256 value,uint256 nonce") },
  message: { spender: OTHER, value: 5, nonce: 7 },
};
const withDomain = (change, data = permit) => ({ ...data, domain: { ...data.domain, ...change } });
const withMessage = (change, data = permit) => ({ ...data, message: { ...data.message, ...change } });
const without = (field) => withDomain({ [field]: undefined });
const nested = (nonce) => ({
  domain: {},
  types: { Single: fieldsOf("Details details,string nonce"), Details: fieldsOf("uint8 nonce") },
  message: { details: { nonce }, nonce: "text" },
});

const digestOf = ({ domain, types, message }) => TypedDataEncoder.hash(domain, types, message);
const separatorOf = ({ domain }) => TypedDataEncoder.hashDomain(domain);
const structHashOf = ({ types, message }) => TypedDataEncoder.from(types).hash(message);
function partsOf(data) {
  const encoder = TypedDataEncoder.from(data.types);
  return [
    `Encoded type:     ${encoder.encodeType(encoder.primaryType)}`,
    `Domain separator: ${separatorOf(data)}`,
    `Struct hash:      ${structHashOf(data)}`,
  ];
}

/** What the test has, what was really hashed, and the difference that is named, if any. */
const MISTAKES = [
  ...[31337, 1337, 11155111, 8453, 42161, 10, 137].map((chainId) => [
    permit,
    withDomain({ chainId }),
    `with chainId ${chainId} in the domain, not 1`,
  ]),
  [withDomain({ chainId: 31337 }), permit, "with chainId 1 in the domain, not 31337"],
  [permit, withDomain({ chainId: 123456 })],
  ...["name", "version", "chainId", "verifyingContract"].map((field) => [
    permit,
    without(field),
    `without ${field} in the domain`,
  ]),
  [without("version"), permit, "with version '1' added to the domain"],
  [without("chainId"), permit, "with chainId 1 added to the domain"],
  [without("name"), withDomain({ name: "" }), "with name '' added to the domain"],
  [without("name"), permit],
  [permit, withDomain({ salt: ZeroHash }), `with salt '${ZeroHash}' added to the domain`],
  [permit, withDomain({ version: "2" }), "with version '2' in the domain, not '1'"],
  [
    permit,
    withDomain({ verifyingContract: ZeroAddress }),
    `with verifyingContract ${ZeroAddress} in the domain, not ${CHECKSUMMED}`,
  ],
  [permit, withDomain({ version: "one" })],
  ...[5, 6, 8, 9].map((nonce) => [permit, withMessage({ nonce }), `with nonce ${nonce}, not 7`]),
  ...[4, 10].map((nonce) => [permit, withMessage({ nonce })]),
  [nested(0), nested(2), "with nonce 2, not 0"],
  [nested(255), nested(1)],
  [permit, withMessage({ value: 6 })],
  [permit, withMessage({ nonce: 6 }, withDomain({ chainId: 10 }))],
];

const read = (how, size) => `The subject was read as ${how} (${size} bytes).`;
const AS_DATA = read("EIP-712 typed data", 66);
const AS_STRUCT = read("an EIP-712 struct", 128);
const AS_DOMAIN = read("an EIP-712 domain", 160);
const [DIGEST, DOMAIN, STRUCT] = ["eip712", "eip712Domain", "eip712Struct"].map((encoding) => ({ encoding }));
const DOMAIN_PARTS = [
  "Encoded type:     EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)",
  `Domain separator: ${separatorOf(permit)}`,
];
/** Its types leave out the domain's name. */
const narrow = {
  ...permit,
  primaryType: "Permit",
  types: { ...permit.types, EIP712Domain: fieldsOf("string version,uint256 chainId,address verifyingContract") },
};
const odd = {
  ...narrow,
  domain: { chainId: "1", tag: true },
  types: { ...permit.types, EIP712Domain: fieldsOf("string chainId,bool tag") },
};
const ANY_PARTS = [/^Encoded type/, /^Domain separator/, /^Struct hash/];
const wide = { types: { Wide: Array.from({ length: 200 }, (_, index) => ({ type: "bool", name: `b${index}` })) } };
wide.message = Object.fromEntries(wide.types.Wide.map(({ name }) => [name, true]));

describeMatcher({ chai: ["keccakTo"], jest: ["toKeccakTo"] }, [
  holds(permit.domain, [separatorOf(permit), DOMAIN], AS_DOMAIN),
  holds(permit.domain, [domainSeparator(permit), DOMAIN], AS_DOMAIN),
  holds({}, [separatorOf({ domain: {} }), DOMAIN], read("an EIP-712 domain", 32)),
  holds(permit, [structHashOf(permit), STRUCT], AS_STRUCT),
  holds({ ...permit, domain: undefined }, [structHashOf(permit), STRUCT], AS_STRUCT),

  ...MISTAKES.map(([data, made, difference]) =>
    fails(
      data,
      [digestOf(made), DIGEST],
      ...(difference ? [`The expected hash is the one ${difference}.`] : []),
      AS_DATA,
      ...partsOf(data),
    ),
  ),
  fails(
    narrow,
    [digestOf(permit), DIGEST],
    "The expected hash is the one with name 'Coin' added to the domain.",
    AS_DATA,
    ...ANY_PARTS,
  ),
  fails(
    odd,
    [hashTypedData({ ...odd, types: { ...odd.types, EIP712Domain: fieldsOf("string chainId") } }), DIGEST],
    AS_DATA,
    ...ANY_PARTS,
  ),
  fails(
    permit.domain,
    [separatorOf(withDomain({ chainId: 10 })), DOMAIN],
    "The expected hash is the one with chainId 10 in the domain, not 1.",
    AS_DOMAIN,
    ...DOMAIN_PARTS,
  ),
  fails(permit.domain, [id("other"), DOMAIN], AS_DOMAIN, ...DOMAIN_PARTS),
  fails(
    permit,
    [structHashOf(withMessage({ nonce: 8 })), STRUCT],
    "The expected hash is the one with nonce 8, not 7.",
    AS_STRUCT,
    ...partsOf(permit),
  ),
  fails(permit, [id("other"), STRUCT], AS_STRUCT, ...partsOf(permit)),
  fails(
    wide,
    [id("other"), DIGEST],
    AS_DATA,
    /^Encoded type: +Wide\(bool b0,.{1000,1250}….*,bool b199\)$/,
    ...ANY_PARTS.slice(1),
  ),

  fails(
    permit,
    [structHashOf(permit), DIGEST],
    "The expected hash is the struct hash.",
    ifMeant('pass { encoding: "eip712Struct" }'),
    AS_DATA,
    ...partsOf(permit),
  ),
  fails(
    permit,
    [separatorOf(permit), DIGEST],
    "The expected hash is the domain separator.",
    ifMeant('pass the domain and { encoding: "eip712Domain" }'),
    AS_DATA,
    ...partsOf(permit),
  ),
  fails(
    permit,
    [digestOf(permit), STRUCT],
    "The expected hash is the digest.",
    ifMeant('pass { encoding: "eip712" }'),
    AS_STRUCT,
    ...partsOf(permit),
  ),
  fails(
    permit,
    [hashMessage(getBytes(digestOf(permit))), DIGEST],
    "The expected hash has the EIP-191 prefix, put in front of the subject's hash.",
    AS_DATA,
    ...partsOf(permit),
  ),

  misuse(
    permit.domain,
    [separatorOf(permit), DIGEST],
    "the subject is a domain, not typed data",
    'Pass { domain, types, message }. A domain alone hashes under { encoding: "eip712Domain" }.',
  ),
  misuse(permit, [separatorOf(permit), DOMAIN], "the subject is typed data, not a domain", "Pass its domain."),
  ...[undefined, "Coin"].map((subject) => misuse(subject, [separatorOf({ domain: {} }), DOMAIN], "is not a domain")),
  misuse(
    { chainID: 1 },
    [separatorOf(permit), DOMAIN],
    "the domain has an unknown key, 'chainID'",
    "It takes name, version, chainId, verifyingContract or salt.",
  ),
  misuse(
    { types: {}, primaryType: "A", message: {} },
    [id(""), STRUCT],
    "but types has no such struct",
    "It has none.",
  ),
]);

function signed(data, hash, ...hint) {
  const signature = wallet.signingKey.sign(hash);
  return fails(
    signature,
    [wallet, { typedData: data }],
    ...hint,
    `It recovers to ${recoverAddress(digestOf(data), signature)}.`,
    ...partsOf(data),
  );
}
const prefixed = (hash) => hashMessage(getBytes(hash));

describeMatcher({ chai: ["signedBy"], jest: ["toBeSignedBy"] }, [
  ...MISTAKES.map(([data, made, difference]) =>
    signed(data, digestOf(made), ...(difference ? [`The account signed this data ${difference}.`] : [])),
  ),
  signed(
    permit,
    prefixed(digestOf(permit)),
    "The account signed the hash with the EIP-191 prefix, as signMessage does.",
  ),
  signed(permit, structHashOf(permit), "The account signed only the struct hash (eip712Struct), not the digest."),
  signed(permit, separatorOf(permit), "The account signed only the domain separator (eip712Domain), not the digest."),
  signed(
    permit,
    prefixed(structHashOf(permit)),
    "The account signed only the struct hash (eip712Struct), and with the EIP-191 prefix.",
  ),
  fails(
    joined(0, 1, 27),
    [wallet, { typedData: permit }],
    `${NO_KEY}: r is not between 1 and the curve order.`,
    ...partsOf(permit),
  ),
]);
