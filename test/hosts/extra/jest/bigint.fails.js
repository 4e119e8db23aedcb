// A worker sends each result to its parent as JSON, and dies if there is a bigint in it.
test("amount", () => expect(1n).toWeiEqual(2n));
test("structure", () => expect({ id: 1n }).toEthEqual({ id: 2n }));
test("misuse", () => expect(-1n).toHexEqual(1n));
