import fc from "fast-check";

/** Checks a property from a fixed seed. FUZZ=100 runs a hundred times as many inputs. */
export function check(runs, ...arbitrariesThenPredicate) {
  fc.assert(fc.property(...arbitrariesThenPredicate), { seed: 1191, numRuns: runs * Number(process.env.FUZZ ?? 1) });
}

/** Counts the kinds of input that a property met, so that a test can show that its generator reaches each. */
export function tally() {
  const counts = {};
  return {
    count(kind, applies = true) {
      if (applies) counts[kind] = (counts[kind] ?? 0) + 1;
    },
    expectAtLeast(least, ...kinds) {
      expect(kinds.filter((kind) => !(counts[kind] >= least)).map((kind) => `${kind}: ${counts[kind] ?? 0}`)).toEqual(
        [],
      );
    },
  };
}

export const hexOf = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength }).map((bytes) => `0x${Buffer.from(bytes).toString("hex")}`);

/** Strings made of the given pieces, which reach far more of a parser than random text does. */
export const piecesOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((list) => list.join(""));

/** What `read` gives, or undefined if it throws. */
export function orNothing(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}
