// The hints for a value inside a structure or inside ABI data.
import { AbiCoder, concat, encodeBytes32String, id, parseUnits } from "ethers";
import { BigNumber } from "ethers5";
import { describeMatcher, fails } from "../support/cases";
import { LOWER, word } from "../support/values";

const ONE = "1 difference.";
const [large, small] = [parseUnits("25", 18), parseUnits("25", 6)];
const POWER = "the subject is exactly 10^12 times the expected value, as if the two had different decimals.";
const asString = (side) => `The ${side} is that number as a string, which never equals an integer.`;
const gold = encodeBytes32String("gold");

describeMatcher({ chai: ["ethEqual"], jest: ["toEthEqual"] }, [
  fails({ amount: BigNumber.from(large) }, [{ amount: Number(small) }], `At .amount, ${POWER}`, ONE),
  fails({ amount: large + 1n }, [{ amount: small }], ONE),
  fails({ password: large << 128n }, [{ password: small << 128n }], ONE),
  fails(
    Array(6).fill(large),
    [Array(6).fill(small)],
    ...[0, 1, 2, 3].map((index) => `At [${index}], ${POWER}`),
    "6 differences.",
  ),
  fails(1n << 600n, [1n], ONE),

  fails("10", [10n], asString("subject"), ONE),
  fails(10, ["0xa"], asString("expected value"), ONE),
  fails("11", [10n], ONE),
  fails("10", ["0xa"], ONE),

  fails({ name: gold }, [{ name: "gold" }], "At .name, the subject holds the text 'gold'.", ONE),
  fails(
    gold,
    [encodeBytes32String("lead")],
    "The subject holds the text 'gold'.",
    "The expected value holds the text 'lead'.",
    ONE,
  ),
  fails(gold.slice(2), ["gold"], ONE),
  fails(id("gold"), ["gold"], ONE),
]);

const selector = (text) => id(text).slice(0, 10);
const CANONICAL = "approve(address,uint256)";
const misspelt = (signature, hashed) =>
  fails(
    concat([selector(hashed), word(LOWER), word(1)]),
    [signature],
    `Its selector is the hash of '${hashed}', but a contract's is that of the canonical form.`,
    `Its selector is ${selector(hashed)}, not ${selector(CANONICAL)}.`,
  );
const encoded = (amount) => AbiCoder.defaultAbiCoder().encode(["uint256"], [amount]);

describeMatcher({ chai: ["abiDecodeTo"], jest: ["toAbiDecodeTo"] }, [
  misspelt("approve(address to, uint amount)", "approve(address to, uint amount)"),
  misspelt("function approve(address to, uint)", "approve(address to, uint)"),
  ...["approve(address, uint256)", "approve(address,uint)", "approve(address, uint)"].map((hashed) =>
    misspelt(CANONICAL, hashed),
  ),
  fails(
    selector("approve(address)"),
    ["approve(address, uint)"],
    `Its selector is ${selector("approve(address)")}, not ${selector(CANONICAL)}.`,
  ),
  fails(concat([selector(CANONICAL), word(LOWER), word(1)]), [CANONICAL, [LOWER, 2]], ONE),

  fails(encoded(large), [["uint256 amount"], [small]], `At .amount, ${POWER}`, ONE),
  fails(encoded(100), [["uint256 amount"], [1]], ONE),
]);
