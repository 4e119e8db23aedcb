import { expect, use } from "chai";
import chaiAsPromised from "chai-as-promised";
import { ethMatchers } from "eth-matchers/chai";

for (const plugin of process.argv[2] === "before" ? [chaiAsPromised, ethMatchers] : [ethMatchers, chaiAsPromised]) {
  use(plugin);
}

async function usersTest() {
  await expect(Promise.resolve("0x1")).to.eventually.be.properAddress;
}

usersTest().catch((error) => console.log(error.stack));
