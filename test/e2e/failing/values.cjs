const { readFileSync } = require("node:fs");

const code = (byte) => `0x${"60".repeat(20_000)}${byte}${"60".repeat(4575)}`;

// The key stands in a file of its own, so that no code frame can show it.
exports.key = readFileSync(`${__dirname}/key.txt`, "utf8");
exports.built = code("01");
exports.deployed = code("02");
