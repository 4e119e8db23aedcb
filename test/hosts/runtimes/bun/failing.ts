import "eth-matchers/bun/register";
import { expect, test } from "bun:test";

test("fee", () => {
  expect(1n).toWeiEqual(2n);
});
