// The selectors and argument names come from the compiled contracts that OpenZeppelin publishes.
import { AbiCoder, ErrorFragment, Interface } from "ethers";
import { ethAssert } from "../../src";
import { standardErrors } from "../../src/matchers/transaction/standard-errors";
import { messageOf } from "../support/cases";
import { thrown } from "../support/transactions";

const CONTRACTS = [
  ["IERC20Errors"],
  ["IERC721Errors"],
  ["IERC1155Errors"],
  ["IERC7751"],
  ["IEntryPoint"],
  ["Ownable2Step"],
  ["IAccessControlDefaultAdminRules"],
  ["IAccessManaged"],
  ["Pausable"],
  ["ReentrancyGuard"],
  ["Initializable"],
  ["ECDSA"],
  ["ERC20Permit", /^ERC2612/],
  ["Nonces"],
  ["SafeERC20"],
];
const published = CONTRACTS.flatMap(([contract, names = /./]) =>
  require(`@openzeppelin/contracts/build/contracts/${contract}.json`)
    .abi.filter(({ type, name }) => type === "error" && names.test(name))
    .map((error) => ErrorFragment.from(error)),
);

test.each(published.map((error) => [error.name, error]))("%s is decoded with no ABI given", (name, error) => {
  const values = error.inputs.map((input) =>
    input.type === "string" ? "" : AbiCoder.defaultAbiCoder().getDefaultValue([input])[0],
  );
  const data = new Interface([error]).encodeErrorResult(error, values);
  const args = error.inputs.map((input) => `${input.name}: [^,]+`).join(", ");
  expect(messageOf(() => ethAssert.succeed(thrown(data)))).toMatch(
    new RegExp(`reverted with ${name}\\(${args}\\)\\.$`),
  );
});

test("every standard error is one that OpenZeppelin or ERC-4337's EntryPoint publishes", () => {
  // PostOpReverted and SignatureValidationFailed, which OpenZeppelin's IEntryPoint leaves out.
  const ofEntryPoint = ["0xad7954bc", "0x86a9f750"];
  const selectors = standardErrors().abi.map((error) => ErrorFragment.from(error).selector);
  expect(selectors.sort()).toEqual([...published.map(({ selector }) => selector), ...ofEntryPoint].sort());
});
