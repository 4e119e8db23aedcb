import { holds } from "./assertions.mjs";

export function mochaGlobalTeardown() {
  holds();
}
