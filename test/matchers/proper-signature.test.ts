import { getBytes, Signature, toBeHex, Wallet } from "ethers";
import { utils as utils5 } from "ethers5";
import { parseSignature, serializeErc6492Signature } from "viem";
import { describeMatcher, fails, holds } from "../support/cases";
import { formsOf, joined, NO_KEY, X_OFF_CURVE } from "../support/signatures";
import { CURVE_ORDER, KEY, OTHER, SECRET, word } from "../support/values";

const signature = new Wallet(KEY).signMessageSync("hello");
const { r, s, v, compact, highS } = formsOf(signature);
const HIGH_S = "Its s is in the upper half of the range, so it is malleable: use n - s, and flip v.";
const parity = (value) => `Its v is ${value}, but ecrecover takes 27 or 28: add 27.`;
const outOfRange = (name) => `${NO_KEY}: ${name} is not between 1 and the curve order.`;
const HALF = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n;

describeMatcher({ chai: ["properSignature"], jest: ["toBeProperSignature"], isProperty: true }, [
  holds(signature, [], { says: ["' not to be a proper signature"] }),
  holds(getBytes(signature)),
  holds({ r, s, v }, [], { says: [r] }),
  holds({ r: BigInt(r), s: getBytes(s), v: toBeHex(v) }),
  holds(Signature.from(signature)),
  holds(utils5.splitSignature(signature)),
  holds(parseSignature(signature)),
  // ECDSA.recover has an overload for r and vs, though it refuses the same as 64 bytes.
  ...["yParityAndS", "vs", "_vs"].map((name) => holds({ r, [name]: Signature.from(signature).yParityAndS })),
  holds({ r, vs: (1n << 255n) + HALF }),
  fails({ r, vs: HALF + 1n }, [], HIGH_S),
  fails({ r, vs: 1n << 255n }, [], outOfRange("s")),
  ...[-1n, 1n << 256n, "12", null].map((vs) => fails({ r, vs }, [], "Its vs is not 32 bytes or a uint256.")),
  fails({ _vs: s }, [], "Its r is not 32 bytes or an integer."),
  fails(
    { yParityAndS: "" },
    [],
    "Its r is not 32 bytes or an integer.",
    "Its yParityAndS is not 32 bytes or a uint256.",
  ),
  // Beside an s, a v or a yParity, the compact word is not read.
  fails({ r, s, vs: s }, [], "Its v is not an integer."),
  fails({ r, v, vs: s }, [], "Its s is not 32 bytes or an integer."),
  fails({ r, yParity: 0, vs: s }, [], "Its s is not 32 bytes or an integer."),
  fails(
    { r: `${r}0`, s: `z${s}`, v },
    [],
    "Its r is not 32 bytes or an integer.",
    "Its s is not 32 bytes or an integer.",
  ),
  fails({ r: getBytes(r).subarray(1), s, v }, [], "Its r is not 32 bytes or an integer."),
  fails(joined(r, s, 35), [], "Its v is 35, the EIP-155 form for chain 0, but ecrecover takes 27 or 28."),
  fails(joined(r, s, 31), [], "Its v is 31, as Safe marks a signature with the EIP-191 prefix. ecrecover takes 27."),
  holds({ r: "0x1", s: "0x1", v: "0x1b" }),
  holds(joined(r, HALF, 27)),
  holds(joined(1, 1, 28)),

  fails(joined(r, s, 0), [], parity(0)),
  fails({ r, s, yParity: 1 }, [], parity(1)),
  fails(highS, [], HIGH_S),
  fails(joined(r, HALF + 1n, 1), [], HIGH_S, parity(1)),
  fails(Signature.from({ r, s: word(CURVE_ORDER - 1n), v }), [], HIGH_S),
  fails(compact, [], "It has the 64 bytes of the compact ERC-2098 form: expand it to 65, or pass { r, vs }."),
  fails(joined(0, s, 27), [], outOfRange("r")),
  fails(joined(CURVE_ORDER, s, 27), [], outOfRange("r")),
  fails({ r: 1n << 256n, s: -1, v }, [], outOfRange("r"), outOfRange("s")),
  fails(joined(r, 0, 27), [], outOfRange("s")),
  fails(joined(r, CURVE_ORDER, 27), [], outOfRange("s")),
  fails(joined(X_OFF_CURVE, s, 27), [], `${NO_KEY}: r is the x of no point on the curve.`),
  fails(joined(r, s, 34), [], `${NO_KEY}: v is 34, not 27 or 28.`),
  fails(joined(r, s, 32), [], "Its v is 32, as Safe marks a signature with the EIP-191 prefix. ecrecover takes 28."),
  fails(
    serializeErc6492Signature({ address: OTHER, data: "0x12", signature }),
    [],
    "It is wrapped as in ERC-6492, for a contract account. Only a chain can check it.",
  ),
  fails(`${signature}${"6492".repeat(15)}`, [], "It has 190 digits; a signature has 130 (65 bytes)."),
  fails(`0x${"6492".repeat(16)}`, [], "It has 64 digits; a signature has 130 (65 bytes)."),
  fails(`${signature}00`, [], "It has 132 digits; a signature has 130 (65 bytes)."),
  fails(KEY, [], "It has 64 digits; a signature has 130 (65 bytes).", SECRET),
  fails({ r: "01", s, v }, [], "Its r is not 32 bytes or an integer."),
  fails({ r, v }, [], "Its s is not 32 bytes or an integer."),
  fails({ r, s, v: "1b" }, [], "Its v is not an integer."),
  fails(null, [], "It is null, not hex or a byte array."),
]);
