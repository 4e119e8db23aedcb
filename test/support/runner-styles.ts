// Each style runs one assertion as a user writes it: run(subject, args, negated).

export const chaiStyle = (label, expect, name, isProperty, isOwnError) => ({
  label,
  name,
  isOwnError,
  run(subject, args, negated) {
    const chain = negated ? expect(subject).to.not.be : expect(subject).to.be;
    return isProperty ? chain[name] : chain[name](...args);
  },
});

export const jestStyle = (label, expect, name, isOwnError) => ({
  label,
  name,
  isOwnError,
  run: (subject, args, negated) => (negated ? expect(subject).not : expect(subject))[name](...args),
  matches: (subject, args, negated) => (negated ? expect.not : expect)[name](...args).asymmetricMatch(subject),
});

export const assertStyle = (ethAssert, name) => ({
  label: "ethAssert",
  name,
  isOwnError: (error) => error instanceof Error && error.name === "AssertionError",
  run: (subject, args, negated) => (negated ? ethAssert.not : ethAssert)[name](subject, ...args),
});
