const { ethAssert } = require("eth-matchers");

it("bytes", () => ethAssert.hexEqual("0x01", "0x02"));
