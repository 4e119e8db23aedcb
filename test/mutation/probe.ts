// What the switched source calls. instrument.mjs writes the calls.
export const probe = {
  /** The number of the mutant that is switched on, or -1. */
  mutant: -1,
  /** While coverage is measured, the set of the sites that were reached. */
  reached: undefined,
  steps: 0,
  /** A loop without end is found by counting steps, since time depends on the machine's load. */
  maxSteps: Number.POSITIVE_INFINITY,
  step(site) {
    probe.reached?.add(site);
    if (++probe.steps > probe.maxSteps) throw new Error("too many steps");
    return true;
  },
};
