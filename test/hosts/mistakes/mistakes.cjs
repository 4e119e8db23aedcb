// Ten mistakes that a contract's tests make. Each is written with our matchers, and with Hardhat's.
// `check` asserts in the runner's own style, and `send` writes with the client under test.
const MISTAKES = {
  "1. an unexpected reason": {
    ours: async ({ check, send }) => check(await send("deposit", [0n]), "succeed"),
    theirs: ({ vault }) => vault.deposit(0),
  },
  "2. an unexpected custom error": {
    ours: async ({ check, send }) => check(await send("deposit", [6000n]), "succeed"),
    theirs: ({ vault }) => vault.deposit(6000),
  },
  "3. an error from another contract": {
    ours: async ({ check, send }) => check(await send("deposit", [4000n]), "succeed"),
    theirs: ({ vault }) => vault.deposit(4000),
  },
  "4. a panic": {
    ours: async ({ check, send }) => check(await send("withdraw", [1n]), "succeed"),
    theirs: ({ vault }) => vault.withdraw(1),
  },
  "5. the wrong error": {
    ours: async ({ check, send, vault }) => check(await send("deposit", [6000n]), "revertWith", vault, "Closed"),
    theirs: ({ expect, vault }) => expect(vault.deposit(6000)).to.be.revertedWithCustomError(vault, "Closed"),
  },
  "6. a wrong argument": {
    ours: async ({ check, send, vault }) =>
      check(await send("deposit", [6000n]), "revertWith", vault, "OverLimit", [6000, 4999]),
    theirs: ({ expect, vault }) =>
      expect(vault.deposit(6000)).to.be.revertedWithCustomError(vault, "OverLimit").withArgs(6000, 4999),
  },
  "7. no revert": {
    ours: async ({ check, send, vault }) => check(await send("deposit", [5n]), "revertWith", vault, "OverLimit"),
    theirs: ({ expect, vault }) => expect(vault.deposit(5)).to.be.revertedWithCustomError(vault, "OverLimit"),
  },
  "8. a revert under an event check": {
    ours: async ({ check, send, vault }) => check(await send("deposit", [6000n]), "emitEvent", vault, "Deposited"),
    theirs: ({ expect, vault }) => expect(vault.deposit(6000)).to.emit(vault, "Deposited"),
  },
  "9. a wrong ether change": {
    async ours({ check, send, bob }) {
      const tip = await send("tip", [bob], { value: 300n });
      check(await tip.etherChange({ bob }), "ethEqual", { bob: 300 });
    },
    theirs: ({ expect, vault, bob }) => expect(vault.tip(bob, { value: 300 })).to.changeEtherBalance(bob, 300),
  },
  "10. a wrong token change": {
    async ours({ check, send, token, vault, alice, bob }) {
      const deposit = await send("deposit", [25n]);
      check(await deposit.tokenChange(token, [alice, bob, vault]), "ethEqual", [-25, 0, 24]);
    },
    theirs: ({ expect, token, vault, alice, bob }) =>
      expect(vault.deposit(25)).to.changeTokenBalances(token, [alice, bob, vault], [-25, 0, 24]),
  },
};

/** Declares a failing test for each mistake. `side` is "ours" or "theirs". */
exports.declareMistakes = (it, title, side, setUp) => {
  for (const [name, mistake] of Object.entries(MISTAKES)) {
    it(`${title}: ${name}`, async () => {
      await mistake[side](await setUp());
    });
  }
};

exports.inJestStyle =
  (expect) =>
  (subject, name, ...args) =>
    expect(subject)[`to${name[0].toUpperCase()}${name.slice(1)}`](...args);
