// Runs the tests against mutants: first once to see what each test reaches, then for each mutant those that reach it.
import { shareOut } from "./workers.mjs";

/** Gives the tests that pass with no mutant, each with its cost and the sites that it reaches. */
async function measure(workers) {
  const [{ titles, sitesAtLoad }] = await Promise.all(workers.map((worker) => worker.ask("list")));
  const tests = titles.map((title, index) => ({ title, index }));
  await shareOut(workers, tests, async (worker, test) => {
    Object.assign(test, (await worker.ask("measure", test.index)) ?? { failure: { message: "The process crashed." } });
    if (test.failure)
      console.error(`Left out, as it fails with no mutant: ${test.title}\n  ${test.failure.message.split("\n")[0]}`);
  });

  const baseline = tests.map(({ steps, milliseconds }) => ({ steps, milliseconds }));
  for (const worker of workers) {
    worker.baseline = baseline;
    await worker.ask("setBaseline", baseline);
  }
  return { tests: tests.filter(({ failure }) => !failure), sitesAtLoad: new Set(sitesAtLoad) };
}

function testsBySite(tests) {
  const bySite = new Map();
  for (const test of tests) {
    for (const site of test.sites) {
      if (!bySite.has(site)) bySite.set(site, []);
      bySite.get(site).push(test);
    }
  }
  return bySite;
}

const timeOf = (tests) => tests.reduce((sum, { milliseconds }) => sum + milliseconds, 0);

async function tryMutant(worker, id, candidates) {
  const tests = candidates.filter(({ isUnreliable }) => !isUnreliable);
  if (tests.length === 0) return { status: "NoCoverage" };
  const request = { id, order: tests.map(({ index }) => index) };
  const ask = () => worker.ask("tryMutant", request, 20_000 + 5 * timeOf(tests));
  const first = await ask();
  if (first && first.status !== "Unsure") return first;

  // An earlier mutant may have left the process broken, so the second try has a new one.
  console.error(`Starting a new process: ${first ? "a test failed with the mutant off" : "one hung or crashed"}.`);
  worker.stop();
  const second = (await ask()) ?? { status: "Timeout" };
  if (second.status !== "Unsure") return second;

  worker.stop();
  const test = tests.find(({ index }) => index === second.test);
  // In a new process, this mutant alone can have broken the test.
  if (!(await worker.ask("measure", test.index))?.failure) return { ...second, status: "Killed" };
  console.error(`Left out from here on, as it fails at times with no mutant: ${test.title}`);
  test.isUnreliable = true;
  return tryMutant(worker, id, tests);
}

/** Sets the `status` of each mutant that has none, and `killedBy` to the title of the test that detects it. */
export async function detect(workers, files) {
  const { tests, sitesAtLoad } = await measure(workers);
  const bySite = testsBySite(tests);
  console.error(`${tests.length} tests take ${(timeOf(tests) / 1000).toFixed(1)} s.`);

  const reaching = new Map(
    files.map(({ path, sites }) => [path, new Set(sites.flatMap((site) => bySite.get(site) ?? []))]),
  );

  /** The tests for code that runs at load, such as a constant: those that reach its file or a file that imports it. */
  function testsNear(path, importers) {
    const paths = [path, ...importers];
    const near = tests.filter((test) => paths.some((each) => reaching.get(each)?.has(test)));
    return near.length > 0 && paths.every((each) => reaching.has(each)) ? near : tests;
  }

  const jobs = files.flatMap(({ path, importers, mutants }) => {
    const [inFile, near] = [reaching.get(path), testsNear(path, importers)];
    const kills = new Map();
    return mutants.filter(({ status }) => !status).map((mutant) => ({ mutant, inFile, near, kills }));
  });

  let done = 0;
  await shareOut(workers, jobs, async (worker, { mutant, inFile, near, kills }) => {
    const start = performance.now();
    const candidates = sitesAtLoad.has(mutant.site) ? near : (bySite.get(mutant.site) ?? []);
    // Likely killers go first: the one of the last run, then those of the file's other mutants, then the quick tests.
    const likelihood = (test) =>
      (test.title === mutant.killedBy ? 1e9 : 0) + 100 * (kills.get(test) ?? 0) + (inFile.has(test) ? 20 : 1);
    const order = candidates
      .map((test) => ({ test, rank: (test.milliseconds + 0.2) / likelihood(test) }))
      .sort((left, right) => left.rank - right.rank)
      .map(({ test }) => test);

    const result = await tryMutant(worker, mutant.id, order);
    const killer = order.find(({ index }) => index === result.test);
    if (killer) kills.set(killer, (kills.get(killer) ?? 0) + 1);
    Object.assign(mutant, {
      status: result.status,
      killedBy: killer?.title,
      milliseconds: Math.round(performance.now() - start),
    });
    if (++done % 500 === 0) console.error(`${done} of ${jobs.length} mutants, ${Math.round(process.uptime())} s`);
  });
}
