// The process that runs the tests. It answers the requests of workers.mjs, one at a time.
import { runTest, StillWaiting, tests } from "./globals";
import { probe } from "./probe";
import { reloadSource } from "./source";

// Taken before a test can fake it.
const now = performance.now.bind(performance);

/** Gives "Killed" or "Timeout" if the work fails. */
async function failureOf(work, maxSteps) {
  Object.assign(probe, { steps: 0, maxSteps });
  try {
    await work();
  } catch (error) {
    const timedOut = error instanceof StillWaiting || probe.steps > maxSteps;
    return { status: timedOut ? "Timeout" : "Killed", message: String(error?.message) };
  }
}

function load(mutant) {
  probe.mutant = mutant;
  return failureOf(reloadSource, 1e7);
}

async function sitesReachedBy(work) {
  probe.reached = new Set();
  await work();
  const sites = [...probe.reached];
  probe.reached = undefined;
  return sites;
}

/** What each test took with no mutant. */
let baseline = [];

function runWithinLimits(index) {
  const { steps, milliseconds } = baseline[index];
  return failureOf(() => runTest(tests[index], Math.ceil(1500 + 2 * milliseconds)), 200_000 + 100 * steps);
}

const requests = {
  list: async () => ({ titles: tests.map(({ title }) => title), sitesAtLoad: await sitesReachedBy(() => load(-1)) }),

  async measure(index) {
    await load(-1);
    const start = now();
    const result = {};
    result.sites = await sitesReachedBy(async () => {
      result.failure = await failureOf(() => runTest(tests[index], 30_000), Number.POSITIVE_INFINITY);
    });
    return { ...result, steps: probe.steps, milliseconds: now() - start };
  },

  setBaseline(costs) {
    baseline = costs;
  },

  /** Runs the tests in order until one fails. */
  async tryMutant({ id, order }) {
    const atLoad = await load(id);
    if (atLoad) return atLoad;
    for (const index of order) {
      const failure = await runWithinLimits(index);
      if (!failure) continue;
      // The mutant gets the blame only if the test passes without it.
      await load(-1);
      return (await runWithinLimits(index)) ? { status: "Unsure", test: index } : { ...failure, test: index };
    }
    return { status: "Survived" };
  },
};

// Only a test that fails detects a mutant.
process.on("unhandledRejection", () => {});
process.on("uncaughtException", () => {});
process.on("disconnect", () => process.exit());
process.on("message", async ({ name, argument }) => process.send({ answer: await requests[name](argument) }));
