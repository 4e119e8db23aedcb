// A test goes on after its timeout, while the next one runs.
import { holds, pause } from "./assertions.mjs";

it("times out", async () => {
  await pause(50);
  const pending = holds();
  await new Promise(() => {});
  await pending;
}).timeout(10);
it("comes next", () => pause(100));
