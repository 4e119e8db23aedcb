import { createEthAssert, ethAssert } from "../../src";
import { messageOf, thrownBy } from "../support/cases";
import { PHRASE } from "../support/values";

test("starts the stack at the user's line", () => {
  const { hexEqual } = ethAssert.not;
  const [first, frame] = thrownBy(() => hexEqual("0x01", 1)).stack.split("\n");
  expect(first).toBe("AssertionError: Expected '0x01' not to equal 1");
  expect(frame).toContain(__filename);
});

test("refuses an argument that a matcher would ignore", () => {
  expect(messageOf(() => ethAssert.not.properAddress("0x1", "0x2"))).toBe(
    "Cannot check properAddress: it takes 0 arguments after the subject, but got 1",
  );
});

test.each([
  [new Error("not connected"), "'not connected'"],
  [new Error(PHRASE), "[hidden]"],
  [42, "42"],
])("turns what a getter throws into a misuse: %#", (thrown, shown) => {
  const subject = new Proxy(
    {},
    {
      get: () => {
        throw thrown;
      },
    },
  );
  expect(messageOf(() => ethAssert.not.properAddress(subject))).toBe(
    `Cannot check properAddress: reading a value threw ${shown}`,
  );
});

test("keeps its verdict when only the diagnosis meets a getter that throws", () => {
  const subject = {
    get address() {
      throw new Error("not connected");
    },
  };
  ethAssert.not.properAddress(subject);
  expect(messageOf(() => ethAssert.properAddress(subject))).toBe(
    "Expected [unreadable] to be a proper address\nLooking for the cause threw an error.",
  );
});

test.each([
  [{ dialect: "waffle" }, `the dialect, 'waffle', is not "hardhat"`],
  [{ dialekt: "hardhat" }, "the options argument has an unknown key, 'dialekt'\nIt takes dialect."],
  ["hardhat", "the options argument, 'hardhat', is not an object\nIt takes dialect."],
])("refuses the options %j", (options, problem) => {
  expect(messageOf(() => createEthAssert(options))).toBe(`Cannot set up eth-matchers: ${problem}`);
});
