require("eth-matchers/jest/register");
const { built, deployed, key } = require("./values.cjs");

it("bytecode", () => expect(deployed).toHexEqual(built));
it("key", () => expect(key).toBeProperPrivateKey());
